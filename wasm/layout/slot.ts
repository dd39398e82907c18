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
import {
  boxAlong,
  FILL,
  firstAxis,
  is,
  larger,
  managerOf,
  mark,
  NO_SIZE,
  natural,
  opts,
  restored,
  sizeOn,
  smaller,
  unmark,
  X,
  Y,
} from './axis';
import { arrangeBin } from './bin';
import { arrangeBox } from './box';
import { callOut } from './call-out';
import { arrangeFlow } from './flow';
import { arrangeGrid } from './grid';
import { gather } from './items';
import { cachedRequest, innerRequest } from './request';

/** Gives a child its slot and default alignment. One with constraints keeps them until its sources are laid out. */
export function allocate(entity: i32, slot: v128, alignment: i32): void {
  if (opts(entity, Option.constrained)) keepSlot(entity, slot, alignment);
  else fit(entity, slot, alignment);
}

function keepSlot(entity: i32, slot: v128, alignment: i32): void {
  v128.store(LayoutParams.slotAt(Layout.params(entity)), slot);
  LayoutParams.setSlotAlignment(Layout.params(entity), alignment);
  mark(entity, LayoutState.unsolved);
}

/** A slot as seen in a mirror across its container, if that is right-to-left. @inline */
export function mirrored(container: i32, slot: v128, width: f32): v128 {
  if (!is(container, LayoutState.rightToLeft)) return slot;
  return f32x4.replace_lane(slot, 0, width - f32x4.extract_lane(slot, 0) - sizeOn(slot, X));
}

/** The `Align` on an axis: the actor's own, or else the default. @inline */
function alignOn(entity: i32, axis: i32, defaults: i32): i32 {
  const own = (Layout.options(entity) >> (axis * ALIGN_BITS)) & 7;
  return own ? own : (defaults >> (axis * ALIGN_BITS)) & 7;
}

/** The size that an actor takes of its room on an axis. @inline */
function sizeIn(entity: i32, axis: i32, align: i32, room: f32, forSize: f32): f32 {
  return align == Align.fill ? room : smaller(room, natural(innerRequest(entity, axis, forSize)));
}

/** How far into its room an actor lies, given the room that it leaves. @inline */
function offsetIn(align: i32, spare: f32, far: i32): f32 {
  return align == Align.center ? floor(spare * 0.5) : align == far ? spare : 0;
}

/** Takes an actor's margins off a slot, aligns it in the room that is left, and lays its children out. */
export function fit(entity: i32, slot: v128, defaults: i32): void {
  let room = slot;
  if (Layout.params(entity)) {
    const margin = v128.load(LayoutParams.marginAt(Layout.params(entity)));
    const both = add(margin, v128.shuffle<f32>(margin, margin, 2, 3, 0, 1));
    room = v128.shuffle<f32>(add(slot, margin), sub(slot, both), 0, 1, 6, 7);
  }
  const sizes = restored(room);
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
  const far = is(entity, LayoutState.rightToLeft) ? Align.start : Align.end;
  const x = f32x4.extract_lane(room, 0) + offsetIn(xAlign, sizeOn(sizes, X) - width, far);
  const y = f32x4.extract_lane(room, 1) + offsetIn(yAlign, sizeOn(sizes, Y) - height, Align.end);
  settle(entity, x, y, width, height);
}

/** Gives an actor its allocation, and its children new slots if they are due any. @inline */
export function settle(entity: i32, x: f32, y: f32, width: f32, height: f32): void {
  const resized = setAllocation(entity, x, y, width, height);
  if (managerOf(entity) != Manager.fixed && (resized || is(entity, LayoutState.unarranged))) arrange(entity);
}

/** The box that an actor's children are arranged in: its own, or on an axis that scrolls, the larger one that they would like. */
export function contentBox(container: i32): v128 {
  const axis = firstAxis(container);
  let first = sizeOn(allocationOf(container), axis);
  let second = sizeOn(allocationOf(container), axis ^ 1);
  if (opts(container, Option.scrolls << axis)) first = larger(first, natural(cachedRequest(container, axis, NO_SIZE)));
  if (opts(container, Option.scrolls << (axis ^ 1)))
    second = larger(second, natural(cachedRequest(container, axis ^ 1, first)));
  return boxAlong(axis, 0, 0, first, second);
}

function arrangeCustom(container: i32, first: i32, end: i32, box: v128): void {
  callOut(LayoutCall.arrangeChildren, container, first, end, box);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    if (Tree.parent(child) == container) allocate(child, v128.load(Items.slotAt(item)), FILL);
  }
}

/** Has an actor's manager give each child a slot. The children of a fixed layout place themselves. */
export function arrange(container: i32): void {
  unmark(container, LayoutState.unarranged);
  const manager = managerOf(container);
  if (manager == Manager.fixed) return;
  const box = contentBox(container);
  const first = gather(container);
  const end = Items.count();
  if (first == end) return;
  if (manager == Manager.box) arrangeBox(container, first, end, box);
  else if (manager == Manager.bin) arrangeBin(container, first, end, box);
  else if (manager == Manager.flow) arrangeFlow(container, first, end, box);
  else if (manager == Manager.grid) arrangeGrid(container, first, end, box);
  else arrangeCustom(container, first, end, box);
  Items.setCount(first);
}
