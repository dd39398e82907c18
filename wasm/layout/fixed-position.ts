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
import { RESIZED } from './allocation';
import { is } from './axis';

// What is animated most, done four actors at a time. Each pass leaves its `Dirty` bit on the actors that it cannot serve.

/** Stores the chosen lanes of four values. @inline */
function storeLanes(at: usize, lanes: v128, values: v128): void {
  v128.store(at, choose(lanes, values, v128.load(at)));
}

/** Four coordinates, with 0 for those that are unset. @inline */
function coordinates(at: usize): v128 {
  const given = v128.load(at);
  return v128.and(given, f32x4.eq(given, given));
}

/** Clears some `Dirty` bits and sets others, on the chosen lanes of four actors. @inline */
function tradeDirty(block: i32, lanes: v128, cleared: i32, raised: i32): void {
  const dirty = v128.load64_zero(Status.dirtyAt(block));
  const after = v128.or(v128.andnot(dirty, i16x8.splat(<i16>cleared)), i16x8.splat(<i16>raised));
  v128.store64_lane(Status.dirtyAt(block), choose(i16x8.narrow_i32x4_s(lanes, lanes), after, dirty), 0);
}

/** Outdates the requests that counted on the boxes of these of four actors. */
function uncount(block: i32, lanes: i32): void {
  for (; lanes; lanes &= lanes - 1) {
    const entity = block + ctz(lanes);
    tradeFlags(entity, Flag.counted, 0);
    if (is(Tree.parent(entity), LayoutState.asked)) invalidate(Tree.parent(entity), Dirty.arrange);
  }
}

/** Moves the free actors of a page. Returns whether any other has moved. */
export function moveFreeActors(page: i32): bool {
  let moved = splat(0);
  let left = splat(0);
  for (let blocks = dirtyBlocks(page, Dirty.position); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const waiting = dirtyLanes(block, Dirty.position);
    const lanes = v128.and(waiting, flaggedLanes(block, Flag.fixedPosition));
    const counted = i32x4.bitmask(v128.and(lanes, flaggedLanes(block, Flag.counted)));
    storeLanes(Allocation.xAt(block), lanes, coordinates(Geometry.xAt(block)));
    storeLanes(Allocation.yAt(block), lanes, coordinates(Geometry.yAt(block)));
    tradeDirty(block, lanes, Dirty.position, Dirty.transform);
    moved = v128.or(moved, lanes);
    left = v128.or(left, v128.andnot(waiting, lanes));
    if (counted) uncount(block, counted);
  }
  if (v128.any_true(moved)) invalidatePage(page, Dirty.transform);
  return v128.any_true(left);
}

/** Resizes the free, plain actors of a page that have both a width and a height. */
export function resizePlainActors(page: i32): void {
  for (let blocks = dirtyBlocks(page, Dirty.size); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const waiting = v128.and(dirtyLanes(block, Dirty.size), flaggedLanes(block, Flag.plain));
    if (!v128.any_true(waiting)) continue;
    // This keeps a NaN, and lifts a size that an easing has left below 0.
    const width = f32x4.pmax(v128.load(Geometry.widthAt(block)), splat(0));
    const height = f32x4.pmax(v128.load(Geometry.heightAt(block)), splat(0));
    const sized = v128.and(f32x4.ge(add(width, height), splat(0)), flaggedLanes(block, Flag.fixedPosition));
    // One with another change goes the long way: that change may end its freedom, or its manager may be new.
    const lanes = v128.andnot(v128.and(waiting, sized), dirtyLanes(block, Dirty.request | Dirty.arrange));
    storeLanes(Allocation.widthAt(block), lanes, width);
    storeLanes(Allocation.heightAt(block), lanes, height);
    tradeDirty(block, lanes, Dirty.size, RESIZED);
    invalidatePage(page, RESIZED);
    const counted = i32x4.bitmask(v128.and(lanes, flaggedLanes(block, Flag.counted)));
    if (counted) uncount(block, counted);
  }
}

/** Clears `Dirty.extent`, which a colour's animation sets in every frame, where a page's sizes are not deferred. */
export function dropNeedlessChecks(page: i32): void {
  for (let blocks = dirtyBlocks(page, Dirty.extent); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    tradeDirty(block, v128.not(flaggedLanes(block, Flag.deferred)), Dirty.extent, 0);
  }
}
