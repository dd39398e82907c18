// Reads the members of an outline or a shadow that is given as an object. Each reader throws a `Refusal` that names one.
import { quote, suggest } from '../../base/error.ts';
import { colorType } from './color.ts';
import { type Distance, isNegative, readLength } from './css-distance.ts';
import { Refusal } from './css-syntax.ts';

/** Refuses an object with a member that is not among the known ones. */
export function checkMembers(given: object, known: readonly string[]): void {
  const name = Object.keys(given).find((key) => !known.includes(key));
  if (name !== undefined) throw new Refusal(`It has the unknown member ${quote(name)}.${suggest(name, known)}`);
}

/** Reads pixels, or a length with its unit. */
export function readLengthMember(name: string, value: unknown, mayBeNegative = false): Distance {
  const word = typeof value === 'number' ? `${value}px` : typeof value === 'string' ? value : '';
  // A `Length` may have a space before its unit.
  const length = readLength(word) ?? readLength(word.replace(' ', ''));
  if (length && (mayBeNegative || !isNegative(length))) return length;
  throw new Refusal(`Its ${name} must be a length${mayBeNegative ? '' : ' of at least 0'}, not ${quote(value)}.`);
}

/** Reads a colour, and packs it. */
export function readColorMember(value: unknown): number {
  const color = colorType.parse(value);
  if (color === undefined) throw new Refusal(`Its color must be ${colorType.expects}, not ${quote(value)}.`);
  return color;
}
