import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, numberType, or } from '../../values/value-type.ts';
import { playerOf } from './player.ts';

/** How a stage plays all of its transitions. */
export interface PlaybackProps {
  /**
   * How many times faster than real time the stage's transitions run, from 0 to 1000.
   * @default 1
   */
  timeScale: number;
  /**
   * Holds all the stage's transitions where they are, except those that were started with `whilePaused`. Frames go on.
   * @default false
   */
  paused: boolean;
  /**
   * Whether new transitions skip to their end values, unless they are `essential`. `'auto'` follows the user's
   * `prefers-reduced-motion`.
   * @default false
   */
  reducedMotion: boolean | 'auto';
}

/** Whether the user prefers reduced motion. A stage in a worker has no `matchMedia`, so its page keeps this up to date. */
export const pageMotion = (): { matches: boolean } => ({ matches: false });

function followSettings(stage: Actor): void {
  const { $world: world } = stage;
  const player = playerOf(world);
  player.timeScale = stage.$stored('timeScale');
  player.paused = stage.$stored('paused');
  const setting = stage.$stored<boolean | 'auto'>('reducedMotion');
  player.reducedMotion =
    setting === 'auto'
      ? (globalThis.matchMedia?.('(prefers-reduced-motion: reduce)') ?? world.resource(pageMotion))
      : { matches: setting };
  world.wake();
}

/** The declarations of {@link PlaybackProps}. */
export const playbackProperties = (): PropertyDeclarations<Actor> => ({
  timeScale: { type: numberType({ min: 0, max: 1000 }), initial: 1, changed: followSettings },
  paused: { type: booleanType, initial: false, changed: followSettings },
  reducedMotion: { type: or(booleanType, 'auto'), initial: false, changed: followSettings },
});

/** Whether a stage leaves out the motion that is not essential. */
export const prefersReducedMotion = (world: World): boolean => playerOf(world).reducedMotion.matches;
