import { lengthType, type StoredLength } from '../../values/length.ts';
import { testedType, type ValueType } from '../../values/value-type.ts';

/** The parts of a font that a span can change one by one. */
export interface FontParts {
  fontStyle: string;
  fontWeight: string | number;
  fontSize: StoredLength;
  fontFamily: string;
}

/** A CSS font, taken apart. */
export interface Font extends FontParts {
  /** `small-caps`, `condensed` and their like. */
  variants: string;
  /** The string that it was parsed from. */
  given: string;
}

/** The largest font size in pixels; larger ones are drawn at this. */
export const MAX_FONT_SIZE = 2048;

const NAME = /^\s*(?:"[^"\\\n]+"|'[^'\\\n]+'|-?[\p{L}_][\p{L}\d_-]*(?: +[\p{L}_][\p{L}\d_-]*)*)\s*$/u;
const SHORTHAND = /^((?:[a-z\d-]+ +)*?)([\d.]+[a-z]{2}) +(.+)$/;
const WORDS = [/^(italic|oblique)$/, /^(bold|[1-9]\d{0,2})$/, /^small-caps$/, /^(\w+-)?(condensed|expanded)$/];

/** A font size. */
export const fontSizeType = lengthType({ min: 0.01, max: MAX_FONT_SIZE });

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
  const [fontStyle, fontWeight, ...variants] = known;
  return { fontStyle, fontWeight, fontSize, fontFamily, variants: variants.join(' '), given };
}

/** The fonts that were parsed lately. Many texts have the same font, and they share one object. */
const parsedFonts = new Map<string, Font>();
const MAX_PARSED_FONTS = 500;

/** A CSS font without a line height. */
export const fontType: ValueType<Font> = {
  name: 'font',
  expects: `a CSS font such as 'bold 16px "Exo 2", serif', of at most ${MAX_FONT_SIZE} px and with no line height`,
  parse(given) {
    if (typeof given !== 'string' || given.length > 1000) return undefined;
    let font = parsedFonts.get(given);
    if (font) return font;
    font = parseFont(given);
    if (parsedFonts.size >= MAX_PARSED_FONTS) parsedFonts.clear();
    if (font) parsedFonts.set(given, font);
    return font;
  },
  format: (font) => font.given,
};
