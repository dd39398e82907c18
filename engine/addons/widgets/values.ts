// The types of the values that several widgets take.
import { Actor, listProperties, TroupeError, type ValueType } from '../../index.ts';

/** Throws the error for a value of the wrong kind. `expected` follows "must be". */
export function refuse(place: string, expected: string, value: unknown): never {
  let given = `this ${Array.isArray(value) ? 'list' : typeof value}`;
  if (Object(value) !== value) given = typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
  throw new TroupeError('invalid-value', `${place} must be ${expected}, not ${given}.`);
}

/** The type of one of a class's declared properties. */
export const typeOf = (name: string, owner: object = Actor): ValueType =>
  listProperties(owner).find((property) => property.name === name)?.type as ValueType;

/** The type of lists whose items all pass a test. A list is kept as a frozen copy. */
export const listOf = <Item>(expects: string, passes: (item: unknown) => boolean): ValueType<readonly Item[]> => ({
  name: 'list',
  expects,
  parse: (value) => (Array.isArray(value) && [...value].every(passes) ? Object.freeze([...value]) : undefined),
});
