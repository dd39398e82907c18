import { clamp } from '../../../base/clamp.ts';
import type { World } from '../../../components/world/world.ts';
import type { StyledText, TextStyle } from '../../../systems/text/paragraph.ts';
import type { Face } from '../../../systems/text/typesetter.ts';
import { type Color, colorType } from '../../values/color.ts';
import { type Length, toPixels } from '../../values/length.ts';
import { parseOptions } from '../../values/options.ts';
import {
  booleanType,
  enumType,
  numberType,
  or,
  parseValue,
  stringType,
  type ValueType,
} from '../../values/value-type.ts';
import { type Font, type FontParts, fontFamilyType, fontSizeType, fontType, MAX_FONT_SIZE } from './font.ts';
import { fonts } from './fonts.ts';

/** A stretch of a `Text` with a look of its own. What it leaves out is the actor's. */
export interface TextSpan {
  text: string;
  /** A whole CSS font. The four parts below change the actor's font, or this one. */
  font?: string;
  fontStyle?: 'normal' | 'italic' | 'oblique';
  fontWeight?: 'normal' | 'bold' | number;
  /** An em is the size that it would have otherwise. */
  fontSize?: Length;
  fontFamily?: string;
  color?: Color;
  backgroundColor?: Color;
  underline?: boolean;
  strikethrough?: boolean;
  /** How far it stands above the baseline, as a multiple of the actor's font size. */
  rise?: number;
}

/** A span whose values are in their stored form. */
export interface ParsedSpan extends Partial<FontParts>, Omit<TextStyle, 'face'> {
  text: string;
  font?: Font;
}

/** Checks a span, or throws the error that names it by `owner`. */
export function parseSpan(span: unknown, owner: string): ParsedSpan {
  if (typeof span === 'string') return { text: span };
  const types: Record<string, ValueType> = {
    text: stringType,
    font: fontType,
    fontStyle: enumType(['normal', 'italic', 'oblique']),
    fontWeight: or(or(numberType({ min: 1, max: 1000 }), 'normal'), 'bold'),
    fontSize: fontSizeType,
    fontFamily: fontFamilyType,
    color: colorType,
    backgroundColor: colorType,
    underline: booleanType,
    strikethrough: booleanType,
    rise: numberType({ min: -100, max: 100 }),
  };
  const parsed = parseOptions(types, span, owner);
  return { ...parsed, text: parseValue(stringType, parsed.text, owner, 'text') };
}

/** The faces and styles that spans have in an actor of this font. */
export function styleSpans(
  world: World,
  spans: readonly ParsedSpan[],
  base: Font,
  letterSpacing: number,
): Pick<StyledText, 'face' | 'styles'> {
  const faceOf = (span: Partial<ParsedSpan>): Face => {
    const font = span.font ?? base;
    const { fontStyle, fontWeight, fontFamily } = { ...font, ...span };
    const fontSize = toPixels(font.fontSize, world);
    const wanted = span.fontSize ? toPixels(span.fontSize, { fontSize, resolution: world.resolution }) : fontSize;
    const size = clamp(wanted, 0.01, MAX_FONT_SIZE);
    const css = `${fontStyle} ${font.variants} ${fontWeight} ${size}px ${fontFamily}`;
    return world.resource(fonts).face(css.trim(), size, letterSpacing);
  };
  const face = faceOf({});
  let end = 0;
  const styles = spans.map((span) => {
    end += span.text.length;
    return { end, style: { ...span, face: faceOf(span), rise: (span.rise ?? 0) * face.size } };
  });
  return { face, styles };
}
