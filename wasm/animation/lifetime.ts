// Adds and removes clocks, tweens and segments.
import {
  Clock,
  ClockCounts,
  ClockState,
  Driven,
  EndedClocks,
  Flag,
  Segments,
  Time,
  Tween,
  TweenKind,
} from '../generated/columns';
import { tradeFlags } from '../world/dirty';
import { splat } from '../world/vector';
import { forgetContiguity } from './contiguous';
import { countEasingUser } from './easing';
import { freeRow, takeRow } from './rows';

/** The first of the free rows in `Segments`, or 0. */
let freeSegment = 0;

/** Makes a row an empty tween of a clock, on no actor. @inline */
function resetTween(tween: i32, clock: i32): void {
  v128.store(Tween.fromAt(tween), splat(0));
  v128.store(Tween.toAt(tween), splat(0));
  store<u64>(Tween.columnsAt(tween), 0);
  Tween.setInvalidates(tween, 0);
  Tween.setKind(tween, 0);
  Tween.setUnset(tween, 0);
  Tween.setClock(tween, clock);
  forgetContiguity(tween);
}

/** Adds a clock that waits for `delay` ms. `direction` is `ClockState.backward` or 0; for the rest, see `Clock`. */
export function addClock(
  host: i32,
  serial: f64,
  delay: f64,
  duration: f64,
  repeat: f32,
  options: i32,
  direction: i32,
  easing: i32,
): i32 {
  const clock = takeRow();
  Clock.setState(clock, ClockState.waiting | direction);
  Clock.setOrigin(clock, Time.now(0) + delay);
  Clock.setDelay(clock, delay);
  Clock.setDuration(clock, duration);
  Clock.setRate(clock, <f32>(1 / duration));
  Clock.setIteration(clock, 0);
  Clock.setRepeat(clock, repeat);
  Clock.setOptions(clock, options);
  Clock.setEasing(clock, easing);
  Clock.setSerial(clock, serial);
  Clock.setHost(clock, host);
  Clock.setProperties(clock, 0);
  countEasingUser(easing, 1);
  resetTween(clock, clock);
  ClockCounts.setLive(0, ClockCounts.live(0) + 1);
  return clock;
}

/** Adds an empty tween on an actor to a new clock. The first one takes the clock's own row. */
export function addTween(clock: i32, target: i32, kind: i32): i32 {
  let tween = clock;
  if (Tween.target(clock)) {
    tween = takeRow();
    resetTween(tween, clock);
    Tween.setNextOfClock(tween, Tween.nextOfClock(clock));
    Tween.setNextOfClock(clock, tween);
    // This row's clock is unused, but a block of four clocks is eased faster if all have the same easing.
    Clock.setEasing(tween, Clock.easing(clock));
  }
  // The list is sorted by the clocks' serials. Only a clock that replaces an earlier one is not the newest.
  let newer = 0;
  let older = Driven.firstTween(target);
  for (; older && Clock.serial(Tween.clock(older)) > Clock.serial(clock); older = Tween.older(older)) newer = older;
  Tween.setTarget(tween, target);
  Tween.setKind(tween, kind);
  Tween.setOlder(tween, older);
  Tween.setNewer(tween, newer);
  if (older) Tween.setNewer(older, tween);
  if (newer) Tween.setOlder(newer, tween);
  else setFirstTween(target, tween);
  return tween;
}

/** Makes a lane of a new tween drive a column, whose writes set the `Dirty` bits `invalidates`. @inline */
export function setLane(tween: i32, lane: i32, column: i32, invalidates: i32): void {
  Tween.setColumns(tween, lane, column);
  Tween.setInvalidates(tween, Tween.invalidates(tween) | invalidates);
  Clock.setProperties(Tween.clock(tween), Clock.properties(Tween.clock(tween)) + 1);
}

/** Adds a segment to a new tween, after the segment `previous` or, with 0, as its first. Its values are 0. */
export function addSegment(tween: i32, previous: i32, easing: i32, mirrored: i32): i32 {
  let segment = freeSegment;
  if (segment) freeSegment = Segments.next(segment);
  else {
    segment = max(1, Segments.count());
    Segments.setCount(segment + 1);
  }
  Segments.reset(segment);
  Segments.setEasing(segment, easing);
  Segments.setMirrored(segment, mirrored);
  Segments.setPrevious(segment, previous);
  countEasingUser(easing, 1);
  if (previous) Segments.setNext(previous, segment);
  else Tween.setSegment(tween, segment);
  Tween.setKind(tween, Tween.kind(tween) | TweenKind.keyframed);
  return segment;
}

function freeSegments(tween: i32): void {
  let segment = Tween.segment(tween);
  while (Segments.next(segment)) segment = Segments.next(segment);
  for (; segment; segment = Segments.previous(segment)) {
    countEasingUser(Segments.easing(segment), -1);
    Segments.setNext(segment, freeSegment);
    freeSegment = segment;
  }
}

/** Sets the head of an actor's list of tweens. @inline */
function setFirstTween(target: i32, tween: i32): void {
  Driven.setFirstTween(target, tween);
  tradeFlags(target, Flag.tweened, tween ? Flag.tweened : 0);
}

/** Takes a tween out of its actor's list. It keeps its `older` link, so a loop over that list can go on. @inline */
export function detachTween(tween: i32): void {
  const older = Tween.older(tween);
  const newer = Tween.newer(tween);
  if (older) Tween.setNewer(older, newer);
  if (newer) Tween.setOlder(newer, older);
  else setFirstTween(Tween.target(tween), older);
  Tween.setTarget(tween, 0);
}

/**
 * Frees a clock and its tweens, and lists it in `EndedClocks` with its last position and progress. Its iteration, its
 * direction and its tweens' columns stay readable until a row is taken again.
 */
export function removeClock(clock: i32, finished: bool, position: f64, progress: f32): void {
  const row = ClockCounts.ended(0);
  EndedClocks.reserve(row + 1);
  ClockCounts.setEnded(0, row + 1);
  EndedClocks.setClock(row, clock);
  EndedClocks.setFinished(row, finished);
  EndedClocks.setPosition(row, position);
  EndedClocks.setProgress(row, progress);
  if (Clock.state(clock) & ClockState.paused) ClockCounts.setPaused(0, ClockCounts.paused(0) - 1);
  Clock.setState(clock, Clock.state(clock) & ClockState.backward);
  countEasingUser(Clock.easing(clock), -1);
  for (let tween = clock, next = 0; tween; tween = next) {
    next = Tween.nextOfClock(tween);
    Tween.setNextOfClock(tween, 0);
    if (Tween.target(tween)) detachTween(tween);
    if (Tween.kind(tween) & TweenKind.keyframed) freeSegments(tween);
    freeRow(tween);
  }
  ClockCounts.setLive(0, ClockCounts.live(0) - 1);
  // A frame scans the rows up to this count.
  if (!ClockCounts.live(0)) Clock.setCount(0);
}
