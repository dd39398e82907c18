import { type Color, formatColor } from '../../values/color.ts';
import { type Distance, formatDistance, fraction, mixDistances } from '../../values/css-distance.ts';
import { checkMembers, readColorMember, readLengthMember } from '../../values/css-members.ts';
import { parserOf } from '../../values/css-syntax.ts';
import type { Length } from '../../values/length.ts';
import { isRecord } from '../../values/options.ts';
import type { ValueType } from '../../values/value-type.ts';

/**
 * A line around a text's glyphs.
 *
 * @example
 * score.outline = { width: '0.1em', color: 'navy' };
 */
export interface TextOutline {
  /**
   * How far it reaches out from the glyphs. An em is the text's own font size.
   *
   * @default 1
   */
  width?: Length;
  /**
   * The line's colour.
   * @default 'black'
   */
  color?: Color;
}

/** An outline as it is stored. Its colour is packed. */
export interface Outline {
  readonly width: Distance;
  readonly color: number;
}

function readOutline(given: Record<string, unknown>): Outline {
  checkMembers(given, ['width', 'color']);
  const { width = 1, color = 'black' } = given;
  return { width: readLengthMember('width', width), color: readColorMember(color) };
}

/** A width in pixels alone reads as a number. */
const formatWidth = (width: Distance) => (width[2] || width[3] ? formatDistance(width) : width[1]);

/** The type of an outline, or of null for none. An outline grows out of none, and shrinks into it. */
export const outlineType: ValueType<Outline | null> = {
  name: 'outline',
  expects: '{ width, color }, or null',
  ...parserOf((value) => (isRecord(value) ? readOutline(value) : value === null ? value : undefined)),
  format: (outline) => outline && { width: formatWidth(outline.width), color: formatColor(outline.color) },
  createMix: (mixOf) => (from, to, progress) => {
    const given = from ?? to;
    if (!given) return null;
    const none = { width: fraction(0), color: given.color };
    const [first, last] = [from ?? none, to ?? none];
    // An easing that overshoots may give a negative width.
    const width = mixDistances(first.width, last.width, progress).map((term) => Math.max(0, term));
    return { width, color: mixOf<number>('color')(first.color, last.color, progress) };
  },
};
