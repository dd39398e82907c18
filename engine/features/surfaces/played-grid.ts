import { defineProperties } from '../../objects/property.ts';
import type { Transition } from '../animation/index.ts';
import { GridSurface } from './grid-surface.ts';
import { numberOptions } from './options.ts';
import { type Played, type PlayOptions, type ProgressProps, play } from './playing.ts';
import type { Surface } from './surface.ts';

const timing: PlayOptions = { duration: 500, easing: 'ease-in-out-sine' };

/** A surface that bends by its progress. */
export abstract class PlayedGrid<Props extends object> extends GridSurface<Props & ProgressProps> implements Played {
  static {
    defineProperties<Surface>(PlayedGrid, numberOptions({ progress: [1, 0, 1] }));
  }

  /** From 0, where it is closed, to 1 (the default), where it is at rest. */
  declare progress: number;

  /** Shows its actor and plays to rest: from where it is, or from 0 if it is at rest already. */
  open(options?: PlayOptions): Transition {
    return play(this, true, timing, options);
  }

  /** Plays to 0, and then hides its actor. */
  close(options?: PlayOptions): Transition {
    return play(this, false, timing, options);
  }

  /** @internal */
  override get $resting(): boolean {
    return this.progress === 1;
  }
}
