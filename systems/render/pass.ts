import type { mat4 } from 'gl-matrix';
import { type Box, intersect } from '../../base/box.ts';
import { CLIP_TEXELS } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import type { Gpu } from './gpu.ts';

/** What is drawn into. Its pixels count from the top left. */
export interface Target {
  /** Null for the canvas. */
  framebuffer: WebGLFramebuffer | null;
  width: number;
  height: number;
  /** The pixels that may change. */
  scissor: Box;
}

/** How something is being drawn: where to, seen how, and within what. */
export interface Pass {
  world: World;
  gpu: Gpu;
  target: Target;
  /** From the coordinates being drawn to the target's homogeneous pixels. */
  matrix: mat4;
  opacity: number;
  /** The row of `Clips` that clips it. */
  clip: number;
  /** Whether it is being drawn for a clone. */
  cloned: boolean;
}

/** The pixels that a pass may change: its target's, within the box around its clips. */
export const clippedScissor = ({ target, world, clip }: Pass): Box =>
  intersect(target.scissor, world.Clips.values.subarray(4 * CLIP_TEXELS * clip));

/** Makes a target the one drawn into, with premultiplied blending. */
export function bindTarget(gpu: Gpu, { framebuffer, width, height, scissor }: Target): void {
  const [left, top, right, bottom] = scissor;
  const { gl } = gpu;
  gpu.flush();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.viewport(0, 0, width, height);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(left, framebuffer ? top : height - bottom, Math.max(0, right - left), Math.max(0, bottom - top));
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
}

/** The `target` uniform of `positionGlsl` and `clipGlsl`. */
export const targetUniform = ({ framebuffer, width, height }: Target): number[] => [
  width,
  height,
  framebuffer ? 1 : -1,
];
