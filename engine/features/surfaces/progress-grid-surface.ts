import { defineProperties } from '../../objects/property.ts';
import type { Transition } from '../animation/index.ts';
import { GridSurface } from './grid-surface.ts';
import { type Openable, type PlayOptions, type ProgressProps, play } from './open-close.ts';
import { numberProperties } from './options.ts';
import type { Surface } from './surface.ts';

const timing: PlayOptions = { duration: 500, easing: 'ease-in-out-sine' };

/** A grid surface whose shape follows a `progress`, which `open` and `close` animate. */
export abstract class ProgressGridSurface<Props extends object>
  extends GridSurface<Props & ProgressProps>
  implements Openable
{
  static {
    defineProperties<Surface>(ProgressGridSurface, numberProperties({ progress: [1, 0, 1] }));
  }

  /**
   * From 0, where the actor is closed, to 1, where it is at rest.
   * @default 1
   */
  declare progress: number;

  /** Shows the actor and animates `progress` to 1. It starts from the current value, or from 0 if that is already 1. */
  open(options?: PlayOptions): Transition {
    return play(this, true, timing, options);
  }

  /** Animates `progress` to 0, and then hides the actor. */
  close(options?: PlayOptions): Transition {
    return play(this, false, timing, options);
  }

  /** @internal */
  override get $isAtRest(): boolean {
    return this.progress === 1;
  }
}
