// Pango's notations, which scene files use for text: font descriptions and markup.
import { quote } from '../../components/world/error.ts';
import type { TextSpan } from '../text/spans.ts';
import { own } from './spelling.ts';

type Look = Omit<TextSpan, 'text' | 'fontSize'> & { fontSize?: string };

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
function describeFont(description: string): { look: Look; variants: string } {
  const words = description.trim().split(/\s+/);
  const look: Look = {};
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

function resized({ fontSize = '1em' }: Look, factor: number): Look {
  return { fontSize: fontSize.replace(/^[\d.]+/, (amount) => (Number(amount) * factor).toFixed(4)) };
}

function sized(outer: Look, size: string): Look {
  if (SIZES.includes(size)) return { fontSize: `${(STEP ** (SIZES.indexOf(size) - 3)).toFixed(4)}em` };
  if (size === 'larger' || size === 'smaller') return resized(outer, size === 'larger' ? STEP : 1 / STEP);
  if (size.endsWith('%')) return resized(outer, Number.parseFloat(size) / 100);
  return { fontSize: /^\d+$/.test(size) ? `${Number(size) / UNITS}pt` : size };
}

/** What an attribute of `<span>` changes. Values are checked with the spans that they end up in. */
function attribute(outer: Look, name: string, value: string): Look {
  const color = value.replace(/ /g, '').replace(/^#(..)..(..)..(..)..$/, '#$1$2$3');
  if (/^font(_desc)?$/.test(name)) return describeFont(value).look;
  if (/^(font_family|face)$/.test(name)) return { fontFamily: familyList(value) };
  if (/^(font_)?size$/.test(name)) return sized(outer, value);
  if (/^(font_)?style$/.test(name)) return { fontStyle: value as 'italic' };
  if (/^(font_)?weight$/.test(name)) return { fontWeight: own(WEIGHTS, value) ?? Number(value) };
  if (/^(foreground|fgcolor|color)$/.test(name)) return { color };
  if (/^(background|bgcolor)$/.test(name)) return { backgroundColor: color };
  if (name === 'underline') return { underline: value !== 'none' };
  if (name === 'strikethrough') return { strikethrough: value === 'true' };
  if (name === 'lang' || name === 'fallback') return {};
  throw new Error(`The markup attribute ${quote(name)} is not supported. Remove it.`);
}

function opened(outer: Look, tag: string, attributes: string): Look {
  const smaller = resized(outer, 1 / STEP);
  const tags: Record<string, Look> = {
    b: { fontWeight: 'bold' },
    i: { fontStyle: 'italic' },
    u: { underline: true },
    s: { strikethrough: true },
    tt: { fontFamily: 'monospace' },
    big: resized(outer, STEP),
    small: smaller,
    sub: { ...smaller, rise: (outer.rise ?? 0) - 0.25 },
    sup: { ...smaller, rise: (outer.rise ?? 0) + 0.35 },
    span: {},
    markup: {},
  };
  if (!own(tags, tag)) throw new Error(`The markup has no tag ${quote(tag)}. Use ${Object.keys(tags).join(', ')}.`);
  const look = { ...outer, ...tags[tag] };
  for (const [, name, value] of attributes.matchAll(/(\w+)\s*=\s*("[^"]*"|'[^']*')/g)) {
    Object.assign(look, attribute(outer, name, decode(value.slice(1, -1))));
  }
  return look;
}

function decode(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+);|(\w+);)?/gi, (whole, code, name = '') => {
    const character = code ? String.fromCodePoint(Number(`0${code}`)) : own(ENTITIES, name);
    if (!character) throw new Error(`The markup has an unknown entity, ${quote(whole)}. Write an ampersand as &amp;.`);
    return character;
  });
}

/** The spans that some markup stands for. It throws if the markup is not well formed. */
export function parseMarkup(markup: string): TextSpan[] {
  const spans: TextSpan[] = [];
  const open: [string, Look][] = [];
  const token = /([^<]+)|<(\/?)(\w+)((?:\s+\w+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*>|</g;
  for (const { 1: text, 2: closing, 3: tag, 4: attributes, index } of markup.matchAll(token)) {
    const look = open.at(-1)?.[1] ?? {};
    if (text) spans.push({ ...look, text: decode(text) } as TextSpan);
    else if (!tag) throw new Error(`The markup has a broken tag at character ${index + 1}. Write a lone < as &lt;.`);
    else if (!closing) open.push([tag, opened(look, tag, attributes)]);
    else if (open.pop()?.[0] !== tag) throw new Error(`The markup's </${tag}> does not close the last open tag.`);
  }
  if (open.length) throw new Error(`The markup never closes <${open.at(-1)?.[0]}>.`);
  return spans;
}
