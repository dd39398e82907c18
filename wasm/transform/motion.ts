// The arithmetic of motions; components/motion.ts explains them.
import { Change, ForcedMotion, Motion, STAMPS_PER_FRAME } from '../generated/columns';

/** The stamp of a `Change` that the next picture will show. @inline */
export function stamp(change: i32): f32 {
  return Motion.now(0) + <f32>change;
}

/** Whether a motion is a `ForcedMotion`. @inline */
export function isForced(motion: f32): bool {
  return motion >= <f32>ForcedMotion.snapped;
}

/** A stamp's `Change`. It is 0 for a forced motion. @inline */
export function changeOf(motion: f32): i32 {
  return <i32>motion & (STAMPS_PER_FRAME - 1);
}

/** Whether a box with this motion is drawn at its exact place. @inline */
export function isInMotion(motion: f32): bool {
  return motion == <f32>ForcedMotion.exact || (motion >= Motion.since(0) && changeOf(motion) >= Change.resized);
}

/** The motion of something that has its `own`, and lies in something that has the motion `outer`. @inline */
export function inheritMotion(outer: f32, own: f32): f32 {
  if (isForced(own) || own >= outer) return own;
  return isForced(outer) || changeOf(outer) == Change.moved ? outer : own;
}

/**
 * An actor's own motion, given the one that its record had, whether its matrix has changed since, and its `forced` one.
 * `storeFlatTransforms` does the same for four actors. @inline
 */
export function nextMotion(before: f32, changed: bool, forced: f32): f32 {
  if (forced) return forced;
  if (changed && before != stamp(Change.appeared)) return stamp(Change.moved);
  return isForced(before) ? 0 : before;
}
