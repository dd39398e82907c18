import type { World } from '../../../components/world/world.ts';
import type { Face } from '../../../systems/text/face.ts';
import type { StyledText, TextStyle } from '../../../systems/text/paragraph.ts';
import { type Color, colorType } from '../../values/color.ts';
import { type Length, toPixels } from '../../values/length.ts';
import { parseOptions } from '../../values/options.ts';
import { booleanType, numberType, parseValue, stringType, type ValueType } from '../../values/value-type.ts';
import {
  type Font,
  type FontParts,
  fontFamilyType,
  fontSizeType,
  fontStyleType,
  fontType,
  fontWeightType,
} from './font.ts';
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

let spanTypes: Record<string, ValueType> | undefined;

/** Checks a span, or throws the error that names it by `owner`. */
export function parseSpan(span: unknown, owner: string): ParsedSpan {
  if (typeof span === 'string') return { text: span };
  spanTypes ??= {
    text: stringType,
    font: fontType,
    fontStyle: fontStyleType,
    fontWeight: fontWeightType,
    fontSize: fontSizeType,
    fontFamily: fontFamilyType,
    color: colorType,
    backgroundColor: colorType,
    underline: booleanType,
    strikethrough: booleanType,
    rise: numberType({ min: -100, max: 100 }),
  };
  const parsed = parseOptions(spanTypes, span, owner);
  return { ...parsed, text: parseValue(stringType, parsed.text, owner, 'text') };
}

function faceOfSpan(world: World, span: ParsedSpan, base: Font, letterSpacing: number): Face {
  const font = span.font ?? base;
  const { fontStyle = font.fontStyle, fontWeight = font.fontWeight, fontFamily = font.fontFamily } = span;
  const same = fontStyle === font.fontStyle && fontWeight === font.fontWeight && fontFamily === font.fontFamily;
  if (same && !span.fontSize) return world.resource(fonts).faceOf(font, letterSpacing);
  const fontSize = toPixels(font.fontSize, world);
  const size = span.fontSize ? toPixels(span.fontSize, { fontSize, resolution: world.resolution }) : fontSize;
  return world.resource(fonts).faceAtSize({ ...font, fontStyle, fontWeight, fontFamily }, size, letterSpacing);
}

/** The styles that spans have in an actor of this font, whose face is `face`. */
export function styleSpans(world: World, spans: readonly ParsedSpan[], font: Font, face: Face): StyledText['styles'] {
  let end = 0;
  return spans.map((span) => {
    const { text, color, backgroundColor, underline, strikethrough, rise = 0 } = span;
    const spanFace = faceOfSpan(world, span, font, face.letterSpacing);
    end += text.length;
    return { end, style: { face: spanFace, color, backgroundColor, underline, strikethrough, rise: rise * face.size } };
  });
}
