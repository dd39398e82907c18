import { checkKeys } from '../../values/options.ts';
import type { AnimateOptions, Transition } from '../animation/index.ts';
import type { Surface } from './surface.ts';

/** The property that every surface except `Wobbly` has. */
export interface ProgressProps {
  /**
   * From 0, where the actor is closed, to 1, where it is at rest.
   * @default 1
   */
  progress: number;
}

/** The timing of a surface's `open` or `close`. */
export type PlayOptions = Pick<AnimateOptions, 'duration' | 'delay' | 'easing'>;

/** A surface that can open and close. */
export interface Openable extends ProgressProps {
  open(options?: PlayOptions): Transition;
  close(options?: PlayOptions): Transition;
}

/** Animates a surface open or closed, and shows or hides its actor. `options` override the surface's `defaults`. */
export function play(
  surface: Surface & ProgressProps,
  opening: boolean,
  defaults: PlayOptions,
  options: PlayOptions = {},
): Transition {
  const actor = surface.$requireActor();
  checkKeys(options, ['duration', 'delay', 'easing'], surface);
  const from = opening && surface.progress === 1 ? { from: { progress: 0 } } : {};
  const transition = surface.animate({ progress: +opening }, { ...defaults, ...options, ...from });
  const hide = () => {
    if (surface.progress === 0 && surface.actor === actor) actor.visible = false;
  };
  if (transition.playing) transition.on('stopped', (finished) => void (finished && hide()));
  else hide();
  if (!opening || surface.actor !== actor) return transition;
  // Another surface may have closed the actor. It is put at rest, or it would keep the actor out of sight.
  for (const other of actor.visible ? [] : (actor.effects as readonly Partial<Openable>[])) {
    if (other !== surface && other.open && other.progress === 0) other.progress = 1;
  }
  actor.visible = true;
  return transition;
}
