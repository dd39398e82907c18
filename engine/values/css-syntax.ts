// What the readers of CSS gradients and shadows share: splitting a value into words, and saying why it is refused.
import { quote } from '../../base/error.ts';
import { colorType } from './color.ts';
import type { ValueType } from './value-type.ts';

/** The most characters in a gradient or a list of shadows. */
const MAX_LENGTH = 10_000;

/** The most texts whose values a type remembers. */
const CACHE_SIZE = 256;

/** Why a reader refuses a value, as a sentence. It never reaches users, who get a `TroupeError` with its message. */
export class Refusal extends Error {}

/** The refusal of a word, or of its absence, where `expected` should be. */
export const unexpected = (expected: string, word: string | undefined): Refusal =>
  new Refusal(word === undefined ? `It lacks ${expected}.` : `It has ${quote(word)} in place of ${expected}.`);

/** Splits text at its commas, and each part at its spaces. Whatever is in parentheses stays within one word. */
export function splitWords(text: string): string[][] {
  const parts: string[][] = [[]];
  let start = 0;
  let depth = 0;
  const endWord = (end: number, next: number) => {
    if (end > start) parts[parts.length - 1].push(text.slice(start, end));
    start = next;
  };
  for (let at = 0; at < text.length && depth >= 0; at++) {
    const character = text[at];
    if (character === '(') depth++;
    else if (character === ')' && --depth === 0) endWord(at + 1, at + 1);
    else if (!depth && (character === ',' || character <= ' ')) {
      endWord(at, at + 1);
      if (character === ',') parts.push([]);
    }
  }
  if (depth) throw new Refusal('Its parentheses do not match.');
  endWord(text.length, text.length);
  return parts;
}

/** The packed colour that a word stands for. */
export function readColor(word: string | undefined): number {
  const color = colorType.parse(word);
  if (color === undefined) throw unexpected('a colour', word);
  return color;
}

/**
 * Makes a reader of lower-case CSS into one that takes any text up to the limit, and remembers recent results. The
 * same text then gives the same object, which must not be changed.
 */
export function cachedReader<T>(read: (css: string) => T): (text: string) => T {
  const recent = new Map<string, T>();
  return (text) => {
    if (text.length > MAX_LENGTH) throw new Refusal(`It can have at most ${MAX_LENGTH} characters.`);
    const value = recent.get(text) ?? read(text.trim().toLowerCase());
    if (recent.size === CACHE_SIZE) recent.clear();
    recent.set(text, value);
    return value;
  };
}

/** A value type's `parse` and `explain`, from a reader that throws a `Refusal` or returns undefined to refuse. */
export function parserOf<T>(read: (value: unknown) => T | undefined): Pick<ValueType<T>, 'parse' | 'explain'> {
  const attempt = (value: unknown) => {
    try {
      return read(value);
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  };
  return {
    parse(value) {
      const result = attempt(value);
      return result instanceof Refusal ? undefined : result;
    },
    explain(value) {
      const result = attempt(value);
      return result instanceof Refusal ? ` ${result.message}` : '';
    },
  };
}
