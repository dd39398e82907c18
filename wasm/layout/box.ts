import {
  ALIGN_BITS,
  Align,
  Items,
  Layout,
  LayoutParams,
  LayoutState,
  ManagerOption,
  Option,
} from '../generated/columns';
import { splat } from '../world/vector';
import { boxAlong, FILL, larger, NO_SIZE, sizeOn, X } from './axis';
import { distribute, lineRequest } from './distribute';
import { setItemRequest } from './items';
import { margins } from './margins';
import { request } from './request';
import { maximum } from './sizes';
import { assignSlot } from './slot';
import { hasManagerOption, hasState, orientation } from './state';

const CENTER = Align.center | (Align.center << ALIGN_BITS);

/** The gap that a container's manager leaves between neighbours on an axis, in pixels. @inline */
export function spacing(container: i32, axis: i32): f32 {
  return LayoutParams.spacing(Layout.params(container), axis);
}

/** Whether a container's manager gives all its columns (x) or all its rows (y) the same size. @inline */
export function isHomogeneous(container: i32, axis: i32): bool {
  return hasManagerOption(container, ManagerOption.homogeneous << axis);
}

/** Stores in each item its child's request on an axis, and whether the child expands on that axis. Returns whether
 * some child may have a maximum. */
export function measureItems(first: i32, end: i32, axis: i32, forSize: f32): bool {
  let options: u32 = 0;
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const childRequest = request(child, axis, forSize);
    setItemRequest(item, childRequest);
    Items.setExpands(item, <i32>hasState(child, LayoutState.expands << axis));
    options |= Layout.options(child);
  }
  return (options & (Option.limited | (Option.percentage << axis))) != 0;
}

/** Distributes a length among items, after subtracting the gaps between them. */
export function distributeWithSpacing(container: i32, first: i32, end: i32, axis: i32, length: f32): void {
  distribute(first, end, length - spacing(container, axis) * <f32>(end - first - 1), isHomogeneous(container, axis));
}

/**
 * Holds each expanding item to its child's maximum, if its share has come out larger, and has it expand no more. Returns
 * whether there was such an item.
 */
function stopAtMaximums(first: i32, end: i32, axis: i32): bool {
  let stopped = false;
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    if (!Items.expands(item)) continue;
    const most = larger(Items.request(item, 1), maximum(child, axis) + margins(child, axis));
    if (Items.size(item) <= most) continue;
    Items.setRequest(item, 1, most);
    Items.setExpands(item, 0);
    stopped = true;
  }
  return stopped;
}

/** Shares the length of a box among its children. What a maximum keeps one from taking goes to the others. */
function shareLength(container: i32, first: i32, end: i32, axis: i32, length: f32, forSize: f32): void {
  const limited = measureItems(first, end, axis, forSize);
  do distributeWithSpacing(container, first, end, axis, length);
  while (limited && stopAtMaximums(first, end, axis));
}

/** Measures a box layout: the sum of the children along its main axis, and the largest child across it. */
export function measureBox(container: i32, first: i32, end: i32, axis: i32, forSize: f32): v128 {
  const along = orientation(container);
  if (axis == along) {
    measureItems(first, end, axis, forSize);
    return lineRequest(first, end, spacing(container, axis), isHomogeneous(container, axis));
  }
  if (forSize >= 0) shareLength(container, first, end, along, forSize, NO_SIZE);
  let largest = splat(0);
  for (let item = first; item < end; item++) {
    largest = f32x4.pmax(largest, request(Items.entity(item), axis, forSize < 0 ? NO_SIZE : Items.size(item)));
  }
  return largest;
}

/** Gives each child of a box its share of the main axis, and the whole of the cross axis. */
export function arrangeBox(container: i32, first: i32, end: i32, box: v128): void {
  const axis = orientation(container);
  const length = sizeOn(box, axis);
  const crossSize = sizeOn(box, axis ^ 1);
  const gap = spacing(container, axis);
  const reversed =
    hasManagerOption(container, ManagerOption.packStart) != (axis == X && hasState(container, LayoutState.rightToLeft));
  shareLength(container, first, end, axis, length, crossSize);
  // The offset is summed in f64, because f32 errors would add up visibly over thousands of children.
  let offset: f64 = 0;
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const size = Items.size(item);
    const start = <f32>(reversed ? length - offset - size : offset);
    assignSlot(
      child,
      boxAlong(axis, start, 0, size, crossSize),
      hasState(child, 3 * LayoutState.expands) ? FILL : CENTER,
    );
    offset += <f64>size + gap;
  }
}
