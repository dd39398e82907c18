import { numberType, type Range, type ValueType } from './value-type.ts';

/** A unit of length. An em is the stage's `fontSize`. Physical units follow its `resolution`, in pixels an inch. */
export type Unit = 'px' | 'em' | 'mm' | 'cm' | 'pt';

/** CSS pixels, or a string with a unit such as `'2em'` or `'20 mm'`. */
export type Length = number | `${number}${'' | ' '}${Unit}`;

/** One length, or up to four for a box's sides or corners: in a list, or in one string as CSS writes them. */
export type Lengths = Length | readonly Length[] | `${Length} ${string}`;

/** A length as it is stored: a number of pixels, or an amount and a unit whose size depends on the stage. */
export type StoredLength = number | { readonly amount: number; readonly unit: Exclude<Unit, 'px'> };

const PER_INCH = { mm: 25.4, cm: 2.54, pt: 72 };
const LENGTH = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?(px|em|mm|cm|pt)$/;

/**
 * The type of lengths, for `defineProperties`. The range, `{ min, max }`, applies to the amount, whatever its unit.
 *
 * @example
 * const gap: PropertyDeclaration<Actor> = { type: lengthType({ min: 0 }), initial: '0.5em' };
 */
export function lengthType(range: Range = {}): ValueType<StoredLength> {
  const type = numberType(range);
  const { parse } = type;
  return {
    ...type,
    name: 'length',
    expects: `${type.expects} or a length in px, em, mm, cm or pt`,
    parse(value) {
      if (typeof value !== 'string') return parse(value);
      const [, digits, unit] = LENGTH.exec(value.trim()) ?? [];
      const amount = parse(Number(digits));
      return amount === undefined || unit === 'px' ? amount : { amount, unit: unit as Exclude<Unit, 'px'> };
    },
    format: (value) => (typeof value === 'number' ? value : `${value.amount}${value.unit}`),
  };
}

/** The words of a CSS shorthand such as `'8px 0'`, each in the form of a `Length`. Any other value is returned as it is. */
export function splitLengths(value: unknown): unknown {
  if (typeof value !== 'string' || value.length >= 200) return value;
  const words = value.trim().split(/\s+/);
  return words.map((word) => (word === '0' ? 0 : word));
}

/** Converts a stored length to pixels, using a stage's font size and resolution. */
export function toPixels(
  length: StoredLength,
  { fontSize = 16, resolution = 96 }: { fontSize?: number; resolution?: number } = {},
): number {
  if (typeof length === 'number') return length;
  return length.amount * (length.unit === 'em' ? fontSize : resolution / PER_INCH[length.unit]);
}
