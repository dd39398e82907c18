import { clockOwners } from '../../../systems/animation/clocks.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, numberType, or } from '../../values/value-type.ts';

/** How a stage plays all of its transitions. */
export interface PlaybackProps {
  /** How many times faster than real time they run, from 0 to 1000; 1 by default. */
  timeScale: number;
  /** Holds them all where they are. Frames go on. */
  paused: boolean;
  /**
   * Whether new transitions skip to their end values, unless they are `essential`. `'auto'` follows the user's
   * `prefers-reduced-motion`. False by default.
   */
  reducedMotion: boolean | 'auto';
}

/** Whether the user prefers reduced motion, as the page tells a stage in a worker, which cannot ask. */
export const pageMotion = (): { matches: boolean } => ({ matches: false });

function followSettings(stage: Actor): void {
  const { $world: world } = stage;
  const clocks = world.resource(clockOwners);
  clocks.scale = stage.$stored('timeScale');
  clocks.paused = stage.$stored('paused');
  const setting = stage.$stored<boolean | 'auto'>('reducedMotion');
  clocks.reduced =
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
