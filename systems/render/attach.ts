// Gives a world its WebGL context, and follows that through losses and restorations.
import { TroupeError } from '../../base/error.ts';
import { Dirty } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import { Gpu } from './gpu.ts';
import { type Canvas, display, redrawAll } from './renderer.ts';

/** Marks a canvas that a live stage draws on. */
const IN_USE = Symbol.for('troupe.stage');

function openContext(canvas: Canvas, powerPreference: WebGLPowerPreference): WebGL2RenderingContext {
  // The picture is kept, so that a frame need only draw the damage.
  const options = { antialias: false, depth: false, preserveDrawingBuffer: true, powerPreference };
  const gl = (canvas as OffscreenCanvas).getContext('webgl2', options);
  // Only a canvas's first call takes options.
  if (gl && gl.getContextAttributes()?.preserveDrawingBuffer !== false) return gl;
  const way = 'Use a browser with WebGL 2, and do not call getContext on the canvas first.';
  throw new TroupeError('unsupported', `The canvas gave no usable WebGL 2 context. ${way}`);
}

/** Keeps a world's `Gpu` that of a context's present life. `close` runs when the world closes, and may delete its objects. */
function followContext(world: World, gl: WebGL2RenderingContext, close: () => void): void {
  const state = world.resource(display);
  const listening = new AbortController();
  const open = () => {
    state.gpu = gl.isContextLost() ? undefined : new Gpu(gl, state, state.isGuest);
    state.view = undefined;
    redrawAll(world);
    world.invalidate(world.stage, Dirty.style);
  };
  const lose = (event: Event) => {
    // Without this, the browser would not restore it. That is for its owner to decide.
    if (!state.isGuest) event.preventDefault();
    state.gpu?.objects.clear();
    state.gpu = undefined;
  };
  gl.canvas.addEventListener('webglcontextlost', lose, listening);
  gl.canvas.addEventListener('webglcontextrestored', open, listening);
  state.canvas = gl.canvas;
  open();
  const release = () => {
    close();
    state.gpu?.release();
    state.gpu = undefined;
  };
  world.hooks.closing.add(() => {
    listening.abort();
    // If a painter has destroyed the stage, the draws around it still use their objects, and may make more.
    if (world.drawing) queueMicrotask(release);
    else release();
  });
}

function requireFree(canvas: Canvas): void {
  if (IN_USE in canvas) throw new TroupeError('in-use', 'The canvas already has a stage. Destroy that one first.');
}

/** Makes a world draw on a canvas until it closes, through lost and restored contexts. */
export function attachCanvas(world: World, canvas: Canvas, powerPreference: WebGLPowerPreference): void {
  requireFree(canvas);
  const gl = openContext(canvas, powerPreference);
  Reflect.set(canvas, IN_USE, true);
  world.hooks.closing.add(() => Reflect.deleteProperty(canvas, IN_USE));
  followContext(world, gl, () => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.disable(gl.SCISSOR_TEST);
    gl.clearColor(0, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
  });
}

/** Makes a world draw in another renderer's context until it closes. Outside its frames, it changes no state there. */
export function attachContext(world: World, gl: WebGL2RenderingContext): void {
  requireFree(gl.canvas);
  world.resource(display).isGuest = true;
  followContext(world, gl, () => {});
}
