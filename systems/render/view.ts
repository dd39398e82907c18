// Fits the canvas's pixels to the stage.
import type { Box } from '../../base/box.ts';
import { clamp } from '../../base/clamp.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';
import type { Gpu } from './gpu.ts';
import type { Canvas, Display } from './renderer.ts';

/**
 * Device pixels around the damage, for snapped and antialiased edges. The vertex shader lets a quad's edges fade for up to
 * four pixels along each of its axes. At the tip of a sliver, whose axes are nearly parallel, that makes eight.
 */
export const DAMAGE_MARGIN = 8;

/** How the stage lies on the canvas's pixels. */
export interface View {
  /** What it was worked out for. */
  stageWidth: number;
  stageHeight: number;
  pixelRatio: number;
  deviceSize: Display['deviceSize'];
  canvasWidth: number;
  canvasHeight: number;
  /** The size of the drawing buffer, and its pixels to one of the stage's on each axis. */
  width: number;
  height: number;
  scaleX: number;
  scaleY: number;
  /** From the stage's coordinates to homogeneous pixels. */
  matrix: number[];
}

const scaledProjection = (projection: Float32Array, scaleX: number, scaleY: number) =>
  readRow(projection, 16).map((value, at) => value * [scaleX, scaleY, 1, 1][at % 4]);

/** Sizes the canvas's pixels to the stage. That blanks it, so it is only done just before drawing. */
export function fitCanvas({ Camera, pixelRatio }: World, state: Display, canvas: Canvas, gpu: Gpu): View {
  const { deviceSize } = state;
  const [stageWidth, stageHeight] = [Camera.width[0], Camera.height[0]];
  const side = (length: number, exact = 0) => {
    const pixels = length * pixelRatio;
    return Math.min(gpu.maxTextureSize, Math.max(1, Math.abs(exact - pixels) < 1 ? exact : Math.round(pixels)));
  };
  const canvasWidth = side(stageWidth, deviceSize?.[0]);
  const canvasHeight = side(stageHeight, deviceSize?.[1]);
  if (canvas.width !== canvasWidth || canvas.height !== canvasHeight) {
    canvas.width = canvasWidth;
    canvas.height = canvasHeight;
    state.stale = true;
  }
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gpu.gl;
  // A canvas that the GPU cannot make large enough is drawn coarser, and stretched by the browser.
  const scaleOf = (pixels: number, length: number) => (pixels + 1 < length * pixelRatio ? pixels / length : pixelRatio);
  const [scaleX, scaleY] = [scaleOf(width, stageWidth), scaleOf(height, stageHeight)];
  const matrix = scaledProjection(Camera.projection, scaleX, scaleY);
  return {
    stageWidth,
    stageHeight,
    pixelRatio,
    deviceSize,
    canvasWidth,
    canvasHeight,
    width,
    height,
    scaleX,
    scaleY,
    matrix,
  };
}

/**
 * How the stage lies on a framebuffer of the context's owner, whose size it never sets. On the canvas it covers the drawing
 * buffer, and so it does on any framebuffer while it has the canvas's size. Otherwise it takes its own size in device pixels.
 */
export function fitHost(
  { Camera, pixelRatio }: World,
  { deviceSize, hasOwnSize, view: last }: Display,
  { gl }: Gpu,
  isCanvas: boolean,
): View {
  const [stageWidth, stageHeight] = [Camera.width[0], Camera.height[0]];
  const side = (length: number, buffer: number) =>
    isCanvas || !hasOwnSize ? buffer : Math.max(1, Math.round(length * pixelRatio));
  const [width, height] = [side(stageWidth, gl.drawingBufferWidth), side(stageHeight, gl.drawingBufferHeight)];
  const sameStage =
    last?.stageWidth === stageWidth && last.stageHeight === stageHeight && last.pixelRatio === pixelRatio;
  if (sameStage && last.width === width && last.height === height) return last;
  // A buffer that differs only by its rounding does not scale the picture.
  const scaleOf = (pixels: number, length: number) =>
    Math.abs(pixels - length * pixelRatio) <= 1 + pixelRatio / 2 || !length ? pixelRatio : pixels / length;
  const [scaleX, scaleY] = [scaleOf(width, stageWidth), scaleOf(height, stageHeight)];
  const matrix = scaledProjection(Camera.projection, scaleX, scaleY);
  return {
    stageWidth,
    stageHeight,
    pixelRatio,
    deviceSize,
    canvasWidth: width,
    canvasHeight: height,
    width,
    height,
    scaleX,
    scaleY,
    matrix,
  };
}

/** Whether a view still holds. A user may have resized the canvas's pixels, too. */
export function viewHolds(view: View, { Camera, pixelRatio }: World, { deviceSize }: Display, canvas: Canvas): boolean {
  const sameStage = view.stageWidth === Camera.width[0] && view.stageHeight === Camera.height[0];
  const sameDisplay = view.pixelRatio === pixelRatio && view.deviceSize === deviceSize;
  return sameStage && sameDisplay && view.canvasWidth === canvas.width && view.canvasHeight === canvas.height;
}

/** The pixels of the canvas that a box of the stage may touch. */
export function pixelsOf(box: Box, { width, height, scaleX, scaleY }: View): Box {
  return [
    clamp(Math.floor(box[0] * scaleX) - DAMAGE_MARGIN, 0, width),
    clamp(Math.floor(box[1] * scaleY) - DAMAGE_MARGIN, 0, height),
    clamp(Math.ceil(box[2] * scaleX) + DAMAGE_MARGIN, 0, width),
    clamp(Math.ceil(box[3] * scaleY) + DAMAGE_MARGIN, 0, height),
  ];
}
