// Runs in the page. It makes the image files that the tests show.
import { quarters } from '../browser/content/scene.ts';

export const address = (blob: Blob) => URL.createObjectURL(blob);

/** An icon with curves, slants and thin lines, for a box of 24 × 24. */
const ICON = `<circle cx="9" cy="9" r="7" fill="#c00"/><path d="M2 22L22 3V22Z" fill="#06c"/>
  <path d="M0 12.5H24M16.25 0V24" stroke="#000" stroke-width="0.5"/>`;

/** An SVG file with some attributes on its root. */
export const svg = (attributes: string, body = ICON) =>
  new Blob([`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`], { type: 'image/svg+xml' });

/** A loaded `img`. */
export async function img(attributes: object, image = new Image()) {
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror }, attributes));
  return image;
}

/** A canvas whose pixels are given by a function of x and y, as red, green, blue and alpha. */
export function painted(width: number, height: number, pixel: (x: number, y: number) => number[]) {
  const pixels = new ImageData(width, height);
  for (let at = 0; at < width * height; at++) pixels.data.set(pixel(at % width, Math.floor(at / width)), 4 * at);
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d').putImageData(pixels, 0, 0);
  return canvas;
}

/** A black line in every third column and row. Its mean tone is 4/9 of white. */
export const grid = (side: number) =>
  painted(side, side, (x, y) => (x % 3 && y % 3 ? [255, 255, 255, 255] : [0, 0, 0, 255]));

const ascii = (text: string) => [...new TextEncoder().encode(text)];
const u16 = (value: number) => [value >> 8, value & 255];
const u32 = (value: number) => [...u16(value >>> 16), ...u16(value & 0xffff)];

/** A JPEG of 48 × 32 with four colours, whose only application segment is the given one. */
async function jpegWith(marker: number, segment: number[]) {
  const canvas = new OffscreenCanvas(48, 32);
  canvas.getContext('2d').drawImage(quarters(48), 0, 0, 48, 32);
  const bytes = new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg', quality: 1 })).arrayBuffer());
  let start = 2;
  while (bytes[start + 1] >> 4 === 0xe) start += 2 + 256 * bytes[start + 2] + bytes[start + 3];
  const head = Uint8Array.of(0xff, 0xd8, 0xff, marker, ...u16(segment.length + 2), ...segment);
  return new Blob([head, bytes.subarray(start)], { type: 'image/jpeg' });
}

/** A photo with an EXIF orientation from 1 to 8. */
export function oriented(orientation: number) {
  const entry = [...u16(0x112), ...u16(3), ...u32(1), ...u16(orientation), 0, 0];
  return jpegWith(0xe1, [...ascii('Exif\0\0MM\0*'), ...u32(8), ...u16(1), ...entry, ...u32(0)]);
}

/** A photo whose ICC profile is like sRGB, but with red and green swapped. */
export function profiled() {
  const fixed = (...values: number[]) => values.flatMap((value) => u32(Math.round(value * 65536)));
  const xyz = (...values: number[]) => [...ascii('XYZ \0\0\0\0'), ...fixed(...values)];
  const gamma = [...ascii('curv\0\0\0\0'), ...u32(1), ...u16(563), 0, 0];
  const white = [0.9642, 1, 0.8249];
  const tags = Object.entries({
    rXYZ: xyz(0.3851, 0.7169, 0.0971),
    gXYZ: xyz(0.4361, 0.2225, 0.0139),
    bXYZ: xyz(0.1431, 0.0606, 0.7141),
    wtpt: xyz(...white),
    rTRC: gamma,
    gTRC: gamma,
    bTRC: gamma,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.flatMap(([name, data]) => {
    end += data.length;
    return [...ascii(name), ...u32(end - data.length), ...u32(data.length)];
  });
  const header = new Uint8Array(128);
  header.set([...u32(end), ...u32(0), ...u32(0x02100000), ...ascii('mntrRGB XYZ ')]);
  header.set(ascii('acsp'), 36);
  header.set(fixed(...white), 68);
  const profile = [...header, ...u32(tags.length), ...table, ...tags.flatMap(([, data]) => data)];
  return jpegWith(0xe2, [...ascii('ICC_PROFILE\0'), 1, 1, ...profile]);
}
