// Browsers disagree on the size of an SVG that does not state one in pixels, and some then draw nothing. Such a file is
// given the size that CSS computes for it, before the browser sees it.
import { softContext } from '../../../systems/render/atlas/staging.ts';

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
  return pixels >= 0 ? pixels : undefined;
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

/** A comment, an instruction, a declaration up to its end or its next one, or the start of an element. */
const MARKUP = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!(?:"[^"]*"|'[^']*'|[^<>"'])*|<([^\s/<>]+)/gs;
const ATTRIBUTE = /\s+([^\s=/<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
/** The root's tag is looked for within so many characters. */
const MAX_PROLOG = 2 ** 16;

/**
 * The file with a width and a height in whole pixels. One whose root cannot be found is left for the browser to judge.
 * `DOMParser` is of no use here, since a page that requires Trusted Types forbids it.
 */
async function withSize(file: Blob): Promise<Blob> {
  const text = await file.text();
  const head = text.slice(0, MAX_PROLOG);
  const root = [...head.matchAll(MARKUP)].find(([, name]) => name);
  // A file that is not in UTF-8 would be damaged.
  if (!root || text.includes('\ufffd')) return file;
  const start = root.index + root[0].length;
  const found = [...head.slice(start).matchAll(ATTRIBUTE)];
  const attributes = new Map(found.map(([, name, quoted, other]) => [name, quoted ?? other]));
  const [width, height] = sizeOf(attributes).map((side) => side && Math.max(1, Math.round(side)));
  const others = found.filter(([, name]) => name !== 'width' && name !== 'height').map(([whole]) => whole);
  const end = found.reduce((sum, [whole]) => sum + whole.length, start);
  const parts = [text.slice(0, start), ` width="${width}" height="${height}"`, ...others, text.slice(end)];
  return new Blob(parts, { type: 'image/svg+xml' });
}

/** The elements that `decodeSvg` has made. */
const decoded = new WeakSet<HTMLImageElement>();

/** Decodes an SVG file. Browsers do that only through an element, so not in a worker. */
export async function decodeSvg(file: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  const address = URL.createObjectURL(await withSize(file));
  image.src = address;
  await image.decode().finally(() => URL.revokeObjectURL(address));
  decoded.add(image);
  return image;
}

/** The side of the two samples that `drawsLikeVectors` compares. It is prime, so that few edges fall on its pixels. */
const SAMPLE = 97;

/** Without smoothing, a bitmap gives the same pixels at any size as a copy of it does. An SVG is drawn anew. */
function drawsLikeVectors(image: HTMLImageElement): boolean {
  const copy = softContext(image.naturalWidth, image.naturalHeight);
  copy.drawImage(image, 0, 0, image.naturalWidth, image.naturalHeight);
  const [direct, copied] = [image, copy.canvas].map((source) => {
    const sample = softContext(SAMPLE, SAMPLE);
    sample.imageSmoothingEnabled = false;
    sample.drawImage(source, 0, 0, SAMPLE, SAMPLE);
    return sample.getImageData(0, 0, SAMPLE, SAMPLE).data;
  });
  return direct.some((byte, at) => Math.abs(byte - copied[at]) > 16);
}

/** Whether a loaded `img` shows an SVG. The element does not say, so its address is read, or else its pixels are tried. */
export function showsSvg(image: HTMLImageElement): boolean {
  const [address] = image.currentSrc.slice(0, 2000).split(/[?#]/);
  const type = (address.match(/^data:image\/(\w+)/i) ?? address.match(/\.(\w+)$/))?.[1] ?? '';
  if (decoded.has(image) || /^svgz?$/i.test(type) || !image.naturalWidth) return true;
  if (/^(a?png|jpe?g|gif|webp|avif|bmp|ico)$/i.test(type)) return false;
  try {
    return drawsLikeVectors(image);
  } catch {
    // It is from another origin, which its upload will report.
    return false;
  }
}
