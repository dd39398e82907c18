// Takes properties away from clocks, and stops the clocks that are left with none.
import { Clock, ClockState, Driven, Time, Tween } from '../generated/columns';
import { positionAt } from './clock';
import { forgetContiguity } from './contiguous';
import { easeOne } from './easing';
import { detachTween, removeClock } from './lifetime';

/** A bit for each lane of a tween that drives one of four u16 columns. @inline */
export function lanesDriving(tween: i32, columns: u64): i32 {
  const own = v128.load64_zero(Tween.columnsAt(tween));
  let same = i16x8.eq(own, i16x8.splat(<i16>columns));
  same = v128.or(same, i16x8.eq(own, i16x8.splat(<i16>(columns >> 16))));
  same = v128.or(same, i16x8.eq(own, i16x8.splat(<i16>(columns >> 32))));
  same = v128.or(same, i16x8.eq(own, i16x8.splat(<i16>(columns >> 48))));
  return i16x8.bitmask(v128.andnot(same, i16x8.eq(own, i16x8.splat(0))));
}

/** Ends a clock unfinished, where it is at a stage time. */
export function stopClock(clock: i32, time: f64): void {
  const position = positionAt(clock, time);
  const easing = Clock.state(clock) & ClockState.waiting ? 0 : Clock.easing(clock);
  removeClock(clock, false, position, easeOne(easing, <f32>position));
}

/** Notes that a clock has lost `count` of its properties at a stage time, and stops it if those were its last. */
export function releaseProperties(clock: i32, count: i32, time: f64): void {
  Clock.setProperties(clock, Clock.properties(clock) - count);
  if (count && !Clock.properties(clock)) stopClock(clock, time);
}

/** Makes some lanes of a tween, given as one bit each, drive nothing from a stage time on. */
export function releaseLanes(tween: i32, lanes: i32, time: f64): void {
  for (let rest = lanes; rest; rest &= rest - 1) Tween.setColumns(tween, ctz(rest), 0);
  if (!load<u64>(Tween.columnsAt(tween))) Tween.setInvalidates(tween, 0);
  forgetContiguity(tween);
  releaseProperties(Tween.clock(tween), popcnt(lanes), time);
}

/** Releases every lane that drives a column of an actor. Returns whether there was one. */
export function releaseColumn(entity: i32, column: i32): bool {
  let found = false;
  for (let tween = Driven.firstTween(entity); tween; tween = Tween.older(tween)) {
    // A tween loses its target when its clock ends.
    const lanes = Tween.target(tween) ? lanesDriving(tween, column) : 0;
    if (!lanes) continue;
    releaseLanes(tween, lanes, Time.now(0));
    found = true;
  }
  return found;
}

/** Lets go of an actor that is being destroyed. The clocks that it hosts stop, and others go on with their other actors. */
export function releaseActor(entity: i32): void {
  for (let tween = Driven.firstTween(entity); tween; tween = Driven.firstTween(entity)) {
    const clock = Tween.clock(tween);
    if (Clock.host(clock) == entity) stopClock(clock, Time.now(0));
    else {
      detachTween(tween);
      releaseLanes(tween, lanesDriving(tween, load<u64>(Tween.columnsAt(tween))), Time.now(0));
    }
  }
}
