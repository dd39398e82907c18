import type { mat4 } from 'gl-matrix';
import { type Box, intersect } from '../../base/box.ts';
import { premultiply } from '../../base/packed-color.ts';
import { CLIP_TEXELS } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';
import type { Gpu } from './gpu.ts';

/** What is drawn into. Its pixels count from the top left. */
export interface Target {
  /** Null for the canvas, or for `gpu.screen` in its place. */
  framebuffer: WebGLFramebuffer | null;
  width: number;
  height: number;
  /** The pixels that may change. */
  scissor: Box;
}

/** The state of a walk through the frame that draws nothing, and only resolves clips; see `resolveFrameClips`. */
export interface DryRun {
  /** For each cache of a layer that the walk has met, which images it will hold by then. */
  images: Map<string, string>;
}

/** How something is being drawn: where to, seen how, and within what. */
export interface Pass {
  world: World;
  gpu: Gpu;
  target: Target;
  /** From the coordinates being drawn to the target's homogeneous pixels. */
  matrix: mat4;
  opacity: number;
  /** The motion of the coordinates being drawn, as in components/motion.ts. */
  motion: number;
  /** The `BlendMode` of whatever has none of its own. With `inherit`, that is normal. */
  blendMode: number;
  /** The row of `Clips` that clips it. */
  clip: number;
  /** Whether it is being drawn for a clone. */
  cloned: boolean;
  /** Set in a dry run. Such a pass must not touch the context, or run a user's code. */
  dryRun?: DryRun;
}

/** The pixels that a pass may change: its target's, within the box around its clips. */
export const clippedScissor = ({ target, world, clip }: Pass): Box =>
  intersect(target.scissor, world.Clips.values.subarray(4 * CLIP_TEXELS * clip));

/** Makes a target the one drawn into, with premultiplied blending. */
export function bindTarget(gpu: Gpu, { framebuffer, width, height, scissor }: Target): void {
  const { gl, state } = gpu;
  gpu.flush();
  const top = framebuffer ? scissor[1] : height - scissor[3];
  gl.scissor(scissor[0], top, Math.max(0, scissor[2] - scissor[0]), Math.max(0, scissor[3] - scissor[1]));
  if (!framebuffer && state.canvasWidth === width && state.canvasHeight === height) return;
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer ?? gpu.screen);
  gl.viewport(0, 0, width, height);
  gl.enable(gl.SCISSOR_TEST);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  state.canvasWidth = framebuffer ? 0 : width;
  state.canvasHeight = height;
}

/** Fills the bound target's scissor with a packed colour. */
export function clearTarget({ gl, state }: Gpu, color: number): void {
  if (state.clearColor !== color) gl.clearColor(...premultiply(color));
  state.clearColor = color;
  gl.clear(gl.COLOR_BUFFER_BIT);
}

/** The `target` uniform of `positionGlsl` and `clipGlsl`. */
export const targetUniform = ({ framebuffer, width, height }: Target): number[] => [
  width,
  height,
  framebuffer ? 1 : -1,
];
