import { wrongValue } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import type { Face } from '../../../systems/text/face.ts';
import type { StyledText, TextStyle } from '../../../systems/text/paragraph.ts';
import { type Color, colorType } from '../../values/color.ts';
import { type Length, lengthType, type StoredLength, toPixels } from '../../values/length.ts';
import { parseOptions } from '../../values/options.ts';
import {
  booleanType,
  numberType,
  parseValue,
  stringType,
  testedType,
  type ValueType,
} from '../../values/value-type.ts';
import type { ImageContent } from '../content/index.ts';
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
import { IMAGE_CHARACTER, placeImage } from './inline-images.ts';

/** What makes a span an image. */
interface InlineImage {
  /** It is shown in place of text, with its middle at that of the capitals. It counts as the one character U+FFFC. */
  image: ImageContent;
  /**
   * The image's width, in which an em is the span's font size. A side that is left out keeps the image's proportions.
   */
  width?: Length;
  /**
   * The image's height.
   * @default '1em', unless it has a `width`
   */
  height?: Length;
  /** What screen readers say in its place. */
  alt?: string;
}

/**
 * A span that is an image, such as a coin or a gamepad's button.
 *
 * @example
 * price.spans = ['Costs 50 ', { image: coinImage, alt: 'coins' }];
 */
export interface ImageSpan extends InlineImage, Pick<TextSpan, 'backgroundColor' | 'rise'> {}

/** A stretch of a `Text` with a look of its own. What it leaves out is the actor's. */
export interface TextSpan extends Partial<InlineImage> {
  /** What it says. */
  text: string;
  /** A whole CSS font. The four parts below change the actor's font, or this one. */
  font?: string;
  /** Whether it is upright or slanted. */
  fontStyle?: 'normal' | 'italic' | 'oblique';
  /** Its weight: a word, or a number from 1 to 1000. */
  fontWeight?: 'normal' | 'bold' | number;
  /** The size of its font. An em is the size that it would have otherwise. */
  fontSize?: Length;
  /** A CSS list of font families. */
  fontFamily?: string;
  /** The colour of its glyphs. */
  color?: Color;
  /** The colour behind it. */
  backgroundColor?: Color;
  /**
   * Whether a line runs below it.
   * @default false
   */
  underline?: boolean;
  /**
   * Whether a line runs through it.
   * @default false
   */
  strikethrough?: boolean;
  /**
   * How far it stands above the baseline, as a multiple of the actor's font size.
   * @default 0
   */
  rise?: number;
}

/** A span whose values are in their stored form. */
export interface ParsedSpan extends Partial<FontParts>, Omit<TextStyle, 'face' | 'image'> {
  image?: ImageContent;
  width?: StoredLength;
  height?: StoredLength;
  text: string;
  font?: Font;
}

/** The largest amount in the width or the height of an image. */
const MAX_IMAGE_SIDE = 10_000;

/** It goes by a method and not by the class, so that a program with text alone does not bundle images. */
const imageType = () =>
  testedType('object', 'an ImageContent', (value) => typeof (value as ImageContent | null)?.$quadsIn === 'function');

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
    image: imageType(),
    width: lengthType({ min: 0, max: MAX_IMAGE_SIDE }),
    height: lengthType({ min: 0, max: MAX_IMAGE_SIDE }),
    alt: stringType,
  };
  const parsed = parseOptions(spanTypes, span, owner);
  if (parsed.image) {
    if ((parsed.text ?? IMAGE_CHARACTER) === IMAGE_CHARACTER) return { ...parsed, text: IMAGE_CHARACTER };
    throw wrongValue(owner, 'text', 'left out beside an image', parsed.text, ' Screen readers say its "alt".');
  }
  for (const name of ['width', 'height', 'alt']) {
    if (name in parsed)
      throw wrongValue(owner, name, 'left out of a span without an image', Reflect.get(span as object, name));
  }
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
    const scale = { fontSize: spanFace.size, resolution: world.resolution };
    const pixels = (side?: StoredLength) => side && toPixels(side, scale);
    const image = span.image && placeImage(span.image, spanFace.size, pixels(span.width), pixels(span.height));
    const style = { face: spanFace, color, backgroundColor, underline, strikethrough, rise: rise * face.size, image };
    return { end, style };
  });
}

/** What screen readers say for some spans. */
export const spokenText = (spans: readonly (string | TextSpan)[]): string =>
  spans.map((span) => (typeof span === 'string' ? span : span.image ? (span.alt ?? '') : span.text)).join('');
