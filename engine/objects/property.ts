import type { ListedColumn } from '../../components/world/memory.ts';
import type { ValueType } from '../values/value-type.ts';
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
  /** @internal The column that holds it. */
  column?: ListedColumn;
}

/** A declaration with its name. */
export interface Property<Owner = PropertyObject> extends PropertyDeclaration<Owner> {
  name: string;
  /** The name of its `notify:` signal. */
  signal: string;
  /** `initial` in its stored form. */
  fallback: unknown;
}

/** Declarations by name. */
export type PropertyDeclarations<Owner> = Record<string, PropertyDeclaration<Owner>>;

/** Gives a class properties, on top of those that it inherits. Call it once, from a static block. */
export function defineProperties<Owner extends PropertyObject>(
  type: { prototype: Owner },
  declarations: PropertyDeclarations<Owner>,
): void {
  const { prototype } = type;
  const all = new Map(prototype.$properties);
  for (const [name, declaration] of Object.entries(declarations)) {
    const { initial, type: valueType } = declaration;
    const fallback = initial === undefined ? undefined : valueType.parse(initial);
    const property = { ...declaration, name, signal: `notify:${name}`, fallback } as Property;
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
    });
  }
  Object.defineProperty(prototype, '$properties', { value: all, configurable: true });
}
