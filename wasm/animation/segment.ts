import { Segments, Tween, TweenKind } from '../generated/columns';
import { writeAlike } from './alike';
import { addToBin, easedTimes, emptyBins, RUN } from './bins';
import { mixTween, writeTween } from './tween';

const SINCE = 0;
const UNTIL = 1;
const START = 2;
const END = 3;

/** The keyed tweens whose times wait in the bins. */
const queue = memory.data(RUN * 4, 16);
let queued = 0;

/** Makes a segment the current one of its tween. */
export function enterSegment(tween: i32, segment: i32): void {
  Tween.setSegment(tween, segment);
  v128.store(Tween.fromAt(tween), v128.load(Segments.fromAt(segment)));
  v128.store(Tween.toAt(tween), v128.load(Segments.toAt(segment)));
}

/** @inline */
function isOutside(segment: i32, progress: f32): bool {
  return progress < Segments.window(segment, SINCE) || progress >= Segments.window(segment, UNTIL);
}

/** Moves a keyed tween to the segment for its clock's progress, and returns that. @inline */
export function findSegment(tween: i32, progress: f32): i32 {
  let segment = Tween.segment(tween);
  if (!isOutside(segment, progress)) return segment;
  while (isOutside(segment, progress)) segment = Segments.next(segment);
  enterSegment(tween, segment);
  return segment;
}

/** The time within a segment at its clock's progress. @inline */
export function timeIn(segment: i32, progress: f32): f32 {
  const start = Segments.window(segment, START);
  const end = Segments.window(segment, END);
  const t: f32 = progress >= end ? 1 : (progress - start) / (end - start);
  if (Segments.mirrored(segment)) return t == 1 ? -1 : min<f32>(1, 1 - t);
  return t < 1 && progress <= 0 ? -1 : t;
}

/** Eases and writes the queued tweens. */
export function writeQueued(): void {
  if (!queued) return;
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

/** Queues a keyed tween, so that its segment is eased together with others. @inline */
export function queueKeyed(tween: i32, progress: f32): void {
  const segment = findSegment(tween, progress);
  addToBin(RUN + queued, Segments.easing(segment), timeIn(segment, progress));
  store<i32>(queue + 4 * queued, tween);
  if (++queued == RUN) writeQueued();
}
