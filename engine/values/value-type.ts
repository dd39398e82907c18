import { quote, suggest, unknownName, wrongValue } from '../../base/error.ts';

/** A kind of value that a property takes. */
export interface ValueType<T = unknown> {
  /** The kind's name, by which animation and scripts know it: `number`, `length`, `color`, `enum` and so on. */
  readonly name: string;
  /** What it takes, in words that follow "must be". */
  readonly expects: string;
  /** The words that it takes, if it is an enumeration. */
  readonly choices?: readonly string[];
  /** The range of its numbers, within which an animation's overshoot is held. */
  readonly range?: Range;
  /** The value in its stored form, or undefined if it is not of this kind. */
  parse(value: unknown): T | undefined;
  /** A stored value as users read it; the stored value itself unless given. */
  format?(value: T): unknown;
}

/** The range of a number. */
export interface Range {
  min?: number;
  max?: number;
}

/** The largest magnitude of a number in a column, so that a product of two still fits in f32. */
export const LARGEST = 1e18;

/** The words for a range, with a space before them. */
function describeRange({ min, max }: Range): string {
  if (min === undefined) return max === undefined ? '' : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

/** A finite number. */
export function numberType(range: Range = {}): ValueType<number> {
  const { min = -LARGEST, max = LARGEST } = range;
  return {
    name: 'number',
    range,
    expects: `a finite number${describeRange(range)}`,
    parse: (value) => (typeof value === 'number' && value >= min && value <= max ? value : undefined),
  };
}

/** A whole number. */
export function integerType(range: Range = {}): ValueType<number> {
  const type = numberType(range);
  return {
    ...type,
    name: 'integer',
    expects: `a whole number${describeRange(range)}`,
    parse: (value) => (Number.isInteger(value) ? type.parse(value) : undefined),
  };
}

/** The values that pass a test, stored as they are. */
export function testedType<T>(name: string, expects: string, passes: (value: unknown) => unknown): ValueType<T> {
  return { name, expects, parse: (value) => (passes(value) ? (value as T) : undefined) };
}

/** True or false. */
export const booleanType = testedType<boolean>('boolean', 'true or false', (value) => typeof value === 'boolean');

/** Any text. */
export const stringType = testedType<string>('string', 'a string', (value) => typeof value === 'string');

/** Any function. */
export const functionType = testedType<(...values: never[]) => unknown>(
  'function',
  'a function',
  (value) => typeof value === 'function',
);

/** Whether a value is an object of named values. */
export const isBag = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A list whose items all pass a test, stored as a frozen copy. */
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

/** One of some words. */
export function enumType<Word extends string>(choices: readonly Word[]): ValueType<Word> {
  return {
    name: 'enum',
    expects: `one of ${choices.map((word) => quote(word)).join(', ')}`,
    choices,
    parse: (value) => choices.find((word) => word === value),
  };
}

/** So many finite numbers, given as an array or, if they have names, as an object; it is stored as an array. */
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
      // A plain loop: `Array.from` is slow, and this runs for each new actor with a pivot.
      const numbers: (number | undefined)[] = [];
      for (let i = 0; i < count; i++) numbers.push(parse(given[i]));
      return numbers.includes(undefined) ? undefined : (numbers as number[]);
    },
    format: (numbers) => [...numbers],
  };
}

/** A point, stored as `[x, y]`. */
export const pointType = vectorType('point', ['x', 'y']);

/** A stored rectangle as users read it. */
export const rectOf = ([x, y, width, height]: readonly number[]) => ({ x, y, width, height });

/** A rectangle, stored as `[x, y, width, height]`. */
export const rectType: ValueType<readonly number[]> = {
  ...vectorType('rect', ['x', 'y', 'width', 'height']),
  format: rectOf,
};

/** Milliseconds. */
export const timeType = numberType({ min: 0 });

/** A share of a whole. */
export const shareType = numberType({ min: 0, max: 1 });

/** An instance of a class; `expects` is its name with an article. */
export function instanceType<T>(type: abstract new (...values: never[]) => T, expects: string): ValueType<T> {
  return testedType('object', expects, (value) => value instanceof type);
}

/** A type that also takes one more value, such as `null` or `'auto'`. */
export function or<T, const Other>(type: ValueType<T>, other: Other): ValueType<T | Other> {
  return {
    ...type,
    expects: `${type.expects}, or ${quote(other)}`,
    parse: (value) => (value === other ? other : type.parse(value)),
    format: (value) => (value === other || !type.format ? value : type.format(value as T)),
  };
}

/** Parses a value, or throws the error that names its owner (by `toString`), its name and what it should be. */
export function parseValue<T>(type: ValueType<T>, value: unknown, owner: unknown, name: string): T {
  const parsed = type.parse(value);
  if (parsed !== undefined) return parsed;
  const hint = type.choices && typeof value === 'string' ? suggest(value, type.choices) : '';
  throw wrongValue(owner, name, type.expects, value, hint);
}

/** Throws unless `options` is a plain bag whose keys are all among `known`. */
export function checkKeys(options: unknown, known: readonly string[], owner: unknown): void {
  requireBag(options, owner);
  for (const key in options) {
    if (known.includes(key)) continue;
    throw unknownName('unknown-property', owner, 'option', key, known);
  }
}

/** Throws unless a value is an object of named values. */
export function requireBag(value: unknown, owner: unknown): asserts value is Record<string, unknown> {
  if (isBag(value)) return;
  throw wrongValue(owner, 'the values', 'an object of named values', value);
}

/** The options that are given, each parsed by its type. Throws for a key that has no type. */
export function parseOptions<Types extends Record<string, ValueType>>(
  types: Types,
  options: unknown,
  owner: unknown,
): { [Name in keyof Types]?: Exclude<ReturnType<Types[Name]['parse']>, undefined> } {
  checkKeys(options, Object.keys(types), owner);
  const given = Object.entries(options as object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, parseValue(types[name], value, owner, name)])) as never;
}

/** The platform's name for the kind of a value, such as `Array` or `Blob`, whichever realm it is from. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
