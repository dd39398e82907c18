import { Layout, LayoutParams, LayoutState, Option, PercentLane, Tree } from '../generated/columns';
import { splat } from '../world/vector';
import { allocationOf } from './allocation';
import { sizeOn } from './axis';
import { insidePadding } from './padding';
import { addState, explicitPosition, explicitSize, hasOption } from './state';

// A percentage is a share of the parent's content box, so it has a value only while that box is known: while the parent
// places its children, or measures one axis for a size on the other. That parent and its box are the "scope". A function
// that enters a scope keeps the one before, and restores it when it is done.

/** The scope: the parent's entity in lane 0, and its content box's width and height, or NaN, in lanes 2 and 3. */
let scope = splat(0);

/** Makes a parent's content box the base of its children's percentages. Returns the scope before. @inline */
export function enterScope(parent: i32, contentBox: v128): v128 {
  const before = scope;
  scope = i32x4.replace_lane(contentBox, 0, parent);
  return before;
}

/** Enters the scope of a parent that has its allocation. @inline */
export function enterAllocatedScope(parent: i32): v128 {
  return enterScope(parent, insidePadding(parent, allocationOf(parent)));
}

/** Enters a scope in which every percentage counts as unset. @inline */
export function enterEmptyScope(): v128 {
  return enterScope(0, splat(NaN));
}

/** Returns to a scope that one of the functions above has given. @inline */
export function restoreScope(before: v128): void {
  scope = before;
}

/** Whether an actor has a length that is a percentage. @inline */
export function hasPercentage(entity: i32): bool {
  return hasOption(entity, 3 * Option.percentage);
}

/** The pixels of the percentage in one of an actor's `PercentLane`s, or NaN if it has none or that counts as unset. */
export function percentage(entity: i32, lane: i32, axis: i32): f32 {
  const parent = Tree.parent(entity);
  if (!hasPercentage(entity) || !parent || parent != i32x4.extract_lane(scope, 0)) return NaN;
  const row = Layout.params(entity);
  return (
    <f32>((<f64>LayoutParams.percent(row, lane) * sizeOn(scope, axis)) / 100) + LayoutParams.percentOffset(row, lane)
  );
}

/** A length in pixels or, if that is unset, the percentage in the lane for an axis of a pair of `PercentLane`s. @inline */
export function orPercentage(pixels: f32, entity: i32, lanes: i32, axis: i32): f32 {
  return isNaN(pixels) && hasPercentage(entity) ? percentage(entity, lanes + axis, axis) : pixels;
}

/**
 * Drops the percentages of an actor whose `x`, `y`, `width` or `height` has since been written in pixels, which the fast
 * ways of writing do not do, and works out the axes on which it still has some.
 */
export function reviewPercentages(entity: i32): void {
  const row = Layout.params(entity);
  let axes = isNaN(LayoutParams.percent(row, PercentLane.basis)) ? 0 : 3;
  for (let axis = 0; axis < 2; axis++) {
    if (!isNaN(explicitPosition(entity, axis))) LayoutParams.setPercent(row, PercentLane.position + axis, NaN);
    if (!isNaN(explicitSize(entity, axis))) LayoutParams.setPercent(row, PercentLane.size + axis, NaN);
    for (let lane = axis; lane < PercentLane.basis; lane += 2)
      if (!isNaN(LayoutParams.percent(row, lane))) axes |= 1 << axis;
  }
  Layout.setOptions(entity, (Layout.options(entity) & ~(3 * Option.percentage)) | (axes * Option.percentage));
}

/** Notes on an actor's parent the axes on which the actor has percentages. @inline */
export function tellParentOfPercentages(entity: i32): void {
  addState(Tree.parent(entity), ((<i32>Layout.options(entity) / Option.percentage) & 3) * LayoutState.childPercentage);
}
