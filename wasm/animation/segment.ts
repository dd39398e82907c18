// Keyframed tweens. Each has its own easing for its current segment, so they are queued and then eased in batches.
import { Segments, Tween, TweenKind } from '../generated/columns';
import { choose, firstLanes, highPairs, lowPairs, secondLanes, splat, sub } from '../world/vector';
import { addToBins, BATCH, easedTimes, emptyBins, RUN } from './bins';
import { countContiguous, writeContiguous } from './contiguous';
import { mixTween, writeTween } from './tween';

// The lanes of a segment's `window`.
const SINCE = 0;
const UNTIL = 1;
const START = 2;
const END = 3;

/** The i32 rows of the tweens that wait to be eased, and their clocks' f32 progress. */
const queue = memory.data(BATCH * 4, 16);
const progresses = memory.data(BATCH * 4, 16);
let queued = 0;

/** Makes a segment the current one of its tween. */
export function enterSegment(tween: i32, segment: i32): void {
  Tween.setSegment(tween, segment);
  v128.store(Tween.fromAt(tween), v128.load(Segments.fromAt(segment)));
  v128.store(Tween.toAt(tween), v128.load(Segments.toAt(segment)));
  Tween.setUnset(tween, Segments.unset(segment));
  v128.store(Tween.windowAt(tween), v128.load(Segments.windowAt(segment)));
  Tween.setEasing(tween, Segments.easing(segment));
  Tween.setMirrored(tween, Segments.mirrored(segment));
}

/** Moves a keyframed tween to the segment for its clock's progress, and returns that segment. */
export function findSegment(tween: i32, progress: f32): i32 {
  // Entering each segment on the way lets the processor fetch all of its columns from memory at once.
  while (progress < Tween.window(tween, SINCE)) enterSegment(tween, Segments.previous(Tween.segment(tween)));
  while (progress >= Tween.window(tween, UNTIL)) enterSegment(tween, Segments.next(Tween.segment(tween)));
  return Tween.segment(tween);
}

/** How far into four segments their clocks' progress is, from 0 to 1, or −1 before the start. `mirrored` is a mask. @inline */
function timesIn(start: v128, end: v128, mirrored: v128, progress: v128): v128 {
  const one = splat(1);
  const t = choose(f32x4.ge(progress, end), one, f32x4.div(sub(progress, start), sub(end, start)));
  const early = choose(mirrored, f32x4.eq(t, one), v128.and(f32x4.lt(t, one), f32x4.le(progress, splat(0))));
  return choose(early, splat(-1), choose(mirrored, f32x4.pmin(one, sub(one, t)), t));
}

/** How far into a segment its clock's progress is, as `timesIn` gives it. */
export function timeInSegment(segment: i32, progress: f32): f32 {
  const start = splat(Segments.window(segment, START));
  const end = splat(Segments.window(segment, END));
  return f32x4.extract_lane(timesIn(start, end, i32x4.splat(-Segments.mirrored(segment)), splat(progress)), 0);
}

/**
 * Puts the times of the four queued tweens from `at` in the bins, and returns 0. If some have left their segments, it
 * returns a bit for each of those instead. @inline
 */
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

/** The numbers of four rows in succession. @inline */
function fourRowsFrom(first: i32): v128 {
  return i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
}

/** Stores a tween and its clock's progress at an index of the queue. @inline */
function putInQueue(at: i32, tween: i32, progress: f32): void {
  store<i32>(queue + 4 * at, tween);
  store<f32>(progresses + 4 * at, progress);
}

/** How many of the queued tweens from `at` are contiguous, rounded down to a multiple of four. @inline */
function countContiguousInQueue(at: i32): i32 {
  const first = load<i32>(queue + 4 * at);
  if (Tween.kind(first) & TweenKind.color) return 0;
  let count = 0;
  for (; at + count + 4 <= queued; count += 4) {
    if (v128.any_true(v128.xor(v128.load(queue + 4 * (at + count)), fourRowsFrom(first + count)))) break;
  }
  return count ? countContiguous(first, count) : 0;
}

/** Eases and writes the queued tweens, and empties the queue. */
export function writeQueued(): void {
  // The last block of four is padded with the first tween.
  for (let at = queued; at & 3; at++) putInQueue(at, load<i32>(queue), load<f32>(progresses));
  for (let at = 0; at < queued; ) {
    const outside = timeQueued(at);
    const late = 4 * (at + ctz(outside));
    if (outside) findSegment(load<i32>(queue + late), load<f32>(progresses + late));
    else at += 4;
  }
  emptyBins();
  for (let at = 0, contiguousEnd = 0; at < queued; ) {
    if (contiguousEnd <= at) contiguousEnd = at + countContiguousInQueue(at);
    if (contiguousEnd > at)
      at += writeContiguous(load<i32>(queue + 4 * at), contiguousEnd - at, easedTimes + 4 * (RUN + at));
    for (const end = min(at + 4, queued); at < end; at++) {
      const tween = load<i32>(queue + 4 * at);
      writeTween(tween, mixTween(tween, load<f32>(easedTimes + 4 * (RUN + at))));
    }
  }
  queued = 0;
}

/** Queues up to `count` keyframed tweens from `first`, each with its f32 in the list `progress`. Returns how many. */
export function queueContiguous(first: i32, count: i32, progress: usize): i32 {
  const fitting = min(count, (BATCH - queued) & ~3);
  for (let index = 0; index < fitting; index += 4) {
    v128.store(queue + 4 * (queued + index), fourRowsFrom(first + index));
    v128.store(progresses + 4 * (queued + index), v128.load(progress + 4 * index));
  }
  queued += fitting;
  if (queued == BATCH) writeQueued();
  return fitting;
}

/** Queues a keyframed tween with its clock's progress. @inline */
export function queueKeyframed(tween: i32, progress: f32): void {
  putInQueue(queued, tween, progress);
  if (++queued == BATCH) writeQueued();
}
