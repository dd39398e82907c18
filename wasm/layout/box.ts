import { ALIGN_BITS, Align, Items, Layout, LayoutParams, LayoutState, Option } from '../generated/columns';
import { splat } from '../world/vector';
import { boxAlong, FILL, is, NO_SIZE, opts, orientation, sizeOn, X } from './axis';
import { setItemRequest } from './items';
import { request } from './request';
import { lineRequest, share } from './share';
import { allocate } from './slot';

const CENTER = Align.center | (Align.center << ALIGN_BITS);

/** A manager's spacing on an axis. @inline */
export function spacing(container: i32, axis: i32): f32 {
  return LayoutParams.spacing(Layout.params(container), axis);
}

/** Whether a manager makes its lines alike on an axis. @inline */
export function isHomogeneous(container: i32, axis: i32): bool {
  return opts(container, Option.homogeneous << axis);
}

/** Asks each child for its request on an axis, and whether it expands there. */
export function askChildren(first: i32, end: i32, axis: i32, forSize: f32): void {
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const asked = request(child, axis, forSize);
    setItemRequest(item, asked);
    Items.setExpands(item, <i32>is(child, LayoutState.expands << axis));
  }
}

/** Shares a length, less the manager's spacing, among items. */
export function shareSpaced(container: i32, first: i32, end: i32, axis: i32, length: f32): void {
  share(first, end, length - spacing(container, axis) * <f32>(end - first - 1), isHomogeneous(container, axis));
}

/** The request of a box. */
export function measureBox(container: i32, first: i32, end: i32, axis: i32, forSize: f32): v128 {
  const along = orientation(container);
  if (axis == along) {
    askChildren(first, end, axis, forSize);
    return lineRequest(first, end, spacing(container, axis), isHomogeneous(container, axis));
  }
  if (forSize >= 0) {
    askChildren(first, end, along, NO_SIZE);
    shareSpaced(container, first, end, along, forSize);
  }
  let largest = splat(0);
  for (let item = first; item < end; item++) {
    largest = f32x4.pmax(largest, request(Items.entity(item), axis, forSize < 0 ? NO_SIZE : Items.size(item)));
  }
  return largest;
}

/** Gives each child its share of a box's length, and all of its breadth. */
export function arrangeBox(container: i32, first: i32, end: i32, box: v128): void {
  const axis = orientation(container);
  const length = sizeOn(box, axis);
  const breadth = sizeOn(box, axis ^ 1);
  const gap = spacing(container, axis);
  const reversed = opts(container, Option.packStart) != (axis == X && is(container, LayoutState.rightToLeft));
  askChildren(first, end, axis, breadth);
  shareSpaced(container, first, end, axis, length);
  // In f64, so that the ten-thousandth row is where it belongs.
  let passed: f64 = 0;
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const size = Items.size(item);
    const start = <f32>(reversed ? length - passed - size : passed);
    allocate(child, boxAlong(axis, start, 0, size, breadth), is(child, 3 * LayoutState.expands) ? FILL : CENTER);
    passed += <f64>size + gap;
  }
}
