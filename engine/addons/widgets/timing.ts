import { type Actor, type Observable, Timeline, type Transition } from '../../index.ts';
import { shownTheme } from './theme/inheritance.ts';

/**
 * Starts one of a widget's small motions, which takes as long as its theme says. It ends at once if the stage is paused,
 * then or meanwhile. `target` is what has the properties.
 */
export function animatePart(widget: Actor, target: Pick<Observable, 'animate'>, props: object): Transition {
  const duration = shownTheme(widget).tokens?.duration;
  const motion = target.animate(props, { duration: widget.mapped && typeof duration === 'number' ? duration : 0 });
  if (motion.playing)
    motion.on(
      'stopped',
      widget.stage.on('notify:paused', () => void motion.finish()),
    );
  return motion;
}

/** Calls a function after some milliseconds of the stage's clock, unless the actor has gone. Returns what cancels that. */
export function after(actor: Actor, duration: number, callback: () => void): () => void {
  const timeline = new Timeline(actor, { duration, essential: true });
  timeline.on('completed', callback);
  timeline.play();
  return () => void timeline.stop();
}
