import { ALIGN_BITS, Align, Items, Layout, LayoutParams, ManagerOption } from '../generated/columns';
import { add, splat } from '../world/vector';
import { boxAlong, EPSILON, FILL, larger, minimum, NO_SIZE, natural, requestOf, sizeOn, X } from './axis';
import { isHomogeneous, measureItems, spacing } from './box';
import { lineRequest } from './distribute';
import { itemRequest } from './items';
import { request } from './request';
import { assignSlot, mirrored } from './slot';
import { fillWhereExpanding, hasManagerOption, orientation } from './state';

const START = Align.start | (Align.start << ALIGN_BITS);

/** Rounds up to a whole pixel, ignoring the rounding error of a division. Adding 0 turns −0 into 0. @inline */
function roundUp(length: f64): f32 {
  return <f32>ceil(length - 0.0001) + 0;
}

/**
 * Measures the children along the flow's main axis. In the returned request, the minimum is the largest child's
 * minimum, and the natural size is the size of one cell.
 */
function measureCell(container: i32, first: i32, end: i32): v128 {
  measureItems(first, end, orientation(container), NO_SIZE);
  let largest = splat(0);
  for (let item = first; item < end; item++) largest = f32x4.pmax(largest, itemRequest(item));
  const most = LayoutParams.cellRange(Layout.params(container), 1);
  const cell = natural(largest) > most ? larger(most, minimum(largest)) : natural(largest);
  return requestOf(minimum(largest), larger(cell, LayoutParams.cellRange(Layout.params(container), 0)));
}

/**
 * Breaks the children into lines of the given length, and returns the request on the cross axis. If `width` is the
 * container's width rather than `NO_SIZE`, it also gives each child its slot.
 */
function breakLines(container: i32, first: i32, end: i32, length: f32, width: f32): v128 {
  const axis = orientation(container);
  const gap: f64 = spacing(container, axis);
  const lineGap = spacing(container, axis ^ 1);
  const cell = natural(measureCell(container, first, end));
  const snapped = hasManagerOption(container, ManagerOption.snapToGrid);
  // If cells and gaps have no size, all the children fit on one line.
  const cells = cell + gap > 0 ? max(1, floor((length + gap + EPSILON) / (cell + gap))) : <f64>(end - first);
  let offset = splat(0);
  for (let head = first, item = first; head < end; head = item) {
    let thickness = splat(0);
    for (let start: f64 = 0; item < end; item++) {
      const size: f64 = snapped ? (length + gap) / cells - gap : Items.request(item, 1);
      if (item > head && (snapped ? item - head >= cells : start + size > length + EPSILON)) break;
      Items.setStart(item, roundUp(start));
      Items.setSize(item, roundUp(size));
      thickness = f32x4.pmax(thickness, request(Items.entity(item), axis ^ 1, larger(0, <f32>size)));
      start += size + gap;
    }
    for (let member = head; width >= 0 && member < item; member++) {
      const child = Items.entity(member);
      const slot = boxAlong(axis, Items.start(member), natural(offset), Items.size(member), natural(thickness));
      const alignment = isHomogeneous(container, axis) ? FILL : fillWhereExpanding(child, START);
      assignSlot(child, mirrored(container, slot, width), alignment);
    }
    offset = add(offset, add(thickness, splat(item < end ? lineGap : 0)));
  }
  return offset;
}

/** Measures a flow layout. A flow is sized on its main axis first, so the cross axis always has a for-size. */
export function measureFlow(container: i32, first: i32, end: i32, axis: i32, forSize: f32): v128 {
  if (axis != orientation(container)) return breakLines(container, first, end, forSize, NO_SIZE);
  const cell = measureCell(container, first, end);
  if (hasManagerOption(container, ManagerOption.snapToGrid))
    for (let item = first; item < end; item++) Items.setRequest(item, 1, natural(cell));
  return requestOf(minimum(cell), natural(lineRequest(first, end, spacing(container, axis), false)));
}

/** Gives each child of a flow its slot. */
export function arrangeFlow(container: i32, first: i32, end: i32, box: v128): void {
  breakLines(container, first, end, sizeOn(box, orientation(container)), sizeOn(box, X));
}
