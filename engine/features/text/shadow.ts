import { type Color, formatColor } from '../../values/color.ts';
import { type Distance, formatDistance, fraction, mixDistances, readLength } from '../../values/css-distance.ts';
import { checkMembers, readColorMember, readLengthMember } from '../../values/css-members.ts';
import { cachedReader, parserOf, Refusal, readColor, splitWords, unexpected } from '../../values/css-syntax.ts';
import type { Length } from '../../values/length.ts';
import { isRecord } from '../../values/options.ts';
import type { StoredMix, ValueType } from '../../values/value-type.ts';

/**
 * One shadow of a text. An em is the text's own font size.
 *
 * @example
 * label.textShadow = { y: 2, blur: 4, color: '#0008' };
 */
export interface TextShadow {
  /** How far it lies to the right of the text. @default 0 */
  x?: Length;
  /** How far it lies below the text. @default 0 */
  y?: Length;
  /** The blur radius, as in CSS. @default 0 */
  blur?: Length;
  /** As in CSS, it has the colour of the text unless this is given. */
  color?: Color;
}

interface StoredShadow {
  readonly x: Distance;
  readonly y: Distance;
  readonly blur: Distance;
  /** A packed colour, or undefined for that of the text. */
  readonly color: number | undefined;
}

/** A text's shadows as they are stored, the topmost first. */
export type TextShadowList = readonly StoredShadow[];

/** The most shadows of one text. Each costs a quad for every glyph. */
const MAX_SHADOWS = 32;

const ZERO = /* @__PURE__ */ fraction(0);

function readCssShadow(words: string[]): StoredShadow {
  const colorWord = readLength(words[0]) ? (readLength(words.at(-1)) ? undefined : words.pop()) : words.shift();
  const color = colorWord === undefined || colorWord === 'currentcolor' ? undefined : readColor(colorWord);
  if (words.length > 3) throw new Refusal('A shadow has at most three lengths: x, y and the blur.');
  const [x, y] = [0, 1].map((index) => readLength(words[index]));
  if (!x || !y) throw unexpected('a length', words[x ? 1 : 0]);
  return { x, y, blur: readLengthMember('blur', words[2] ?? 0), color };
}

const readCss = /* @__PURE__ */ cachedReader((css) => (css === 'none' ? [] : splitWords(css).map(readCssShadow)));

function readItem(given: unknown): TextShadowList {
  if (typeof given === 'string') return readCss(given);
  if (!isRecord(given)) throw new Refusal('Each shadow in a list must be CSS or an object.');
  checkMembers(given, ['x', 'y', 'blur', 'color']);
  const { x = 0, y = 0, blur = 0, color } = given;
  const shadow = {
    x: readLengthMember('x', x, true),
    y: readLengthMember('y', y, true),
    blur: readLengthMember('blur', blur),
    color: color === undefined ? color : readColorMember(color),
  };
  return [shadow];
}

function readShadows(value: unknown): TextShadowList | undefined {
  if (value === null) return [];
  if (typeof value !== 'string' && !isRecord(value) && !Array.isArray(value)) return undefined;
  const items = Array.isArray(value) ? value : [value];
  const shadows = items.length > MAX_SHADOWS ? undefined : Array.from(items, readItem).flat();
  if (!shadows || shadows.length > MAX_SHADOWS) throw new Refusal(`It can have at most ${MAX_SHADOWS} shadows.`);
  return shadows;
}

function formatShadow({ x, y, blur, color }: StoredShadow): string {
  const lengths = [x, y, blur].map((length) => formatDistance(length)).join(' ');
  return color === undefined ? lengths : `${lengths} ${formatColor(color)}`;
}

/** What a shadow grows out of, where the other list has none. */
const blank = ({ color }: StoredShadow): StoredShadow => ({ x: ZERO, y: ZERO, blur: ZERO, color: color && 0 });

function mixShadows(
  from: StoredShadow,
  to: StoredShadow,
  progress: number,
  mixColors: StoredMix<number>,
): StoredShadow {
  const [first, last] = [from.color, to.color];
  return {
    x: mixDistances(from.x, to.x, progress),
    y: mixDistances(from.y, to.y, progress),
    blur: mixDistances(from.blur, to.blur, progress).map((term) => Math.max(0, term)),
    color:
      first === undefined || last === undefined ? (progress < 0.5 ? first : last) : mixColors(first, last, progress),
  };
}

/** The type of a text's shadows. They read as CSS, or as null if there are none. */
export const textShadowType: ValueType<TextShadowList> = {
  name: 'shadow',
  expects: 'a CSS text-shadow, { x, y, blur, color }, a list of them, or null',
  ...parserOf(readShadows),
  format: (shadows) => shadows.map(formatShadow).join(', ') || null,
  createMix: (mixOf) => (from, to, progress) =>
    Array.from({ length: Math.max(from.length, to.length) }, (_, i) =>
      mixShadows(from[i] ?? blank(to[i]), to[i] ?? blank(from[i]), progress, mixOf('color')),
    ),
};
