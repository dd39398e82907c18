import { type Box, intersect } from '../../base/box.ts';
import { TroupeError } from '../../base/error.ts';
import { premultiply } from '../../base/packed-color.ts';
import { Dirty, Flag } from '../../components/dirty.ts';
import { STAGE_GROUP } from '../../components/paint-list.ts';
import type { World } from '../../components/world/world.ts';
import { uploadAtlas } from './atlas/textures.ts';
import { everything, isEmpty, nothing } from './boxes.ts';
import { type Counters, Gpu } from './gpu.ts';
import { prepareTables } from './gpu-tables.ts';
import { bindTarget, type Pass } from './pass.ts';
import { compositing, drawRenderGroup } from './render-group.ts';

/** A canvas of either kind. */
export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** Device pixels around the damage, for snapped and antialiased edges. */
const DAMAGE_MARGIN = 2;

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

function openContext(canvas: Canvas): WebGL2RenderingContext {
  if (IN_USE in canvas) throw new TroupeError('in-use', 'The canvas already has a stage. Destroy that one first.');
  // The picture is kept, so that a frame need only draw the damage.
  const options = { antialias: false, depth: false, preserveDrawingBuffer: true, powerPreference: 'high-performance' };
  const gl = (canvas as OffscreenCanvas).getContext('webgl2', options);
  // Only a canvas's first call takes options.
  if (gl && gl.getContextAttributes()?.preserveDrawingBuffer !== false) return gl;
  const way = 'Use a browser with WebGL 2, and do not call getContext on the canvas first.';
  throw new TroupeError('unsupported', `The canvas gave no usable WebGL 2 context. ${way}`);
}

/** Makes a world draw on a canvas until it closes, through lost and restored contexts. */
export function attachCanvas(world: World, canvas: Canvas): void {
  const state = world.resource(display);
  const gl = openContext(canvas);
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

/** Sizes the canvas's pixels to the stage. That blanks it, so it is only done just before drawing. */
function fitCanvas(world: World, state: Display, canvas: Canvas, gpu: Gpu): void {
  const side = (length: number, exact = 0) => {
    const pixels = length * world.pixelRatio;
    return Math.min(gpu.maxTextureSize, Math.max(1, Math.abs(exact - pixels) < 1 ? exact : Math.round(pixels)));
  };
  const width = side(world.Camera.width[0], state.deviceSize?.[0]);
  const height = side(world.Camera.height[0], state.deviceSize?.[1]);
  if (canvas.width === width && canvas.height === height) return;
  canvas.width = width;
  canvas.height = height;
  state.stale = true;
}

/** The pass that draws the stage's render group on the canvas, within the damage. */
function stagePass(world: World, gpu: Gpu, damage: Box): Pass {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gpu.gl;
  // A canvas that the GPU cannot make large enough is drawn coarser, and stretched by the browser.
  const fit = (pixels: number, length: number) =>
    pixels + 1 < length * world.pixelRatio ? pixels / length : world.pixelRatio;
  const scale = [fit(width, world.Camera.width[0]), fit(height, world.Camera.height[0]), 1, 1];
  const scissor = damage.map((edge, side) => {
    const pixel =
      side < 2 ? Math.floor(edge * scale[side]) - DAMAGE_MARGIN : Math.ceil(edge * scale[side - 2]) + DAMAGE_MARGIN;
    return Math.min(side % 2 ? height : width, Math.max(0, pixel));
  });
  const matrix = [];
  for (let at = 0; at < 16; at++) matrix.push(world.Camera.projection[at] * scale[at % 4]);
  return {
    world,
    gpu,
    target: { framebuffer: null, width, height, scissor },
    matrix,
    opacity: 1,
    clip: 0,
    cloned: false,
  };
}

function draw(world: World, state: Display, gpu: Gpu, changed: Box): void {
  const { gl } = gpu;
  const { compositor } = world.resource(compositing);
  const given = state.stale ? everything() : changed;
  const damage = compositor?.damage(given) ?? given;
  const pass = stagePass(world, gpu, state.overlay ? everything() : damage);
  const { scissor } = pass.target;
  state.stale = false;
  if (isEmpty(scissor)) return;
  uploadAtlas(gpu, world);
  prepareTables(gpu, world);
  bindTarget(gpu, pass.target);
  const plain = world.Tree.visible[world.stage] && !(world.Status.flags[world.stage] & Flag.renderGroup);
  gl.clearColor(...premultiply(plain ? world.Style.backgroundColor[world.stage] : 0));
  gl.clear(gl.COLOR_BUFFER_BIT);
  drawRenderGroup(pass, STAGE_GROUP);
  state.overlay?.(pass, intersect(damage, [0, 0, world.Camera.width[0], world.Camera.height[0]]));
}

/** Draws what has changed since the last frame. A headless stage only counts the frame. */
export function render(world: World): void {
  const state = world.resource(display);
  const { canvas, gpu } = state;
  state.drawCalls = state.uploadedBytes = 0;
  if (canvas && gpu) fitCanvas(world, state, canvas, gpu);
  if (!world.Damage.any[0] && !state.stale) return;
  const damage = [...world.Damage.box.subarray(0, 4)];
  world.Damage.box.set(nothing());
  world.Damage.any[0] = 0;
  state.frames++;
  if (!gpu) state.stale = false;
  world.drawing = true;
  try {
    if (gpu) draw(world, state, gpu, damage);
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
