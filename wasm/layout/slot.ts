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
import { add, sub } from '../world/vector';
import { allocationOf, setAllocation } from './allocation';
import { boxAlong, correctRounding, FILL, larger, NO_SIZE, natural, sizeOn, smaller, X, Y } from './axis';
import { arrangeBin } from './bin';
import { arrangeBox } from './box';
import { callOut } from './call-out';
import { arrangeFlow } from './flow';
import { arrangeGrid } from './grid';
import { pushChildren } from './items';
import { cachedRequest, innerRequest } from './request';
import { addState, firstAxis, hasManager, hasOption, hasState, managerOf, removeState } from './state';

/**
 * Gives a child its slot, which is the box that its parent's manager sets aside for it, and the packed alignment to use
 * where the child sets none. A constrained child only saves them, until its constraints' sources are laid out.
 */
export function assignSlot(entity: i32, slot: v128, alignment: i32): void {
  if (hasOption(entity, Option.constrained)) saveSlot(entity, slot, alignment);
  else alignInSlot(entity, slot, alignment);
}

/** Stores the slot that `solveConstraints` starts from. */
function saveSlot(entity: i32, slot: v128, alignment: i32): void {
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
 * The size that an actor takes on an axis: all the room if it fills, or else its natural size, up to the room. @inline
 */
function sizeIn(entity: i32, axis: i32, align: i32, room: f32, forSize: f32): f32 {
  return align == Align.fill ? room : smaller(room, natural(innerRequest(entity, axis, forSize)));
}

/**
 * An actor's offset in its slot, given the spare length. `far` is the `Align` that means the right or the bottom.
 * @inline
 */
function offsetIn(align: i32, spare: f32, far: i32): f32 {
  return align == Align.center ? floor(spare * 0.5) : align == far ? spare : 0;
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
  if (firstAxis(entity) == X) {
    width = sizeIn(entity, X, xAlign, sizeOn(sizes, X), NO_SIZE);
    height = sizeIn(entity, Y, yAlign, sizeOn(sizes, Y), width);
  } else {
    height = sizeIn(entity, Y, yAlign, sizeOn(sizes, Y), NO_SIZE);
    width = sizeIn(entity, X, xAlign, sizeOn(sizes, X), height);
  }
  const far = hasState(entity, LayoutState.rightToLeft) ? Align.start : Align.end;
  const x = f32x4.extract_lane(room, 0) + offsetIn(xAlign, sizeOn(sizes, X) - width, far);
  const y = f32x4.extract_lane(room, 1) + offsetIn(yAlign, sizeOn(sizes, Y) - height, Align.end);
  commitAllocation(entity, x, y, width, height);
}

/** Stores an actor's allocation, and arranges its children if its size has changed or they were due anyway. @inline */
export function commitAllocation(entity: i32, x: f32, y: f32, width: f32, height: f32): void {
  const resized = setAllocation(entity, x, y, width, height);
  if (hasManager(entity) && (resized || hasState(entity, LayoutState.needsArrange))) arrange(entity);
}

/**
 * The box in which an actor's children are arranged. It has the actor's size, except that on a scrolling axis it grows
 * to the children's natural size.
 */
export function contentBox(container: i32): v128 {
  const axis = firstAxis(container);
  let first = sizeOn(allocationOf(container), axis);
  let second = sizeOn(allocationOf(container), axis ^ 1);
  if (hasOption(container, Option.scrolls << axis))
    first = larger(first, natural(cachedRequest(container, axis, NO_SIZE)));
  if (hasOption(container, Option.scrolls << (axis ^ 1)))
    second = larger(second, natural(cachedRequest(container, axis ^ 1, first)));
  return boxAlong(axis, 0, 0, first, second);
}

/** Gets the children's slots from a user's layout manager, and skips any child that the manager has removed. */
function arrangeCustom(container: i32, first: i32, end: i32, box: v128): void {
  callOut(LayoutCall.arrangeChildren, container, first, end, box);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    if (Tree.parent(child) == container) assignSlot(child, v128.load(Items.slotAt(item)), FILL);
  }
}

/** Runs an actor's manager to give each child a slot. In a fixed layout, the children place themselves instead. */
export function arrange(container: i32): void {
  removeState(container, LayoutState.needsArrange);
  const manager = managerOf(container);
  if (manager == Manager.fixed) return;
  const box = contentBox(container);
  const first = pushChildren(container);
  const end = Items.count();
  if (first == end) return;
  if (manager == Manager.box) arrangeBox(container, first, end, box);
  else if (manager == Manager.bin) arrangeBin(container, first, end, box);
  else if (manager == Manager.flow) arrangeFlow(container, first, end, box);
  else if (manager == Manager.grid) arrangeGrid(container, first, end, box);
  else arrangeCustom(container, first, end, box);
  Items.setCount(first);
}
