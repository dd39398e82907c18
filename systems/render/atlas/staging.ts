import type { RegionSource } from './region.ts';

/** A context in main memory: a lost context leaves it alone, and small pieces are not worth a trip to the GPU. */
export const softContext = (width = 1, height = 1) =>
  new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;

/**
 * Draws a region on the canvas through which it reaches its texture: inside a gutter or, without one, scaled to the
 * canvas. A canvas keeps pixels premultiplied, so that no edge gets a dark fringe.
 */
export function drawStaged(context: OffscreenCanvasRenderingContext2D, source: RegionSource, gutter: number): void {
  const { canvas } = context;
  const { width, height } = canvas;
  const image = source.image?.();
  const [across, down] = gutter ? [source.width, source.height] : [width, height];
  source.draw?.(context, gutter);
  if (!image) return;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, source.x ?? 0, source.y ?? 0, source.width, source.height, gutter, gutter, across, down);
  if (!gutter) return;
  // An image's outermost pixels fill the gutter.
  const [right, bottom] = [gutter + across, gutter + down];
  context.imageSmoothingEnabled = false;
  context.drawImage(canvas, gutter, 0, 1, height, 0, 0, gutter, height);
  context.drawImage(canvas, right - 1, 0, 1, height, right, 0, width - right, height);
  context.drawImage(canvas, 0, gutter, width, 1, 0, 0, width, gutter);
  context.drawImage(canvas, 0, bottom - 1, width, 1, 0, bottom, width, height - bottom);
}
