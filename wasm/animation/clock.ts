// The time and the values of one clock. advance.ts does the same for all clocks, four at a time.
import { Clock, ClockOption, ClockState, Segments, Tween, TweenKind } from '../generated/columns';
import { mulAdd, splat } from '../world/vector';
import { easeOne } from './easing';
import { springImpulseResponse } from './formula';
import { removeClock } from './lifetime';
import { findSegment, timeInSegment } from './segment';
import { mixTween, writeTween } from './tween';

/** A time counts as reached this many milliseconds early, since a sum of frames' lengths is rarely exact. */
export const TOLERANCE: f64 = 1e-6;

/** How far into its iteration a clock is at a stage time, from 0 to 1, before easing. It falls while playing backward. */
export function positionAt(clock: i32, time: f64): f64 {
  const state = Clock.state(clock);
  const elapsed = (state & ClockState.paused ? 0 : time) - Clock.origin(clock);
  const played = elapsed > 0 ? min<f64>(1, elapsed / Clock.duration(clock)) : 0;
  return state & ClockState.backward ? 1 - played : played;
}

/** The values of a tween of any kind, at a position of its clock and the `progress` that this position eases to. */
export function valueAtProgress(tween: i32, position: f32, progress: f32): v128 {
  const kind = Tween.kind(tween);
  const clock = Tween.clock(tween);
  if (kind & TweenKind.keyframed) {
    const segment = findSegment(tween, progress);
    return mixTween(tween, easeOne(Segments.easing(segment), timeInSegment(segment, progress)));
  }
  const value = mixTween(tween, kind & TweenKind.atLeastLinear ? max(progress, position) : progress);
  if (!(kind & TweenKind.hasVelocity) || Clock.iteration(clock)) return value;
  const carried = springImpulseResponse(Clock.easing(clock), position);
  return mulAdd(v128.load(Tween.velocityAt(tween)), splat(carried), value);
}

/** The values of a tween of any kind, at a position of its clock. @inline */
export function valueAt(tween: i32, position: f32): v128 {
  return valueAtProgress(tween, position, easeOne(Clock.easing(Tween.clock(tween)), position));
}

/** Writes all of a clock's tweens as they are at a position. A negative position stands for the start values. */
export function writeClock(clock: i32, position: f32): void {
  const progress = easeOne(Clock.easing(clock), position);
  for (let tween = clock; tween; tween = Tween.nextOfClock(tween)) {
    writeTween(tween, valueAtProgress(tween, position, progress));
  }
}

/**
 * Moves a running clock on to the iteration that it is in at a stage time. If that time is past its last iteration, it
 * writes its final values and ends, and the result is true.
 */
export function advanceIterations(clock: i32, time: f64): bool {
  const duration = Clock.duration(clock);
  const elapsed = time - Clock.origin(clock) + TOLERANCE;
  if (duration > 0 && elapsed < duration) return false;
  const last: f64 = Clock.options(clock) & ClockOption.rewinding ? 0 : Clock.repeat(clock);
  const left = max<f64>(0, last - Clock.iteration(clock));
  const passed = duration > 0 ? floor(elapsed / duration) : left + 1;
  const steps = min(passed, left);
  const odd = steps - 2 * floor(steps / 2) == 1;
  if (odd && Clock.options(clock) & ClockOption.autoReverse)
    Clock.setState(clock, Clock.state(clock) ^ ClockState.backward);
  Clock.setIteration(clock, Clock.iteration(clock) + steps);
  Clock.setOrigin(clock, Clock.origin(clock) + steps * duration);
  if (passed <= left) return false;
  const end: f32 = Clock.state(clock) & ClockState.backward ? 0 : 1;
  writeClock(clock, end ? 1 : -1);
  removeClock(clock, true, end, end);
  return true;
}
