import { Allocation, Dirty, Flag, Geometry, LayoutState, Status, Tree } from '../generated/columns';
import {
  dirtyBlocks,
  dirtyLanes,
  firstBlock,
  flaggedLanes,
  invalidate,
  invalidatePage,
  tradeFlags,
} from '../world/dirty';
import { add, choose, splat } from '../world/vector';
import { RESIZE_DIRTY } from './allocation';
import { hasState } from './state';

// Fast paths for what is animated most: the position and size of actors that no manager lays out. They handle four
// actors at a time, and leave the `Dirty` bit set on any actor that needs the general path in changes.ts.

/** Stores four values, but only in the lanes selected by a mask. @inline */
function storeLanes(at: usize, lanes: v128, values: v128): void {
  v128.store(at, choose(lanes, values, v128.load(at)));
}

/** Loads the x or the y of four actors, with 0 in place of NaN (unset). @inline */
function coordinates(at: usize): v128 {
  const given = v128.load(at);
  return v128.and(given, f32x4.eq(given, given));
}

/** Clears some `Dirty` bits and sets others, on those of four actors that a lane mask selects. @inline */
function replaceDirty(block: i32, lanes: v128, cleared: i32, raised: i32): void {
  const dirty = v128.load64_zero(Status.dirtyAt(block));
  const after = v128.or(v128.andnot(dirty, i16x8.splat(<i16>cleared)), i16x8.splat(<i16>raised));
  v128.store64_lane(Status.dirtyAt(block), choose(i16x8.narrow_i32x4_s(lanes, lanes), after, dirty), 0);
}

/** Marks dirty the parents whose request was computed from these actors' boxes. `lanes` has one bit for each actor. */
function invalidateParentRequests(block: i32, lanes: i32): void {
  for (; lanes; lanes &= lanes - 1) {
    const entity = block + ctz(lanes);
    tradeFlags(entity, Flag.inParentRequest, 0);
    if (hasState(Tree.parent(entity), LayoutState.requestUsed)) invalidate(Tree.parent(entity), Dirty.arrange);
  }
}

/** Copies x and y to the allocation of a page's fixed-position actors. Returns whether other actors have moved too. */
export function moveFixedPositionActors(page: i32): bool {
  let moved = splat(0);
  let left = splat(0);
  for (let blocks = dirtyBlocks(page, Dirty.position); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const waiting = dirtyLanes(block, Dirty.position);
    const lanes = v128.and(waiting, flaggedLanes(block, Flag.fixedPosition));
    const inParentRequest = i32x4.bitmask(v128.and(lanes, flaggedLanes(block, Flag.inParentRequest)));
    storeLanes(Allocation.xAt(block), lanes, coordinates(Geometry.xAt(block)));
    storeLanes(Allocation.yAt(block), lanes, coordinates(Geometry.yAt(block)));
    replaceDirty(block, lanes, Dirty.position, Dirty.transform);
    moved = v128.or(moved, lanes);
    left = v128.or(left, v128.andnot(waiting, lanes));
    if (inParentRequest) invalidateParentRequests(block, inParentRequest);
  }
  if (v128.any_true(moved)) invalidatePage(page, Dirty.transform);
  return v128.any_true(left);
}

/** Copies width and height to the allocation of a page's `Flag.directResize` actors, where both are set. */
export function resizeDirectly(page: i32): void {
  for (let blocks = dirtyBlocks(page, Dirty.size); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const waiting = v128.and(dirtyLanes(block, Dirty.size), flaggedLanes(block, Flag.directResize));
    if (!v128.any_true(waiting)) continue;
    // `pmax` keeps a NaN (unset), and raises to 0 a size that an overshooting easing has made negative.
    const width = f32x4.pmax(v128.load(Geometry.widthAt(block)), splat(0));
    const height = f32x4.pmax(v128.load(Geometry.heightAt(block)), splat(0));
    const sized = v128.and(f32x4.ge(add(width, height), splat(0)), flaggedLanes(block, Flag.fixedPosition));
    // An actor with other layout changes takes the general path, because its flags may be out of date.
    const lanes = v128.andnot(v128.and(waiting, sized), dirtyLanes(block, Dirty.request | Dirty.arrange));
    storeLanes(Allocation.widthAt(block), lanes, width);
    storeLanes(Allocation.heightAt(block), lanes, height);
    replaceDirty(block, lanes, Dirty.size, RESIZE_DIRTY);
    invalidatePage(page, RESIZE_DIRTY);
    const inParentRequest = i32x4.bitmask(v128.and(lanes, flaggedLanes(block, Flag.inParentRequest)));
    if (inParentRequest) invalidateParentRequests(block, inParentRequest);
  }
}

/**
 * Clears `Dirty.sizeNeeded` on the actors of a page whose size is not deferred. An animated colour sets that bit in
 * every frame, and must not send its actor down the general path.
 */
export function clearSizeNeeded(page: i32): void {
  for (let blocks = dirtyBlocks(page, Dirty.sizeNeeded); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    replaceDirty(block, v128.not(flaggedLanes(block, Flag.sizeDeferred)), Dirty.sizeNeeded, 0);
  }
}
