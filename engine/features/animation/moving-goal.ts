// An implicit transition starts anew whenever its goal changes. If that happens in every frame, it only ever plays the
// beginning of its easing, and under one that begins slowly it would hardly move. So while a goal keeps moving, its
// transitions advance at least as fast as linear ones. The value then trails the goal by at most the duration.
import { TweenKind } from '../../../components/tween.ts';
import type { Transition } from './transition.ts';

/** A goal counts as moving once it has changed this many times in quick succession. One change is a plain interruption. */
const MOVING_AFTER = 2;
/** An easing begins slowly if its progress at this position is behind the position. */
const EARLY = 1 / 64;

/** How many times in quick succession a goal has changed, if a new implicit transition is to replace `previous`. */
export function countGoalChanges(previous: Transition | undefined): number {
  if (previous?.$goal === undefined) return 0;
  const { $clock: clock, $world: world } = previous;
  const { origin, delay, duration } = world.Clock;
  const age = world.Time.now[0] - (origin[clock] - delay[clock]);
  // Several assignments between two frames are one change.
  if (age < 1e-6) return previous.$goalChanges;
  return age < duration[clock] / 2 ? previous.$goalChanges + 1 : 0;
}

/** Notes the goal of a new implicit transition, and what `countGoalChanges` gave before it was launched. */
export function setGoal(transition: Transition, goal: unknown, changes: number): void {
  const { $clock: clock, $world: world } = transition;
  const { Clock, Tween, kernels } = world;
  transition.$goal = goal;
  transition.$goalChanges = changes;
  // A spring needs no help, since it keeps its velocity.
  if (changes < MOVING_AFTER || !clock || kernels.isSpring(clock)) return;
  if (!transition.$details?.easing && kernels.easeOne(Clock.easing[clock], EARLY) >= EARLY) return;
  transition.$atLeastLinear = true;
  for (let tween = clock; tween; tween = Tween.nextOfClock[tween]) Tween.kind[tween] |= TweenKind.atLeastLinear;
}
