import { FlexAlign, FlexItems, Items } from '../../generated/columns';
import { larger, minimum, X, Y } from '../axis';
import { margins } from '../margins';
import { paddings } from '../padding';
import { innerRequest, isPlainBox, plainBoxRequest } from '../request';
import { clampSize, givenHeight, maximum, unlimitedNatural } from '../sizes';
import { orientation } from '../state';
import { alignSelf, wraps } from './container';
import {
  definiteHeightInRow,
  fitContentWidth,
  flexBasis,
  stretchedSize,
  stretches,
  widthFollowsHeight,
} from './item-sizes';

/** Stores an item's base size, its limits and its hypothetical size on the main axis, from its child's request. @inline */
function setMainSizes(item: i32, child: i32, axis: i32, request: v128): void {
  const basis = flexBasis(child, axis);
  const baseSize = isNaN(basis) ? unlimitedNatural(request) : larger(basis, paddings(child, axis));
  const maxSize = maximum(child, axis);
  FlexItems.setBaseSize(item, baseSize);
  FlexItems.setMinSize(item, minimum(request));
  FlexItems.setMaxSize(item, maxSize);
  FlexItems.setMargins(item, margins(child, axis));
  FlexItems.setMainSize(item, clampSize(baseSize, minimum(request), maxSize));
}

/** In a row, an item's width comes first, and mostly needs no height. Returns whether some item's may. */
function sizeRowItems(container: i32, first: i32, end: i32, rowHeight: f32): bool {
  let usesHeight = false;
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    let request: v128;
    if (isPlainBox(child)) request = plainBoxRequest(child, X);
    else {
      if (widthFollowsHeight(child)) usesHeight = true;
      request = innerRequest(child, X, definiteHeightInRow(container, child, rowHeight));
    }
    FlexItems.setAlign(item, alignSelf(container, child));
    setMainSizes(item, child, X, request);
  }
  return usesHeight;
}

/** In a column, an item's height is asked for its width, so that is chosen first and kept as its cross size. */
function sizeColumnItems(container: i32, first: i32, end: i32, columnWidth: f32): void {
  const hasKnownLine = !wraps(container) && !isNaN(columnWidth);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const align = alignSelf(container, child);
    const width =
      hasKnownLine && stretches(child, align, X)
        ? stretchedSize(child, X, columnWidth, givenHeight(child))
        : fitContentWidth(child, columnWidth, givenHeight(child));
    const request = innerRequest(child, Y, width);
    // Baselines run along a row. In a column there is nothing to align them with.
    FlexItems.setAlign(item, align == FlexAlign.baseline ? FlexAlign.flexStart : align);
    FlexItems.setCrossSize(item, width);
    setMainSizes(item, child, Y, request);
  }
}

/**
 * Step 3: determines the flex base size and the hypothetical main size of each item. `crossSize` is that of the
 * container's content box, or NaN if it is not definite. Returns whether the container is a row in which that height
 * may have counted.
 */
export function determineBaseSizes(container: i32, first: i32, end: i32, crossSize: f32): bool {
  FlexItems.reserve(end);
  if (orientation(container) == X) return sizeRowItems(container, first, end, crossSize);
  sizeColumnItems(container, first, end, crossSize);
  return false;
}
