// Draws a stage or one of its layers into pixels in memory, and leaves the canvas as it is.
import { mat4 } from 'gl-matrix';
import type { Box } from '../../base/box.ts';
import { TroupeError } from '../../base/error.ts';
import { shiftMatrix } from '../../base/plane.ts';
import { STAGE_GROUP } from '../../components/paint-list.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';
import { everything } from './boxes.ts';
import { claimContext, saveContext } from './context-state.ts';
import type { Gpu } from './gpu.ts';
import type { Layer } from './layer.ts';
import { bindTarget, clearTarget, type Pass } from './pass.ts';
import { drawingGpu, readBoundPixels } from './read-pixels.ts';
import { compositing, drawRenderGroup } from './render-group.ts';
import { display, fillStage, uploadFrame } from './renderer.ts';

/** The most pixels of a capture. */
const MAX_PIXELS = 8192 * 8192;

/** What to capture. */
export interface Capture {
  /** What to draw, in its own coordinates. Without it, that is the stage as its camera sees it. */
  layer?: Layer | undefined;
  /** The part to draw, in device pixels at the world's pixel ratio. */
  pixels: Box;
  /** The packed colour behind it. */
  background: number;
}

function drawCapture(
  world: World,
  gpu: Gpu,
  { layer, pixels, background }: Capture,
  width: number,
  height: number,
): void {
  const { pixelRatio } = world;
  const { compositor } = world.resource(compositing);
  const matrix = mat4.scale([], shiftMatrix(-pixels[0], -pixels[1]), [pixelRatio, pixelRatio, 1]);
  if (!layer) mat4.multiply(matrix, matrix, readRow(world.Camera.projection, 16));
  const target = { framebuffer: null, width, height, scissor: [0, 0, width, height] };
  const pass: Pass = { world, gpu, target, matrix, opacity: 1, motion: 0, blendMode: 0, clip: 0, cloned: false };
  compositor?.damage(everything());
  const firstClip = uploadFrame(pass);
  bindTarget(gpu, target);
  clearTarget(gpu, background);
  if (layer) compositor?.drawLayer(layer, pass);
  else {
    fillStage(pass);
    drawRenderGroup(pass, STAGE_GROUP, firstClip);
  }
  gpu.flush();
}

/**
 * Draws the scene as its last update left it, and returns the pixels: top row first, not premultiplied. In another
 * renderer's context it leaves all state as it was.
 */
export function capture(world: World, wanted: Capture): Uint8ClampedArray<ArrayBuffer> {
  const state = world.resource(display);
  const gpu = drawingGpu(world);
  const { gl } = gpu;
  const [width, height] = [wanted.pixels[2] - wanted.pixels[0], wanted.pixels[3] - wanted.pixels[1]];
  if (Math.max(width, height) > gpu.maxTextureSize || width * height > MAX_PIXELS) {
    const limits = `${gpu.maxTextureSize} pixels a side, and ${MAX_PIXELS} in all`;
    throw new TroupeError('limit', `A picture of ${width} × ${height} pixels is too large. It may have ${limits}.`);
  }
  if (!width || !height) return new Uint8ClampedArray();
  const restore = gpu.isBorrowed ? saveContext(gl) : undefined;
  claimContext(gpu);
  const texture = gpu.createTexture(width, height);
  const framebuffer = gpu.createFramebuffer(texture);
  gpu.screen = framebuffer;
  world.drawing = true;
  try {
    drawCapture(world, gpu, wanted, width, height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    return readBoundPixels(gl, 0, 0, width, height);
  } finally {
    world.drawing = false;
    // The compositor has noted where layers lie in this picture, which does not hold for the canvas.
    state.stale = true;
    gpu.screen = null;
    gpu.forgetState();
    for (const object of [framebuffer, texture]) gpu.delete(object);
    restore?.();
  }
}
