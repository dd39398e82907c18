import { FlexAlign, FlexItems, FlexLines, Items } from '../../generated/columns';
import { spacing } from '../box';
import { margins } from '../margins';
import { orientation } from '../state';
import { ascentOf } from './baseline';
import { alignContent, justifyContent, reversesItems, reversesLines, wraps } from './container';
import { totalCrossSize, usedCrossSize } from './cross-sizes';

// Offsets are counted in the direction in which items or lines follow one another. `itemBox` turns them into x and y.

/** The offset of the first of `count` things that leave `free` space, on an axis that may be `reversed`. */
function leadingSpace(align: i32, free: f32, count: i32, reversed: bool): f32 {
  if (align == FlexAlign.center) return free / 2;
  if (align == FlexAlign.flexEnd || align == (reversed ? FlexAlign.start : FlexAlign.end)) return free;
  if (align != FlexAlign.spaceAround && align != FlexAlign.spaceEvenly) return 0;
  // Where there is no space to spread, these fall back to CSS's `safe center`, which overflows at the end only.
  if (free < 0) return reversed ? free : 0;
  return align == FlexAlign.spaceAround ? free / <f32>count / 2 : free / <f32>(count + 1);
}

/** The space that is added between neighbours among `count` things that leave `free` space. */
function spaceBetween(align: i32, free: f32, count: i32): f32 {
  if (free <= 0 || count < 2) return 0;
  if (align == FlexAlign.spaceBetween) return free / <f32>(count - 1);
  if (align == FlexAlign.spaceAround) return free / <f32>count;
  return align == FlexAlign.spaceEvenly ? free / <f32>(count + 1) : 0;
}

/** Step 14: the offset of an item across its line, in which it leaves `free` space. @inline */
function offsetInLine(container: i32, line: i32, item: i32, free: f32): f32 {
  const align = FlexItems.align(item);
  if (align <= FlexAlign.flexStart) return 0;
  if (align == FlexAlign.baseline) return FlexLines.ascent(line) - ascentOf(container, item);
  return leadingSpace(align, free, 1, reversesLines(container));
}

/** Steps 11, 12 and 14: stretches the items of a line, spreads them along it, and aligns each across it. */
function alignItems(container: i32, line: i32, lineStart: f32, mainSize: f32): void {
  const axis = orientation(container);
  const first = FlexLines.first(line);
  const end = FlexLines.end(line);
  const lineSize = FlexLines.crossSize(line);
  const free = mainSize - FlexLines.length(line);
  const gap: f64 = spacing(container, axis) + spaceBetween(justifyContent(container), free, end - first);
  let offset: f64 = leadingSpace(justifyContent(container), free, end - first, reversesItems(container));
  for (let item = first; item < end; item++) {
    const size = usedCrossSize(container, item, axis ^ 1, lineSize);
    const across = offsetInLine(container, line, item, lineSize - size - margins(Items.entity(item), axis ^ 1));
    FlexItems.setCrossSize(item, size);
    FlexItems.setCrossStart(item, lineStart + across);
    FlexItems.setMainStart(item, <f32>offset);
    offset += gap + FlexItems.mainSize(item) + FlexItems.margins(item);
  }
}

/** Step 16: spreads the lines across the container, and then aligns the items of each. */
export function alignLines(container: i32, firstLine: i32, mainSize: f32, crossSize: f32): void {
  const count = FlexLines.count() - firstLine;
  const free: f32 = wraps(container) ? crossSize - totalCrossSize(container, firstLine) : 0;
  const gap: f64 = spacing(container, orientation(container) ^ 1) + spaceBetween(alignContent(container), free, count);
  let offset: f64 = leadingSpace(alignContent(container), free, count, reversesLines(container));
  for (let line = firstLine; line < firstLine + count; line++) {
    alignItems(container, line, <f32>offset, mainSize);
    offset += gap + FlexLines.crossSize(line);
  }
}
