import { type Color, formatColor } from './color.ts';
import { type Distance, formatDistance, fraction, mixDistances, readLength } from './css-distance.ts';
import { checkMembers, readColorMember, readLengthMember } from './css-members.ts';
import { cachedReader, parserOf, Refusal, readColor, splitWords, unexpected } from './css-syntax.ts';
import type { Length } from './length.ts';
import { isRecord } from './options.ts';
import type { StoredMix, ValueType } from './value-type.ts';

/**
 * One shadow of an actor's box, with the parts of a CSS `box-shadow`.
 *
 * @example
 * card.boxShadow = { y: 4, blur: 12, color: '#0006' };
 */
export interface BoxShadow {
  /** How far it lies to the right of the box. @default 0 */
  x?: Length;
  /** How far it lies below the box. @default 0 */
  y?: Length;
  /** The blur radius, which is twice the Gaussian's standard deviation. @default 0 */
  blur?: Length;
  /** How far it grows on each side before it is blurred. It may be negative. @default 0 */
  spread?: Length;
  /** Its colour. @default 'black' */
  color?: Color;
  /** Whether it falls inside the box, as in a hollow. @default false */
  inset?: boolean;
}

/** A shadow, parsed. It is never changed. */
interface StoredShadow {
  /** Its x, y, blur and spread. */
  readonly lengths: readonly Distance[];
  readonly color: number;
  readonly inset: boolean;
}

/** An actor's shadows as they are stored, the topmost first. */
export type BoxShadowList = readonly StoredShadow[];

/** The most shadows of one actor. Each is a quad. */
const MAX_SHADOWS = 32;

const LENGTHS = ['x', 'y', 'blur', 'spread'];
const BLACK = 0xff000000;

const readLengths = (given: unknown[]) =>
  LENGTHS.map((name, index) => readLengthMember(name, given[index] === undefined ? 0 : given[index], name !== 'blur'));

/** Reads two to four lengths in a row, with a colour and the word `inset` on either side of them. */
function readCssShadow(words: string[]): StoredShadow {
  const first = words.findIndex(readLength);
  let count = 0;
  while (first >= 0 && readLength(words[first + count])) count++;
  if (count < 2) throw unexpected('two to four lengths', words.join(' ') || undefined);
  if (count > LENGTHS.length) throw new Refusal('A shadow has at most four lengths: x, y, the blur and the spread.');
  const rest = words.toSpliced(first, count);
  const inset = rest.includes('inset');
  const [color = 'black', extra] = inset ? rest.toSpliced(rest.indexOf('inset'), 1) : rest;
  const packed = readColor(color);
  if (extra !== undefined) throw unexpected('a comma or the end', extra);
  return { lengths: readLengths(words.slice(first, first + count)), color: packed, inset };
}

const readCss = /* @__PURE__ */ cachedReader((css) => (css === 'none' ? [] : splitWords(css).map(readCssShadow)));

function readItem(given: unknown): BoxShadowList {
  if (typeof given === 'string') return readCss(given);
  if (!isRecord(given)) throw new Refusal('Each shadow in a list must be CSS or an object.');
  checkMembers(given, [...LENGTHS, 'color', 'inset']);
  const { color, inset = false } = given;
  if (typeof inset !== 'boolean') throw new Refusal('Its inset must be true or false.');
  const lengths = readLengths(LENGTHS.map((name) => given[name]));
  return [{ lengths, color: color === undefined ? BLACK : readColorMember(color), inset }];
}

function readShadows(value: unknown): BoxShadowList | undefined {
  if (value === null) return [];
  if (typeof value !== 'string' && typeof value !== 'object') return undefined;
  const items = Array.isArray(value) ? value : [value];
  const shadows = items.length > MAX_SHADOWS ? undefined : Array.from(items, readItem).flat();
  if (!shadows || shadows.length > MAX_SHADOWS) throw new Refusal(`It can have at most ${MAX_SHADOWS} shadows.`);
  return shadows;
}

const formatShadow = ({ lengths, color, inset }: StoredShadow) =>
  `${inset ? 'inset ' : ''}${lengths.map((length) => formatDistance(length)).join(' ')} ${formatColor(color)}`;

/** What a shadow grows out of, where the other list has none. */
const blank = ({ inset }: StoredShadow): StoredShadow => ({ lengths: LENGTHS.map(() => fraction(0)), color: 0, inset });

function mixShadows(
  from: StoredShadow,
  to: StoredShadow,
  progress: number,
  mixColors: StoredMix<number>,
): StoredShadow {
  const lengths = from.lengths.map((length, index) => mixDistances(length, to.lengths[index], progress));
  // An easing that overshoots must not make the blur negative.
  if (progress < 0 || progress > 1) lengths[2] = lengths[2].map((term) => Math.max(0, term));
  const color = from.color === to.color ? to.color : mixColors(from.color, to.color, progress);
  return { lengths, color, inset: to.inset };
}

/** The type of an actor's shadows. They read as CSS, or as null if there are none, and mix pair by pair as in CSS. */
export const boxShadowType: ValueType<BoxShadowList> = {
  name: 'shadow',
  expects: 'a CSS box-shadow, { x, y, blur, spread, color, inset }, a list of them, or null',
  ...parserOf(readShadows),
  format: (shadows) => shadows.map(formatShadow).join(', ') || null,
  createMix: (mixOf) => (from, to, progress) => {
    if (from.some(({ inset }, index) => inset === !(to[index]?.inset ?? inset))) return progress < 0.5 ? from : to;
    return (from.length > to.length ? from : to).map((shadow, index) =>
      mixShadows(from[index] ?? blank(shadow), to[index] ?? blank(shadow), progress, mixOf('color')),
    );
  },
};
