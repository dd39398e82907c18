// Draws the shapes from which outlines and shadows are tinted. Each is cached for one glyph, like the glyph itself.
import { softContext } from '../../../systems/render/atlas/staging.ts';
import type { Face } from '../../../systems/text/face.ts';
import { type Context2D, selectFont } from '../../../systems/text/typesetter.ts';

/** How a glyph's shape is changed for an outline or a shadow. Lengths are in texels. */
export interface Silhouette {
  /** How far it is grown on every side. */
  readonly spread: number;
  /** The blur radius of CSS, which is twice the standard deviation. */
  readonly blur: number;
  /** Whether the inside of the glyph is left out, so that it does not show through a translucent fill. */
  readonly hollow: boolean;
}

/** A blur has faded out at this many times its radius. */
export const BLUR_REACH = 1.5;

/** A hollow shape still reaches this many texels under the glyph, so that no background shows between the two. */
const OVERLAP = 1;

/** An image is grown by drawing it in so many directions, at up to so many distances. */
const DIRECTIONS = 16;
const MAX_RINGS = 4;

/** The texels by which a silhouette passes its glyph. */
export const marginOf = ({ spread, blur }: Silhouette): number => spread + BLUR_REACH * blur;

/** Draws a string as it is, from the left end of its baseline. */
function drawString(context: Context2D, face: Face, text: string): void {
  if (face.images) face.images.draw(context, text);
  else context.fillText(text, 0, 0);
}

/** Grows glyphs that have no contour to stroke, such as emoji and those of a bitmap font. */
function stampAround(context: Context2D, face: Face, text: string, spread: number, scale: number): void {
  drawString(context, face, text);
  const rings = Math.min(MAX_RINGS, Math.ceil(spread));
  for (let ring = 1; ring <= rings; ring++) {
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const [angle, distance] = [(2 * Math.PI * direction) / DIRECTIONS, Math.max(1, (spread * ring) / rings)];
      context.save();
      context.translate(Math.round(distance * Math.cos(angle)) / scale, Math.round(distance * Math.sin(angle)) / scale);
      drawString(context, face, text);
      context.restore();
    }
  }
}

/** A string, and where it is drawn in a cell of the atlas. */
export interface PlacedString {
  readonly face: Face;
  readonly text: string;
  /** Whether it is made of images, in place of contours. */
  readonly isImage: boolean;
  /** Texels in a pixel. */
  readonly scale: number;
  /** The left end of its baseline, in texels. */
  readonly x: number;
  readonly y: number;
  /** A CSS colour. */
  readonly color: string;
}

/** Draws a string, grown by the silhouette's spread if there is one. */
export function drawSharp(context: Context2D, placed: PlacedString, silhouette?: Silhouette): void {
  const { face, text, scale } = placed;
  const stroke = (texels: number) => {
    context.lineWidth = (2 * texels) / scale;
    context.strokeText(text, 0, 0);
  };
  context.save();
  selectFont(context, face, text);
  context.transform(scale, 0, 0, scale, placed.x, placed.y);
  context.fillStyle = placed.color;
  if (!silhouette?.spread) drawString(context, face, text);
  else if (placed.isImage) stampAround(context, face, text, silhouette.spread, scale);
  else {
    context.strokeStyle = placed.color;
    context.lineJoin = 'round';
    stroke(silhouette.spread);
    if (!silhouette.hollow) drawString(context, face, text);
    else if (silhouette.spread > OVERLAP) {
      // A stroke reaches as far inward as outward.
      context.globalCompositeOperation = 'destination-out';
      drawString(context, face, text);
      context.globalCompositeOperation = 'source-over';
      stroke(OVERLAP);
    }
  }
  context.restore();
}

/** Draws a string's blurred silhouette in white, in a cell of some size. Not every canvas has `filter`, so it is a shadow. */
export function drawBlurred(
  context: Context2D,
  placed: PlacedString,
  silhouette: Silhouette,
  width: number,
  height: number,
): void {
  // What lies just outside the cell is blurred into it.
  const margin = Math.ceil(BLUR_REACH * silhouette.blur);
  const sharp = softContext(width + 2 * margin, height + 2 * margin);
  drawSharp(sharp, { ...placed, x: placed.x + margin, y: placed.y + margin }, silhouette);
  // The sharp shape lands above the cell, which clips it away, and only its shadow falls inside.
  const distance = sharp.canvas.height;
  context.shadowColor = '#fff';
  context.shadowBlur = silhouette.blur;
  context.shadowOffsetY = distance;
  context.drawImage(sharp.canvas, -margin, -margin - distance);
}
