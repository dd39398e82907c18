import { colorType, type ImageContentProps } from '../../../index.ts';
import { refuse } from '../values.ts';
import { isPlain, type PixelArt } from './theme.ts';

/** The most pixels along a side of a picture that is written as text. */
const MAX_SIDE = 256;

/** The red, green, blue and alpha bytes of a colour, or undefined if the value is not one. */
export function bytesOf(color: unknown): number[] | undefined {
  const parsed = colorType.parse(color);
  if (parsed === undefined) return undefined;
  const hex = `${colorType.format?.(parsed)}ff`;
  return [1, 3, 5, 7].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

/** The properties of the `ImageContent` that shows some pixel art. `place` is named in errors. */
export function drawPixelArt({ pixels, palette, ...others }: PixelArt, place: string): ImageContentProps {
  const [width, height] = Array.isArray(pixels) ? [pixels[0]?.length, pixels.length] : [0, 0];
  const fits = width > 0 && Math.max(width, height) <= MAX_SIDE;
  if (!fits || pixels.some((row) => typeof row !== 'string' || row.length !== width)) {
    refuse(`${place}.pixels`, `1 to ${MAX_SIDE} strings of one length, up to ${MAX_SIDE}`, pixels);
  }
  if (!isPlain(palette)) refuse(`${place}.palette`, 'an object with a colour for each character', palette);
  const colors = new Map<string, number[]>();
  for (const [character, color] of Object.entries(palette)) {
    colors.set(character, bytesOf(color) ?? refuse(`${place}.palette.${character}`, colorType.expects, color));
  }
  const data = new Uint8Array(4 * width * height);
  for (const [index, character] of pixels.join('').split('').entries())
    data.set(colors.get(character) ?? [], 4 * index);
  return { magFilter: 'nearest', minFilter: 'nearest', ...others, source: { data, width, height } };
}
