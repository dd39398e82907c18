import { checkKeys } from '../../values/options.ts';
import type { AnimateOptions, Transition } from '../animation/index.ts';
import type { Surface } from './surface.ts';

/** What every surface but `Wobbly` has. */
export interface ProgressProps {
  progress: number;
}

/** How a surface opens or closes. */
export type PlayOptions = Pick<AnimateOptions, 'duration' | 'delay' | 'easing'>;

/** A surface that has a progress. */
export interface Played extends ProgressProps {
  open(options?: PlayOptions): Transition;
  close(options?: PlayOptions): Transition;
}

/** Opens or closes a surface. `usual` is its own timing, which `options` override. */
export function play(
  surface: Surface & ProgressProps,
  opening: boolean,
  usual: PlayOptions,
  options: PlayOptions = {},
): Transition {
  const actor = surface.$requireActor();
  checkKeys(options, ['duration', 'delay', 'easing'], surface);
  const from = opening && surface.progress === 1 ? { from: { progress: 0 } } : {};
  const transition = surface.animate({ progress: +opening }, { ...usual, ...options, ...from });
  const hide = () => {
    if (surface.progress === 0 && surface.actor === actor) actor.visible = false;
  };
  if (transition.playing) transition.on('stopped', (finished) => void (finished && hide()));
  else hide();
  if (!opening || surface.actor !== actor) return transition;
  // A window may be closed by one surface and opened by another.
  for (const other of actor.visible ? [] : (actor.effects as readonly Partial<Played>[])) {
    if (other !== surface && other.open && other.progress === 0) other.progress = 1;
  }
  actor.visible = true;
  return transition;
}
