import { ALIGN_BITS, Align, Items, Layout, LayoutParams, Option } from '../generated/columns';
import { add, splat } from '../world/vector';
import {
  boxAlong,
  FILL,
  fillWhereExpanding,
  larger,
  minimum,
  NO_SIZE,
  natural,
  opts,
  orientation,
  requestOf,
  SLACK,
  sizeOn,
  X,
} from './axis';
import { askChildren, isHomogeneous, spacing } from './box';
import { itemRequest } from './items';
import { request } from './request';
import { lineRequest } from './share';
import { allocate, mirrored } from './slot';

const START = Align.start | (Align.start << ALIGN_BITS);

/** Rounds up, forgiving what a division leaves. @inline */
function roundUp(length: f64): f32 {
  return <f32>ceil(length - 0.0001) + 0;
}

/** Asks the children along the flow. Returns their largest minimum, and the cell as the natural size. */
function measureCell(container: i32, first: i32, end: i32): v128 {
  askChildren(first, end, orientation(container), NO_SIZE);
  let largest = splat(0);
  for (let item = first; item < end; item++) largest = f32x4.pmax(largest, itemRequest(item));
  const most = LayoutParams.cellRange(Layout.params(container), 1);
  const cell = natural(largest) > most ? larger(most, minimum(largest)) : natural(largest);
  return requestOf(minimum(largest), larger(cell, LayoutParams.cellRange(Layout.params(container), 0)));
}

/** Breaks the children into lines of a length, and returns the request across them. If `width` is one, it allocates. */
function breakLines(container: i32, first: i32, end: i32, length: f32, width: f32): v128 {
  const axis = orientation(container);
  const gap: f64 = spacing(container, axis);
  const lineGap = spacing(container, axis ^ 1);
  const cell = natural(measureCell(container, first, end));
  const snapped = opts(container, Option.snapToGrid);
  // Cells of no size all fit on one line.
  const cells = cell + gap > 0 ? max(1, floor((length + gap + SLACK) / (cell + gap))) : <f64>(end - first);
  let passed = splat(0);
  for (let head = first, item = first; head < end; head = item) {
    let thickness = splat(0);
    for (let start: f64 = 0; item < end; item++) {
      const size: f64 = snapped ? (length + gap) / cells - gap : Items.request(item, 1);
      if (item > head && (snapped ? item - head >= cells : start + size > length + SLACK)) break;
      Items.setStart(item, roundUp(start));
      Items.setSize(item, roundUp(size));
      thickness = f32x4.pmax(thickness, request(Items.entity(item), axis ^ 1, larger(0, <f32>size)));
      start += size + gap;
    }
    for (let member = head; width >= 0 && member < item; member++) {
      const child = Items.entity(member);
      const slot = boxAlong(axis, Items.start(member), natural(passed), Items.size(member), natural(thickness));
      const alignment = isHomogeneous(container, axis) ? FILL : fillWhereExpanding(child, START);
      allocate(child, mirrored(container, slot, width), alignment);
    }
    passed = add(passed, add(thickness, splat(item < end ? lineGap : 0)));
  }
  return passed;
}

/** The request of a flow. Across it, there is always a for-size, since the flow's direction is its first axis. */
export function measureFlow(container: i32, first: i32, end: i32, axis: i32, forSize: f32): v128 {
  if (axis != orientation(container)) return breakLines(container, first, end, forSize, NO_SIZE);
  const cell = measureCell(container, first, end);
  if (opts(container, Option.snapToGrid))
    for (let item = first; item < end; item++) Items.setRequest(item, 1, natural(cell));
  return requestOf(minimum(cell), natural(lineRequest(first, end, spacing(container, axis), false)));
}

/** Gives each child its place in a line. */
export function arrangeFlow(container: i32, first: i32, end: i32, box: v128): void {
  breakLines(container, first, end, sizeOn(box, orientation(container)), sizeOn(box, X));
}
