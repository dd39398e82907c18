import { FlexItems, FlexLines, Items, Option } from '../../generated/columns';
import { larger, minimum, NO_SIZE, natural, requestOf, X, Y } from '../axis';
import { spacing } from '../box';
import { margins } from '../margins';
import { paddings } from '../padding';
import { innerRequest, isPlainBox, plainBoxRequest } from '../request';
import { definiteSize, givenHeight, givenSize, maximum, orElse } from '../sizes';
import { hasOption, orientation } from '../state';
import { sizeLines } from './algorithm';
import { determineBaseSizes } from './base-sizes';
import { growFactor, shrinkFactor, wraps } from './container';
import { totalCrossSize } from './cross-sizes';
import { definiteHeightInRow, flexBasis, minContentWidth, stretches } from './item-sizes';
import { collectLines } from './lines';

// Section 9.9: what a flex container asks for. Its natural size is CSS's max-content size, as browsers compute it. Its
// minimum is the least size at which no item overflows. Lane 3 of a request on x is CSS's min-content width.

/** The least size that an item can take on the main axis, with its margins. It follows `determineBaseSizes`. @inline */
function leastMainSize(item: i32): f32 {
  const shrinks = shrinkFactor(Items.entity(item)) > 0;
  return (shrinks ? FlexItems.minSize(item) : FlexItems.mainSize(item)) + FlexItems.margins(item);
}

/** What an item adds to the width of its row: its own `width`, unless it has a basis from which it cannot flex to that. @inline */
function contribution(item: i32, width: f32): f32 {
  const child = Items.entity(item);
  if (isNaN(flexBasis(child, X))) return width;
  const factor = FlexItems.baseSize(item) < width ? growFactor(child) : shrinkFactor(child);
  return factor == 0 ? FlexItems.mainSize(item) : width;
}

/** The width of a row: the sum of its items' widths, or the widest of them where it may wrap. */
function measureRowWidth(container: i32, first: i32, end: i32, height: f32): v128 {
  determineBaseSizes(container, first, end, height);
  const gaps: f64 = spacing(container, X) * <f32>(end - first - 1);
  let least = gaps;
  let maxContent = gaps;
  let minContent = gaps;
  let widest = f32x4.splat(0);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const isPlain = isPlainBox(child);
    const forHeight = isPlain ? NO_SIZE : definiteHeightInRow(container, child, height);
    const request = isPlain ? plainBoxRequest(child, X) : innerRequest(child, X, forHeight);
    const narrowest = isPlain ? natural(request) : minContentWidth(child, request, forHeight);
    // A scroll actor can show every item at its basis.
    const scrolled: f32 = hasOption(container, Option.scrolls) ? FlexItems.mainSize(item) : 0;
    least += leastMainSize(item);
    maxContent += larger(scrolled, contribution(item, natural(request))) + FlexItems.margins(item);
    minContent += contribution(item, narrowest) + FlexItems.margins(item);
    widest = f32x4.pmax(widest, f32x4(leastMainSize(item), 0, 0, narrowest + FlexItems.margins(item)));
  }
  if (wraps(container)) return f32x4.replace_lane(widest, 1, larger(<f32>maxContent, f32x4.extract_lane(widest, 3)));
  return f32x4(<f32>least, <f32>maxContent, 0, <f32>minContent);
}

/** The height of a row: the sum of its lines at a width. Only the items of a single line can be stretched to less. */
function measureRowHeight(container: i32, first: i32, end: i32, width: f32): v128 {
  determineBaseSizes(container, first, end, NaN);
  const firstLine = sizeLines(container, first, end, width, NaN);
  const height = totalCrossSize(container, firstLine);
  FlexLines.setCount(firstLine);
  if (wraps(container)) return requestOf(height, height);
  let least: f32 = 0;
  for (let item = first; item < end && least < height; item++) {
    const child = Items.entity(item);
    const size = stretches(child, FlexItems.align(item), Y)
      ? minimum(innerRequest(child, Y, FlexItems.mainSize(item)))
      : FlexItems.crossSize(item);
    least = larger(least, size + margins(child, Y));
  }
  return requestOf(least, height);
}

/** The height at which a column wraps while it is measured: its own, or else its maximum. @inline */
function wrappingHeight(container: i32): f32 {
  return orElse(definiteSize(container, Y), maximum(container, Y)) - paddings(container, Y);
}

/** The width of a column: that of its widest item, or the sum of its lines where it may wrap. */
function measureColumnWidth(container: i32, first: i32, end: i32, height: f32): v128 {
  let widest = f32x4.splat(0);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const request = innerRequest(child, X, givenHeight(child));
    const least = isNaN(givenSize(child, X)) ? minimum(request) : natural(request);
    const widths = f32x4(least, natural(request), 0, minContentWidth(child, request, givenHeight(child)));
    widest = f32x4.pmax(widest, f32x4.add(widths, f32x4.splat(margins(child, X))));
  }
  if (!wraps(container)) return widest;
  determineBaseSizes(container, first, end, NaN);
  const firstLine = collectLines(container, first, end, orElse(height, wrappingHeight(container)));
  for (let line = firstLine; line < FlexLines.count(); line++) {
    let lineWidth: f32 = 0;
    for (let item = FlexLines.first(line); item < FlexLines.end(line); item++) {
      lineWidth = larger(lineWidth, FlexItems.crossSize(item) + margins(Items.entity(item), X));
    }
    FlexLines.setCrossSize(line, lineWidth);
  }
  const width = totalCrossSize(container, firstLine);
  FlexLines.setCount(firstLine);
  return f32x4.replace_lane(widest, 1, width);
}

/** The height of a column: the sum of its items' hypothetical heights at a width, or its longest line where it may wrap. */
function measureColumnHeight(container: i32, first: i32, end: i32, width: f32): v128 {
  determineBaseSizes(container, first, end, width);
  const firstLine = collectLines(container, first, end, wrappingHeight(container));
  let longest: f32 = 0;
  for (let line = firstLine; line < FlexLines.count(); line++) longest = larger(longest, FlexLines.length(line));
  FlexLines.setCount(firstLine);
  let least: f64 = spacing(container, Y) * <f32>(end - first - 1);
  let tallest: f32 = 0;
  for (let item = first; item < end; item++) {
    least += leastMainSize(item);
    tallest = larger(tallest, leastMainSize(item));
  }
  return requestOf(wraps(container) ? tallest : <f32>least, longest);
}

/** Measures a flex container's content box on an axis. `across` is that box's size on the other axis, or NaN. */
export function measureFlex(container: i32, first: i32, end: i32, axis: i32, across: f32): v128 {
  if (orientation(container) == X) {
    return axis == X ? measureRowWidth(container, first, end, across) : measureRowHeight(container, first, end, across);
  }
  return axis == X
    ? measureColumnWidth(container, first, end, across)
    : measureColumnHeight(container, first, end, across);
}
