import { Items, Layout, LayoutParams, LayoutState, Option } from '../generated/columns';
import { splat } from '../world/vector';
import { FILL, firstAxis, is, larger, NO_SIZE, opts, sizeOn, X, Y } from './axis';
import { isHomogeneous, shareSpaced, spacing } from './box';
import { findCells, firstLine, span, stackLines } from './grid-cells';
import { itemRequest, setItemRequest } from './items';
import { request } from './request';
import { evenPart, lineRequest } from './share';
import { allocate, mirrored } from './slot';

/** What a child's placement in a table says. @inline */
function cellOptions(child: i32): i32 {
  return LayoutParams.cellOptions(Layout.params(child));
}

/** The length of a child's lines on an axis that has been solved, with the spacing between them. */
function spanned(item: i32, axis: i32): f32 {
  const last = firstLine(item, axis) + span(item, axis) - 1;
  return span(item, axis) > 1
    ? Items.start(last) - Items.start(firstLine(item, axis)) + Items.size(last)
    : Items.size(last);
}

/** How many of a child's lines expand. */
function countExpanding(item: i32, axis: i32): i32 {
  let count = 0;
  for (let i = 0; i < span(item, axis); i++) count += Items.expands(firstLine(item, axis) + i) & 1;
  return count;
}

/** Raises each line's natural size to its minimum and, if they are homogeneous, all lines to the largest. */
function level(lines: i32, end: i32, homogeneous: bool): void {
  let largest = splat(0);
  for (let line = lines; line < end; line++) {
    Items.setRequest(line, 1, larger(Items.request(line, 0), Items.request(line, 1)));
    largest = f32x4.pmax(largest, itemRequest(line));
  }
  for (let line = lines; homogeneous && line < end; line++) setItemRequest(line, largest);
}

/** Makes a spanning child's lines hold its minimum (lane 0) or its natural size (lane 1). */
function widenLines(container: i32, item: i32, axis: i32, lane: i32): void {
  const from = firstLine(item, axis);
  const count = span(item, axis);
  const needed = Items.request(item, lane) - spacing(container, axis) * <f32>(count - 1);
  const expanding = countExpanding(item, axis);
  let lacking = needed;
  for (let line = from; line < from + count; line++) lacking -= Items.request(line, lane);
  if (lacking <= 0) return;
  for (let line = from + count - 1, index = 0; line >= from; line--) {
    let size = Items.request(line, lane);
    if (isHomogeneous(container, axis)) size = larger(size, ceil(needed / <f32>count));
    else if (!expanding || Items.expands(line)) size += evenPart(lacking, expanding ? expanding : count, index++);
    Items.setRequest(line, lane, size);
  }
}

/** Stacks the lines of an axis with their requests, asking children for their span on the other if that is `solved`. */
function requestLines(container: i32, first: i32, end: i32, axis: i32, solved: bool): i32 {
  const lines = stackLines(first, end, axis);
  const linesEnd = Items.count();
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const asked = request(child, axis, solved ? spanned(item, axis ^ 1) : NO_SIZE);
    const tabled = (cellOptions(child) & (Option.expand << axis)) != 0 && !opts(child, Option.saysExpand << axis);
    setItemRequest(item, asked);
    Items.setExpands(item, <i32>(tabled || is(child, LayoutState.expands << axis)));
    if (span(item, axis) > 1) continue;
    const line = firstLine(item, axis);
    setItemRequest(line, f32x4.pmax(itemRequest(line), asked));
    Items.setExpands(line, Items.expands(line) | Items.expands(item));
  }
  level(lines, linesEnd, isHomogeneous(container, axis));
  for (let item = first; item < end; item++) {
    for (let lane = 0; lane < 2 && span(item, axis) > 1; lane++) widenLines(container, item, axis, lane);
  }
  level(lines, linesEnd, isHomogeneous(container, axis));
  return lines;
}

/** Gives the lines of an axis their starts and sizes. */
function solveLines(container: i32, first: i32, end: i32, axis: i32, solved: bool, length: f32): void {
  const lines = requestLines(container, first, end, axis, solved);
  // Lines that a spanning child makes expand get 2 for now, so that the next child is judged without them.
  for (let item = first; item < end; item++) {
    if (!Items.expands(item) || countExpanding(item, axis)) continue;
    memory.fill(Items.expandsAt(firstLine(item, axis)), 2, span(item, axis));
  }
  for (let line = lines; line < Items.count(); line++) Items.setExpands(line, min(1, Items.expands(line)));
  shareSpaced(container, lines, Items.count(), axis, length);
  for (let line = lines, start: f64 = 0; line < Items.count(); line++) {
    Items.setStart(line, <f32>start);
    start += <f64>Items.size(line) + spacing(container, axis);
  }
}

/** The request of a grid. */
export function measureGrid(container: i32, first: i32, end: i32, axis: i32, forSize: f32): v128 {
  findCells(container, first, end);
  if (forSize >= 0) solveLines(container, first, end, axis ^ 1, false, forSize);
  const lines = requestLines(container, first, end, axis, forSize >= 0);
  return lineRequest(lines, Items.count(), spacing(container, axis), false);
}

/** Gives each child the lines that it spans. */
export function arrangeGrid(container: i32, first: i32, end: i32, box: v128): void {
  const axis = firstAxis(container);
  findCells(container, first, end);
  solveLines(container, first, end, axis, false, sizeOn(box, axis));
  solveLines(container, first, end, axis ^ 1, true, sizeOn(box, axis ^ 1));
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const slot = f32x4(
      Items.start(firstLine(item, X)),
      Items.start(firstLine(item, Y)),
      spanned(item, X),
      spanned(item, Y),
    );
    const tabled = cellOptions(child) & Option.alignment;
    allocate(child, mirrored(container, slot, sizeOn(box, X)), tabled ? tabled : FILL);
  }
}
