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

/** The most code units that a `Text` shows. The engine does not export its own constant, so a test keeps the two equal. */
const MAX_TEXT_LENGTH = 100_000;

/**
 * The check of a property that a widget shows: a text, or a list of texts or options. The label would refuse one that is
 * too long only after the widget had taken it.
 */
export const checkLengths =
  (name: string) =>
  (widget: Actor, value: unknown): void => {
    for (const item of [value].flat()) {
      const text = (item as { label?: unknown } | null)?.label ?? item;
      if (typeof text !== 'string' || text.length <= MAX_TEXT_LENGTH) continue;
      const message = `${name} has a text that is ${text.length} long, but it can have at most ${MAX_TEXT_LENGTH} characters.`;
      throw new TroupeError('limit', `${widget}: ${message}`);
    }
  };
