import { Segments, Tween, TweenKind } from '../generated/columns';
import { choose, firstLanes, highPairs, lowPairs, secondLanes, splat, sub } from '../world/vector';
import { addToBins, BATCH, easedTimes, emptyBins, RUN } from './bins';
import { writeAlike } from './contiguous';
import { mixTween, writeTween } from './tween';

const SINCE = 0;
const UNTIL = 1;
const START = 2;
const END = 3;

/** The keyed tweens that wait to be eased together, and their clocks' progress. */
const queue = memory.data(BATCH * 4, 16);
const progresses = memory.data(BATCH * 4, 16);
let queued = 0;

/** Makes a segment the current one of its tween. */
export function enterSegment(tween: i32, segment: i32): void {
  Tween.setSegment(tween, segment);
  v128.store(Tween.fromAt(tween), v128.load(Segments.fromAt(segment)));
  v128.store(Tween.toAt(tween), v128.load(Segments.toAt(segment)));
  v128.store(Tween.windowAt(tween), v128.load(Segments.windowAt(segment)));
  Tween.setEasing(tween, Segments.easing(segment));
  Tween.setMirrored(tween, Segments.mirrored(segment));
}

/** Moves a keyed tween to the segment for its clock's progress, and returns that. */
export function findSegment(tween: i32, progress: f32): i32 {
  // Entering each one on the way fetches its columns from memory all at once.
  while (progress < Tween.window(tween, SINCE) || progress >= Tween.window(tween, UNTIL)) {
    enterSegment(tween, Segments.next(Tween.segment(tween)));
  }
  return Tween.segment(tween);
}

/** The times within four segments at their clocks' progress. `mirrored` is a mask. @inline */
function timesIn(start: v128, end: v128, mirrored: v128, progress: v128): v128 {
  const one = splat(1);
  const t = choose(f32x4.ge(progress, end), one, f32x4.div(sub(progress, start), sub(end, start)));
  const early = choose(mirrored, f32x4.eq(t, one), v128.and(f32x4.lt(t, one), f32x4.le(progress, splat(0))));
  return choose(early, splat(-1), choose(mirrored, f32x4.pmin(one, sub(one, t)), t));
}

/** The time within a segment at its clock's progress. */
export function timeIn(segment: i32, progress: f32): f32 {
  const start = splat(Segments.window(segment, START));
  const end = splat(Segments.window(segment, END));
  return f32x4.extract_lane(timesIn(start, end, i32x4.splat(-Segments.mirrored(segment)), splat(progress)), 0);
}

/** Leaves the times of the four queued tweens from `at` in the bins, or returns a bit for each that has left its segment. @inline */
function timeQueued(at: i32): i32 {
  const a = load<i32>(queue + 4 * at, 0);
  const b = load<i32>(queue + 4 * at, 4);
  const c = load<i32>(queue + 4 * at, 8);
  const d = load<i32>(queue + 4 * at, 12);
  const windowA = v128.load(Tween.windowAt(a));
  const windowB = v128.load(Tween.windowAt(b));
  const windowC = v128.load(Tween.windowAt(c));
  const windowD = v128.load(Tween.windowAt(d));
  const progress = v128.load(progresses + 4 * at);
  const since = firstLanes(lowPairs(windowA, windowB), lowPairs(windowC, windowD));
  const until = secondLanes(lowPairs(windowA, windowB), lowPairs(windowC, windowD));
  const outside = i32x4.bitmask(v128.or(f32x4.lt(progress, since), f32x4.ge(progress, until)));
  if (outside) return outside;
  const start = firstLanes(highPairs(windowA, windowB), highPairs(windowC, windowD));
  const end = secondLanes(highPairs(windowA, windowB), highPairs(windowC, windowD));
  const mirrored = i32x4(Tween.mirrored(a), Tween.mirrored(b), Tween.mirrored(c), Tween.mirrored(d));
  const low: u64 = <u32>(Tween.easing(a) | (Tween.easing(b) << 16));
  const high: u64 = <u32>(Tween.easing(c) | (Tween.easing(d) << 16));
  addToBins(RUN + at, low | (high << 32), timesIn(start, end, i32x4.neg(mirrored), progress));
  return 0;
}

/** @inline */
function putInQueue(at: i32, tween: i32, progress: f32): void {
  store<i32>(queue + 4 * at, tween);
  store<f32>(progresses + 4 * at, progress);
}

/** Eases and writes the queued tweens. */
export function writeQueued(): void {
  // The last four are filled up with the first tween.
  for (let at = queued; at & 3; at++) putInQueue(at, load<i32>(queue), load<f32>(progresses));
  for (let at = 0; at < queued; ) {
    const outside = timeQueued(at);
    const late = 4 * (at + ctz(outside));
    if (outside) findSegment(load<i32>(queue + late), load<f32>(progresses + late));
    else at += 4;
  }
  emptyBins();
  for (let at = 0; at < queued; ) {
    const alike = writeAlike(queue + 4 * at, queued - at, easedTimes + 4 * (RUN + at), TweenKind.keyed);
    at += alike;
    for (const end = alike ? at : min(at + 4, queued); at < end; at++) {
      const tween = load<i32>(queue + 4 * at);
      writeTween(tween, mixTween(tween, load<f32>(easedTimes + 4 * (RUN + at))));
    }
  }
  queued = 0;
}

/** Queues the first tweens of a list of i32, in fours, that are keyed, in a row and alone on their clocks. Returns how many. */
export function queueInRow(list: usize, most: i32, progress: usize): i32 {
  const first = load<i32>(list);
  const start = queued;
  let count = 0;
  for (const room = min(most, BATCH - start); count + 4 <= room; count += 4) {
    const tweens = v128.load(list + 4 * count);
    if (v128.any_true(v128.xor(tweens, i32x4.add(i32x4.splat(first + count), i32x4(0, 1, 2, 3))))) break;
    if (load<i32>(Tween.kindAt(first + count)) != TweenKind.keyed * 0x01010101) break;
    if (v128.any_true(v128.load(Tween.nextOfClockAt(first + count)))) break;
    v128.store(queue + 4 * (start + count), tweens);
    v128.store(progresses + 4 * (start + count), v128.load(progress + 4 * count));
  }
  queued += count;
  if (queued == BATCH) writeQueued();
  return count;
}

/** Queues a keyed tween, so that its segment is eased together with others. @inline */
export function queueKeyed(tween: i32, progress: f32): void {
  putInQueue(queued, tween, progress);
  if (++queued == BATCH) writeQueued();
}
