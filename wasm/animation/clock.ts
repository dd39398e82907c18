import { Clock, ClockState, Driven, FoundClocks, Segments, Time, Tween, TweenKind } from '../generated/columns';
import { firstBlock } from '../world/dirty';
import { choose, mul, mulAdd, saturate, splat, sub } from '../world/vector';
import { addToBins, easedTimes, emptyBins, RUN } from './bins';
import { writeAlike } from './contiguous';
import { ease, easeOne, kindOf } from './easing';
import { springKick } from './formula';
import { findSegment, queueInRow, queueKeyed, timeIn, writeQueued } from './segment';
import { mixTween, writeNumbers, writeTween } from './tween';

/** Milliseconds forgiven at the end of a lap, since a sum of ticks is rarely exact. */
const TOLERANCE: f64 = 1e-6;

/** How far into its lap each clock of a run is, as an f32. */
const times = memory.data(RUN * 4, 16);

/** A bit for each of the 16 clocks from `group` that is in this state, in either direction. @inline */
function clocksIn(state: i32, group: i32): i32 {
  const states = v128.andnot(v128.load(Clock.stateAt(group)), i8x16.splat(<i8>ClockState.backward));
  return i8x16.bitmask(i8x16.eq(states, i8x16.splat(<i8>state)));
}

/** @inline */
function isRunning(clock: i32): bool {
  return (Clock.state(clock) & ~ClockState.backward) == ClockState.running;
}

function addFound(clock: i32): void {
  const row = FoundClocks.push();
  FoundClocks.setClock(row, clock);
}

/** Lists the clocks whose delay is over in `FoundClocks`, and returns how many there are. */
export function findDueClocks(): i32 {
  FoundClocks.setCount(0);
  for (let group = 0; group < Clock.capacity(); group += 16) {
    for (let lanes = clocksIn(ClockState.waiting, group); lanes; lanes &= lanes - 1) {
      if (Clock.origin(group + ctz(lanes)) <= Time.now(0) + TOLERANCE) addFound(group + ctz(lanes));
    }
  }
  return FoundClocks.count();
}

/** Writes one tween of any kind, at a time of its clock and that time eased. */
function writeAlone(tween: i32, t: f32, eased: f32): void {
  const kind = Tween.kind(tween);
  if (kind & TweenKind.keyed) {
    const segment = findSegment(tween, eased);
    eased = easeOne(Segments.easing(segment), timeIn(segment, eased));
  }
  let value = mixTween(tween, eased);
  if (kind & TweenKind.kicked && !Clock.lap(Tween.clock(tween))) {
    const kick = springKick(Clock.easing(Tween.clock(tween)), t);
    value = mulAdd(v128.load(Segments.fromAt(Tween.segment(tween))), splat(kick), value);
  }
  writeTween(tween, value);
}

/** Writes a clock's tweens as they are at time `t` of a lap: all, or those of one actor. */
export function writeClock(clock: i32, t: f32, target: i32): void {
  const eased = easeOne(Clock.easing(clock), t);
  let tween = target ? Driven.firstTween(target) : Clock.firstTween(clock);
  for (; tween; tween = target ? Tween.nextOfTarget(tween) : Tween.nextOfClock(tween)) {
    if (Tween.clock(tween) == clock) writeAlone(tween, t, eased);
  }
}

/** Moves a running clock into the lap of a stage time. Past its last lap, it writes its end and returns true. */
export function turnLaps(clock: i32, now: f64): bool {
  const duration = Clock.duration(clock);
  const left = max<f64>(0, <f64>Clock.repeat(clock) - Clock.lap(clock));
  const passed = duration > 0 ? max<f64>(0, floor((now - Clock.origin(clock) + TOLERANCE) / duration)) : left + 1;
  const laps = min(passed, left);
  if (Clock.autoReverse(clock) && laps - 2 * floor(laps / 2) == 1) {
    Clock.setState(clock, Clock.state(clock) ^ ClockState.backward);
  }
  Clock.setLap(clock, Clock.lap(clock) + laps);
  Clock.setOrigin(clock, Clock.origin(clock) + laps * duration);
  if (passed <= left) return false;
  Clock.setState(clock, Clock.state(clock) & ClockState.backward);
  writeClock(clock, Clock.state(clock) ? -1 : 1, 0);
  return true;
}

/** The share of their laps that four clocks have played. @inline */
function played(block: i32, now: f64): v128 {
  const low = f32x4.demote_f64x2_zero(f64x2.sub(f64x2.splat(now), v128.load(Clock.originAt(block))));
  const high = f32x4.demote_f64x2_zero(f64x2.sub(f64x2.splat(now), v128.load(Clock.originAt(block), 16)));
  return saturate(mul(v128.shuffle<f32>(low, high, 0, 1, 4, 5), v128.load(Clock.rateAt(block))));
}

/** Times the running `lanes` of four clocks. @inline */
function timeBlock(block: i32, lanes: i32, now: f64): v128 {
  let share = played(block, now);
  // Written as "not below", so that the NaN of a zero duration takes the exact path too.
  let late = lanes & ~i32x4.bitmask(f32x4.lt(share, splat(0.9999)));
  if (late) {
    for (; late; late &= late - 1) if (turnLaps(block + ctz(late), now)) addFound(block + ctz(late));
    share = played(block, now);
  }
  const states = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(Clock.stateAt(block))));
  return choose(i32x4.eq(states, i32x4.splat(ClockState.running | ClockState.backward)), sub(splat(1), share), share);
}

/** Times a run of clocks. Returns a bit for each block of four in which one runs. */
function timeRun(first: i32, now: f64): u64 {
  let blocks: u64 = 0;
  for (let group = 0; group < RUN; group += 16) {
    for (let slot = group, lanes = clocksIn(ClockState.running, first + group); lanes; slot += 4, lanes >>= 4) {
      if (!(lanes & 15)) continue;
      blocks |= (<u64>1) << (slot >> 2);
      v128.store(times + 4 * slot, timeBlock(first + slot, lanes & 15, now));
    }
  }
  return blocks;
}

/** Eases some blocks of a run: those in a row that have one easing where they lie, and the rest through the bins. */
function easeRun(first: i32, blocks: u64): void {
  while (blocks) {
    const slot = firstBlock(0, blocks);
    const easings = load<u64>(Clock.easingAt(first + slot));
    let end = slot + 4;
    blocks &= blocks - 1;
    if (easings == rotl<u64>(easings, 16)) {
      for (; blocks && firstBlock(0, blocks) == end && load<u64>(Clock.easingAt(first + end)) == easings; end += 4) {
        blocks &= blocks - 1;
      }
      const kind = kindOf(Clock.easing(first + slot));
      ease(kind, Clock.easingAt(first + slot), times + 4 * slot, easedTimes + 4 * slot, end - slot);
      continue;
    }
    // A clock that has stopped may have given its easing up, so it counts as linear.
    const states = v128.andnot(v128.load8x8_u(Clock.stateAt(first + slot)), i16x8.splat(<i16>ClockState.backward));
    const running = i64x2.extract_lane(i16x8.eq(states, i16x8.splat(<i16>ClockState.running)), 0);
    addToBins(slot, easings & running, v128.load(times + 4 * slot));
  }
  emptyBins();
}

/** Writes one running clock's tweens. @inline */
function writeRunning(first: i32, slot: i32): void {
  const eased = load<f32>(easedTimes + 4 * slot);
  for (let tween = Clock.firstTween(first + slot); tween; tween = Tween.nextOfClock(tween)) {
    const kind = Tween.kind(tween);
    if (!kind) writeNumbers(tween, mixTween(tween, eased));
    else if (kind & TweenKind.keyed) queueKeyed(tween, eased);
    else if (kind == TweenKind.color) writeTween(tween, mixTween(tween, eased));
    else writeAlone(tween, load<f32>(times + 4 * slot), eased);
  }
}

/** The first slot of a run, from `slot` on, whose clock is not running; or the run's end. @inline */
function nextIdle(first: i32, slot: i32): i32 {
  for (let group = slot & ~15; group < RUN; group += 16) {
    const idle = (clocksIn(ClockState.running, first + group) ^ 0xffff) >> max(0, slot - group);
    if (idle) return max(slot, group) + ctz(idle);
  }
  return RUN;
}

function writeRun(first: i32, blocks: u64): void {
  let idle = 0;
  while (blocks) {
    const slot = firstBlock(0, blocks);
    if (idle <= slot) idle = nextIdle(first, slot);
    const tweens = Clock.firstTweenAt(first + slot);
    const eased = easedTimes + 4 * slot;
    const alike = Tween.kind(load<i32>(tweens))
      ? queueInRow(tweens, idle - slot, eased)
      : writeAlike(tweens, idle - slot, eased, 0);
    blocks &= (<u64>-2) << ((slot + max(alike - 4, 0)) >> 2);
    for (let at = slot; !alike && at < slot + 4; at++) if (isRunning(first + at)) writeRunning(first, at);
  }
}

/** Writes every running tween. Lists the clocks that complete in `FoundClocks`, and returns how many there are. */
export function advanceClocks(): i32 {
  FoundClocks.setCount(0);
  for (let first = 0; first < Clock.capacity(); first += RUN) {
    const blocks = timeRun(first, Time.now(0));
    easeRun(first, blocks);
    writeRun(first, blocks);
  }
  writeQueued();
  return FoundClocks.count();
}
