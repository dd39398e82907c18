// A property has one driver: a clock that starts takes its columns from the older clocks that drive them.
import { Clock, ClockState, Driven, FormulaKind, Tween, TweenKind } from '../generated/columns';
import { mul, splat, sub } from '../world/vector';
import { advanceIterations, positionAt, TOLERANCE, valueAt } from './clock';
import { kindOf } from './easing';
import { lanesDriving, releaseLanes } from './release';
import { writeTween } from './tween';

/** A velocity is measured over this many milliseconds. */
const INSTANT: f64 = 0.25;

/** The f32 velocity of each column that `takeColumns` last took, in its units a millisecond. */
const velocities = memory.data(16, 16);

/** The first tween of an actor's list, from `tween` on, that drives one of four u16 columns; 0 if there is none. */
function findFrom(tween: i32, columns: u64): i32 {
  while (tween && !lanesDriving(tween, columns)) tween = Tween.older(tween);
  return tween;
}

/** The newest tween that drives a column of an actor, or 0. */
export function findTween(entity: i32, column: i32): i32 {
  return findFrom(Driven.firstTween(entity), column);
}

/** The newest tween before `tween` that drives a column of the same actor, or 0. @inline */
export function findOlderTween(tween: i32, column: i32): i32 {
  return findFrom(Tween.older(tween), column);
}

/** Whether an older tween drives one of the columns of a new clock's tweens. */
export function hasOlderDriver(clock: i32): bool {
  for (let tween = clock; tween; tween = Tween.nextOfClock(tween)) {
    if (Tween.target(tween) && findFrom(Tween.older(tween), load<u64>(Tween.columnsAt(tween)))) return true;
  }
  return false;
}

/** Whether a clock's easing is a spring, which keeps the velocity of the values that it takes over. @inline */
export function isSpring(clock: i32): bool {
  return kindOf(Clock.easing(clock)) == FormulaKind.spring;
}

/** Whether a clock is not paused, and its delay is over at a stage time. @inline */
function isMoving(clock: i32, time: f64): bool {
  if (Clock.state(clock) & ClockState.paused) return false;
  return Clock.origin(clock) <= time + TOLERANCE || Clock.iteration(clock) > 0;
}

/** The velocities of a moving tween's lanes at a stage time, in their units a millisecond. */
function velocityAt(tween: i32, time: f64): v128 {
  const clock = Tween.clock(tween);
  const kind = Tween.kind(tween);
  if (kind & TweenKind.color) return splat(0);
  // A tween that is replaced before its first frame passes on the velocity that it was given.
  if (Clock.state(clock) & ClockState.waiting) {
    return kind & TweenKind.hasVelocity ? mul(v128.load(Tween.velocityAt(tween)), splat(Clock.rate(clock))) : splat(0);
  }
  const next = positionAt(clock, time + INSTANT);
  if (next == 0 || next == 1) return splat(0);
  const ahead = valueAt(tween, <f32>next);
  const change = sub(ahead, valueAt(tween, <f32>positionAt(clock, time)));
  // A lane that is at an unset end is NaN, and counts as at rest.
  return mul(v128.and(change, f32x4.eq(change, change)), splat(<f32>(1 / INSTANT)));
}

/** Copies the velocities of a tween's lanes to the lanes of `velocities` that stand for the same four u16 columns. */
function noteVelocities(tween: i32, columns: u64, time: f64): void {
  const own = velocityAt(tween, time);
  for (let lane = 0; lane < 4; lane++) {
    const source = lanesDriving(tween, (columns >> (16 * lane)) & 0xffff);
    // The swizzle moves the four bytes of the source lane to lane 0.
    const bytes = i32x4.splat(0x03020100 + 0x04040404 * ctz(source));
    if (source) v128.store32_lane(velocities + 4 * lane, i8x16.swizzle(own, bytes), 0);
  }
}

/**
 * Takes four u16 columns for the clock `heir`, from the older clocks' tweens in an actor's list from `first` on. The
 * columns are left with the values that they have at `time`, which may be earlier in this frame.
 */
function takeColumns(heir: i32, first: i32, columns: u64, time: f64): void {
  v128.store(velocities, splat(0));
  for (let tween = first; tween; tween = Tween.older(tween)) {
    const clock = Tween.clock(tween);
    const lanes = lanesDriving(tween, columns);
    // A tween loses its target when its clock ends, which an earlier turn of this loop may have caused.
    if (!lanes || !Tween.target(tween) || Clock.serial(clock) >= Clock.serial(heir)) continue;
    if (isMoving(clock, time)) {
      if (Clock.state(clock) & ClockState.running) {
        if (advanceIterations(clock, time)) continue;
        writeTween(tween, valueAt(tween, <f32>positionAt(clock, time)));
      }
      if (isSpring(heir)) noteVelocities(tween, columns, time);
    }
    releaseLanes(tween, lanes, time);
  }
}

/** Takes one column of an actor for a track that JavaScript drives. For a spring, it returns the column's velocity. */
export function takeOverColumn(heir: i32, entity: i32, column: i32, time: f64): f32 {
  takeColumns(heir, Driven.firstTween(entity), column, time);
  return load<f32>(velocities);
}

/** Takes the columns of a clock's tweens from all older tweens, at a stage time. A spring keeps their velocities. */
export function takeOverLanes(clock: i32, time: f64): void {
  for (let tween = clock; tween; tween = Tween.nextOfClock(tween)) {
    if (!Tween.target(tween) || !Tween.older(tween)) continue;
    takeColumns(clock, Tween.older(tween), load<u64>(Tween.columnsAt(tween)), time);
    if (!v128.any_true(v128.load(velocities)) || Tween.kind(tween) & (TweenKind.color | TweenKind.keyframed)) continue;
    v128.store(Tween.velocityAt(tween), mul(v128.load(velocities), splat(<f32>Clock.duration(clock))));
    Tween.setKind(tween, Tween.kind(tween) | TweenKind.hasVelocity);
  }
}
