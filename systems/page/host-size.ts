// The size of a canvas that another renderer owns. That renderer chooses its drawing buffer, and CSS its box.
import { clamp } from '../../base/clamp.ts';
import { type CanvasSize, measureCanvas } from './canvas-size.ts';

/** A canvas's size in CSS pixels, and the pixel ratio that its owner has given it. Outside a page, it has no other size than its buffer's. */
export function measureHostCanvas(canvas: HTMLCanvasElement | OffscreenCanvas): CanvasSize {
  const view = 'ownerDocument' in canvas ? canvas.ownerDocument.defaultView : null;
  const box = view && measureCanvas(canvas as HTMLCanvasElement, view);
  if (!box?.width || !box.height) return { width: canvas.width, height: canvas.height, pixelRatio: 1 };
  const exact = clamp(canvas.width / box.width, 0.01, 16);
  // The owner has rounded the buffer's size. The ratio that it meant keeps text sharp, and holds through a resize.
  const explains = (ratio: number) => ratio > 0 && Math.abs(ratio * box.width - canvas.width) <= 1 + ratio / 2;
  const pixelRatio = [box.pixelRatio, Math.round(4 * exact) / 4].find(explains) ?? exact;
  return { ...box, pixelRatio };
}
