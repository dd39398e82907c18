import { TroupeError } from '../../../base/error.ts';
import type { Drawable } from '../../../systems/render/atlas/region.ts';
import { kindOf } from '../../values/options.ts';
import { decodeSvg } from './svg.ts';

/** A source whose pixels have to be waited for. */
export type Loadable = string | URL | Blob | HTMLImageElement;

/** Whether a source's pixels have to be waited for. */
export function mustLoad(source: unknown): source is Loadable {
  const { complete, naturalWidth } = source as HTMLImageElement;
  return /^(String|URL|Blob|File)$/.test(kindOf(source)) || complete === false || naturalWidth === 0;
}

const isSvg = (file: Blob) => file.type.includes('svg') && !!globalThis.Image;

/**
 * Loads an address as an `img` does, after another way has failed. A content security policy may allow an image, and yet
 * forbid fetching it or showing a `blob:` address.
 */
async function loadAsElement(address: string | URL, failure: unknown): Promise<HTMLImageElement> {
  if (!globalThis.Image) throw failure;
  const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: `${address}` });
  await image.decode().catch(() => Promise.reject(failure));
  return image;
}

async function download(address: string | URL): Promise<Drawable> {
  let response: Response;
  try {
    response = await fetch(address);
  } catch (failure) {
    return loadAsElement(address, failure);
  }
  if (!response.ok) throw new Error(`status ${response.status}`);
  const file = await response.blob();
  return isSvg(file) ? decodeSvg(file).catch((failure) => loadAsElement(address, failure)) : createImageBitmap(file);
}

async function decode(source: Loadable): Promise<Drawable> {
  if (typeof source === 'string' || 'href' in source) return download(source);
  if ('src' in source) return source.decode().then(() => source);
  return isSvg(source) ? decodeSvg(source) : createImageBitmap(source);
}

/** The error of an image, of which `what` is said, whose pixels cannot be had. */
export const imageError = (what: string, cause: unknown): TroupeError =>
  new TroupeError('load-failed', `${what} (${cause}). Check its address, its format and its CORS headers.`, { cause });

/** Fetches and decodes an image. It rejects with a `TroupeError`. */
export async function loadImage(source: Loadable): Promise<Drawable> {
  const address = (source as HTMLImageElement).src ?? ((source as Blob).size >= 0 ? '' : `${source}`);
  const name = address ? `The image "${address.slice(0, 200)}"` : 'An image';
  if (!globalThis.createImageBitmap) throw new TroupeError('unsupported', `${name} needs a browser. Give it as bytes.`);
  return decode(source).catch((cause) => {
    throw imageError(`${name} did not load`, cause);
  });
}
