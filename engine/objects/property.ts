import type { ListedColumn } from '../../components/world/memory.ts';
import type { StoredPercentage } from '../../systems/layout/percentages.ts';
import { LARGEST, type ValueType } from '../values/value-type.ts';
import type { PropertyObject } from './property-object.ts';

/**
 * One declared property: assignable, observable with `notify:`, settable from a script, and animatable if its type
 * can be mixed. Without `get` and `set`, the object keeps the value.
 */
export interface PropertyDeclaration<Owner, T = unknown> {
  /** What it takes. */
  type: ValueType<T>;
  /** Its value until it is set, as a user would write it. */
  initial?: unknown;
  /** Reads the value as users see it, from wherever it is kept. */
  get?(owner: Owner): unknown;
  /** Throws if this owner cannot take a well-formed value. It runs before anything changes. */
  check?(owner: Owner, value: T): void;
  /** Stores a parsed value that has passed `check`. */
  set?(owner: Owner, value: T): void;
  /** Runs after the value has changed. */
  changed?(owner: Owner): void;
  /** Makes it a shorthand: the other properties that a value stands for. */
  expand?(value: T): Record<string, unknown>;
  /** For a shorthand, the properties that it is read from. */
  parts?: readonly string[];
  /** @internal The stored value from which it animates, where that is not the one that it reads as. */
  start?(owner: Owner): T | undefined;
  /** @internal The percentage that it was given, while it has one. It reads in pixels all the same. */
  percentage?(owner: Owner): StoredPercentage | undefined;
  /** @internal Its stored value with the units that it was given, if it reads in pixels and keeps a unit. */
  withUnit?(owner: Owner): T | undefined;
  /** @internal The properties that write some of the same state. Assigning or animating it stops their transitions. */
  sharesWith?: readonly string[];
  /** @internal The column that holds it. */
  column?: ListedColumn;
  /** @internal Makes a getter or a setter that is faster than the general one, and falls back on it. */
  accessors?(property: Property): Accessors<Owner>;
}

/** @internal The functions behind `object.name` and `object.name = value`. */
export interface Accessors<Owner> {
  get?(this: Owner): unknown;
  set?(this: Owner, value: unknown): void;
}

/** A declaration with its name. */
export interface Property<Owner = PropertyObject> extends PropertyDeclaration<Owner> {
  name: string;
  /** The name of its `notify:` signal. */
  signal: string;
  /** `initial` in its stored form. */
  fallback: unknown;
  /** @internal The numbers that its column of floats takes just as they are given. Both are NaN if there are none. */
  min: number;
  /** @internal */
  max: number;
}

/** Declarations by name. */
export type PropertyDeclarations<Owner> = Record<string, PropertyDeclaration<Owner>>;

/** Names a declaration. Every property gets all fields in one order, so that code which handles them sees one shape. */
export function createProperty(name: string, declaration: PropertyDeclaration<PropertyObject>): Property {
  const { type, initial, get, check, set, changed, expand, parts, start, percentage, sharesWith, column } = declaration;
  const isFloat = declaration.accessors && column?.type === 'f32' && !check && !changed;
  const min = isFloat ? (column.min ?? -LARGEST) : Number.NaN;
  const max = isFloat ? (column.max ?? LARGEST) : Number.NaN;
  const fallback = initial === undefined ? undefined : type.parse(initial);
  const signal = `notify:${name}`;
  return {
    name,
    signal,
    fallback,
    min,
    max,
    type,
    initial,
    get,
    check,
    set,
    changed,
    expand,
    parts,
    start,
    percentage,
    withUnit: declaration.withUnit,
    sharesWith,
    column,
  } as Property;
}

/**
 * Gives a class properties, on top of those that it inherits. Call it once, from a static block.
 *
 * @example
 * class Gauge extends Actor {
 *   static {
 *     defineProperties<Gauge>(Gauge, { level: { type: numberType({ min: 0, max: 1 }), initial: 1 } });
 *   }
 *   declare level: number;
 * }
 */
export function defineProperties<Owner extends PropertyObject>(
  type: { prototype: Owner },
  declarations: PropertyDeclarations<Owner>,
): void {
  const { prototype } = type;
  const all = new Map(prototype.$properties);
  for (const [name, declaration] of Object.entries(declarations)) {
    const property = createProperty(name, declaration as PropertyDeclaration<PropertyObject>);
    const { fallback, type: valueType } = property;
    all.set(name, property);
    // Most are read as they are kept. Asking so directly spares lookups on objects of many shapes.
    const plain = !declaration.get && !valueType.format;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: PropertyObject) {
        if (!plain) return this.$readValue(property);
        const value = this.$values?.[name];
        return value === undefined ? fallback : value;
      },
      set(this: PropertyObject, value: unknown) {
        this.$assignValue(property, value);
      },
      ...declaration.accessors?.(property),
    });
  }
  Object.defineProperty(prototype, '$properties', { value: all, configurable: true });
}
