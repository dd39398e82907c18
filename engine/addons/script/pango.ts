// Pango's notations, which scene files use for text: font descriptions and markup.
import { quote } from '../../../base/error.ts';
import type { TextSpan } from '../../features/text/index.ts';
import { own } from './spelling.ts';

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
/** The ratio between neighbouring sizes. */
const STEP = 1.2;
/** Pango's units in a point. */
const UNITS = 1024;

function familyList(names: string): string | undefined {
  const families = names.split(',').flatMap((name) => name.replace(/["\\\s]+/g, ' ').trim() || []);
  const css = (name: string) =>
    own(GENERIC, name.toLowerCase()) ??
    (/^(sans-serif|serif|monospace)$/i.test(name) ? name.toLowerCase() : `"${name}"`);
  return families.map(css).join(', ') || undefined;
}

/** The parts that a description such as `Sans Bold 12` names: families, then styles, then points or pixels. */
function describeFont(description: string): { look: Style; variants: string } {
  const words = description.trim().split(/\s+/);
  const look: Style = {};
  let variants = '';
  const size = /^([\d.]+)(px)?$/.exec(words.at(-1) ?? '');
  if (size && words.pop()) look.fontSize = `${size[1]}${size[2] ?? 'pt'}`;
  for (; words.length; words.pop()) {
    const word = words[words.length - 1].toLowerCase();
    const weight = own(WEIGHTS, word.replace('-', ''));
    if (weight) look.fontWeight = weight;
    else if (word === 'italic' || word === 'oblique') look.fontStyle = word;
    else if (/^(small-caps|((semi|extra|ultra)-)?(condensed|expanded))$/.test(word)) variants += ` ${word}`;
    else break;
  }
  const fontFamily = familyList(words.join(' '));
  return { look: fontFamily ? { ...look, fontFamily } : look, variants };
}

/** A font description as a CSS font. Like Pango, it falls back on a sans-serif. */
export function cssFont(description: string): string {
  const { look, variants } = describeFont(description);
  const { fontStyle = '', fontWeight = '', fontSize = '1em', fontFamily = 'sans-serif' } = look;
  const fallback = /(serif|monospace)$/.test(fontFamily) ? '' : ', sans-serif';
  return `${fontStyle} ${fontWeight} ${variants} ${fontSize} ${fontFamily}${fallback}`.replace(/ +/g, ' ').trim();
}

/** What the tags stand for, as attributes of `<span>`. */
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

/** How far a tag lifts its text, in ems. */
const RISES: Record<string, number> = { sub: -0.25, sup: 0.35 };

function refuse(piece: string, way: string): never {
  throw new Error(`Unexpected ${quote(piece)} in the markup. ${way}.`);
}

function sized(size: string, outer = '1em'): string {
  const step = SIZES.indexOf(size);
  const factor = size.endsWith('%') ? Number.parseFloat(size) / 100 : own({ larger: STEP, smaller: 1 / STEP }, size);
  if (step >= 0) return `${(STEP ** (step - 3)).toFixed(4)}em`;
  if (factor) return outer.replace(/^[\d.]+/, (amount) => (Number(amount) * factor).toFixed(4));
  return /^\d+$/.test(size) ? `${Number(size) / UNITS}pt` : size;
}

/** What an attribute of `<span>` changes. Values are checked with the spans that they end up in. */
function attribute(outer: Style, name: string, value: string): Style {
  const color = value.replace(/ /g, '').replace(/^#(..)..(..)..(..)..$/, '#$1$2$3');
  switch (name.replace(/^font_/, '')) {
    case 'font':
    case 'desc':
      return describeFont(value).look;
    case 'family':
    case 'face':
      return { fontFamily: familyList(value) };
    case 'size':
      return { fontSize: sized(value, outer.fontSize) };
    case 'style':
      return { fontStyle: value as 'italic' };
    case 'weight':
      return { fontWeight: value === 'bold' ? value : (own(WEIGHTS, value) ?? Number(value)) };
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
    case 'lang':
    case 'fallback':
      return {};
  }
  refuse(name, 'Remove it');
}

function opened(outer: Style, tag: string, attributes: string): Style {
  const implied = own(TAGS, tag) ?? refuse(tag, `Use ${Object.keys(TAGS).join(', ')}`);
  const look = { ...outer };
  if (RISES[tag]) look.rise = (outer.rise ?? 0) + RISES[tag];
  for (const [, name, value] of (implied + attributes).matchAll(/(\w+)\s*=\s*("[^"]*"|'[^']*')/g)) {
    Object.assign(look, attribute(outer, name, decode(value.slice(1, -1))));
  }
  return look;
}

function decode(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+);|(\w+);)?/gi, (whole, code, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (own(ENTITIES, name) ?? refuse(whole, 'Write & as &amp;')),
  );
}

/** The spans that some markup stands for. It throws if the markup is not well formed. */
export function parseMarkup(markup: string): TextSpan[] {
  const spans: TextSpan[] = [];
  const open: [string, Style][] = [];
  const token = /([^<]+)|<(\/?)(\w+)((?:\s+\w+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*>|<.*/g;
  for (const [whole, text, closing, tag, attributes] of markup.matchAll(token)) {
    const look = open.at(-1)?.[1] ?? {};
    if (text) spans.push({ ...look, text: decode(text) } as TextSpan);
    else if (!tag) refuse(whole, 'Write < as &lt;');
    else if (!closing) open.push([tag, opened(look, tag, attributes)]);
    else if (open.pop()?.[0] !== tag) refuse(whole, 'Close the last open tag');
  }
  if (open.length) throw new Error(`The markup never closes <${open.at(-1)?.[0]}>.`);
  return spans;
}
