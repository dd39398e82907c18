import type { Actor } from '../../core/handles.ts';
import { animationStateOf, drivesOn } from './drivers.ts';
import type { Timeline } from './timeline.ts';
import type { Transition } from './transition.ts';

/** A transition's signals, in the order in which they come, and their payloads. */
export interface TransitionSignals {
  /** Its delay is over. */
  started: undefined;
  /** It has moved, and its values are written. The payload is its `elapsed`. */
  'new-frame': number;
  /** It has played this many laps to their end since the last frame. */
  completed: number;
  /** It has ended: true if it played to its end. */
  stopped: boolean;
}

/** The signals that transitions send on their actors. */
export interface AnimationSignals {
  /** A transition has ended and left the actor, so a listener can start another on the same property. */
  'transition-stopped': { name: string; finished: boolean; transition: Transition | Timeline };
  /** The last of its transitions has stopped. */
  'transitions-completed': undefined;
}

/** What a transition has yet to tell. */
export interface News {
  started?: boolean;
  moved?: boolean;
  /** The laps that `completed` has told of. */
  laps: number;
  /** Once it has ended and until it has said so: the actors that listen. */
  audience?: Actor[];
}

const listens = (actor: Actor) =>
  actor.$hasListener('transition-stopped') || actor.$hasListener('transitions-completed');

/** The actors of a transition that want to hear of its end. Each then waits for it. */
export function audienceOf({ $host: host, $tracks: tracks }: Transition): Actor[] {
  const actors = (tracks ? [...new Set([host, ...tracks.map((track) => track.host)])] : [host]).filter(listens);
  for (const actor of actors) animationStateOf(actor).untold++;
  return actors;
}

/** Sends a transition's signals in their order. Any listener may change what the later ones have to say. */
export function tell(transition: Transition, news: News): void {
  if (news.started) {
    news.started = false;
    transition.$deliver('started', undefined);
  }
  if (news.moved) {
    news.moved = false;
    transition.$deliver('new-frame', transition.elapsed);
  }
  const finished = !!transition.$last?.finished;
  const laps = transition.lap + Number(finished) - news.laps;
  news.laps += laps;
  if (laps > 0) transition.$deliver('completed', laps);
  const { audience } = news;
  if (!audience) return;
  news.audience = undefined;
  transition.$deliver('stopped', finished);
  for (const actor of audience) {
    const { name, $timeline: timeline = transition } = transition;
    actor.$deliver('transition-stopped', { name, finished, transition: timeline });
    if (!--animationStateOf(actor).untold && !drivesOn(actor).length)
      actor.$deliver('transitions-completed', undefined);
  }
}
