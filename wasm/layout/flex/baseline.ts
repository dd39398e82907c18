import {
  FlexAlign,
  FlexItems,
  FlexLines,
  Items,
  Layout,
  LayoutParams,
  LayoutState,
  Manager,
  Option,
} from '../../generated/columns';
import { Y } from '../axis';
import { pushChildren } from '../items';
import { insidePadding } from '../padding';
import { enterScope, restoreScope } from '../percentages';
import { cachedRequest, dependOnForSize, margins } from '../request';
import { addState, hasManager, hasOption, managerOf } from '../state';
import { itemBox, layOutItems } from './algorithm';
import { reversesItems, reversesLines } from './container';

// Section 8.5: an actor's baseline, as a distance from its top. A text has that of its first line, and a flex container
// takes one from its items. Any other actor stands on the baseline with its bottom edge.

/** The item that gives a container its baseline: in the line at the start, one that is aligned by it, or else the first. */
function leadingItem(container: i32, firstLine: i32): i32 {
  const line = reversesLines(container) ? FlexLines.count() - 1 : firstLine;
  for (let item = FlexLines.first(line); item < FlexLines.end(line); item++) {
    if (FlexItems.align(item) == FlexAlign.baseline) return item;
  }
  return reversesItems(container) ? FlexLines.end(line) - 1 : FlexLines.first(line);
}

/** The baseline of a flex container of this size. Its items are laid out for that, but not allocated. */
function containerBaseline(container: i32, width: f32, height: f32): f32 {
  const first = pushChildren(container);
  if (first == Items.count()) return height;
  const box = insidePadding(container, f32x4(0, 0, width, height));
  const scope = enterScope(container, box);
  const firstLine = layOutItems(container, first, Items.count(), box);
  const item = leadingItem(container, firstLine);
  const placed = itemBox(container, item, box);
  const inItem = baselineOf(Items.entity(item), f32x4.extract_lane(placed, 2), f32x4.extract_lane(placed, 3));
  FlexLines.setCount(firstLine);
  Items.setCount(first);
  restoreScope(scope);
  return f32x4.extract_lane(placed, 1) + inItem;
}

/** The baseline of an actor of this size. */
function baselineOf(entity: i32, width: f32, height: f32): f32 {
  // From now on, a change inside the actor matters to its parent even if the actor's size is set.
  addState(entity, LayoutState.requestUsed | LayoutState.baselineUsed);
  dependOnForSize(Y);
  if (managerOf(entity) == Manager.flex) return containerBaseline(entity, width, height);
  if (hasManager(entity) || !hasOption(entity, Option.contentMeasured)) return height;
  const baseline = f32x4.extract_lane(cachedRequest(entity, Y, width), 3);
  return baseline > 0 ? baseline : height;
}

/** The distance to the baseline of a row's item from the side of its margin box at which the lines start. */
export function ascentOf(container: i32, item: i32): f32 {
  const child = Items.entity(item);
  const height = FlexItems.crossSize(item);
  const inside = baselineOf(child, FlexItems.mainSize(item), height);
  const fromTop = LayoutParams.margin(Layout.params(child), Y) + inside;
  return reversesLines(container) ? height + margins(child, Y) - fromTop : fromTop;
}
