import { Items, Layout, LayoutParams, LayoutState, Option } from '../generated/columns';
import { splat } from '../world/vector';
import { FILL, larger, NO_SIZE, sizeOn, X, Y } from './axis';
import { distributeWithSpacing, isHomogeneous, spacing } from './box';
import { evenShare, lineRequest } from './distribute';
import { findCells, firstLine, pushLines, span } from './grid-cells';
import { itemRequest, setItemRequest } from './items';
import { request } from './request';
import { assignSlot, mirrored } from './slot';
import { firstAxis, hasOption, hasState } from './state';

/** The alignment and expand bits of a child's `TablePlacement`; 0 in a plain grid. @inline */
function cellOptions(child: i32): i32 {
  return LayoutParams.cellOptions(Layout.params(child));
}

/** The total length of the lines that a child spans, with the gaps between them. The axis must be solved. */
function spannedLength(item: i32, axis: i32): f32 {
  const last = firstLine(item, axis) + span(item, axis) - 1;
  return span(item, axis) > 1
    ? Items.start(last) - Items.start(firstLine(item, axis)) + Items.size(last)
    : Items.size(last);
}

/** The number of expanding lines among those that a child spans. */
function countExpanding(item: i32, axis: i32): i32 {
  let count = 0;
  for (let i = 0; i < span(item, axis); i++) count += Items.expands(firstLine(item, axis) + i) & 1;
  return count;
}

/**
 * Raises each line's natural size to at least its minimum. If the lines are homogeneous, all take the largest request.
 */
function normalizeLines(lines: i32, end: i32, homogeneous: bool): void {
  let largest = splat(0);
  for (let line = lines; line < end; line++) {
    Items.setRequest(line, 1, larger(Items.request(line, 0), Items.request(line, 1)));
    largest = f32x4.pmax(largest, itemRequest(line));
  }
  for (let line = lines; homogeneous && line < end; line++) setItemRequest(line, largest);
}

/** Grows the lines that a child spans until they hold its minimum size (lane 0) or its natural size (lane 1). */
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
    else if (!expanding || Items.expands(line)) size += evenShare(lacking, expanding ? expanding : count, index++);
    Items.setRequest(line, lane, size);
  }
}

/**
 * Pushes the lines of an axis with their requests, and returns the first. If the other axis is `solved`, each child is
 * measured for the length that it spans there.
 */
function requestLines(container: i32, first: i32, end: i32, axis: i32, solved: bool): i32 {
  const lines = pushLines(first, end, axis);
  const linesEnd = Items.count();
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const childRequest = request(child, axis, solved ? spannedLength(item, axis ^ 1) : NO_SIZE);
    const cellExpands =
      (cellOptions(child) & (Option.expand << axis)) != 0 && !hasOption(child, Option.hasExpand << axis);
    setItemRequest(item, childRequest);
    Items.setExpands(item, <i32>(cellExpands || hasState(child, LayoutState.expands << axis)));
    if (span(item, axis) > 1) continue;
    const line = firstLine(item, axis);
    setItemRequest(line, f32x4.pmax(itemRequest(line), childRequest));
    Items.setExpands(line, Items.expands(line) | Items.expands(item));
  }
  normalizeLines(lines, linesEnd, isHomogeneous(container, axis));
  for (let item = first; item < end; item++) {
    for (let lane = 0; lane < 2 && span(item, axis) > 1; lane++) widenLines(container, item, axis, lane);
  }
  normalizeLines(lines, linesEnd, isHomogeneous(container, axis));
  return lines;
}

/** Distributes a length among the lines of an axis, and stores each line's start and size. */
function solveLines(container: i32, first: i32, end: i32, axis: i32, solved: bool, length: f32): void {
  const lines = requestLines(container, first, end, axis, solved);
  // An expanding child that spans no expanding line makes all its lines expand. They are marked 2, which
  // `countExpanding` ignores, so that the result does not depend on the order of the children.
  for (let item = first; item < end; item++) {
    if (!Items.expands(item) || countExpanding(item, axis)) continue;
    memory.fill(Items.expandsAt(firstLine(item, axis)), 2, span(item, axis));
  }
  for (let line = lines; line < Items.count(); line++) Items.setExpands(line, min(1, Items.expands(line)));
  distributeWithSpacing(container, lines, Items.count(), axis, length);
  for (let line = lines, start: f64 = 0; line < Items.count(); line++) {
    Items.setStart(line, <f32>start);
    start += <f64>Items.size(line) + spacing(container, axis);
  }
}

/** Measures a grid layout: the sum of its lines on an axis, with the gaps. */
export function measureGrid(container: i32, first: i32, end: i32, axis: i32, forSize: f32): v128 {
  findCells(container, first, end);
  if (forSize >= 0) solveLines(container, first, end, axis ^ 1, false, forSize);
  const lines = requestLines(container, first, end, axis, forSize >= 0);
  return lineRequest(lines, Items.count(), spacing(container, axis), false);
}

/** Gives each child of a grid the slot that covers its lines. */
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
      spannedLength(item, X),
      spannedLength(item, Y),
    );
    const cellAlignment = cellOptions(child) & Option.alignment;
    assignSlot(child, mirrored(container, slot, sizeOn(box, X)), cellAlignment ? cellAlignment : FILL);
  }
}
