// One frame of all clocks. Each run of 256 clocks is timed, then eased, and then its tweens are written.
import { Clock, ClockOption, ClockState, DueClocks, Time, Tween, TweenKind } from '../generated/columns';
import { firstBlock } from '../world/dirty';
import { choose, firstLanes, mul, saturate, splat, sub } from '../world/vector';
import { addToBins, easedTimes, emptyBins, RUN } from './bins';
import { advanceIterations, positionAt, TOLERANCE, valueAtProgress } from './clock';
import { countContiguous, writeContiguous } from './contiguous';
import { ease, kindOf } from './easing';
import { queueContiguous, queueKeyframed, writeQueued } from './segment';
import { captureStartValues, mixTween, writeNumbers, writeTween } from './tween';

/** The f32 position of each clock in the current run. */
const positions = memory.data(RUN * 4, 16);
/** A bit for each clock in the current run that is at the end of its iteration. */
const lateClocks = memory.data(RUN / 8, 16);

/** All ones in the byte of each of the 16 clocks from `group` that is in this state and not paused. @inline */
function stateMask(state: i32, group: i32): v128 {
  const states = v128.andnot(v128.load(Clock.stateAt(group)), i8x16.splat(<i8>ClockState.backward));
  return i8x16.eq(states, i8x16.splat(<i8>state));
}

/** A bit for each of the 16 clocks from `group` that is in this state and not paused, in either direction. @inline */
function clocksIn(state: i32, group: i32): i32 {
  return i8x16.bitmask(stateMask(state, group));
}

/** Whether a clock is in this state and not paused, in either direction. @inline */
function isIn(state: i32, clock: i32): bool {
  return (Clock.state(clock) & ~ClockState.backward) == state;
}

/** Starts the clocks whose delay is over. It lists those that JavaScript must start in `DueClocks`, and returns their count. */
export function startDueClocks(): i32 {
  DueClocks.setCount(0);
  for (let group = 0; group < Clock.count(); group += 16) {
    for (let lanes = clocksIn(ClockState.waiting, group); lanes; lanes &= lanes - 1) {
      const clock = group + ctz(lanes);
      // Capturing a start value may run a user's layout, which may have stopped this clock.
      if (Clock.origin(clock) > Time.now(0) + TOLERANCE || !isIn(ClockState.waiting, clock)) continue;
      if (Clock.options(clock) & ClockOption.startsInJs) {
        const row = DueClocks.push();
        DueClocks.setClock(row, clock);
      } else {
        Clock.setState(clock, Clock.state(clock) ^ (ClockState.waiting | ClockState.running));
        captureStartValues(clock);
      }
    }
  }
  return DueClocks.count();
}

/**
 * Stores the positions of four clocks at `into`, given the addresses of their origins and rates and a mask of those that
 * play backward. Returns a bit for each that is at the end of its iteration, or close to it. @inline
 */
function timeBlock(origins: usize, rates: usize, backward: v128, now: v128, into: usize): i32 {
  const low = f32x4.demote_f64x2_zero(f64x2.sub(now, v128.load(origins)));
  const high = f32x4.demote_f64x2_zero(f64x2.sub(now, v128.load(origins, 16)));
  const played = saturate(mul(firstLanes(low, high), v128.load(rates)));
  v128.store(into, choose(backward, sub(splat(1), played), played));
  // The test is "not below", so that it also catches the NaN of a zero duration.
  return i32x4.bitmask(f32x4.lt(played, splat(0.9999))) ^ 15;
}

/** Does what `timeBlock` does for the 16 clocks from `group`. @inline */
function timeGroup(group: i32, now: v128, into: usize): i32 {
  const origins = Clock.originAt(group);
  const rates = Clock.rateAt(group);
  const backward = i8x16.eq(
    v128.load(Clock.stateAt(group)),
    i8x16.splat(<i8>(ClockState.running | ClockState.backward)),
  );
  const low = i16x8.extend_low_i8x16_s(backward);
  const high = i16x8.extend_high_i8x16_s(backward);
  return (
    timeBlock(origins, rates, i32x4.extend_low_i16x8_s(low), now, into) |
    (timeBlock(origins + 32, rates + 16, i32x4.extend_high_i16x8_s(low), now, into + 16) << 4) |
    (timeBlock(origins + 64, rates + 32, i32x4.extend_low_i16x8_s(high), now, into + 32) << 8) |
    (timeBlock(origins + 96, rates + 48, i32x4.extend_high_i16x8_s(high), now, into + 48) << 12)
  );
}

/**
 * Fills in `positions` for the run of clocks from `first`. A clock at the end of an iteration moves on to the next, or
 * ends. Returns a bit for each block of four in which a clock was running.
 */
function timeRun(first: i32, now: f64): u64 {
  let blocks: u64 = 0;
  let anyLate = 0;
  for (let slot = 0; slot < RUN; slot += 16) {
    const running = stateMask(ClockState.running, first + slot);
    let late = 0;
    if (v128.any_true(running)) {
      blocks |= (<u64>i32x4.bitmask(i32x4.ne(running, i32x4.splat(0)))) << (slot >> 2);
      late = i8x16.bitmask(running) & timeGroup(first + slot, f64x2.splat(now), positions + 4 * slot);
    }
    store<u16>(lateClocks + (slot >> 3), late);
    anyLate |= late;
  }
  // The late clocks are left to a second loop, so that the first one makes no call and has no branch to mispredict.
  for (let slot = 0; anyLate && slot < RUN; slot += 64) {
    for (let late = load<u64>(lateClocks + (slot >> 3)); late; late &= late - 1) {
      const at = slot + <i32>ctz(late);
      if (!advanceIterations(first + at, now)) store<f32>(positions + 4 * at, <f32>positionAt(first + at, now));
    }
  }
  return blocks;
}

/** The end of the slots from `slot` whose clocks have the same four `easings`. It is at most `limit`. @inline */
function endOfSameEasing(first: i32, slot: i32, limit: i32, easings: u64): i32 {
  const column = Clock.easingAt(first);
  while (slot + 8 <= limit && !v128.any_true(v128.xor(v128.load(column + 2 * slot), i64x2.splat(easings)))) slot += 8;
  return slot < limit && load<u64>(column + 2 * slot) == easings ? slot + 4 : slot;
}

/** Fills in `easedTimes` for some blocks of a run. A stretch with one easing is eased in place, and the rest in bins. */
function easeRun(first: i32, blocks: u64): void {
  while (blocks) {
    const slot = firstBlock(0, blocks);
    const easings = load<u64>(Clock.easingAt(first + slot));
    if (easings == rotl<u64>(easings, 16)) {
      const firstIdleBlock = slot + 4 * <i32>ctz(~(blocks >> (slot >> 2)));
      const end = endOfSameEasing(first, slot, firstIdleBlock, easings);
      blocks &= (<u64>-2) << ((end - 4) >> 2);
      const kind = kindOf(Clock.easing(first + slot));
      ease(kind, Clock.easingAt(first + slot), positions + 4 * slot, easedTimes + 4 * slot, end - slot);
      continue;
    }
    blocks &= blocks - 1;
    // The formula of a clock that has ended may be gone, so the clocks that are not running count as linear.
    const states = v128.andnot(v128.load8x8_u(Clock.stateAt(first + slot)), i16x8.splat(<i16>ClockState.backward));
    const running = i64x2.extract_lane(i16x8.eq(states, i16x8.splat(<i16>ClockState.running)), 0);
    addToBins(slot, easings & running, v128.load(positions + 4 * slot));
  }
  emptyBins();
}

/** Writes the tweens of the running clock in a slot of a run. @inline */
function writeSlot(first: i32, slot: i32): void {
  const progress = load<f32>(easedTimes + 4 * slot);
  for (let tween = first + slot; tween; tween = Tween.nextOfClock(tween)) {
    const kind = Tween.kind(tween);
    if (!kind) writeNumbers(tween, mixTween(tween, progress));
    else if (kind & TweenKind.keyframed) queueKeyframed(tween, progress);
    else writeTween(tween, valueAtProgress(tween, load<f32>(positions + 4 * slot), progress));
  }
}

/** The first slot of a run, from `slot` on, whose clock is not running; or the end of the run. @inline */
function nextIdleSlot(first: i32, slot: i32): i32 {
  for (let group = slot & ~15; group < RUN; group += 16) {
    const idle = (clocksIn(ClockState.running, first + group) ^ 0xffff) >> max(0, slot - group);
    if (idle) return max(slot, group) + ctz(idle);
  }
  return RUN;
}

/** Writes or queues as many of the `most` tweens from `tween` as the contiguous fast path takes, and returns their count. @inline */
function tryContiguous(tween: i32, most: i32, progress: usize): i32 {
  const kind = Tween.kind(tween);
  if (most < 4 || kind & ~TweenKind.keyframed) return 0;
  const count = countContiguous(tween, most);
  if (!count) return 0;
  return kind ? queueContiguous(tween, count, progress) : writeContiguous(tween, count, progress);
}

/** Writes the tweens of the running clocks in some blocks of a run. */
function writeRun(first: i32, blocks: u64): void {
  let idle = 0;
  while (blocks) {
    const slot = firstBlock(0, blocks);
    if (idle <= slot) idle = nextIdleSlot(first, slot);
    const written = tryContiguous(first + slot, idle - slot, easedTimes + 4 * slot);
    blocks &= (<u64>-2) << ((slot + max(written - 4, 0)) >> 2);
    if (written) continue;
    for (let at = slot; at < slot + 4; at++) if (isIn(ClockState.running, first + at)) writeSlot(first, at);
  }
}

/** Writes the tweens of every running clock as they are at the stage time. The clocks that finish go to `EndedClocks`. */
export function advanceClocks(): void {
  for (let first = 0; first < Clock.count(); first += RUN) {
    const blocks = timeRun(first, Time.now(0));
    easeRun(first, blocks);
    writeRun(first, blocks);
  }
  writeQueued();
}
