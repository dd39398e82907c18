// A packer trims the empty margins off a sprite, and may turn it. Both are undone on the way to the atlas, so that the
// rest of the engine sees the original art.
import type { Drawable } from '../../../systems/render/atlas/region.ts';
import { softContext } from '../../../systems/render/atlas/staging.ts';
import type { FittedSource } from './fit.ts';

/** How a frame of a sprite sheet relates to the art that it was made from. Lengths are in the sheet's pixels. */
export interface PackedArt {
  /** The art's size before trimming. */
  width: number;
  height: number;
  /** Where the pixels that the sheet has lie in the art. */
  left: number;
  top: number;
  /** Whether the sheet holds them turned a quarter clockwise. */
  rotated: boolean;
  /** For a frame that is packed as a polygon: its triangles on the sheet, as three pairs of x and y each. */
  outline?: readonly (readonly number[])[];
}

/** x, y, width and height. */
type Rectangle = readonly number[];

/** Margins of up to this many pixels in all are restored whole. Larger ones would waste the atlas, and time to draw. */
const MAX_EMPTY_PIXELS = 256 * 256;

/** Larger margins are cut at multiples of this. At the usual scales, such a cut falls on the edge of a screen pixel. */
const CUT_GRID = 16;

/** Whether a frame is just as its art was, so that there is nothing to undo. */
export const isUnpacked = (art: PackedArt, [, , width, height]: Rectangle): boolean =>
  !art.rotated && !art.outline && !art.left && !art.top && art.width === width && art.height === height;

/** The part of the art that is worth keeping in the atlas. It has an empty pixel on each side where it is cut. */
function keptPart(art: PackedArt, frame: Rectangle): Rectangle {
  const [width, height] = art.rotated ? [frame[3], frame[2]] : [frame[2], frame[3]];
  if (art.width * art.height - width * height <= MAX_EMPTY_PIXELS) return [0, 0, art.width, art.height];
  const span = (start: number, length: number, total: number) => {
    const from = Math.max(0, Math.floor(Math.min(start - 1, total - 1) / CUT_GRID) * CUT_GRID);
    const to = Math.min(total, Math.ceil((start + length + 1) / CUT_GRID) * CUT_GRID);
    return [from, Math.max(1, to - from)];
  };
  const [across, down] = [span(art.left, width, art.width), span(art.top, height, art.height)];
  return [across[0], down[0], across[1], down[1]];
}

/** Draws a part of the original art, from its frame on a sheet. */
function unpack(sheet: Drawable, frame: Rectangle, art: PackedArt, part: Rectangle): OffscreenCanvas {
  const [x, y, width, height] = frame;
  const context = softContext(part[2], part[3]);
  context.imageSmoothingEnabled = false;
  context.translate(art.left - part[0], art.top - part[1]);
  if (art.rotated) context.transform(0, -1, 1, 0, 0, width);
  context.translate(-x, -y);
  if (art.outline) {
    for (const corners of art.outline) {
      context.moveTo(corners[0], corners[1]);
      context.lineTo(corners[2], corners[3]);
      context.lineTo(corners[4], corners[5]);
    }
    context.clip();
  }
  if (width && height) context.drawImage(sheet, x, y, width, height, x, y, width, height);
  return context.canvas;
}

/** The pixels of a frame's art: all of them if they must be `whole`, and otherwise those that are worth keeping. */
export function artSource(
  sheet: () => Drawable | undefined,
  frame: Rectangle,
  art: PackedArt,
  whole: boolean,
): FittedSource {
  const part = whole ? [0, 0, art.width, art.height] : keptPart(art, frame);
  const [x, y, width, height] = part;
  const isCropped = width < art.width || height < art.height;
  return {
    x: 0,
    y: 0,
    width,
    height,
    crop: isCropped ? [x / art.width, y / art.height, (x + width) / art.width, (y + height) / art.height] : undefined,
    image() {
      const image = sheet();
      return image && unpack(image, frame, art, part);
    },
  };
}
