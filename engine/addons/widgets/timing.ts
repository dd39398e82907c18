import type { Actor, Observable, Transition } from '../../index.ts';
import { shownTheme } from './theme/inheritance.ts';

/**
 * Starts one of a widget's small motions, which takes as long as its theme says. It ends at once if the stage is paused,
 * then or meanwhile. `target` is what has the properties. A motion that is not seen takes no time.
 */
export function animatePart(
  widget: Actor,
  target: Pick<Observable, 'animate'>,
  props: object,
  isSeen = widget.mapped,
): Transition {
  const duration = shownTheme(widget).tokens?.duration;
  const motion = target.animate(props, { duration: isSeen && typeof duration === 'number' ? duration : 0 });
  if (motion.playing)
    motion.on(
      'stopped',
      widget.stage.on('notify:paused', () => void motion.finish()),
    );
  return motion;
}

/**
 * Calls a function after some milliseconds of the stage's clock, unless the actor has gone. Returns what cancels that. The
 * time also passes while the stage is paused, since a pause menu has tooltips and toasts too.
 */
export function after(actor: Actor, duration: number, callback: () => void): () => void {
  // An animation that takes no time would be over before it had its listener.
  const timer = actor.animate({}, { duration: Math.max(1, duration), essential: true, whilePaused: true });
  timer.on('completed', callback);
  return () => void timer.stop();
}
