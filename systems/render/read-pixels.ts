// Reads a picture back from the GPU.
import { TroupeError } from '../../base/error.ts';
import type { World } from '../../components/world/world.ts';
import type { Gpu } from './gpu.ts';
import { display } from './renderer.ts';

/** A world's `Gpu`. Throws if it has none. */
export function drawingGpu(world: World): Gpu {
  const { gpu } = world.resource(display);
  if (gpu && !gpu.gl.isContextLost()) return gpu;
  throw new TroupeError('unsupported', 'The stage has no picture: it is headless, or its context is lost.');
}

/** The canvas's pixels in a box of device pixels: top row first, not premultiplied. */
export function readCanvas(
  world: World,
  x: number,
  y: number,
  width: number,
  height: number,
): Uint8ClampedArray<ArrayBuffer> {
  const { gl } = drawingGpu(world);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  return readBoundPixels(gl, x, gl.drawingBufferHeight - y - height, width, height);
}

/** Some pixels of the bound framebuffer, from the row `bottom` upward. They are given top row first, not premultiplied. */
export function readBoundPixels(
  gl: WebGL2RenderingContext,
  left: number,
  bottom: number,
  width: number,
  height: number,
): Uint8ClampedArray<ArrayBuffer> {
  const upward = new Uint8Array(4 * width * height);
  gl.readPixels(left, bottom, width, height, gl.RGBA, gl.UNSIGNED_BYTE, upward);
  const pixels = new Uint8ClampedArray(upward.length);
  for (let row = 0; row < height; row++) {
    pixels.set(upward.subarray(4 * width * row, 4 * width * (row + 1)), 4 * width * (height - 1 - row));
  }
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha % 255) for (let channel = at; channel < at + 3; channel++) pixels[channel] *= 255 / alpha;
  }
  return pixels;
}
