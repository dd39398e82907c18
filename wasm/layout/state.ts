import {
  ALIGN_BITS,
  Align,
  columnAt,
  Geometry,
  Layout,
  LayoutParams,
  LayoutState,
  Manager,
  ManagerOption,
  Option,
  Tree,
} from '../generated/columns';
import { Y } from './axis';

// Accessors for what layout stores about each actor.

/** The x or y that the user has set on an actor in pixels, or else NaN. @inline */
export function explicitPosition(entity: i32, axis: i32): f32 {
  return load<f32>(columnAt(Geometry.xId + axis) + ((<usize>entity) << 2));
}

/** The width or height that the user has set on an actor in pixels, or else NaN. @inline */
export function explicitSize(entity: i32, axis: i32): f32 {
  return load<f32>(columnAt(Geometry.widthId + axis) + ((<usize>entity) << 2));
}

/** Whether an actor has any of these `Option` bits. @inline */
export function hasOption(entity: i32, bits: i32): bool {
  return (Layout.options(entity) & bits) != 0;
}

/** Whether an actor has any of these `LayoutState` bits. @inline */
export function hasState(entity: i32, bits: i32): bool {
  return (Layout.state(entity) & bits) != 0;
}

/** Sets some of an actor's `LayoutState` bits. @inline */
export function addState(entity: i32, bits: i32): void {
  Layout.setState(entity, Layout.state(entity) | bits);
}

/** Clears some of an actor's `LayoutState` bits. @inline */
export function removeState(entity: i32, bits: i32): void {
  Layout.setState(entity, Layout.state(entity) & ~bits);
}

/** The kind of an actor's layout manager: one of `Manager`. @inline */
export function managerOf(entity: i32): i32 {
  return Layout.manager(entity);
}

/** Whether an actor has a manager other than the fixed layout. @inline */
export function hasManager(entity: i32): bool {
  return managerOf(entity) != Manager.fixed;
}

/** Whether an actor's children may depend on its size: it has a manager, or a child may have a percentage. @inline */
export function sizesChildren(entity: i32): bool {
  return hasManager(entity) || hasState(entity, 3 * LayoutState.childPercentage);
}

/** Whether a container's manager has any of these `ManagerOption` bits. @inline */
export function hasManagerOption(container: i32, bits: i32): bool {
  return (LayoutParams.managerOptions(Layout.params(container)) & bits) != 0;
}

/** The main axis of an actor's layout manager. @inline */
export function orientation(entity: i32): i32 {
  return <i32>hasManagerOption(entity, ManagerOption.vertical);
}

/** Whether an actor is a flex column that wraps, so that it gets wider as it gets less tall. @inline */
export function isWrappingColumn(entity: i32): bool {
  return managerOf(entity) == Manager.flex && orientation(entity) == Y && hasManagerOption(entity, ManagerOption.wrap);
}

/** The axis on which an actor is sized first. The request on the other axis is then made for that size. @inline */
export function firstAxis(entity: i32): i32 {
  return managerOf(entity) == Manager.flow ? orientation(entity) : <i32>hasOption(entity, Option.widthForHeight);
}

/** Whether an actor takes its own position and natural size, instead of a slot from its parent's manager. @inline */
export function placesItself(entity: i32): bool {
  return !hasState(entity, LayoutState.inLayout) || managerOf(Tree.parent(entity)) == Manager.fixed;
}

/** Returns a packed alignment with `Align.fill` substituted on each axis on which the actor expands. @inline */
export function fillWhereExpanding(entity: i32, alignment: i32): i32 {
  const x = hasState(entity, LayoutState.expands) ? Align.fill : alignment & 7;
  const y = hasState(entity, LayoutState.expands << Y) ? Align.fill : alignment >> ALIGN_BITS;
  return x | (y << ALIGN_BITS);
}
