import { FlexAlign, Layout, LayoutParams, ManagerOption } from '../../generated/columns';
import { hasManagerOption } from '../state';

// The parameters of a flex container. Its main axis is `orientation(container)`, and its gaps are `spacing`.

/** Whether a container breaks its items into lines. @inline */
export function wraps(container: i32): bool {
  return hasManagerOption(container, ManagerOption.wrap);
}

/** Whether a container's items follow one another from the end of the main axis. @inline */
export function reversesItems(container: i32): bool {
  return hasManagerOption(container, ManagerOption.packStart);
}

/** Whether a container's lines follow one another from the end of the cross axis. @inline */
export function reversesLines(container: i32): bool {
  return hasManagerOption(container, ManagerOption.wrapReverse);
}

/** The `FlexAlign` of a container's items along their line. @inline */
export function justifyContent(container: i32): i32 {
  return LayoutParams.justifyContent(Layout.params(container));
}

/** The `FlexAlign` of a container's lines. @inline */
export function alignContent(container: i32): i32 {
  return LayoutParams.alignContent(Layout.params(container));
}

/** The `FlexAlign` of a child across its line. @inline */
export function alignSelf(container: i32, child: i32): i32 {
  const own = LayoutParams.alignSelf(Layout.params(child));
  return own == FlexAlign.auto ? LayoutParams.alignItems(Layout.params(container)) : own;
}

/** A child's `grow`. @inline */
export function growFactor(child: i32): f32 {
  return LayoutParams.grow(Layout.params(child));
}

/** A child's `shrink`. @inline */
export function shrinkFactor(child: i32): f32 {
  return Layout.params(child) ? LayoutParams.shrink(Layout.params(child)) : 1;
}
