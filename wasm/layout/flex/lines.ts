import { FlexItems, FlexLines } from '../../generated/columns';
import { EPSILON } from '../axis';
import { spacing } from '../box';
import { dependOnForSize } from '../request-cache';
import { orientation } from '../state';
import { wraps } from './container';

/**
 * Step 5: collects the items into lines of at most `mainSize`, which may be NaN for no limit. It pushes the lines, and
 * returns the first. Pass that to `FlexLines.setCount` to pop them.
 */
export function collectLines(container: i32, first: i32, end: i32, mainSize: f32): i32 {
  const firstLine = FlexLines.count();
  const gap: f64 = spacing(container, orientation(container));
  const limit: f64 = wraps(container) ? mainSize + EPSILON : NaN;
  if (wraps(container)) dependOnForSize(orientation(container) ^ 1);
  for (let head = first, item = first; head < end; head = item) {
    // The length is summed in f64, because f32 errors would add up visibly over thousands of children.
    let length = -gap;
    for (; item < end; item++) {
      const longer = length + (gap + FlexItems.mainSize(item) + FlexItems.margins(item));
      if (longer > limit && item > head) break;
      length = longer;
    }
    const line = FlexLines.push();
    FlexLines.setFirst(line, head);
    FlexLines.setEnd(line, item);
    FlexLines.setLength(line, <f32>length);
  }
  return firstLine;
}
