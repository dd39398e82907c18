import { FlexItems, FlexLines, Items, Layout, LayoutParams, LayoutState, Option } from '../../generated/columns';
import { add, splat } from '../../world/vector';
import { setAllocatedBox } from '../allocation';
import { boxAlong, EPSILON, FILL, natural, sizeOn, X, Y } from '../axis';
import { margins } from '../margins';
import { paddings } from '../padding';
import { cachedRequest } from '../request-cache';
import { givenSize } from '../sizes';
import { arrange, isDueToArrange, saveSlot } from '../slot';
import { hasOption, hasState, orientation } from '../state';
import { alignLines } from './alignment';
import { determineBaseSizes } from './base-sizes';
import { reversesItems, reversesLines } from './container';
import { measureLine, stretchLines } from './cross-sizes';
import { resolveFlexibleLengths } from './flexible-lengths';
import { collectLines } from './lines';

// The layout algorithm of CSS Flexible Box Layout Level 1, section 9, with `box-sizing: border-box`. The step numbers in
// this folder are that section's: https://www.w3.org/TR/css-flexbox-1/#layout-algorithm
//
// Step 1, generating the items, is `pushChildren`. Steps 2, 4 and 15 size the container, which its parent does here,
// from the request that intrinsic-sizes.ts computes. Steps 10 and 13 concern `visibility: collapse` and auto margins,
// which actors do not have.

/**
 * Steps 5 to 8, which follow `determineBaseSizes`: pushes the lines, sizes the items along them, and measures them
 * across. Either of the content box's sizes may be NaN for unknown. Returns the first line.
 */
export function sizeLines(container: i32, first: i32, end: i32, mainSize: f32, crossSize: f32): i32 {
  const firstLine = collectLines(container, first, end, mainSize);
  for (let line = firstLine; line < FlexLines.count(); line++) {
    resolveFlexibleLengths(line, orientation(container), mainSize);
    measureLine(container, line, crossSize);
  }
  return firstLine;
}

/** Whether a row's height has come from its items, so that their widths cannot in turn come from it. */
function takesHeightFromItems(container: i32, box: v128): bool {
  if (!isNaN(givenSize(container, Y))) return false;
  const content = natural(cachedRequest(container, Y, sizeOn(box, X) + paddings(container, X)));
  return abs(content - paddings(container, Y) - sizeOn(box, Y)) <= EPSILON;
}

/** Runs all the steps in a content box, and leaves the results in `FlexItems`. Returns the first of the lines that it pushes. */
export function layOutItems(container: i32, first: i32, end: i32, box: v128): i32 {
  const axis = orientation(container);
  const mainSize = sizeOn(box, axis);
  const crossSize = sizeOn(box, axis ^ 1);
  const usedHeight = determineBaseSizes(container, first, end, crossSize);
  if (usedHeight && takesHeightFromItems(container, box)) determineBaseSizes(container, first, end, NaN);
  const firstLine = sizeLines(container, first, end, mainSize, crossSize);
  stretchLines(container, firstLine, crossSize);
  alignLines(container, firstLine, mainSize, crossSize);
  return firstLine;
}

/** One bit for each axis on which a container's items or lines follow one another from the right or the bottom. */
export function flippedAxes(container: i32): i32 {
  const axis = orientation(container);
  const reversed = ((<i32>reversesItems(container)) << axis) | ((<i32>reversesLines(container)) << (axis ^ 1));
  return reversed ^ <i32>hasState(container, LayoutState.rightToLeft);
}

/** The box of an item in its container's coordinates. `box` is the content box, and `flipped` is from `flippedAxes`. @inline */
export function itemBox(item: i32, box: v128, axis: i32, flipped: i32): v128 {
  const child = Items.entity(item);
  const mainSize = FlexItems.mainSize(item);
  const crossSize = FlexItems.crossSize(item);
  let mainStart = FlexItems.mainStart(item);
  let crossStart = FlexItems.crossStart(item);
  if (flipped & (1 << axis)) mainStart = sizeOn(box, axis) - mainStart - mainSize - FlexItems.margins(item);
  if (flipped & (2 >> axis)) crossStart = sizeOn(box, axis ^ 1) - crossStart - crossSize - margins(child, axis ^ 1);
  const margin = v128.load64_zero(LayoutParams.marginAt(Layout.params(child)));
  const corner = add(v128.shuffle<f32>(box, splat(0), 0, 1, 4, 4), margin);
  return add(boxAlong(axis, mainStart, crossStart, mainSize, crossSize), corner);
}

/** The slot that a box takes up with an actor's margins around it. */
function withMargins(entity: i32, box: v128): v128 {
  const row = Layout.params(entity);
  return add(
    box,
    f32x4(-LayoutParams.margin(row, X), -LayoutParams.margin(row, Y), margins(entity, X), margins(entity, Y)),
  );
}

/** Allocates the children of a flex container in its content box. */
export function arrangeFlex(container: i32, first: i32, end: i32, box: v128): void {
  const axis = orientation(container);
  const flipped = flippedAxes(container);
  FlexLines.setCount(layOutItems(container, first, end, box));
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const placed = itemBox(item, box, axis, flipped);
    if (hasOption(child, Option.constrained)) saveSlot(child, withMargins(child, placed), FILL);
    else if (isDueToArrange(child, setAllocatedBox(child, placed))) arrange(child);
  }
}
