import { holdBack } from '../animation/layout-transition';
import { Allocation, Dirty, Flag } from '../generated/columns';
import { has, invalidate } from '../world/dirty';

/** The `Dirty` bits that a new size sets. */
export const RESIZED = Dirty.transform | Dirty.touched | Dirty.style | Dirty.content;

/** An actor's allocation, as a box. @inline */
export function allocationOf(entity: i32): v128 {
  return f32x4(Allocation.x(entity), Allocation.y(entity), Allocation.width(entity), Allocation.height(entity));
}

/** Stores an allocation and tells the later phases what changed. Returns whether the size did. */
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
  invalidate(entity, resized ? RESIZED : Dirty.transform | Dirty.touched);
  Allocation.setX(entity, x);
  Allocation.setY(entity, y);
  Allocation.setWidth(entity, width);
  Allocation.setHeight(entity, height);
  return resized;
}
