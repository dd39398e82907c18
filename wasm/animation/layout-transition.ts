import { Driven, Flag, Geometry, LayoutTransitions, Tree } from '../generated/columns';
import { positionOffset } from '../layout/padding';
import { has, setFlag } from '../world/dirty';
import { add, choose, laneMask } from '../world/vector';

/**
 * Queues the box that layout gives an actor with a layout transition, and returns the box that the actor shows for now.
 * A side that the actor sets itself, such as its `x`, follows at once, since that property has a transition of its own.
 */
export function holdBack(entity: i32, current: v128, goal: v128): v128 {
  const arriving = has(entity, Flag.arriving) || !Tree.visible(entity);
  setFlag(entity, Flag.arriving, !Tree.visible(entity));
  const own = f32x4(Geometry.x(entity), Geometry.y(entity), Geometry.width(entity), Geometry.height(entity));
  const followsAtOnce = v128.or(
    f32x4.eq(add(own, positionOffset(entity)), goal),
    laneMask(Driven.returnedSides(entity)),
  );
  Driven.setReturnedSides(entity, 0);
  const held = arriving ? goal : choose(followsAtOnce, goal, current);
  if (Driven.hasQueuedBox(entity) || Driven.firstTween(entity) || v128.any_true(f32x4.ne(held, goal))) {
    Driven.setHasQueuedBox(entity, 1);
    const row = LayoutTransitions.push();
    LayoutTransitions.setEntity(row, entity);
    v128.store(LayoutTransitions.boxAt(row), goal);
  }
  return held;
}
