// Tells whether a value that is written inline says what it said in the last render.
import { hasListeners, listProperties } from '../../index.ts';

/** Values that differ only deeper than this count as different, which also ends the walk of a cycle. */
const MAX_DEPTH = 6;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (typeof value === 'object' && value?.constructor === Object);

/** Whether two values are identical, or are arrays or plain objects whose members are equal in this way. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth === MAX_DEPTH || !isPlain(a) || !isPlain(b) || a.constructor !== b.constructor) return false;
  const [keys, others] = [Object.keys(a), Object.keys(b)];
  return (
    keys.length === others.length && keys.every((key, i) => key === others[i] && isEqual(a[key], b[key], depth + 1))
  );
}

/** An object's class, properties and own fields; or else the object itself, if it has listeners and so no equal. */
function describe(object: object): unknown {
  if (hasListeners(object)) return object;
  const members = object as Record<string, unknown>;
  const declared = listProperties(object).map(({ name }) => members[name]);
  const fields = Object.getOwnPropertyNames(object)
    .filter((name) => !name.startsWith('$'))
    // A shader's uniforms are an object of properties, which each effect makes for itself.
    .map((name) => (name === 'uniforms' && hasProperties(members[name]) ? describe(members[name]) : members[name]));
  return [object.constructor, declared, fields];
}

const hasProperties = (value: unknown): value is object => typeof value === 'object' && !!value && 'animate' in value;

/** Each object as it was when it was first given. The one in use may be animated or listened to after that. */
const descriptions = new WeakMap<object, unknown>();

function descriptionOf(object: object): unknown {
  if (!descriptions.has(object)) descriptions.set(object, describe(object));
  return descriptions.get(object);
}

/**
 * The layout managers, effects, actions or constraints to use, when `given` are written in the place of `inUse`. Where
 * one was made just as one in use was, that one stays, with its gesture or its animation.
 */
export function keepEqual(inUse: readonly object[], given: readonly object[]): object[] {
  const spare = inUse.filter((item) => !given.includes(item));
  return given.map((item) => {
    // The engine's own error says best what is wrong with any other value.
    if (!hasProperties(item)) return item;
    const description = descriptionOf(item);
    const index = inUse.includes(item) ? -1 : spare.findIndex((old) => isEqual(descriptions.get(old), description));
    return index < 0 ? item : spare.splice(index, 1)[0];
  });
}
