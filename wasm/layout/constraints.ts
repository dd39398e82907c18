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
import { is, mark, opts, unmark } from './axis';
import { callOut } from './call-out';
import { completeSize } from './fixed';
import { fit } from './slot';

/** A box's x and y, with zeros for its size. @inline */
function originOf(box: v128): v128 {
  return v128.shuffle<f32>(box, splat(0), 0, 1, 4, 4);
}

/** A box's x and y in the lanes of its size, with zeros before them. @inline */
function originAsSize(box: v128): v128 {
  return v128.shuffle<f32>(box, splat(0), 4, 4, 0, 1);
}

/** All ones in the lanes whose bit is set. @inline */
function lanesOf(bits: i32): v128 {
  return i32x4.ne(v128.and(i32x4.splat(bits), i32x4(1, 2, 4, 8)), i32x4.splat(0));
}

/** Where an actor's children's coordinates start in its parent's: at its corner, less what it is scrolled by. */
function contentOrigin(entity: i32): v128 {
  const corner = f64x2.promote_low_f32x4(allocationOf(entity));
  const shift = opts(entity, Option.scrolls | (Option.scrolls << 1)) ? Transform.childMatrix(entity) : 0;
  // A matrix's translation is its last column, 48 bytes in.
  return shift ? f64x2.add(corner, f64x2.promote_low_f32x4(v128.load(Matrices.valuesAt(shift), 48))) : corner;
}

/** A source's allocation in the coordinates of `parent`. */
function boxIn(parent: i32, source: i32): v128 {
  completeSize(source);
  let box = allocationOf(source);
  if (source == parent) return sub(box, originOf(box));
  if (Tree.parent(source) == parent) return box;
  // Summed apart, so that the ancestors that both have cancel exactly.
  let offset = f64x2.splat(0);
  for (let at = Tree.parent(source); at; at = Tree.parent(at)) offset = f64x2.add(offset, contentOrigin(at));
  for (let at = parent; at; at = Tree.parent(at)) offset = f64x2.sub(offset, contentOrigin(at));
  box = add(box, f32x4.demote_f64x2_zero(offset));
  return box;
}

/** A slot with its start rounded down and its end up. */
function roundOutward(slot: v128): v128 {
  const edges = add(slot, originAsSize(slot));
  const rounded = v128.shuffle<f32>(f32x4.floor(edges), f32x4.ceil(edges), 0, 1, 6, 7);
  return sub(rounded, originAsSize(rounded));
}

/** Puts one edge of a slot at an edge of the source. If the end would then lie before the start, it moves there. */
function snap(slot: v128, source: v128, mode: i32, offset: f32): v128 {
  const bytes = i32x4.splat(0x03020100 + 0x04040404 * (mode >> 2));
  const target = add(v128.swizzle(add(source, originAsSize(source)), bytes), splat(offset));
  const edges = choose(lanesOf(1 << (mode & 3)), target, add(slot, originAsSize(slot)));
  return v128.shuffle<f32>(edges, f32x4.pmax(sub(edges, originAsSize(edges)), splat(0)), 0, 1, 6, 7);
}

function apply(row: i32, slot: v128): v128 {
  const kind = Constraints.kind(row);
  const source = v128.load(Constraints.seenAt(row));
  const mode = Constraints.mode(row);
  const amount = Constraints.amount(row);
  if (kind == ConstraintKind.watch) return slot;
  if (kind == ConstraintKind.custom) return callOut(LayoutCall.constrain, row, 0, 0, slot);
  if (kind == ConstraintKind.snap) return snap(slot, source, mode, amount);
  const spare = sub(source, slot);
  const aligned = mulAdd(v128.shuffle<f32>(spare, spare, 2, 3, 2, 3), splat(amount), source);
  return roundOutward(choose(lanesOf(mode), kind == ConstraintKind.align ? aligned : add(source, splat(amount)), slot));
}

/**
 * Allocates each constrained actor whose slot or sources have changed. The rows are in dependency order, so a chain of
 * any length takes one pass.
 */
export function solveConstraints(): void {
  if (ConstraintOrder.stale(0)) callOut(LayoutCall.listConstraints, 0, 0, 0, splat(0));
  for (let first = 0, end = 0; first < Constraints.count(); first = end) {
    const actor = Constraints.actor(first);
    for (; end < Constraints.count() && Constraints.actor(end) == actor; end++) {
      if (!Constraints.source(end)) continue;
      const box = boxIn(Tree.parent(actor), Constraints.source(end));
      if (v128.any_true(f32x4.ne(box, v128.load(Constraints.seenAt(end))))) mark(actor, LayoutState.unsolved);
      v128.store(Constraints.seenAt(end), box);
    }
    if (!is(actor, LayoutState.unsolved)) continue;
    unmark(actor, LayoutState.unsolved);
    let slot = v128.load(LayoutParams.slotAt(Layout.params(actor)));
    for (let row = first; row < end; row++) slot = apply(row, slot);
    // A call out may have destroyed it, or taken its constraints away.
    if (opts(actor, Option.constrained)) fit(actor, slot, LayoutParams.slotAlignment(Layout.params(actor)));
  }
}
