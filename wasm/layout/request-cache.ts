// Keeps what each actor's children or content ask for, by the for-size that they were measured with.
import { Contents, ContentUse, LayoutState, Option, RequestRows, Requests, Tree } from '../generated/columns';
import { splat } from '../world/vector';
import { requestOf } from './axis';
import { paddedRequest } from './measure';
import { paddings } from './padding';
import { effectiveForSize } from './request';
import { addState, hasManager, hasOption, hasState } from './state';

/** The key of a cached request that does not depend on the for-size. */
export const ANY_SIZE: f32 = -2;
/** The size of one cache entry: the minimum, the natural size, the for-size that is its key, and one more result:
 * a flex container's min-content width on x, or a text's baseline on y. */
const ENTRY_BYTES: usize = 16;
/**
 * The size of an axis's three entries. The first is for requests without a for-size; the others hold the latest two
 * with one.
 */
const AXIS_BYTES: usize = 3 * ENTRY_BYTES;

/**
 * One bit for each axis on which the request being computed has used its for-size, for example in wrapped text. A
 * request that has not is cached under `ANY_SIZE`, so resizing its container does not measure it again.
 */
let forSizeDependentAxes = 0;

/** Notes that the request being computed on an axis has used its for-size. @inline */
export function dependOnForSize(axis: i32): void {
  forSizeDependentAxes |= 1 << axis;
}

/** Replaces what has been noted of the request being computed, for a manager that knows better. @inline */
export function setForSizeDependentAxes(axes: i32): void {
  forSizeDependentAxes = axes;
}

/** Gives an actor a cache without entries. */
function emptyCache(entity: i32): void {
  if (!RequestRows.row(entity)) {
    const row = Requests.take();
    RequestRows.setRow(entity, row);
  }
  // Bytes of 255 make NaN keys, which match no for-size.
  memory.fill(Requests.entriesAt(RequestRows.row(entity)), 255, 2 * AXIS_BYTES);
  // `requestUsed` is set again because user code may have destroyed the actor, and a new one may have its id.
  addState(entity, LayoutState.cacheValid | LayoutState.requestUsed);
}

/** The address of an actor's cache entries for an axis. @inline */
export function cacheAddress(entity: i32, axis: i32): usize {
  return Requests.entriesAt(RequestRows.row(entity)) + <usize>axis * AXIS_BYTES;
}

/** The same, after emptying the cache if that is out of date. @inline */
function cacheEntries(entity: i32, axis: i32): usize {
  if (!hasState(entity, LayoutState.cacheValid)) emptyCache(entity);
  return cacheAddress(entity, axis);
}

/**
 * The request of an actor's children or content, with the actor's padding. It is taken from the cache if possible, and
 * added to it otherwise.
 */
export function cachedRequest(entity: i32, axis: i32, forSize: f32): v128 {
  addState(entity, LayoutState.requestUsed);
  const content = ContentUse.content(entity);
  if (!hasManager(entity) && !hasOption(entity, Option.measured)) {
    const padding = paddings(entity, axis);
    if (content && !Contents.keepsAspectRatio(content))
      return requestOf(padding, padding + Contents.size(content, axis));
    if (!content && !Tree.firstChild(entity) && !hasOption(entity, Option.contentMeasured)) return splat(padding);
  }

  const sizeless = forSize < 0;
  if (sizeless) forSize = effectiveForSize(entity, axis, forSize);
  const known = cacheEntries(entity, axis);
  for (let entry = known; entry < known + AXIS_BYTES; entry += ENTRY_BYTES) {
    const key = load<f32>(entry, 8);
    if (key == forSize) dependOnForSize(axis);
    if (key == forSize || key == ANY_SIZE) return v128.load(entry);
  }

  const outer = forSizeDependentAxes;
  forSizeDependentAxes = 0;
  const result = paddedRequest(entity, axis, forSize, NaN);
  const dependsOnForSize = forSizeDependentAxes & (1 << axis);
  forSizeDependentAxes = outer | dependsOnForSize;

  let entry = cacheEntries(entity, axis);
  if (dependsOnForSize && !sizeless) {
    entry += ENTRY_BYTES;
    v128.store(entry + ENTRY_BYTES, v128.load(entry));
  }
  v128.store(entry, f32x4.replace_lane(result, 2, dependsOnForSize ? forSize : ANY_SIZE));
  return result;
}
