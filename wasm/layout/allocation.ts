import { holdBack } from '../animation/layout-transition';
import { Allocation, Dirty, Flag } from '../generated/columns';
import { has, invalidate } from '../world/dirty';

/** The `Dirty` bits that a change of an actor's allocated size sets. */
export const RESIZE_DIRTY = Dirty.transform | Dirty.touched | Dirty.style | Dirty.content;

/** An actor's allocation as a box vector: x, y, width, height. @inline */
export function allocationOf(entity: i32): v128 {
  return f32x4(Allocation.x(entity), Allocation.y(entity), Allocation.width(entity), Allocation.height(entity));
}

/**
 * Stores an actor's allocation, and marks the actor dirty for the later phases if the box has changed. An actor with a
 * layout transition stores the box that its transition shows instead. Returns whether the size has changed.
 */
export function setAllocation(entity: i32, x: f32, y: f32, width: f32, height: f32): bool {
  if (has(entity, Flag.layoutTransition)) {
    const held = holdBack(entity, allocationOf(entity), f32x4(x, y, width, height));
    x = f32x4.extract_lane(held, 0);
    y = f32x4.extract_lane(held, 1);
    width = f32x4.extract_lane(held, 2);
    height = f32x4.extract_lane(held, 3);
  }
  const resized = width != Allocation.width(entity) || height != Allocation.height(entity);
  if (!resized && x == Allocation.x(entity) && y == Allocation.y(entity)) return false;
  invalidate(entity, resized ? RESIZE_DIRTY : Dirty.transform | Dirty.touched);
  Allocation.setX(entity, x);
  Allocation.setY(entity, y);
  Allocation.setWidth(entity, width);
  Allocation.setHeight(entity, height);
  return resized;
}

/** `setAllocation` for a box vector. @inline */
export function setAllocatedBox(entity: i32, box: v128): bool {
  return setAllocation(
    entity,
    f32x4.extract_lane(box, 0),
    f32x4.extract_lane(box, 1),
    f32x4.extract_lane(box, 2),
    f32x4.extract_lane(box, 3),
  );
}
