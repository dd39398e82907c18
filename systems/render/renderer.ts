import { type Box, intersect } from '../../base/box.ts';
import { TroupeError } from '../../base/error.ts';
import { Dirty, Flag } from '../../components/dirty.ts';
import { STAGE_GROUP } from '../../components/paint-list.ts';
import type { World } from '../../components/world/world.ts';
import { uploadAtlas } from './atlas/textures.ts';
import { everything, FAR, isEmpty } from './boxes.ts';
import { type Counters, Gpu } from './gpu.ts';
import { prepareTables } from './gpu-tables.ts';
import { bindTarget, clearTarget, type Pass } from './pass.ts';
import { compositing, drawRenderGroup, resolveFrameClips } from './render-group.ts';
import { fitCanvas, pixelsOf, type View, viewHolds } from './view.ts';

/** A canvas of either kind. */
export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** Marks a canvas that a live stage draws on. */
const IN_USE = Symbol.for('troupe.stage');

/** What a stage draws on, and the counts of what it drew. */
export interface Display extends Counters {
  frames: number;
  canvas?: Canvas;
  /** Undefined while headless, or while the context is lost. */
  gpu?: Gpu;
  /** The canvas's exact size in device pixels, where the page knows it. */
  deviceSize?: readonly [number, number];
  /** Draws over the picture, given the damage in stage pixels. While it is set, every frame draws everything. */
  overlay?: (pass: Pass, damage: Box) => void;
  view?: View;
  /** The whole picture must be drawn again. */
  stale: boolean;
}

/** A world's display. */
export const display = (_world: World): Display => ({
  frames: 0,
  drawCalls: 0,
  uploadedBytes: 0,
  stale: true,
});

/** Has the next frame draw the whole picture. */
export function redrawAll(world: World): void {
  world.resource(display).stale = true;
  world.wake();
}

function openContext(canvas: Canvas, powerPreference: WebGLPowerPreference): WebGL2RenderingContext {
  if (IN_USE in canvas) throw new TroupeError('in-use', 'The canvas already has a stage. Destroy that one first.');
  // The picture is kept, so that a frame need only draw the damage.
  const options = { antialias: false, depth: false, preserveDrawingBuffer: true, powerPreference };
  const gl = (canvas as OffscreenCanvas).getContext('webgl2', options);
  // Only a canvas's first call takes options.
  if (gl && gl.getContextAttributes()?.preserveDrawingBuffer !== false) return gl;
  const way = 'Use a browser with WebGL 2, and do not call getContext on the canvas first.';
  throw new TroupeError('unsupported', `The canvas gave no usable WebGL 2 context. ${way}`);
}

/** Makes a world draw on a canvas until it closes, through lost and restored contexts. */
export function attachCanvas(world: World, canvas: Canvas, powerPreference: WebGLPowerPreference): void {
  const state = world.resource(display);
  const gl = openContext(canvas, powerPreference);
  const listening = new AbortController();
  const open = () => {
    state.gpu = gl.isContextLost() ? undefined : new Gpu(gl, state);
    redrawAll(world);
    world.invalidate(world.stage, Dirty.style);
  };
  const lose = (event: Event) => {
    // Without this, the browser would not restore it.
    event.preventDefault();
    state.gpu?.objects.clear();
    state.gpu = undefined;
  };
  canvas.addEventListener('webglcontextlost', lose, listening);
  canvas.addEventListener('webglcontextrestored', open, listening);
  Reflect.set(canvas, IN_USE, true);
  state.canvas = canvas;
  open();
  const close = () => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.disable(gl.SCISSOR_TEST);
    gl.clearColor(0, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
    state.gpu?.release();
    state.gpu = undefined;
  };
  world.hooks.closing.add(() => {
    listening.abort();
    Reflect.deleteProperty(canvas, IN_USE);
    // If a painter has destroyed the stage, the draws around it still use their objects, and may make more.
    if (world.drawing) queueMicrotask(close);
    else close();
  });
}

function draw(world: World, state: Display, gpu: Gpu, view: View, changed: Box): void {
  const given = state.stale ? everything() : changed;
  const damage = world.existing(compositing)?.compositor?.damage(given) ?? given;
  const scissor = pixelsOf(state.overlay ? everything() : damage, view);
  state.stale = false;
  if (isEmpty(scissor)) return;
  const target = { framebuffer: null, width: view.width, height: view.height, scissor };
  const pass: Pass = { world, gpu, target, matrix: view.matrix, opacity: 1, clip: 0, cloned: false };
  const firstClip = resolveFrameClips(pass);
  uploadAtlas(gpu, world);
  prepareTables(gpu, world);
  bindTarget(gpu, target);
  // The stage's colour clears the canvas, unless effects must see it as a quad.
  const clears = world.Tree.visible[world.stage] && !(world.Status.flags[world.stage] & Flag.renderGroup);
  clearTarget(gpu, clears ? world.Style.backgroundColor[world.stage] : 0);
  drawRenderGroup(pass, STAGE_GROUP, firstClip);
  state.overlay?.(pass, intersect(damage, [0, 0, view.stageWidth, view.stageHeight]));
}

/** Draws what has changed since the last frame. A headless stage only counts the frame. */
export function render(world: World): void {
  const state = world.resource(display);
  const { canvas, gpu } = state;
  state.drawCalls = state.uploadedBytes = 0;
  if (canvas && gpu && (state.stale || !state.view || !viewHolds(state.view, world, state, canvas))) {
    state.view = fitCanvas(world, state, canvas, gpu);
  }
  const { any, box } = world.Damage;
  if (!any[0] && !state.stale) return;
  const damage = [box[0], box[1], box[2], box[3]];
  box[0] = box[1] = FAR;
  box[2] = box[3] = -FAR;
  any[0] = 0;
  state.frames++;
  if (!gpu) state.stale = false;
  world.drawing = true;
  try {
    if (gpu && state.view) draw(world, state, gpu, state.view, damage);
  } catch (error) {
    // Calls fail from the moment that a context is lost, before its event comes.
    if (!gpu?.gl.isContextLost()) world.report(error);
  }
  gpu?.flush();
  world.drawing = false;
}

/** The canvas's pixels in a box of device pixels: top row first, not premultiplied. */
export function readCanvas(
  world: World,
  x: number,
  y: number,
  width: number,
  height: number,
): Uint8ClampedArray<ArrayBuffer> {
  const gl = world.resource(display).gpu?.gl;
  if (!gl) throw new TroupeError('unsupported', 'The stage has no picture: it is headless, or its context is lost.');
  const upward = new Uint8Array(4 * width * height);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.readPixels(x, gl.drawingBufferHeight - y - height, width, height, gl.RGBA, gl.UNSIGNED_BYTE, upward);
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
