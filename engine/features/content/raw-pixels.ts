import { wrongValue } from '../../../base/error.ts';
import { enumType, integerType, parseValue } from '../../values/value-type.ts';

/** Pixels as bytes, row by row from the top, not premultiplied. An `ImageData` is one. */
export interface RawPixels {
  /** The bytes, in the order of `format`. */
  data: Uint8Array | Uint8ClampedArray;
  /** The pixels in a row: at most 16,384. */
  width: number;
  /** The number of rows: at most 16,384. */
  height: number;
  /** The bytes of a pixel; `'rgba'` by default. */
  format?: 'rgb' | 'rgba';
  /** Bytes from the start of one row to the start of the next; by default the rows have no gap. */
  stride?: number;
}

/** Whether a source claims to be bytes. */
export const isRaw = (source: unknown): source is RawPixels => 'data' in Object(source);

/** The longest side of a canvas that every browser makes. */
const LONGEST = 16_384;

/** The bytes in a pixel and in a row. Throws unless they describe `data`. */
export function checkRawPixels(raw: RawPixels, owner: unknown): [number, number] {
  const { data, format = 'rgba' } = raw;
  const side = integerType({ min: 1, max: LONGEST });
  const width = parseValue(side, raw.width, owner, 'source.width');
  const height = parseValue(side, raw.height, owner, 'source.height');
  const channels = parseValue(enumType(['rgb', 'rgba']), format, owner, 'source.format').length;
  const row = width * channels;
  const stride = parseValue(integerType({ min: row }), raw.stride ?? row, owner, 'source.stride');
  const needed = stride * (height - 1) + row;
  const expects = `a Uint8Array of at least ${needed} bytes`;
  const length = data?.BYTES_PER_ELEMENT === 1 ? data.length : undefined;
  if (!length || length < needed) throw wrongValue(owner, 'source.data', expects, length ?? data);
  return [channels, stride];
}

/** A copy of the pixels as RGBA with no gaps. */
export function toRgba(raw: RawPixels, owner: unknown): Uint8ClampedArray<ArrayBuffer> {
  const [channels, stride] = checkRawPixels(raw, owner);
  const { data, width, height } = raw;
  const rgba = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * stride, y * stride + channels * width);
    if (channels === 4) rgba.set(row, 4 * width * y);
    else for (let i = 0; i < row.length; i++) rgba[4 * width * y + i + Math.floor(i / 3)] = row[i];
  }
  return rgba;
}
