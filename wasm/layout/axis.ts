import {
  ALIGN_BITS,
  Align,
  columnAt,
  Geometry,
  Layout,
  LayoutState,
  Manager,
  Option,
  Tree,
} from '../generated/columns';

// The terms that let one routine serve x and y. An axis is 0 or 1, and the other one is `axis ^ 1`.
// A request is a vector of minimum and natural size; a box is one of x, y, width and height.

/** The horizontal axis. */
export const X = 0;
/** The vertical axis. */
export const Y = 1;
/** The for-size of a request with no size given. */
export const NO_SIZE: f32 = -1;
/** What f32 sums may lose, in pixels: a length that is short by less than this is enough. */
export const SLACK: f32 = 0.001;
/** Fills on both axes. */
export const FILL = Align.fill | (Align.fill << ALIGN_BITS);

/** A request. @inline */
export function requestOf(least: f32, wanted: f32): v128 {
  return f32x4.replace_lane(f32x4.splat(least), 1, wanted);
}

/** A request's minimum. @inline */
export function minimum(request: v128): f32 {
  return f32x4.extract_lane(request, 0);
}

/** A request's natural size. @inline */
export function natural(request: v128): f32 {
  return f32x4.extract_lane(request, 1);
}

/** The larger of two numbers, neither NaN: cheaper than `max`. @inline */
export function larger(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0);
}

/** The smaller of two numbers, neither NaN. @inline */
export function smaller(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmin(f32x4.splat(a), f32x4.splat(b)), 0);
}

/** Lengths held at 0 or more, and at the whole pixel that rounding has left them just short of. @inline */
export function restored(lengths: v128): v128 {
  return f32x4.pmax(f32x4.pmax(lengths, f32x4.floor(f32x4.add(lengths, f32x4.splat(SLACK)))), f32x4.splat(0));
}

/** A box's size on an axis. @inline */
export function sizeOn(box: v128, axis: i32): f32 {
  return axis ? f32x4.extract_lane(box, 3) : f32x4.extract_lane(box, 2);
}

/** A box from its start and size along an axis and across it. @inline */
export function boxAlong(axis: i32, start: f32, crossStart: f32, size: f32, crossSize: f32): v128 {
  const box = f32x4(start, crossStart, size, crossSize);
  return axis ? v128.shuffle<f32>(box, box, 1, 0, 3, 2) : box;
}

/** An actor's set x or y; NaN if it is unset. @inline */
export function givenPosition(entity: i32, axis: i32): f32 {
  return load<f32>(columnAt(Geometry.xId + axis) + ((<usize>entity) << 2));
}

/** An actor's set x or y, or 0. @inline */
export function position(entity: i32, axis: i32): f32 {
  const given = givenPosition(entity, axis);
  return isNaN(given) ? 0 : given;
}

/** An actor's set width or height; NaN if it is unset. @inline */
export function givenSize(entity: i32, axis: i32): f32 {
  return load<f32>(columnAt(Geometry.widthId + axis) + ((<usize>entity) << 2));
}

/** Whether an actor has any of these `Option` bits. @inline */
export function opts(entity: i32, bits: i32): bool {
  return (Layout.options(entity) & bits) != 0;
}

/** Whether an actor has any of these `LayoutState` bits. @inline */
export function is(entity: i32, bits: i32): bool {
  return (Layout.state(entity) & bits) != 0;
}

/** Sets `LayoutState` bits. @inline */
export function mark(entity: i32, bits: i32): void {
  Layout.setState(entity, Layout.state(entity) | bits);
}

/** Clears `LayoutState` bits. @inline */
export function unmark(entity: i32, bits: i32): void {
  Layout.setState(entity, Layout.state(entity) & ~bits);
}

/** An actor's `Manager`. @inline */
export function managerOf(entity: i32): i32 {
  return Layout.options(entity) & Option.manager;
}

/** The axis that an actor's manager runs along. @inline */
export function orientation(entity: i32): i32 {
  return <i32>opts(entity, Option.vertical);
}

/** The axis that an actor is sized on first. @inline */
export function firstAxis(entity: i32): i32 {
  return <i32>opts(entity, managerOf(entity) == Manager.flow ? Option.vertical : Option.widthForHeight);
}

/** Whether an actor's slot is its own position and natural size, whatever its parent and its siblings do. @inline */
export function placesItself(entity: i32): bool {
  return !is(entity, LayoutState.takesPart) || managerOf(Tree.parent(entity)) == Manager.fixed;
}

/** Packs two of `Align`, with `fill` in their place on an axis where the actor expands. @inline */
export function fillWhereExpanding(entity: i32, alignment: i32): i32 {
  const x = is(entity, LayoutState.expands) ? Align.fill : alignment & 7;
  const y = is(entity, LayoutState.expands << Y) ? Align.fill : alignment >> ALIGN_BITS;
  return x | (y << ALIGN_BITS);
}
