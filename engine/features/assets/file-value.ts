import { overLimit, quote, TroupeError } from '../../../base/error.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { isRecord } from '../../values/options.ts';

/** The longest side of a frame or a glyph in pixels, and the farthest that one lies from an origin. */
export const MAX_PIXELS = 16_384;

/** The most images that a sprite sheet or a bitmap font has. */
export const MAX_PAGES = 256;

/** A value in a file, which knows its place there. Each method gives the value, or throws an error that names the place. */
export class FileValue {
  constructor(
    readonly value: unknown,
    /** The value that holds it, or else the words with which an error starts. */
    private readonly parent: FileValue | string,
    /** Its name or its index in its parent. */
    readonly key: string | number = '',
  ) {}

  /** Itself if the file gives it, and otherwise undefined, as in `value.at('scale').optional?.number(0, 1)`. */
  get optional(): FileValue | undefined {
    return this.value === undefined || this.value === null ? undefined : this;
  }

  /** A member of an object, which may be missing. */
  at(name: string): FileValue {
    const { value } = this;
    if (!isRecord(value)) throw this.unexpected('an object');
    return new FileValue(Object.hasOwn(value, name) ? value[name] : undefined, this, name);
  }

  /** The items of a list. There may be `most` such `things`. */
  items(most: number, things: string): FileValue[] {
    const { value } = this;
    if (!Array.isArray(value)) throw this.unexpected('a list');
    if (value.length > most) throw overLimit(this.owner, most, things);
    return Array.from(value, (item, index) => new FileValue(item, this, index));
  }

  /** The members of an object, or the items of a list. */
  members(most: number, things: string): FileValue[] {
    if (Array.isArray(this.value)) return this.items(most, things);
    if (!isRecord(this.value)) throw this.unexpected('an object or a list');
    const names = Object.keys(this.value);
    if (names.length > most) throw overLimit(this.owner, most, things);
    return names.map((name) => this.at(name));
  }

  /** A string. A name that is all digits may have been written as a number. */
  text(): string {
    if (typeof this.value === 'string' || typeof this.value === 'number') return `${this.value}`;
    throw this.unexpected('a string');
  }

  /** A number in a range. Exporters write some numbers as strings. */
  number(min: number, max: number): number {
    const { value } = this;
    const number = typeof value === 'string' && value.trim() ? Number(value) : value;
    if (typeof number === 'number' && number >= min && number <= max) return number;
    throw this.unexpected(`a number from ${min} to ${max}`);
  }

  /** A whole number in a range. */
  integer(min: number, max: number): number {
    const number = this.number(min, max);
    if (Number.isInteger(number)) return number;
    throw this.unexpected('a whole number');
  }

  /** A length or a place in whole pixels. A scaled export may have fractions. */
  pixels(min = 0): number {
    return Math.round(this.number(min, MAX_PIXELS)) + 0;
  }

  /** True or false, which may be written as 1 or 0. */
  flag(): boolean {
    const word = typeof this.value === 'object' ? '' : `${this.value}`;
    if (/^(true|false|1|0)$/.test(word)) return word === 'true' || word === '1';
    throw this.unexpected('true or false');
  }

  /** A rectangle that is written as `{ x, y, w, h }`. Its corner may be no less than `min`. */
  rect(min = 0): Rect {
    const [x, y] = [this.at('x').pixels(min), this.at('y').pixels(min)];
    return { x, y, width: this.at('w').pixels(), height: this.at('h').pixels() };
  }

  /** The error for a value of the wrong kind. `way` starts with a space. */
  unexpected(expected: string, way = ''): TroupeError {
    const found = this.value === undefined ? 'but it is missing' : `not ${quote(this.value)}`;
    return new TroupeError(
      'invalid-value',
      `${this.owner}: ${this.path || 'the file'} must be ${expected}, ${found}.${way}`,
    );
  }

  private get owner(): string {
    return typeof this.parent === 'string' ? this.parent : this.parent.owner;
  }

  /** Its place, as JavaScript would write it. */
  private get path(): string {
    const { parent, key } = this;
    if (typeof parent === 'string') return '';
    const before = parent.path;
    if (!/^[a-z]\w{0,40}$/i.test(`${key}`)) return `${before}[${quote(key)}]`;
    return before ? `${before}.${key}` : `${key}`;
  }
}
