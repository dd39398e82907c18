// Checks of the objects of options and properties that users pass in.
import { unknownName, wrongValue } from '../../base/error.ts';
import { parseValue, type ValueType } from './value-type.ts';

/** Whether a value is an object other than an array, and so can hold named values. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Throws unless `options` is an object whose keys are all in `known`. `owner` is named in the error. */
export function checkKeys(options: unknown, known: readonly string[], owner: unknown): void {
  requireRecord(options, owner);
  for (const key in options) {
    if (known.includes(key)) continue;
    throw unknownName('unknown-property', owner, 'option', key, known);
  }
}

/** Throws unless a value is an object other than an array. `owner` is named in the error. */
export function requireRecord(value: unknown, owner: unknown): asserts value is Record<string, unknown> {
  if (isRecord(value)) return;
  throw wrongValue(owner, 'the values', 'an object of named values', value);
}

/** Parses each given option with its type, and leaves out those that are undefined. Throws for an unknown key. */
export function parseOptions<Types extends Record<string, ValueType>>(
  types: Types,
  options: unknown,
  owner: unknown,
): { [Name in keyof Types]?: Exclude<ReturnType<Types[Name]['parse']>, undefined> } {
  checkKeys(options, Object.keys(types), owner);
  const given = Object.entries(options as object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, parseValue(types[name], value, owner, name)])) as never;
}

/** The built-in class name of a value, such as `Array` or `Blob`. Unlike `instanceof`, it works across iframes. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
