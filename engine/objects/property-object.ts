import { unknownName } from '../../base/error.ts';
import { requireRecord } from '../values/options.ts';
import { parseValue } from '../values/value-type.ts';
import { Emitter } from './emitter.ts';
import type { Property } from './property.ts';

/** The `notify:` signals of some properties. Each carries the new value. */
export type Notifications<Props> = { [Name in keyof Props & string as `notify:${Name}`]: Props[Name] };

/** A flat list of pairs: a property, then its value, which has been parsed and checked. */
export type Assignments = unknown[];

/** Visits each property of some assignments, with its value. */
export function eachAssignment(assignments: Assignments, visit: (property: Property, value: unknown) => unknown): void {
  for (let i = 0; i < assignments.length; i += 2) visit(assignments[i] as Property, assignments[i + 1]);
}

/** An object with signals and declared properties; see `defineProperties`. */
export class PropertyObject<Signals extends object = object> extends Emitter<Signals> {
  /** @internal The class's properties, by name. It lives on the prototype. */
  declare readonly $properties: ReadonlyMap<string, Property> | undefined;
  /** @internal */
  declare $values: Record<string, unknown> | undefined;

  /** Sets several properties. If one of them is refused, none changes. */
  set(props: object): this {
    this.$applyAll(this.$parseAll(props));
    return this;
  }

  /** @internal The property of that name, or the error that offers the nearest. */
  $property(name: string): Property {
    const property = this.$properties?.get(name);
    if (property) return property;

    throw unknownName('unknown-property', this, 'property', name, this.$properties?.keys() ?? []);
  }

  /** @internal Parses and checks values, and expands shorthands, without changing anything. */
  $parseAll(props: unknown, into: Assignments = []): Assignments {
    requireRecord(props, this);
    for (const name in props) {
      const property = this.$property(name);
      const given = props[name];
      if (typeof given === 'number' && given >= property.min && given <= property.max) into.push(property, given);
      else if (property.expand && given !== undefined)
        this.$parseAll(property.expand(this.$parseValue(property, given)), into);
      else if (given !== undefined) into.push(property, this.$parseValue(property, given));
    }
    return into;
  }

  /** @internal Applies what `$parseAll` returned. */
  $applyAll(assignments: Assignments): void {
    for (let i = 0; i < assignments.length; i += 2) this.$changeValue(assignments[i] as Property, assignments[i + 1]);
  }

  /** @internal A value in its stored form, once it is known to be acceptable. */
  $parseValue(property: Property, given: unknown): unknown {
    const value = parseValue(property.type, given, this, property.name);
    property.check?.(this, value);
    return value;
  }

  /** @internal Parses, checks and applies a user's assignment. */
  $assignValue(property: Property, given: unknown): void {
    const value = this.$parseValue(property, given);
    if (property.expand) this.$applyAll(this.$parseAll(property.expand(value)));
    else this.$changeValue(property, value);
  }

  /** @internal An assignment of a parsed value. `Observable` overrides it, so that transitions can step in. */
  $changeValue(property: Property, value: unknown): void {
    this.$write(property, value);
  }

  /** @internal Stores a parsed value at once, and tells whoever listens. */
  $write(property: Property, value: unknown): void {
    const before = this.$hasListener(property.signal) ? this.$readValue(property) : undefined;
    if (property.set) property.set(this, value);
    else if (value === this.$stored(property.name)) return;
    else this.$store(property.name, value);
    property.changed?.(this);
    this.$written(property, before);
  }

  /** @internal Sends `notify:` if the value is no longer `before`. */
  $written(property: Property, before: unknown): void {
    if (!this.$hasListener(property.signal)) return;
    const value = this.$readValue(property);
    if (!sameValue(before, value)) this.$deliver(property.signal, value);
  }

  /** @internal A property's value as users see it. */
  $readValue(property: Property): unknown {
    if (property.get) return property.get(this);
    const value = this.$stored(property.name);
    return property.type.format && value !== undefined ? property.type.format(value) : value;
  }

  /** @internal The stored form of a value that the object keeps: a packed colour, a length with its unit. */
  $stored<T>(name: string): T {
    const value = this.$values?.[name];
    return (value === undefined ? this.$properties?.get(name)?.fallback : value) as T;
  }

  /** @internal Keeps a value, for a declaration with its own `set`. */
  $store(name: string, value: unknown): void {
    this.$values ??= {};
    this.$values[name] = value;
  }

  /** @internal */
  override $listenersChanged(name: string, listening: boolean): void {
    if (listening && name.startsWith('notify:')) this.$property(name.slice('notify:'.length));
  }
}

/** Whether two values read the same: identical, or arrays or plain objects of identical members. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b) || a === b) return true;
  const plain = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || value?.constructor === Object;
  if (!plain(a) || !plain(b)) return false;
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => a[key] === b[key]);
}
