import { type Actor, Timeline } from '../../index.ts';
import { getTheme } from './theme/inheritance.ts';

/** The milliseconds that a widget's small motions take, by its theme. */
export function durationOf(actor: Actor): number {
  const duration = getTheme(actor).tokens?.duration;
  return typeof duration === 'number' ? duration : 0;
}

/** Calls a function after some milliseconds of the stage's clock, unless the actor has gone. Returns what cancels that. */
export function after(actor: Actor, duration: number, callback: () => void): () => void {
  const timeline = new Timeline(actor, { duration, essential: true });
  timeline.on('completed', callback);
  timeline.play();
  return () => void timeline.stop();
}
