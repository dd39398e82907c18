import {
  ALIGN_BITS,
  Align,
  Items,
  Layout,
  LayoutCall,
  LayoutParams,
  LayoutState,
  Manager,
  Option,
  Tree,
} from '../generated/columns';
import { add, splat, sub } from '../world/vector';
import { allocationOf, setAllocation } from './allocation';
import { followsRatio, proportionalSize } from './aspect-ratio';
import { boxAlong, correctRounding, FILL, larger, NO_SIZE, natural, sizeOn, smaller, X, Y } from './axis';
import { arrangeBin } from './bin';
import { arrangeBox } from './box';
import { callOut } from './call-out';
import { placeChildrenWithPercentages } from './fixed';
import { arrangeFlex } from './flex/algorithm';
import { arrangeFlow } from './flow';
import { arrangeGrid } from './grid';
import { pushChildren } from './items';
import { paddedRequest } from './measure';
import { contentCorner, insidePadding } from './padding';
import { enterAllocatedScope, restoreScope } from './percentages';
import { innerRequest } from './request';
import { cachedRequest } from './request-cache';
import { withinGivenLimits } from './sizes';
import { addState, firstAxis, hasOption, hasState, managerOf, removeState, sizesChildren } from './state';

/** The vector (x, y, 0, 0) of the corner of the content box whose manager is running. Slots are counted from there. */
let slotOrigin = splat(0);

/**
 * Gives a child its slot, which is the box that its parent's manager sets aside for it in the content box, and the packed alignment to use
 * where the child sets none. A constrained child only saves them, until its constraints' sources are laid out.
 */
export function assignSlot(entity: i32, slot: v128, alignment: i32): void {
  const inParent = add(slot, slotOrigin);
  if (hasOption(entity, Option.constrained)) saveSlot(entity, inParent, alignment);
  else alignInSlot(entity, inParent, alignment);
}

/** Stores the slot that `solveConstraints` starts from. */
export function saveSlot(entity: i32, slot: v128, alignment: i32): void {
  v128.store(LayoutParams.slotAt(Layout.params(entity)), slot);
  LayoutParams.setSlotAlignment(Layout.params(entity), alignment);
  addState(entity, LayoutState.needsSolve);
}

/** Flips a slot horizontally within its container if the container is right-to-left. @inline */
export function mirrored(container: i32, slot: v128, width: f32): v128 {
  if (!hasState(container, LayoutState.rightToLeft)) return slot;
  return f32x4.replace_lane(slot, 0, width - f32x4.extract_lane(slot, 0) - sizeOn(slot, X));
}

/** An actor's `Align` on an axis, or the manager's default if the actor sets none. @inline */
function alignOn(entity: i32, axis: i32, defaults: i32): i32 {
  const own = (Layout.options(entity) >> (axis * ALIGN_BITS)) & 7;
  return own ? own : (defaults >> (axis * ALIGN_BITS)) & 7;
}

/**
 * The size that an actor takes on an axis: all the room if it fills, up to its maximum if it may be `limited`, or else
 * its natural size, up to the room. @inline
 */
function sizeIn(entity: i32, axis: i32, align: i32, room: f32, forSize: f32, limited: bool): f32 {
  if (align != Align.fill) return smaller(room, natural(innerRequest(entity, axis, forSize)));
  return limited ? smaller(room, withinGivenLimits(entity, axis, room)) : room;
}

/**
 * An actor's offset in its slot, given the spare length, on an axis that may be `reversed`. An actor that fills
 * has room to spare only if a limit holds it back, and then stays at the start.
 * @inline
 */
function offsetIn(align: i32, spare: f32, reversed: bool): f32 {
  return align == Align.center ? floor(spare * 0.5) : (align == Align.end) != reversed ? spare : 0;
}

/** Allocates an actor in a slot: subtracts its margins, aligns it in the remaining room, and lays out its children. */
export function alignInSlot(entity: i32, slot: v128, defaults: i32): void {
  let room = slot;
  if (Layout.params(entity)) {
    const margin = v128.load(LayoutParams.marginAt(Layout.params(entity)));
    const both = add(margin, v128.shuffle<f32>(margin, margin, 2, 3, 0, 1));
    room = v128.shuffle<f32>(add(slot, margin), sub(slot, both), 0, 1, 6, 7);
  }
  const sizes = correctRounding(room);
  const xAlign = alignOn(entity, X, defaults);
  const yAlign = alignOn(entity, Y, defaults);
  let width: f32;
  let height: f32;
  const limited = hasOption(entity, Option.limited | (3 * Option.percentage));
  if (limited && followsRatio(entity)) {
    const size = proportionalSize(entity, sizes, xAlign, yAlign);
    width = sizeOn(size, X);
    height = sizeOn(size, Y);
  } else if (firstAxis(entity) == X) {
    width = sizeIn(entity, X, xAlign, sizeOn(sizes, X), NO_SIZE, limited);
    height = sizeIn(entity, Y, yAlign, sizeOn(sizes, Y), width, limited);
  } else {
    height = sizeIn(entity, Y, yAlign, sizeOn(sizes, Y), NO_SIZE, limited);
    width = sizeIn(entity, X, xAlign, sizeOn(sizes, X), height, limited);
  }
  const rightToLeft = hasState(entity, LayoutState.rightToLeft);
  const x = f32x4.extract_lane(room, 0) + offsetIn(xAlign, sizeOn(sizes, X) - width, rightToLeft);
  const y = f32x4.extract_lane(room, 1) + offsetIn(yAlign, sizeOn(sizes, Y) - height, false);
  if (isDueToArrange(entity, setAllocation(entity, x, y, width, height))) arrange(entity);
}

/** Whether an actor that has been allocated must arrange its children: its size has changed, or they were due anyway. @inline */
export function isDueToArrange(entity: i32, resized: bool): bool {
  return sizesChildren(entity) && (resized || hasState(entity, LayoutState.needsArrange));
}

/**
 * A container's size on an axis, or its children's natural size with the padding if it scrolls there and they need more.
 * Their percentages are shares of the view, so that a page can be as large as it.
 */
function scrolledSize(container: i32, axis: i32, forSize: f32): f32 {
  const view = allocationOf(container);
  if (!hasOption(container, Option.scrolls << axis)) return sizeOn(view, axis);
  const content = hasState(container, LayoutState.childPercentage << axis)
    ? paddedRequest(container, axis, forSize, sizeOn(insidePadding(container, view), axis))
    : cachedRequest(container, axis, forSize);
  return larger(sizeOn(view, axis), natural(content));
}

/** The box that holds an actor's children and its padding. It has the actor's size, but may be larger where that scrolls. */
export function scrolledBox(container: i32): v128 {
  if (!hasOption(container, 3 * Option.scrolls)) return allocationOf(container);
  const axis = firstAxis(container);
  const first = scrolledSize(container, axis, NO_SIZE);
  return boxAlong(axis, 0, 0, first, scrolledSize(container, axis ^ 1, first));
}

/** Gets the children's slots from a user's layout manager, and skips any child that the manager has removed. */
function arrangeCustom(container: i32, first: i32, end: i32, box: v128): void {
  callOut(LayoutCall.arrangeChildren, container, first, end, box);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    if (Tree.parent(child) == container) assignSlot(child, v128.load(Items.slotAt(item)), FILL);
  }
}

/** Runs an actor's manager to give each child a slot. */
function runManager(container: i32): void {
  const manager = managerOf(container);
  const box = insidePadding(container, scrolledBox(container));
  const first = pushChildren(container);
  const end = Items.count();
  if (first == end) return;
  const outerOrigin = slotOrigin;
  slotOrigin = contentCorner(container);
  if (manager == Manager.flex) arrangeFlex(container, first, end, box);
  else if (manager == Manager.box) arrangeBox(container, first, end, box);
  else if (manager == Manager.bin) arrangeBin(container, first, end, box);
  else if (manager == Manager.flow) arrangeFlow(container, first, end, box);
  else if (manager == Manager.grid) arrangeGrid(container, first, end, box);
  else arrangeCustom(container, first, end, box);
  slotOrigin = outerOrigin;
  Items.setCount(first);
}

/** Lays out the children that depend on an actor's size: those that its manager places, and those with percentages. */
export function arrange(container: i32): void {
  removeState(container, LayoutState.needsArrange);
  const scope = enterAllocatedScope(container);
  if (managerOf(container) != Manager.fixed) runManager(container);
  if (hasState(container, 3 * LayoutState.childPercentage)) placeChildrenWithPercentages(container);
  restoreScope(scope);
}
