import {
  ConstraintOrder,
  Constraints,
  Flag,
  Items,
  LayoutExchange,
  LayoutQueue,
  LayoutState,
  Option,
  Status,
  Tree,
} from '../generated/columns';
import { flaggedLanes } from '../world/dirty';
import { is, mark, opts, placesItself, unmark } from './axis';
import { callingOut } from './call-out';
import { absorbChanges } from './changes';
import { solveConstraints } from './constraints';
import { completeSize, place } from './fixed';
import { request } from './request';
import { arrange, contentBox } from './slot';

/** How often one update starts again for what its own call outs have changed. The rest waits for the next. */
const MAX_ROUNDS = 8;

/** Does an actor's queued work, after that of the ancestors that size it. Returns false if it awaits a constraint. */
function flush(entity: i32): bool {
  if (placesItself(entity)) {
    if (is(entity, LayoutState.unplaced)) place(entity, false);
  } else {
    unmark(entity, LayoutState.unplaced);
    if (!flush(Tree.parent(entity))) {
      // So that solving the constraint leads down to here.
      mark(Tree.parent(entity), LayoutState.unarranged);
      return false;
    }
  }
  if (is(entity, LayoutState.unsolved) && opts(entity, Option.constrained)) return false;
  if (is(entity, LayoutState.unarranged)) arrange(entity);
  return true;
}

/**
 * Brings every allocation up to date, but for the sizes that nothing depends on (`Flag.deferred`). From within one of
 * its own call outs it does nothing.
 */
export function updateLayout(): void {
  if (callingOut()) return;
  for (let round = 0; round < MAX_ROUNDS && absorbChanges(); round++) {
    Items.setCount(0);
    for (let row = 0; row < LayoutQueue.count(); row++) {
      const entity = LayoutQueue.entity(row);
      if (is(entity, LayoutState.unplaced | LayoutState.unarranged)) flush(entity);
    }
    LayoutQueue.setCount(0);
    if (ConstraintOrder.stale(0) || Constraints.count()) solveConstraints();
  }
}

/** Like `updateLayout`, for reading one actor's size. */
export function updateAllocation(entity: i32): void {
  updateLayout();
  completeSize(entity);
}

/** Like `updateLayout`, for reading any actor's size. It visits every actor. */
export function updateAllocations(): void {
  updateLayout();
  for (let block = 0; block < Status.capacity(); block += 4) {
    for (let lanes = i32x4.bitmask(flaggedLanes(block, Flag.deferred)); lanes; lanes &= lanes - 1) {
      completeSize(block + ctz(lanes));
    }
  }
}

/** Leaves an actor's request in `LayoutExchange`. A for-size of −1 stands for none. */
export function measureActor(entity: i32, axis: i32, forSize: f32): void {
  updateLayout();
  const result = request(entity, axis, forSize);
  v128.store(LayoutExchange.valuesAt(0), result);
}

/** Leaves the box that an actor's children are arranged in, in `LayoutExchange`. */
export function measureContent(entity: i32): void {
  updateAllocation(entity);
  const box = contentBox(entity);
  v128.store(LayoutExchange.valuesAt(0), box);
}
