// Transitions queue their signals while values are being changed, and send them once the scene is consistent again.
import type { Actor } from '../../core/handles.ts';
import { animationStateOf, hasTransitions } from './animation-state.ts';
import { detailsOf, type PendingSignals } from './details.ts';
import type { Player } from './player.ts';
import type { Timeline } from './timelines/timeline.ts';
import type { Transition } from './transition.ts';

/** A transition's signals, in the order in which they come, and their payloads. */
export interface TransitionSignals {
  /** Its delay is over. */
  started: undefined;
  /** It has moved, and its values are written. The payload is its `elapsed`. */
  'new-frame': number;
  /** It has played this many laps to their end since the last frame. */
  completed: number;
  /** It has ended. The payload is true if it played to its end. */
  stopped: boolean;
}

/** The signals that transitions send on their actors. */
export interface AnimationSignals {
  /** A transition has ended and left the actor, so a listener can start another on the same property. */
  'transition-stopped': { name: string; finished: boolean; transition: Transition | Timeline };
  /** The last of its transitions has stopped. */
  'transitions-completed': undefined;
}

/** Listeners may cause further signals. After this many rounds of that, the rest wait for the next frame. */
const MAX_ROUNDS = 16;

/** Whether an actor has a listener for the end of its transitions. */
export const listensForStops = (actor: Actor): boolean =>
  actor.$listeners !== undefined &&
  (actor.$hasListener('transition-stopped') || actor.$hasListener('transitions-completed'));

/** A transition's {@link PendingSignals}, which are made on first use. */
export function pendingSignalsOf(transition: Transition): PendingSignals {
  const details = detailsOf(transition);
  details.signals ??= { started: false, newFrame: false, reportedIterations: transition.lap, stoppedOn: undefined };
  return details.signals;
}

/** Puts a transition in the queue of those with signals to send. The caller notes which ones in the result. */
export function queueSignals(transition: Transition): PendingSignals {
  transition.$player.signalQueue.push(transition);
  return pendingSignalsOf(transition);
}

/** Queues the signals of a transition that has ended: its own, and those of the `actors` that listen. */
export function queueStop(transition: Transition, finished: boolean, actors: readonly Actor[]): void {
  const pending = queueSignals(transition);
  pending.newFrame ||= finished && !transition.$details?.rewound;
  pending.stoppedOn = actors;
  for (const actor of actors) animationStateOf(actor).unsentStops++;
}

/** Sends one transition's signals in their order. Each is decided only when its turn comes, after the earlier listeners. */
function sendPending(transition: Transition): void {
  const pending = pendingSignalsOf(transition);
  if (pending.started) {
    pending.started = false;
    transition.$deliver('started', undefined);
  }
  if (pending.newFrame) {
    pending.newFrame = false;
    transition.$deliver('new-frame', transition.elapsed);
  }
  const finished = transition.$hasFinished;
  const completed = transition.lap + Number(finished) - pending.reportedIterations;
  pending.reportedIterations += completed;
  if (completed > 0) transition.$deliver('completed', completed);
  const actors = pending.stoppedOn;
  if (!actors) return;
  pending.stoppedOn = undefined;
  transition.$deliver('stopped', finished);
  const { name } = transition;
  for (const actor of actors) {
    actor.$deliver('transition-stopped', { name, finished, transition: transition.$details?.timeline ?? transition });
    const isLast = --animationStateOf(actor).unsentStops === 0 && !hasTransitions(actor);
    if (isLast) actor.$deliver('transitions-completed', undefined);
  }
}

/** Sends the queued signals, unless a change is under way that holds them. */
export function sendSignals(player: Player): void {
  const queue = player.signalQueue;
  if (player.signalHolds || !queue.length) return;
  player.signalHolds++;
  for (let round = 0; round < MAX_ROUNDS && queue.length; round++) {
    for (const transition of queue.splice(0)) sendPending(transition);
  }
  player.signalHolds--;
  if (queue.length) player.world.wake();
}

/** Makes a change during which signals must wait, and then sends them. */
export function holdingSignals(player: Player, change: (player: Player) => void): void {
  player.signalHolds++;
  try {
    change(player);
  } finally {
    player.signalHolds--;
  }
  sendSignals(player);
}

/** A transition's signals, with what other libraries call them. */
export const transitionSignalNames = {
  started: 'start begin play',
  'new-frame': 'update tick progress frame',
  completed: 'complete finish finished end done',
  stopped: 'stop cancel',
};
