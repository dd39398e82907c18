import { lengthType, type StoredLength } from '../../values/length.ts';
import { enumType, numberType, or, testedType, type ValueType } from '../../values/value-type.ts';
import { isImageFont } from './image-fonts.ts';

/** Whether a font is upright or slanted. */
export type FontStyle = 'normal' | 'italic' | 'oblique';

/** A font's weight. `'normal'` is 400, and `'bold'` is 700. */
export type FontWeight = 'normal' | 'bold' | number;

/** The parts of a font that can be changed one by one. */
export interface FontParts {
  fontStyle: FontStyle;
  fontWeight: FontWeight;
  fontSize: StoredLength;
  fontFamily: string;
}

/** A CSS font, taken apart. */
export interface Font extends FontParts {
  /** `small-caps`, `condensed` and their like. */
  variants: string;
  /** The string that it was parsed from, or that its parts make. */
  given: string;
}

/** The largest font size in pixels; larger ones are drawn at this. */
export const MAX_FONT_SIZE = 2048;

const NAME = /^\s*(?:"[^"\\\n]+"|'[^'\\\n]+'|-?[\p{L}_][\p{L}\d_-]*(?: +[\p{L}_][\p{L}\d_-]*)*)\s*$/u;
const SHORTHAND = /^((?:[a-z\d.-]+ +)*?)([\d.]+[a-z]{2}) +(.+)$/;
const WORDS = [
  /^(italic|oblique)$/,
  /^(bold|1000|[1-9]\d{0,2}(\.\d+)?)$/,
  /^small-caps$/,
  /^(\w+-)?(condensed|expanded)$/,
];

/** A font size. */
export const fontSizeType = lengthType({ min: 0.01, max: MAX_FONT_SIZE });

/** A font style. */
export const fontStyleType = enumType<FontStyle>(['normal', 'italic', 'oblique']);

/** A font weight. */
export const fontWeightType = or(or(numberType({ min: 1, max: 1000 }), 'normal'), 'bold');

/** A list of font families. A canvas ignores a font that it cannot read, so this is strict. */
export const fontFamilyType = testedType<string>(
  'string',
  `CSS font families such as '"Exo 2", serif'`,
  (value) => typeof value === 'string' && value.length <= 1000 && value.split(',').every((name) => NAME.test(name)),
);

function parseFont(given: string): Font | undefined {
  const [, prefix = '', size, family] = SHORTHAND.exec(given.trim()) ?? [];
  const words = prefix.split(' ').filter((word) => word && word !== 'normal');
  const known = WORDS.map((pattern) => words.find((word) => pattern.test(word)) ?? '');
  const [fontSize, fontFamily] = [fontSizeType.parse(size), fontFamilyType.parse(family)];
  if (!fontSize || !fontFamily || known.filter(Boolean).length < words.length) return undefined;
  const [style, weight, ...variants] = known;
  const fontStyle = fontStyleType.parse(style) ?? 'normal';
  const fontWeight = weight === 'bold' ? weight : Number(weight) || 'normal';
  return { fontStyle, fontWeight, fontSize, fontFamily, variants: variants.join(' '), given };
}

/** The fonts that were parsed lately. Many texts have the same font, and they share one object. */
const parsedFonts = new Map<string, Font>();
const MAX_PARSED_FONTS = 500;

function remember(font: Font): Font {
  if (parsedFonts.size >= MAX_PARSED_FONTS) parsedFonts.clear();
  parsedFonts.set(font.given, font);
  return font;
}

/** A font that is like another but for one part. */
export function withPart<Name extends keyof FontParts>(font: Font, name: Name, value: FontParts[Name]): Font {
  if (font[name] === value) return font;
  const changed = { ...font, [name]: value };
  const { fontStyle, variants, fontWeight, fontSize, fontFamily } = changed;
  const size = typeof fontSize === 'number' ? `${fontSize}px` : `${fontSize.amount}${fontSize.unit}`;
  const words = [fontStyle, variants.trim(), fontWeight].filter((word) => word && word !== 'normal');
  changed.given = [...words, size, fontFamily].join(' ');
  return parsedFonts.get(changed.given) ?? remember(changed);
}

/** A CSS font without a line height. A `BitmapFont` stands for its family at its own size. */
export const fontType: ValueType<Font> = {
  name: 'font',
  expects: `a CSS font such as 'bold 16px "Exo 2", serif', of at most ${MAX_FONT_SIZE} px and with no line height`,
  parse(value) {
    const given = isImageFont(value) ? `${Math.min(value.size, MAX_FONT_SIZE)}px "${value.family}"` : value;
    if (typeof given !== 'string' || given.length > 1000) return undefined;
    const known = parsedFonts.get(given);
    if (known) return known;
    const font = parseFont(given);
    return font && remember(font);
  },
  format: (font) => font.given,
};
