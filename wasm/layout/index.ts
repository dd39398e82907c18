import {
  ConstraintOrder,
  Constraints,
  Flag,
  FlexLines,
  Items,
  LayoutExchange,
  LayoutQueue,
  LayoutState,
  Option,
  Status,
  Tree,
} from '../generated/columns';
import { flaggedLanes } from '../world/dirty';
import { callingOut } from './call-out';
import { processChanges } from './changes';
import { solveConstraints } from './constraints';
import { place, resolveDeferredSize } from './fixed';
import { enterEmptyScope, hasPercentage } from './percentages';
import { request } from './request';
import { arrange, scrolledBox } from './slot';
import { addState, hasOption, hasState, placesItself, removeState } from './state';

/**
 * The most passes that one update makes when user code keeps changing the layout. The rest waits for the next update.
 */
const MAX_ROUNDS = 8;

/**
 * Places or arranges a queued actor, after the ancestors that determine its size. Returns false if the work has to wait
 * for a constraint to be solved.
 */
function runQueuedWork(entity: i32): bool {
  const parent = Tree.parent(entity);
  if ((!placesItself(entity) || (parent && hasPercentage(entity))) && !runQueuedWork(parent)) {
    // Marking the ancestors makes the constraint solver's allocation recurse down to this actor.
    removeState(entity, LayoutState.needsPlace);
    addState(parent, LayoutState.needsArrange);
    return false;
  }
  if (!placesItself(entity)) removeState(entity, LayoutState.needsPlace);
  else if (hasState(entity, LayoutState.needsPlace)) place(entity, false);
  if (hasState(entity, LayoutState.needsSolve) && hasOption(entity, Option.constrained)) return false;
  if (hasState(entity, LayoutState.needsArrange)) arrange(entity);
  return true;
}

/**
 * Brings every allocation up to date, except for deferred sizes (`Flag.sizeDeferred`). It does nothing when user code
 * calls it from inside a layout.
 */
export function updateLayout(): void {
  if (callingOut()) return;
  for (let round = 0; round < MAX_ROUNDS && processChanges(); round++) {
    Items.setCount(0);
    FlexLines.setCount(0);
    enterEmptyScope();
    for (let row = 0; row < LayoutQueue.count(); row++) {
      const entity = LayoutQueue.entity(row);
      if (hasState(entity, LayoutState.needsPlace | LayoutState.needsArrange)) runQueuedWork(entity);
    }
    LayoutQueue.setCount(0);
    if (ConstraintOrder.stale(0) || Constraints.count()) solveConstraints();
  }
}

/** Updates the layout and resolves one actor's deferred size, so that its whole allocation can be read. */
export function updateAllocation(entity: i32): void {
  updateLayout();
  resolveDeferredSize(entity);
}

/** Updates the layout and resolves every deferred size. It scans all actors. */
export function updateAllocations(): void {
  updateLayout();
  for (let block = 0; block < Status.capacity(); block += 4) {
    for (let lanes = i32x4.bitmask(flaggedLanes(block, Flag.sizeDeferred)); lanes; lanes &= lanes - 1) {
      resolveDeferredSize(block + ctz(lanes));
    }
  }
}

/** Writes an actor's request to `LayoutExchange`. A for-size of −1 means that there is none. */
export function measureActor(entity: i32, axis: i32, forSize: f32): void {
  updateLayout();
  const result = request(entity, axis, forSize);
  v128.store(LayoutExchange.valuesAt(0), result);
}

/** Writes to `LayoutExchange` the box that holds an actor's children and its padding. */
export function measureContent(entity: i32): void {
  updateAllocation(entity);
  const box = scrolledBox(entity);
  v128.store(LayoutExchange.valuesAt(0), box);
}
