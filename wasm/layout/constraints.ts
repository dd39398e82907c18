import {
  ConstraintKind,
  ConstraintOrder,
  Constraints,
  Layout,
  LayoutCall,
  LayoutParams,
  LayoutState,
  Matrices,
  Option,
  Transform,
  Tree,
} from '../generated/columns';
import { add, choose, mulAdd, splat, sub } from '../world/vector';
import { allocationOf } from './allocation';
import { callOut } from './call-out';
import { resolveDeferredSize } from './fixed';
import { enterAllocatedScope, restoreScope } from './percentages';
import { alignInSlot } from './slot';
import { addState, hasOption, hasState, removeState } from './state';

/** The vector (x, y, 0, 0) of a box. @inline */
function originOf(box: v128): v128 {
  return v128.shuffle<f32>(box, splat(0), 0, 1, 4, 4);
}

/** The vector (0, 0, x, y) of a box. Adding it to the box gives the edges: left, top, right, bottom. @inline */
function originAsSize(box: v128): v128 {
  return v128.shuffle<f32>(box, splat(0), 4, 4, 0, 1);
}

/** Turns a four-bit mask into a lane mask. @inline */
function lanesOf(bits: i32): v128 {
  return i32x4.ne(v128.and(i32x4.splat(bits), i32x4(1, 2, 4, 8)), i32x4.splat(0));
}

/** The origin of an actor's children, in the coordinates of the actor's parent, as two f64. It includes scrolling. */
function contentOrigin(entity: i32): v128 {
  const corner = f64x2.promote_low_f32x4(allocationOf(entity));
  const shift = hasOption(entity, Option.scrolls | (Option.scrolls << 1)) ? Transform.childMatrix(entity) : 0;
  // The translation is the last column of the matrix, which starts at byte 48.
  return shift ? f64x2.add(corner, f64x2.promote_low_f32x4(v128.load(Matrices.valuesAt(shift), 48))) : corner;
}

/** The allocation of a constraint's source, in the coordinates of the children of `parent`. */
function boxIn(parent: i32, source: i32): v128 {
  resolveDeferredSize(source);
  let box = allocationOf(source);
  if (source == parent) return sub(box, originOf(box));
  if (Tree.parent(source) == parent) return box;
  // The offset is summed in f64, apart from the box, so that common ancestors cancel exactly.
  let offset = f64x2.splat(0);
  for (let at = Tree.parent(source); at; at = Tree.parent(at)) offset = f64x2.add(offset, contentOrigin(at));
  for (let at = parent; at; at = Tree.parent(at)) offset = f64x2.sub(offset, contentOrigin(at));
  box = add(box, f32x4.demote_f64x2_zero(offset));
  return box;
}

/** Grows a slot to whole pixels: its left and top edges round down, and its right and bottom edges round up. */
function roundOutward(slot: v128): v128 {
  const edges = add(slot, originAsSize(slot));
  const rounded = v128.shuffle<f32>(f32x4.floor(edges), f32x4.ceil(edges), 0, 1, 6, 7);
  return sub(rounded, originAsSize(rounded));
}

/** Moves one edge of a slot to an edge of the source, plus an offset. A size that would be negative becomes 0. */
function snap(slot: v128, source: v128, mode: i32, offset: f32): v128 {
  const bytes = i32x4.splat(0x03020100 + 0x04040404 * (mode >> 2));
  const target = add(v128.swizzle(add(source, originAsSize(source)), bytes), splat(offset));
  const edges = choose(lanesOf(1 << (mode & 3)), target, add(slot, originAsSize(slot)));
  return v128.shuffle<f32>(edges, f32x4.pmax(sub(edges, originAsSize(edges)), splat(0)), 0, 1, 6, 7);
}

/** Returns a slot as changed by the constraint in one row of `Constraints`. */
function apply(row: i32, slot: v128): v128 {
  const kind = Constraints.kind(row);
  const source = v128.load(Constraints.sourceBoxAt(row));
  const mode = Constraints.mode(row);
  const amount = Constraints.amount(row);
  if (kind == ConstraintKind.sourceOnly) return slot;
  if (kind == ConstraintKind.custom) return callOut(LayoutCall.constrain, row, 0, 0, slot);
  if (kind == ConstraintKind.snap) return snap(slot, source, mode, amount);
  const spare = sub(source, slot);
  const aligned = mulAdd(v128.shuffle<f32>(spare, spare, 2, 3, 2, 3), splat(amount), source);
  return roundOutward(choose(lanesOf(mode), kind == ConstraintKind.align ? aligned : add(source, splat(amount)), slot));
}

/**
 * Allocates each constrained actor whose slot or whose sources have changed. The rows are in dependency order, so a
 * chain of any length takes one pass.
 */
export function solveConstraints(): void {
  if (ConstraintOrder.stale(0)) callOut(LayoutCall.listConstraints, 0, 0, 0, splat(0));
  for (let first = 0, end = 0; first < Constraints.count(); first = end) {
    const actor = Constraints.actor(first);
    for (; end < Constraints.count() && Constraints.actor(end) == actor; end++) {
      if (!Constraints.source(end)) continue;
      const box = boxIn(Tree.parent(actor), Constraints.source(end));
      if (v128.any_true(f32x4.ne(box, v128.load(Constraints.sourceBoxAt(end)))))
        addState(actor, LayoutState.needsSolve);
      v128.store(Constraints.sourceBoxAt(end), box);
    }
    if (!hasState(actor, LayoutState.needsSolve)) continue;
    removeState(actor, LayoutState.needsSolve);
    let slot = v128.load(LayoutParams.slotAt(Layout.params(actor)));
    for (let row = first; row < end; row++) slot = apply(row, slot);
    // A custom constraint may have destroyed the actor, or removed its constraints.
    if (!hasOption(actor, Option.constrained)) continue;
    const scope = enterAllocatedScope(Tree.parent(actor));
    alignInSlot(actor, slot, LayoutParams.slotAlignment(Layout.params(actor)));
    restoreScope(scope);
  }
}
