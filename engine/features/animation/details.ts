import type { Actor } from '../../core/handles.ts';
import type { EasingFunction } from './easing.ts';
import type { Timeline } from './timelines/timeline.ts';
import type { Track } from './track.ts';
import type { Transition } from './transition.ts';

/** The signals that a transition has yet to send. */
export interface PendingSignals {
  started: boolean;
  newFrame: boolean;
  /** How many iterations `completed` has reported so far. */
  reportedIterations: number;
  /** Set from its end until it has sent `stopped`: the actors that listen for that end. */
  stoppedOn: readonly Actor[] | undefined;
}

/** What only some transitions need. One that the kernels run alone, and that nobody listens to or awaits, has none. */
export class Details {
  /** Its tracks, if its tweens do not hold all that there is to know of them. */
  tracks: Track[] | undefined;
  /** Those of its tracks that have no lane, and that JavaScript writes in every frame. */
  jsTracks: Track[] | undefined;
  /** A user's easing. Its clock's easing is then linear. */
  easing: EasingFunction | undefined;
  /** The timeline that it is one playing of. */
  timeline: Timeline | undefined;
  speed = 1;
  /** Why it cannot start as it is. If that still holds when its delay ends, this is reported and it stops. */
  startError: unknown;
  /** Whether it went back to the beginning of its delay, and so completed without having started. */
  rewound = false;
  /** Whether another playing of its timeline has taken its place. It then ends without a signal. */
  replaced = false;
  /** Runs when it ends anywhere but on its end values, before any signal is sent. */
  onInterrupted: ((host: Actor) => void) | undefined;
  /** Its `finished`, once someone has asked for that. */
  promise: Promise<boolean> | undefined;
  resolve: ((finished: boolean) => void) | undefined;
  /** Set once it or one of its actors has a listener. */
  signals: PendingSignals | undefined;
}

/** A transition's {@link Details}, which are made on first use. */
export function detailsOf(transition: Transition): Details {
  transition.$details ??= new Details();
  return transition.$details;
}
