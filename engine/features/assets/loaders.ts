// Loads one asset of each type, with the files that it names.
import { imageDimensionsFromData } from 'image-dimensions';
import { overLimit, TroupeError } from '../../../base/error.ts';
import { ImageContent } from '../content/index.ts';
import { addImageFont } from '../text/index.ts';
import { type AssetType, formatOf, typeByExtension, typeOfJson } from './asset-types.ts';
import { BitmapFont } from './bitmap-font.ts';
import { BYTES, loadOnce, type Requester } from './cache.ts';
import { type Download, download, siblingUrl } from './download.ts';
import { parseJson, textOf } from './file-text.ts';
import { MAX_PAGES } from './file-value.ts';
import { FontFile } from './font-file.ts';
import { SheetFile } from './sheet-file.ts';
import { SHEET } from './sheet-limits.ts';
import { SpriteSheet } from './sprite-sheet.ts';

/** What is asked of a file. */
export interface AssetRequest {
  /** Its full address. */
  url: string;
  type: AssetType | undefined;
  /** What a font is added as. */
  font: { family: string; descriptors: FontFaceDescriptors };
}

/** The error of a file that did not load, for a cause of any kind. */
export function loadError(name: string, cause: unknown): TroupeError {
  const { message = `${cause}`, code } = Object(cause) as Partial<TroupeError>;
  const shown = name.length > 200 ? `${name.slice(0, 200)}…` : name;
  const kept = code === 'limit' || code === 'unsupported' ? code : 'load-failed';
  return new TroupeError(kept, `"${shown}" did not load: ${message}`, { cause });
}

function fetchFile(url: string, requester: Requester): Promise<Download> {
  return loadOnce(url, BYTES, requester, async ({ signal }) => {
    const file = await download(url, signal);
    if (formatOf(file.head) !== 'html') return file;
    throw new Error('it is an HTML page, which many servers send in place of a missing file. Check its address.');
  });
}

const bytesOf = async ({ blob }: Download) => new Uint8Array(await blob.arrayBuffer());

const jsonOf = async (file: Download) => parseJson(textOf(await bytesOf(file), 'JSON'), 'JSON');

/** Node decodes no image. Its size is all that layout needs, so it gets blank pixels of that size. */
async function blankImage(file: Download): Promise<ImageContent> {
  const size = imageDimensionsFromData(await bytesOf(file));
  if (!size) throw new TroupeError('unsupported', 'outside a browser, an image must be PNG, JPEG, GIF, WebP or AVIF.');
  const { width, height } = size;
  // A size that is too large is refused with the rest of the source.
  const data = new Uint8Array(Math.max(width, height) > 16_384 ? 0 : 3 * width * height);
  return new ImageContent({ source: { data, width, height, format: 'rgb' } });
}

function loadImage(url: string, requester: Requester): Promise<ImageContent> {
  return loadOnce(url, 'image', requester, async (own) => {
    const file = await fetchFile(url, own);
    if (!globalThis.createImageBitmap) return blankImage(file);
    // A browser knows SVG only by its media type, which not every server sends.
    const { blob } = file;
    const image = new ImageContent({
      source: formatOf(file.head) === 'svg' ? blob.slice(0, blob.size, 'image/svg+xml') : blob,
    });
    const stopListening = image.on('error', () => {});
    if (!(await image.ready)) throw new Error(`it is no image that can be decoded here (${image.error?.cause}).`);
    stopListening();
    return image;
  });
}

/** Runs `load` for a file that another names, and says in an error which of the two is at fault. */
async function loadSibling<Result>(
  name: string,
  from: Download,
  load: (url: string) => Promise<Result>,
): Promise<Result> {
  try {
    return await load(siblingUrl(name, from.url));
  } catch (cause) {
    const error = loadError(name, cause);
    throw new TroupeError(error.code, `its file ${error.message}`, { cause });
  }
}

/** The image that a sheet without an image's name has: the PNG of the same name. */
const defaultImage = ({ url }: Download) => new URL(url).pathname.replace(/^.*\//, './').replace(/(\.\w+)?$/, '.png');

function loadSpriteSheet(url: string, requester: Requester): Promise<SpriteSheet> {
  return loadOnce(url, 'sprite-sheet', requester, async (own) => {
    const read = async (address: string) => {
      const file = await fetchFile(address, own);
      return { file, data: new SheetFile(await bytesOf(file)) };
    };
    // The files of one sheet all name each other, so each is read only the first time.
    const parts = [await read(url)];
    const seen = new Set([url, parts[0].file.url]);
    for (const { file, data } of parts) {
      const readIfNew = async (address: string) => {
        if (seen.has(address)) return [];
        if (seen.add(address).size > MAX_PAGES) throw overLimit(SHEET, MAX_PAGES, 'pages');
        return [await read(address)];
      };
      parts.push(...(await Promise.all(data.related.map((name) => loadSibling(name, file, readIfNew)))).flat());
    }
    const pages = parts.flatMap(({ file, data }) =>
      data.pages.map(({ image = defaultImage(file) }) => ({ file, image })),
    );
    if (pages.length > MAX_PAGES) throw overLimit(SHEET, MAX_PAGES, 'pages');
    const images = pages.map(({ file, image }) => loadSibling(image, file, (address) => loadImage(address, own)));
    return new SpriteSheet(
      parts.map(({ data }) => data),
      await Promise.all(images),
    );
  });
}

function readBitmapFont(url: string, requester: Requester): Promise<BitmapFont> {
  return loadOnce(url, 'bitmap-font', requester, async (own) => {
    const file = await fetchFile(url, own);
    const data = new FontFile(await bytesOf(file));
    const images = data.pages.map((name) => loadSibling(name, file, (address) => loadImage(address, own)));
    const pages = await Promise.all(images);
    own.signal.throwIfAborted();
    const font = new BitmapFont(data, pages);
    own.entry.undo = font.$remove;
    return font;
  });
}

/** Loads a bitmap font, and lets texts name it by a family, as they do a web font. */
function loadBitmapFont({ url, font: { family } }: AssetRequest, requester: Requester): Promise<BitmapFont> {
  return loadOnce(url, `bitmap-font ${family}`, requester, async (own) => {
    const font = await readBitmapFont(url, own);
    own.entry.undo = addImageFont(family, font);
    return font;
  });
}

/** Loads a web font, and adds it to the fonts of the page or the worker. Node has no such set, and gets its names alone. */
function loadFont({ url, font }: AssetRequest, requester: Requester): Promise<object> {
  return loadOnce(url, `font ${JSON.stringify(font)}`, requester, async (own) => {
    const file = await fetchFile(url, own);
    if (formatOf(file.head) !== 'font') throw new Error('it is no WOFF2, WOFF, TrueType or OpenType font.');
    if (!globalThis.FontFace) return { family: font.family, ...font.descriptors, status: 'unloaded' };
    const face = await new FontFace(font.family, await bytesOf(file), font.descriptors).load().catch((cause) => {
      throw new Error(`the browser refuses the font, or its weight or style (${cause}).`, { cause });
    });
    own.signal.throwIfAborted();
    const { fonts } = globalThis.document ?? globalThis;
    fonts.add(face);
    own.entry.undo = () => fonts.delete(face);
    return face;
  });
}

const loadJson = (url: string, requester: Requester) =>
  loadOnce(url, 'json', requester, async (own) => jsonOf(await fetchFile(url, own)));

/** A file's type, by its first bytes or by the shape of its JSON. */
async function typeByContent(file: Download): Promise<AssetType> {
  const format = formatOf(file.head);
  if (format === 'image' || format === 'svg') return 'image';
  if (format === 'font' || format === 'bitmap-font') return format;
  if (format === 'json' || /\.json$/i.test(new URL(file.url).pathname)) return typeOfJson(await jsonOf(file));
  throw new Error('it is no image, sprite sheet, font, bitmap font or JSON.');
}

/** Loads an asset. An error's message gives the cause, in words that follow "did not load:". */
export function loadAsset(request: AssetRequest, requester: Requester): Promise<unknown> {
  const { url, font } = request;
  const type = request.type ?? typeByExtension(url);
  if (type === 'font') return loadFont(request, requester);
  if (type === 'bitmap-font') return loadBitmapFont(request, requester);
  const loaders = { image: loadImage, 'sprite-sheet': loadSpriteSheet, json: loadJson };
  if (type) return loaders[type](url, requester);
  return loadOnce(url, `any ${JSON.stringify(font)}`, requester, async (own) =>
    loadAsset({ url, font, type: await typeByContent(await fetchFile(url, own)) }, own),
  );
}
