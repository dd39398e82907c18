import { quote, suggest, wrongValue } from '../../base/error.ts';

/**
 * Describes the values that a property accepts, and converts them to and from the form in which they are stored.
 *
 * @example
 * const evenType: ValueType<number> = {
 *   name: 'integer',
 *   expects: 'an even number',
 *   parse: (value) => (typeof value === 'number' && value % 2 === 0 ? value : undefined),
 * };
 */
export interface ValueType<T = unknown> {
  /** The kind of value, such as `number`, `length`, `color` or `enum`. Animations and scene files go by it. */
  readonly name: string;
  /** Describes the accepted values for error messages, in words that follow "must be". */
  readonly expects: string;
  /** For an enumeration, the accepted words. */
  readonly choices?: readonly string[];
  /** For numbers, the accepted range. An animation that overshoots is clamped to it. */
  readonly range?: Range;
  /** Converts a user's value to its stored form, or returns undefined if the value is not accepted. */
  parse(value: unknown): T | undefined;
  /** Converts a stored value to what users read. Without it, they read the stored value. */
  format?(value: T): unknown;
  /** @internal Says what is wrong with a value that `parse` refuses, in a sentence with a space before it. */
  explain?(value: unknown): string;
  /** @internal For a value made of others, this makes the function that mixes two, given those of its parts' types. */
  createMix?(mixOf: <Part>(typeName: string) => StoredMix<Part>): StoredMix<T>;
}

/** The stored value at `progress` between two others. It is declared as a method, so that it fits `unknown`. */
export type StoredMix<T> = { mix(from: T, to: T, progress: number): T }['mix'];

/** The smallest and the largest accepted number, both inclusive. */
export interface Range {
  min?: number;
  max?: number;
}

/** The largest magnitude of a number in a column, so that a product of two still fits in f32. */
export const LARGEST = 1e18;

/** Describes a range for an error message, with a leading space; empty for no range. */
function describeRange({ min, max }: Range): string {
  if (min === undefined) return max === undefined ? '' : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

/**
 * The type of finite numbers from `min` to `max`, for `defineProperties`.
 *
 * @example
 * const level: PropertyDeclaration<Actor> = { type: numberType({ min: 0, max: 1 }), initial: 1 };
 */
export function numberType(range: Range = {}): ValueType<number> {
  const { min = -LARGEST, max = LARGEST } = range;
  return {
    name: 'number',
    range,
    expects: `a finite number${describeRange(range)}`,
    parse: (value) => (typeof value === 'number' && value >= min && value <= max ? value : undefined),
  };
}

/**
 * The type of whole numbers from `min` to `max`, for `defineProperties`.
 *
 * @example
 * const lives: PropertyDeclaration<Actor> = { type: integerType({ min: 0 }), initial: 3 };
 */
export function integerType(range: Range = {}): ValueType<number> {
  const type = numberType(range);
  return {
    ...type,
    name: 'integer',
    expects: `a whole number${describeRange(range)}`,
    parse: (value) => (Number.isInteger(value) ? type.parse(value) : undefined),
  };
}

/** The type of the values that pass a test. They are stored unchanged. */
export function testedType<T>(name: string, expects: string, passes: (value: unknown) => unknown): ValueType<T> {
  return { name, expects, parse: (value) => (passes(value) ? (value as T) : undefined) };
}

/** The type of true and false. */
export const booleanType = testedType<boolean>('boolean', 'true or false', (value) => typeof value === 'boolean');

/** The type of strings. */
export const stringType = testedType<string>('string', 'a string', (value) => typeof value === 'string');

/** The type of functions. */
export const functionType = testedType<(...values: never[]) => unknown>(
  'function',
  'a function',
  (value) => typeof value === 'function',
);

/** The type of arrays whose items all pass a test. An array is stored as a frozen copy. */
export function listType<T>(
  expects: string,
  passes: (item: unknown, index: number, list: unknown[]) => unknown,
): ValueType<readonly T[]> {
  return {
    name: 'list',
    expects,
    parse: (value) => (Array.isArray(value) && [...value].every(passes) ? Object.freeze([...value]) : undefined),
  };
}

/**
 * The type that accepts one of the given words, for `defineProperties`.
 *
 * @example
 * const team: PropertyDeclaration<Actor> = { type: enumType(['red', 'blue']), initial: 'red' };
 */
export function enumType<Word extends string>(choices: readonly Word[]): ValueType<Word> {
  return {
    name: 'enum',
    expects: `one of ${choices.map((word) => quote(word)).join(', ')}`,
    choices,
    parse: (value) => choices.find((word) => word === value),
  };
}

/**
 * The type of a fixed number of finite numbers, stored as an array. `parts` is their count, or their names, in which
 * case an object with those names is accepted too.
 */
export function vectorType(name: string, parts: number | readonly string[]): ValueType<readonly number[]> {
  const keys = typeof parts === 'number' ? [] : parts;
  const count = typeof parts === 'number' ? parts : parts.length;
  const { parse } = numberType();
  return {
    name,
    expects: keys.length
      ? `[${keys.join(', ')}] or { ${keys.join(', ')} } of finite numbers`
      : `${count} finite numbers`,
    parse(value) {
      if (typeof value !== 'object' || value === null) return undefined;
      const listed = Array.isArray(value) || ArrayBuffer.isView(value);
      const given = listed ? (value as ArrayLike<unknown>) : keys.map((key) => Reflect.get(value, key));
      if (given.length !== count) return undefined;
      // `Array.from` would be slower than this loop, which runs for each new actor that has a pivot.
      const numbers: (number | undefined)[] = [];
      for (let i = 0; i < count; i++) numbers.push(parse(given[i]));
      return numbers.includes(undefined) ? undefined : (numbers as number[]);
    },
    format: (numbers) => [...numbers],
  };
}

/** The type of points, stored as `[x, y]`. */
export const pointType = vectorType('point', ['x', 'y']);

/** Converts a stored rectangle to the object that users read. */
export const rectOf = ([x, y, width, height]: readonly number[]) => ({ x, y, width, height });

/** The type of rectangles, stored as `[x, y, width, height]`. */
export const rectType: ValueType<readonly number[]> = {
  ...vectorType('rect', ['x', 'y', 'width', 'height']),
  format: rectOf,
};

/** The type of durations and delays, in milliseconds. */
export const timeType = numberType({ min: 0 });

/** The type of fractions from 0 to 1. */
export const shareType = numberType({ min: 0, max: 1 });

/** The type of a class's instances. `expects` is the class's name with an article, such as "a timeline". */
export function instanceType<T>(type: abstract new (...values: never[]) => T, expects: string): ValueType<T> {
  return testedType('object', expects, (value) => value instanceof type);
}

/** Extends a type to accept one more value, such as `null` or `'auto'`. */
export function or<T, const Other>(type: ValueType<T>, other: Other): ValueType<T | Other> {
  return {
    ...type,
    expects: `${type.expects}, or ${quote(other)}`,
    parse: (value) => (value === other ? other : type.parse(value)),
    format: (value) => (value === other || !type.format ? value : type.format(value as T)),
  };
}

/** Parses a value, or throws an error that names the `owner`, the value's `name` and what was expected. */
export function parseValue<T>(type: ValueType<T>, value: unknown, owner: unknown, name: string): T {
  const parsed = type.parse(value);
  if (parsed !== undefined) return parsed;
  const hint = type.choices && typeof value === 'string' ? suggest(value, type.choices) : type.explain?.(value);
  throw wrongValue(owner, name, type.expects, value, hint);
}
