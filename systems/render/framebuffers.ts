import type { Box } from '../../base/box.ts';
import type { Gpu } from './gpu.ts';
import { bindTarget, clearTarget, type Target } from './pass.ts';

/** The longest side of an offscreen image, in pixels. */
export const MAX_OFFSCREEN = 4096;

/** Sizes are rounded up to this, so that an image that changes its size a little keeps its framebuffer. */
const SIZE_STEP = 32;
/** The pixels that all open images may hold: a gibibyte. A new image takes at most an eighth of what is left. */
const MAX_PIXELS = 2 ** 28;
/** The pixels that idle framebuffers may hold. */
const IDLE_PIXELS = 2 ** 23;

interface Framebuffer {
  framebuffer: WebGLFramebuffer;
  texture: WebGLTexture;
  width: number;
  height: number;
}

/** Where the pixels of an offscreen image lie in an actor's plane. */
export interface ImageGrid {
  /** The size of its texture, of which it may use only a part. */
  width: number;
  height: number;
  /** What it shows, in the actor's coordinates. */
  box: Box;
  /** Its pixels to one of the actor's units. */
  scale: number;
  /** The texture coordinates of the box's bottom right corner; the top left is at 0, 0. */
  u: number;
  v: number;
}

/** A picture of part of an actor's plane, with premultiplied alpha and v = 0 at the top. */
export interface OffscreenImage extends Framebuffer, ImageGrid {
  /** It has been drawn on a mesh next to one that could have shared the draw. */
  crowded: boolean;
  /** Where its pixels also lie, beside those of other images; null if they did not fit. */
  copy: { texture: WebGLTexture; x: number; y: number; release(): void } | null | undefined;
}

/** The framebuffers that wait to be used again, and the pixels that open images may yet take. */
const pool = (): { idle: Framebuffer[]; room: number } => ({ idle: [], room: MAX_PIXELS });

function takeFramebuffer(gpu: Gpu, width: number, height: number): Framebuffer {
  const { idle } = gpu.resource(pool);
  const found = idle.findLastIndex((buffer) => buffer.width === width && buffer.height === height);
  if (found >= 0) return idle.splice(found, 1)[0];
  const texture = gpu.createTexture(width, height);
  return { framebuffer: gpu.createFramebuffer(texture), texture, width, height };
}

/** The target that draws all of an image. A dry run has only the image's grid. */
export function targetOf({ framebuffer, width, height, u, v }: ImageGrid & Partial<Framebuffer>): Target {
  return {
    framebuffer: framebuffer ?? null,
    width,
    height,
    scissor: [0, 0, Math.round(u * width), Math.round(v * height)],
  };
}

/**
 * The grid for an image of at least `area`. It has the scale `wanted`, or a coarser one if it would be too large. It has
 * a spare pixel on every side, which stays clear, so that the image's edges fade when it is filtered.
 */
export function imageGrid(gpu: Gpu, area: Box, wanted: number): ImageGrid {
  const longest = Math.max(area[2] - area[0], area[3] - area[1]);
  const affordable = Math.sqrt(Math.max(gpu.resource(pool).room / 8, SIZE_STEP ** 2));
  const scale = Math.min(wanted, (Math.min(MAX_OFFSCREEN, gpu.maxTextureSize, affordable) - 4) / longest);
  const pixels = area.map((edge, side) =>
    side < 2 ? Math.floor(edge * scale + 1e-3) - 1 : Math.ceil(edge * scale - 1e-3) + 1,
  );
  const used = [pixels[2] - pixels[0], pixels[3] - pixels[1]];
  const [width, height] = used.map((side) => Math.ceil(side / SIZE_STEP) * SIZE_STEP);
  return { width, height, box: pixels.map((edge) => edge / scale), scale, u: used[0] / width, v: used[1] / height };
}

/** A clear image on the grid that `imageGrid` gives, bound as the target. */
export function openImage(gpu: Gpu, area: Box, wanted: number): OffscreenImage {
  const { gl } = gpu;
  const { width, height, box, scale, u, v } = imageGrid(gpu, area, wanted);
  gpu.flush();
  const { framebuffer, texture } = takeFramebuffer(gpu, width, height);
  gpu.resource(pool).room -= width * height;
  const image = { framebuffer, texture, width, height, box, scale, u, v, crowded: false, copy: undefined };
  bindTarget(gpu, targetOf(image));
  gl.disable(gl.SCISSOR_TEST);
  clearTarget(gpu, 0);
  gl.enable(gl.SCISSOR_TEST);
  return image;
}

/** Gives an image's framebuffer back to the pool, which deletes the longest idle beyond its budget. */
export function closeImage(gpu: Gpu, image: OffscreenImage): void {
  const state = gpu.resource(pool);
  const { idle } = state;
  gpu.flush();
  state.room += image.width * image.height;
  image.copy?.release();
  idle.push(image);
  let pixels = idle.reduce((sum, { width, height }) => sum + width * height, 0);
  while (idle.length > 1 && (pixels > IDLE_PIXELS || idle.length > 256)) {
    const [oldest] = idle.splice(0, 1);
    pixels -= oldest.width * oldest.height;
    gpu.delete(oldest.framebuffer);
    gpu.delete(oldest.texture);
  }
}
