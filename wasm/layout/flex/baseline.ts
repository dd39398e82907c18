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
import { sizeOn, X, Y } from '../axis';
import { pushChildren } from '../items';
import { margins } from '../margins';
import { insidePadding } from '../padding';
import { enterScope, restoreScope } from '../percentages';
import { cachedRequest, dependOnForSize } from '../request-cache';
import { addState, hasManager, hasOption, managerOf, orientation } from '../state';
import { flippedAxes, itemBox, layOutItems } from './algorithm';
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
  const placed = itemBox(item, box, orientation(container), flippedAxes(container));
  const isMeasured = FlexItems.align(item) == FlexAlign.baseline;
  const inItem = isMeasured
    ? FlexItems.baseline(item)
    : baselineOf(Items.entity(item), sizeOn(placed, X), sizeOn(placed, Y));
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

/** Finds the baseline of a row's item that has its hypothetical cross size. */
export function measureBaseline(item: i32): void {
  const baseline = baselineOf(Items.entity(item), FlexItems.mainSize(item), FlexItems.crossSize(item));
  FlexItems.setBaseline(item, baseline);
}

/** The distance to that baseline from the side of the item's margin box at which the lines start. */
export function ascentOf(container: i32, item: i32): f32 {
  const child = Items.entity(item);
  const fromTop = LayoutParams.margin(Layout.params(child), Y) + FlexItems.baseline(item);
  return reversesLines(container) ? FlexItems.crossSize(item) + margins(child, Y) - fromTop : fromTop;
}
