// Browsers disagree on the size of an SVG that does not state one in pixels, and some then draw nothing. Such a file is
// given the size that CSS computes for it, before the browser sees it.

/** The size that CSS gives an image which has none of its own. */
const DEFAULT_SIZE = [300, 150];

/** The CSS pixels in each unit that does not depend on the page. A file's own font size is taken to be 16 pixels. */
const UNITS = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, rem: 16, ex: 8 }),
);

/** An attribute's length in CSS pixels; undefined if it is missing, `auto` or a percentage. */
function pixelsOf(length: string | undefined): number | undefined {
  const [, number, unit] =
    length
      ?.trim()
      .toLowerCase()
      .match(/^([\d.+]+(?:e[-+]?\d+)?)([a-z]*)$/) ?? [];
  const pixels = Number(number) * (UNITS.get(unit) ?? Number.NaN);
  return pixels >= 0 && pixels < Infinity ? pixels : undefined;
}

/** The size of an SVG by the default sizing algorithm of CSS Images. */
function sizeOf(attributes: Map<string, string>): number[] {
  const [width, height] = ['width', 'height'].map((name) => pixelsOf(attributes.get(name)));
  const [, , across, down] = (attributes.get('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!(across > 0 && down > 0)) return [width ?? DEFAULT_SIZE[0], height ?? DEFAULT_SIZE[1]];
  if (width !== undefined) return [width, height ?? (width * down) / across];
  const fitted = height ?? Math.min(DEFAULT_SIZE[1], (DEFAULT_SIZE[0] * down) / across);
  return [(fitted * across) / down, fitted];
}

/** A comment, an instruction, a declaration up to its end or its next one, or the start of an element. What is left open runs to the end. */
const MARKUP = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!(?:"[^"]*"?|'[^']*'?|[^<>"'])*|<([^\s/<>]+)/gs;
const ATTRIBUTE = /\s+([^\s=/<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
/** The root's tag is looked for within so many characters, and is read if it has at most so many. */
const MAX_PROLOG = 2 ** 16;
const MAX_TAG = 2 ** 16;
/** No browser lays out more pixels than this. */
const MAX_SIDE = 2 ** 25;

/**
 * The file with a width and a height in whole pixels. One whose root cannot be found or read is left for the browser to judge.
 * `DOMParser` is of no use here, since a page that requires Trusted Types forbids it.
 */
export async function withSize(file: Blob): Promise<Blob> {
  const text = await file.text();
  const head = text.slice(0, MAX_PROLOG);
  const root = [...head.matchAll(MARKUP)].find(([, name]) => name);
  // A file that is not in UTF-8 would be damaged.
  if (!root || text.includes('\ufffd')) return file;
  const start = root.index + root[0].length;
  const found = [...text.slice(start, start + MAX_TAG).matchAll(ATTRIBUTE)];
  const end = found.reduce((sum, [whole]) => sum + whole.length, start);
  // In the part of a tag that has not been read, there may be a width already.
  if (!/^\s*\/?>/.test(text.slice(end, end + MAX_PROLOG))) return file;
  const attributes = new Map(found.map(([, name, quoted, other]) => [name, quoted ?? other]));
  const [width, height] = sizeOf(attributes).map((side) => side && Math.max(1, Math.round(side)));
  if (!(width <= MAX_SIDE && height <= MAX_SIDE)) return file;
  const others = found.filter(([, name]) => name !== 'width' && name !== 'height').map(([whole]) => whole);
  const parts = [text.slice(0, start), ` width="${width}" height="${height}"`, ...others, text.slice(end)];
  return new Blob(parts, { type: 'image/svg+xml' });
}
