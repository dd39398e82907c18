// A text keeps one font. `font` replaces all of it, and each of the other four properties replaces one part.
import { Flag } from '../../../components/dirty.ts';
import type { Text } from '../../core/handles.ts';
import { announce } from '../../core/watching.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclaration, PropertyDeclarations } from '../../objects/property.ts';
import { type Length, toPixels } from '../../values/length.ts';
import type { ValueType } from '../../values/value-type.ts';
import {
  type Font,
  type FontParts,
  type FontStyle,
  type FontWeight,
  fontFamilyType,
  fontSizeType,
  fontStyleType,
  fontType,
  fontWeightType,
  withPart,
} from './font.ts';
import type { ImageFont } from './image-fonts.ts';

/** A text's font, as it is given. */
export type FontProps = AsGiven<FontAccessors, { font: string | ImageFont; fontSize: Length }>;

/** A text's font, as it is read and assigned. */
export interface FontAccessors {
  /**
   * A CSS font such as `'bold 16px Inter, sans-serif'`, or a `BitmapFont`. As in CSS, assigning it resets the four parts below.
   *
   * @default '1em sans-serif'
   */
  get font(): string;
  set font(value: string | ImageFont);
  /**
   * The size of its font. It reads in pixels.
   *
   * @default '1em'
   */
  get fontSize(): number;
  set fontSize(value: Length);
  /**
   * A CSS list of font families, such as `'"Exo 2", serif'`.
   *
   * @default 'sans-serif'
   */
  fontFamily: string;
  /**
   * The weight of its font: a word, or a number from 1 to 1000.
   *
   * @default 'normal'
   */
  fontWeight: FontWeight;
  /**
   * Whether its font is upright or slanted.
   *
   * @default 'normal'
   */
  fontStyle: FontStyle;
}

const PARTS = ['fontSize', 'fontFamily', 'fontWeight', 'fontStyle'];

const SIGNALS = /* @__PURE__ */ ['font', ...PARTS].map((name) => `notify:${name}`);

const WEIGHTS = { normal: 400, bold: 700 };

const fontOf = (text: Text) => text.$stored<Font>('font');

function setFont(text: Text, font: Font): void {
  text.$values ??= {};
  if (font === text.$values.font) return;
  text.$values.font = font;
  text.$textView.fontChanged();
  if (text.$world.Status.flags[text.entity] & Flag.watched) for (const signal of SIGNALS) announce(text, signal);
}

const part = <Name extends keyof FontParts>(
  name: Name,
  type: ValueType<FontParts[Name]>,
): PropertyDeclaration<Text, FontParts[Name]> => ({
  type,
  sharesWith: ['font'],
  get: (text) => fontOf(text)[name],
  set: (text, value) => setFont(text, withPart(fontOf(text), name, value)),
});

function numericWeight(text: Text): number {
  const { fontWeight } = fontOf(text);
  return typeof fontWeight === 'number' ? fontWeight : WEIGHTS[fontWeight];
}

/** The declarations of a text's font and its parts. */
export const fontProperties = (): PropertyDeclarations<Text> => ({
  font: { type: fontType, initial: '1em sans-serif', sharesWith: PARTS, set: setFont },
  fontSize: { ...part('fontSize', fontSizeType), get: (text) => toPixels(fontOf(text).fontSize, text.$world) },
  fontFamily: part('fontFamily', fontFamilyType),
  fontWeight: { ...part('fontWeight', fontWeightType), start: numericWeight },
  fontStyle: part('fontStyle', fontStyleType),
});
