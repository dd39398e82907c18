// Decodes SVG files, and tells them from bitmaps.
import { softContext } from '../../../systems/render/atlas/staging.ts';
import { withSize } from './svg-size.ts';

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
