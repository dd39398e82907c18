// Stamps the changes that computing a world transform cannot notice by itself.
import {
  Allocation,
  Change,
  Dirty,
  Flag,
  LastSeen,
  Motion,
  RecordLane,
  Status,
  WorldTransform,
  WorldTransform3D,
} from '../generated/columns';
import { changeOf, isForced, stamp } from '../transform/motion';
import { motionAt } from '../transform/record';
import { has, invalidate, tradeFlags } from '../world/dirty';

/** Stamps an actor whose record is about to be computed for the first time since it was listed. @inline */
export function stampAppearance(entity: i32): void {
  WorldTransform.setRecord(entity, RecordLane.motion, stamp(Change.appeared));
  tradeFlags(entity, 0, Flag.listedBefore);
  // The stamp has made the record a flat one, and the row may be left from an earlier actor with this id.
  if (!WorldTransform.ownRow3D(entity)) return;
  WorldTransform3D.release(WorldTransform.ownRow3D(entity));
  WorldTransform.setOwnRow3D(entity, 0);
}

/**
 * Stamps an actor whose record is about to be relative to something else, and so cannot be compared. It counts
 * as moving if the last picture showed it so, or if its own transform has been written.
 */
export function stampNewBasis(entity: i32): void {
  const before = load<f32>(motionAt(WorldTransform.recordAt(entity)));
  const wasMoving = changeOf(before) >= Change.resized && before >= Motion.settlingSince(0);
  const isWritten = (Status.dirty(entity) & Dirty.transform) != 0 && before != stamp(Change.appeared);
  WorldTransform.setRecord(entity, RecordLane.motion, stamp(wasMoving || isWritten ? Change.moved : Change.appeared));
}

/**
 * Stamps a listed actor whose size or clip has changed, given the numbers before and after. A step between whole numbers
 * is left out, or a box around a counter would blur for a frame whenever the count gains a digit. @inline
 */
export function stampResize(entity: i32, before: v128, after: v128): void {
  const fractional = v128.or(f32x4.ne(before, f32x4.floor(before)), f32x4.ne(after, f32x4.floor(after)));
  if (v128.any_true(v128.and(fractional, f32x4.ne(before, after)))) stampFractionalResize(entity);
}

function stampFractionalResize(entity: i32): void {
  const at = motionAt(WorldTransform.recordAt(entity));
  if (isForced(load<f32>(at)) || load<f32>(at) > Motion.now(0)) return;
  // A clone scales all that it shows to its size.
  store<f32>(at, stamp(has(entity, Flag.painter) ? Change.moved : Change.resized));
  invalidate(entity, Dirty.transform);
}

/** Notes an actor's size, and stamps the actor if that has changed by a fraction. @inline */
export function followSize(entity: i32, isListed: bool): void {
  const size = f32x4(Allocation.width(entity), Allocation.height(entity), 0, 0);
  const before = v128.load64_zero(LastSeen.sizeAt(entity));
  v128.store64_lane(LastSeen.sizeAt(entity), size, 0);
  if (isListed) stampResize(entity, before, size);
}
