import { wrongValue } from '../../base/error.ts';
import { openWorld } from '../../components/world/world.ts';
import { requireRecord } from '../values/options.ts';
import { enumType, parseValue } from '../values/value-type.ts';
import type { ActorProps } from './actor-props.ts';
import { Stage, type StageProps } from './stage.ts';

/** What `createStage` takes: these options, and any property of a stage. */
export interface StageOptions extends ActorProps, Partial<StageProps> {
  /** What to draw on. Without one, the stage is headless: it does all but draw. */
  canvas?: HTMLCanvasElement | OffscreenCanvas;
  /** `'auto'`, the default with a canvas, runs frames while something changes. `'manual'` waits for `tick`. */
  clock?: 'auto' | 'manual';
  /**
   * Which GPU to ask for, on a computer that has two. `'high-performance'` costs battery.
   * @default 'default', which leaves the choice to the browser
   */
  powerPreference?: 'default' | 'low-power' | 'high-performance';
  /** Aborting it while the stage is being made rejects the promise, and leaves the canvas untouched. */
  signal?: AbortSignal;
}

/**
 * Makes a stage. This is the only asynchronous step. Without a size, the stage follows the canvas element's CSS box.
 *
 * @example
 * const stage = await createStage({ canvas, backgroundColor: 'white' });
 */
export async function createStage(options: StageOptions = {}): Promise<Stage> {
  requireRecord(options as unknown, 'createStage');
  const { canvas, clock = canvas ? 'auto' : 'manual', powerPreference = 'default', signal, ...props } = options;
  parseValue(enumType(['auto', 'manual']), clock, 'createStage', 'clock');
  parseValue(enumType(['default', 'low-power', 'high-performance']), powerPreference, 'createStage', 'powerPreference');
  if (canvas !== undefined && typeof canvas?.getContext !== 'function') {
    throw wrongValue('createStage', 'canvas', 'a canvas', canvas);
  }
  signal?.throwIfAborted();
  const world = await openWorld();
  signal?.throwIfAborted();
  const stage = new Stage(world, canvas ?? null, clock === 'auto', powerPreference);
  try {
    stage.set(props);
  } catch (error) {
    stage.destroy();
    throw error;
  }
  return stage;
}
