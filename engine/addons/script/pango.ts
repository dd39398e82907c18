// Reads the two notations of the Pango text library that scene files use: font descriptions and markup.

import { quote } from '../../../base/error.ts';
import type { TextSpan } from '../../features/text/index.ts';
import { cssColor } from './colors.ts';
import { getOwn } from './names.ts';

type Style = Omit<TextSpan, 'text' | 'fontSize'> & { fontSize?: string };

const WEIGHTS: Record<string, number> = {
  thin: 100,
  ultralight: 200,
  extralight: 200,
  light: 300,
  semilight: 350,
  book: 380,
  normal: 400,
  regular: 400,
  medium: 500,
  semibold: 600,
  demibold: 600,
  bold: 700,
  ultrabold: 800,
  extrabold: 800,
  heavy: 900,
  black: 900,
};
const GENERIC: Record<string, string> = { sans: 'sans-serif', mono: 'monospace' };
const SIZES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** The ratio between neighbouring named sizes. */
const STEP = 1.2;
/** The number of Pango units in a point. */
const UNITS = 1024;

function familyList(names: string): string | undefined {
  const families = names.split(',').flatMap((name) => name.replace(/["\\\s]+/g, ' ').trim() || []);
  const css = (name: string) =>
    getOwn(GENERIC, name.toLowerCase()) ??
    (/^(sans-serif|serif|monospace)$/i.test(name) ? name.toLowerCase() : `"${name}"`);
  return families.map(css).join(', ') || undefined;
}

/** Parses a description such as `Sans Bold 12`: families, then style words, then a size in points or pixels. */
function parseFontDescription(description: string): { style: Style; variants: string } {
  const words = description
    .replace(/\s@\S*\s*$/, '')
    .trim()
    .split(/\s+/);
  const style: Style = {};
  let variants = '';
  const size = /^([\d.]+)(px)?$/.exec(words.at(-1) ?? '');
  // A size of 0 means that the size is unset.
  if (size && words.pop() && Number(size[1]) !== 0) style.fontSize = `${size[1]}${size[2] ?? 'pt'}`;
  for (; words.length; words.pop()) {
    const word = words[words.length - 1].toLowerCase();
    const weight = getOwn(WEIGHTS, word.replace('-', ''));
    if (weight) style.fontWeight = weight;
    else if (word === 'italic' || word === 'oblique') style.fontStyle = word;
    else if (/^(small-caps|((semi|extra|ultra)-)?(condensed|expanded))$/.test(word)) variants += ` ${word}`;
    else break;
  }
  const fontFamily = familyList(words.join(' '));
  return { style: fontFamily ? { ...style, fontFamily } : style, variants };
}

/** Converts a font description to a CSS font. Like Pango, it falls back on a sans-serif. */
export function cssFont(description: string): string {
  const { style, variants } = parseFontDescription(description);
  const { fontStyle = '', fontWeight = '', fontSize = '1em', fontFamily = 'sans-serif' } = style;
  const fallback = /(serif|monospace)$/.test(fontFamily) ? '' : ', sans-serif';
  return `${fontStyle} ${fontWeight} ${variants} ${fontSize} ${fontFamily}${fallback}`.replace(/ +/g, ' ').trim();
}

/** Each tag's meaning, written as the attributes of a `<span>`. */
const TAGS: Record<string, string> = {
  b: 'weight="bold"',
  i: 'style="italic"',
  u: 'underline="single"',
  s: 'strikethrough="true"',
  tt: 'face="mono"',
  big: 'size="larger"',
  small: 'size="smaller"',
  sub: 'size="smaller"',
  sup: 'size="smaller"',
  span: '',
  markup: '',
};

/** How far a tag raises its text above the baseline, in ems. */
const RISES: Record<string, number> = { sub: -0.25, sup: 0.35 };

/** The valid attributes of `<span>` that a text span has no equivalent for. */
const IGNORED_ATTRIBUTES =
  /^(lang|fallback|(font_)?(variant|stretch)|font_(features|scale)|(fg|bg|background_)?alpha|(underline|overline|strikethrough)_color|overline|rise|baseline_shift|letter_spacing|line_height|gravity(_hint)?|show|insert_hyphens|allow_breaks|text_transform|segment)$/;

function refuse(piece: string, way: string): never {
  throw new Error(`Unexpected ${quote(piece)} in the markup. ${way}.`);
}

function resolveSize(size: string, outer = '1em'): string {
  const step = SIZES.indexOf(size);
  const factor = size.endsWith('%') ? Number.parseFloat(size) / 100 : getOwn({ larger: STEP, smaller: 1 / STEP }, size);
  if (step >= 0) return `${(STEP ** (step - 3)).toFixed(4)}em`;
  if (factor) return outer.replace(/^[\d.]+/, (amount) => (Number(amount) * factor).toFixed(4));
  return /^\d+$/.test(size) ? `${Number(size) / UNITS}pt` : size;
}

/** The style that one attribute of a `<span>` sets. Its values are validated later, when the spans are assigned. */
function attribute(outer: Style, name: string, value: string): Style {
  const color = cssColor(value.replace(/^#(..)..(..)..(..)..$/, '#$1$2$3').replace(/^#(..).(..).(..).$/, '#$1$2$3'));
  switch (name.replace(/^font_/, '')) {
    case 'font':
    case 'desc':
      return parseFontDescription(value).style;
    case 'family':
    case 'face':
      return { fontFamily: familyList(value) };
    case 'size':
      return { fontSize: resolveSize(value, outer.fontSize) };
    case 'style':
      return { fontStyle: value as 'italic' };
    case 'weight':
      return { fontWeight: value === 'bold' ? value : (getOwn(WEIGHTS, value) ?? Number(value)) };
    case 'foreground':
    case 'fgcolor':
    case 'color':
      return { color };
    case 'background':
    case 'bgcolor':
      return { backgroundColor: color };
    case 'underline':
      return { underline: value !== 'none' };
    case 'strikethrough':
      return { strikethrough: value === 'true' };
  }
  return IGNORED_ATTRIBUTES.test(name) ? {} : refuse(name, 'Remove it');
}

function styleInsideTag(outer: Style, tag: string, attributes: string): Style {
  const implied = getOwn(TAGS, tag) ?? refuse(tag, `Use ${Object.keys(TAGS).join(', ')}`);
  const style = { ...outer };
  if (RISES[tag]) style.rise = (outer.rise ?? 0) + RISES[tag];
  for (const [, name, value] of (implied + attributes).matchAll(/(\w+)\s*=\s*("[^"]*"|'[^']*')/g)) {
    Object.assign(style, attribute(outer, name, decode(value.slice(1, -1))));
  }
  return style;
}

function decode(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+);|(\w+);)?/gi, (whole, code, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (getOwn(ENTITIES, name) ?? refuse(whole, 'Write & as &amp;')),
  );
}

/** Converts markup to text spans. It throws if the markup is not well formed. */
export function parseMarkup(markup: string): TextSpan[] {
  const spans: TextSpan[] = [];
  const open: [string, Style][] = [];
  const token = /([^<]+)|<(\/?)(\w+)((?:\s+\w+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|<!--[\s\S]*?-->|<.*/g;
  for (const [whole, text, closing, tag, attributes, empty] of markup.matchAll(token)) {
    const style = open.at(-1)?.[1] ?? {};
    if (empty || (whole.startsWith('<!--') && whole.endsWith('-->'))) continue;
    if (text) spans.push({ ...style, text: decode(text) } as TextSpan);
    else if (!tag) refuse(whole, 'Write < as &lt;');
    else if (!closing) open.push([tag, styleInsideTag(style, tag, attributes)]);
    else if (open.pop()?.[0] !== tag) refuse(whole, 'Close the last open tag');
  }
  if (open.length) throw new Error(`The markup never closes <${open.at(-1)?.[0]}>.`);
  return spans;
}
