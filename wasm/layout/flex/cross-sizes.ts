import { FlexAlign, FlexItems, FlexLines, Items } from '../../generated/columns';
import { larger, natural, X, Y } from '../axis';
import { spacing } from '../box';
import { margins } from '../margins';
import { innerRequest, isPlainBox, plainBoxRequest } from '../request';
import { givenHeight } from '../sizes';
import { orientation } from '../state';
import { ascentOf, measureBaseline } from './baseline';
import { alignContent, wraps } from './container';
import { fitContentWidth, stretchedSize, stretches, widthFollowsHeight } from './item-sizes';

/** Step 7: the hypothetical cross size of an item that has its main size. A column's item mostly has one from step 3. @inline */
function hypotheticalCrossSize(container: i32, item: i32, axis: i32, crossSize: f32): f32 {
  const child = Items.entity(item);
  if (axis == X)
    return natural(isPlainBox(child) ? plainBoxRequest(child, Y) : innerRequest(child, Y, FlexItems.mainSize(item)));
  const isStretched = !wraps(container) && stretches(child, FlexItems.align(item), X);
  if (isStretched || !widthFollowsHeight(child)) return FlexItems.crossSize(item);
  return fitContentWidth(child, crossSize, FlexItems.mainSize(item));
}

/** Steps 7 and 8: gives each item of a line its hypothetical cross size, and the line the size that holds them all. */
export function measureLine(container: i32, line: i32, crossSize: f32): void {
  const axis = orientation(container);
  let largest: f32 = 0;
  let ascent: f32 = -Infinity;
  let descent: f32 = -Infinity;
  for (let item = FlexLines.first(line), end = FlexLines.end(line); item < end; item++) {
    const size = hypotheticalCrossSize(container, item, axis, crossSize);
    const outerSize = size + margins(Items.entity(item), axis ^ 1);
    FlexItems.setCrossSize(item, size);
    largest = larger(largest, outerSize);
    if (FlexItems.align(item) != FlexAlign.baseline) continue;
    measureBaseline(item);
    const above = ascentOf(container, item);
    ascent = larger(ascent, above);
    descent = larger(descent, outerSize - above);
  }
  FlexLines.setAscent(line, ascent);
  FlexLines.setCrossSize(line, wraps(container) || isNaN(crossSize) ? larger(largest, ascent + descent) : crossSize);
}

/** The sum of the cross sizes of the lines from `firstLine` on, with the gaps between them. */
export function totalCrossSize(container: i32, firstLine: i32): f32 {
  const gap: f64 = spacing(container, orientation(container) ^ 1);
  let total = -gap;
  for (let line = firstLine; line < FlexLines.count(); line++) total += gap + FlexLines.crossSize(line);
  return <f32>total;
}

/** Step 9: with `alignContent: 'stretch'`, shares the spare cross size equally among the lines. */
export function stretchLines(container: i32, firstLine: i32, crossSize: f32): void {
  if (!wraps(container) || alignContent(container) != FlexAlign.stretch) return;
  const extra = larger(0, crossSize - totalCrossSize(container, firstLine)) / <f32>(FlexLines.count() - firstLine);
  for (let line = firstLine; line < FlexLines.count(); line++) {
    FlexLines.setCrossSize(line, FlexLines.crossSize(line) + extra);
  }
}

/** Step 11: the used cross size of an item in a line of `lineSize`. @inline */
export function usedCrossSize(container: i32, item: i32, crossAxis: i32, lineSize: f32): f32 {
  const child = Items.entity(item);
  // The items of a column with one line were stretched in step 3.
  if (crossAxis == X && !wraps(container)) return FlexItems.crossSize(item);
  if (stretches(child, FlexItems.align(item), crossAxis)) {
    return stretchedSize(child, crossAxis, lineSize, crossAxis == Y ? FlexItems.mainSize(item) : givenHeight(child));
  }
  if (crossAxis == Y) return FlexItems.crossSize(item);
  // The line of a wrapping column may be wider or narrower than the container, and browsers fit the item to the line.
  return fitContentWidth(child, lineSize, widthFollowsHeight(child) ? FlexItems.mainSize(item) : givenHeight(child));
}
