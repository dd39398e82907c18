import { ContentUse, Layout, LayoutParams, Option, Tree } from '../generated/columns';
import { add, splat, sub } from '../world/vector';
import { correctRounding } from './axis';
import { hasManager, hasOption } from './state';

// An actor's padding lies inside its box. What is left is its content box, in which its children and its content go.

/** An actor's padding: left, top, right, bottom. @inline */
function paddingOf(entity: i32): v128 {
  return v128.load(LayoutParams.paddingAt(Layout.params(entity)));
}

/** The sum of an actor's two paddings on an axis. @inline */
export function paddings(entity: i32, axis: i32): f32 {
  const row = Layout.params(entity);
  return LayoutParams.padding(row, axis) + LayoutParams.padding(row, axis + 2);
}

/** The vector (x, y, 0, 0) of the corner of an actor's content box. @inline */
export function contentCorner(entity: i32): v128 {
  return v128.load64_zero(LayoutParams.paddingAt(Layout.params(entity)));
}

/** The content box of an actor whose own box has the size of `box`. */
export function insidePadding(entity: i32, box: v128): v128 {
  if (!hasOption(entity, Option.padded)) return v128.shuffle<f32>(splat(0), box, 0, 1, 6, 7);
  const padding = paddingOf(entity);
  const both = add(padding, v128.shuffle<f32>(padding, padding, 2, 3, 0, 1));
  return v128.shuffle<f32>(padding, correctRounding(sub(box, both)), 0, 1, 6, 7);
}

/** The vector (x, y, 0, 0) from an actor's position, as it is set, to its allocation: its margin and its parent's padding. @inline */
export function positionOffset(entity: i32): v128 {
  const margin = v128.load64_zero(LayoutParams.marginAt(Layout.params(entity)));
  return hasOption(entity, Option.ignoreLayout) ? margin : add(margin, contentCorner(Tree.parent(entity)));
}

/**
 * Whether an actor's text or image is painted inside padding. The image of an actor with a manager is a backdrop to the
 * children, and covers the padding too. systems/layout/padding.ts has the same rule. @inline
 */
export function hasPaddedContent(entity: i32): bool {
  return hasOption(entity, Option.padded) && !(hasManager(entity) && ContentUse.content(entity));
}
