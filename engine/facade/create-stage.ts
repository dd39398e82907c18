import { TroupeError, wrongValue } from '../../base/error.ts';
import { openWorld } from '../../components/world/world.ts';
import { kindOf, requireRecord } from '../values/options.ts';
import { booleanType, enumType, parseValue } from '../values/value-type.ts';
import type { ActorProps } from './actor-props.ts';
import { Stage, type StageProps, type StageSetting } from './stage.ts';

/** What `createStage` takes: these options, and any property of a stage. */
export interface StageOptions extends ActorProps, Partial<StageProps> {
  /** What to draw on. Without one, the stage is headless: it does all but draw. */
  canvas?: HTMLCanvasElement | OffscreenCanvas;
  /**
   * In place of `canvas`: another renderer's context. Each `tick` then draws the whole stage over the bound framebuffer. The
   * stage follows the size of `gl.canvas`, and never sets it. It must be WebGL 2; the other type is here because three.js
   * declares its context as either.
   */
  gl?: WebGL2RenderingContext | WebGLRenderingContext;
  /**
   * Whether pointer and wheel input that meets no reactive actor goes to what lies beneath the stage.
   * @default true with `gl`, and otherwise false
   */
  passThrough?: boolean;
  /**
   * With `gl`: the stage is drawn into a texture, so it takes neither its size nor its pointers from the canvas.
   * @default false
   */
  offscreen?: boolean;
  /**
   * `'auto'` runs frames while something changes. `'manual'` waits for `tick`.
   * @default 'auto' with a canvas, and otherwise 'manual'
   */
  clock?: 'auto' | 'manual';
  /**
   * Which GPU to ask for, on a computer that has two. `'high-performance'` costs battery.
   * @default 'default', which leaves the choice to the browser
   */
  powerPreference?: 'default' | 'low-power' | 'high-performance';
  /** Aborting it while the stage is being made rejects the promise, and leaves the canvas untouched. */
  signal?: AbortSignal;
}

/** Checks the options that are not properties. */
function parseSetting(options: StageOptions): StageSetting {
  const { canvas, gl, clock = canvas ? 'auto' : 'manual', powerPreference = 'default', offscreen = false } = options;
  const { passThrough = !!gl } = options;
  const refusal = (reason: string) => new TroupeError('invalid-value', `createStage: ${reason}`);
  parseValue(enumType(['auto', 'manual']), clock, 'createStage', 'clock');
  parseValue(enumType(['default', 'low-power', 'high-performance']), powerPreference, 'createStage', 'powerPreference');
  parseValue(booleanType, passThrough, 'createStage', 'passThrough');
  parseValue(booleanType, offscreen, 'createStage', 'offscreen');
  if (canvas !== undefined && typeof canvas?.getContext !== 'function') {
    throw wrongValue('createStage', 'canvas', 'a canvas', canvas);
  }
  if (gl !== undefined && kindOf(gl) !== 'WebGL2RenderingContext') {
    throw wrongValue('createStage', 'gl', 'a WebGL 2 context', gl);
  }
  if (gl && canvas) throw refusal('give it a canvas or gl, not both.');
  if (gl && clock === 'auto') throw refusal("with gl, the clock is 'manual'. Call tick() in the renderer's own loop.");
  if (offscreen && !gl) throw refusal('offscreen needs gl, the context of the texture that the stage is drawn into.');
  return {
    canvas: gl?.canvas ?? canvas ?? null,
    gl: gl as WebGL2RenderingContext | undefined,
    automatic: clock === 'auto',
    powerPreference,
    passThrough,
    offscreen,
  };
}

/**
 * Makes a stage. This is the only asynchronous step. Without a size, the stage follows the canvas element's CSS box.
 *
 * @example
 * const stage = await createStage({ canvas, backgroundColor: 'white' });
 */
export async function createStage(options: StageOptions = {}): Promise<Stage> {
  requireRecord(options as unknown, 'createStage');
  const { canvas, gl, clock, powerPreference, passThrough, offscreen, signal, ...props } = options;
  const setting = parseSetting(options);
  signal?.throwIfAborted();
  const world = await openWorld();
  signal?.throwIfAborted();
  const stage = new Stage(world, setting);
  try {
    // The browser would draw its outline on the canvas, where an offscreen stage is not.
    stage.set(offscreen ? { focusRing: false, ...props } : props);
  } catch (error) {
    stage.destroy();
    throw error;
  }
  return stage;
}
