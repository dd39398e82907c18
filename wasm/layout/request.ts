import {
  Contents,
  ContentUse,
  Items,
  Layout,
  LayoutCall,
  LayoutParams,
  LayoutState,
  Manager,
  Option,
  RequestRows,
  Requests,
  Tree,
} from '../generated/columns';
import { add, splat } from '../world/vector';
import { correctRounding, larger, minimum, NO_SIZE, natural, requestOf, X, Y } from './axis';
import { measureBin } from './bin';
import { measureBox } from './box';
import { callOut } from './call-out';
import { measureFixed } from './fixed';
import { measureFlow } from './flow';
import { measureGrid } from './grid';
import { pushChildren } from './items';
import { addState, explicitSize, firstAxis, hasManager, hasOption, hasState, managerOf, orientation } from './state';

/** The key of a cached request that does not depend on the for-size. */
const ANY_SIZE: f32 = -2;
/** The size of one cache entry: the minimum, the natural size, the for-size that is its key, and padding. */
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

/** The sum of an actor's two margins on an axis. @inline */
export function margins(entity: i32, axis: i32): f32 {
  const row = Layout.params(entity);
  return row ? LayoutParams.margin(row, axis) + LayoutParams.margin(row, axis + 2) : 0;
}

/** An actor's size request on an axis, including margins. `forSize` is its size on the other axis, or `NO_SIZE`. */
export function request(entity: i32, axis: i32, forSize: f32): v128 {
  const inner = forSize < 0 ? forSize : minimum(correctRounding(splat(forSize - margins(entity, axis ^ 1))));
  return add(innerRequest(entity, axis, inner), splat(margins(entity, axis)));
}

/** Like `request`, but neither the result nor the for-size includes margins. */
export function innerRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const size = explicitSize(entity, axis);
  // An easing that overshoots may have made the size negative.
  if (!isNaN(size) && !hasOption(entity, Option.requestConstrained)) return f32x4.pmax(splat(size), splat(0));
  return computeRequest(entity, axis, forSize);
}

/** Replaces the minimum and the natural size of the content's request with those that the user has set on the actor. */
function applySizeOverrides(entity: i32, axis: i32, content: v128): v128 {
  const row = Layout.params(entity);
  let minSize = hasOption(entity, Option.scrolls << axis) ? <f32>0 : minimum(content);
  let naturalSize = natural(content);
  if (row && !isNaN(LayoutParams.request(row, axis))) minSize = LayoutParams.request(row, axis);
  if (row && !isNaN(LayoutParams.request(row, axis + 2))) naturalSize = LayoutParams.request(row, axis + 2);
  if (!isNaN(explicitSize(entity, axis))) minSize = naturalSize = larger(0, explicitSize(entity, axis));
  return requestOf(minSize, larger(minSize, naturalSize));
}

/** Whether the user has set both the minimum and the natural size of an actor on an axis. @inline */
function setsRequest(entity: i32, axis: i32): bool {
  const row = Layout.params(entity);
  return (
    !isNaN(explicitSize(entity, axis)) ||
    (row != 0 && !isNaN(LayoutParams.request(row, axis) + LayoutParams.request(row, axis + 2)))
  );
}

/** Whether an actor's request is independent of its children and its content, on both axes. */
export function hasFixedRequest(entity: i32): bool {
  return setsRequest(entity, X) && setsRequest(entity, Y);
}

/** The for-size to measure with. When none is given, the second axis is measured for the natural size of the first. */
function effectiveForSize(entity: i32, axis: i32, forSize: f32): f32 {
  return forSize < 0 && axis != firstAxis(entity) ? natural(innerRequest(entity, axis ^ 1, NO_SIZE)) : forSize;
}

/** The slow path of `innerRequest`, for an actor whose size is unset or whose request a constraint adjusts. */
function computeRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const result = applySizeOverrides(
    entity,
    axis,
    setsRequest(entity, axis) ? splat(0) : cachedRequest(entity, axis, forSize),
  );
  if (!hasOption(entity, Option.requestConstrained)) return result;
  return callOutForRequest(LayoutCall.adjustRequest, entity, axis, effectiveForSize(entity, axis, forSize), result);
}

/** The request of an actor's children or content, taken from the cache if possible and added to it otherwise. */
export function cachedRequest(entity: i32, axis: i32, forSize: f32): v128 {
  addState(entity, LayoutState.requestUsed);
  const content = ContentUse.content(entity);
  if (!hasManager(entity) && !hasOption(entity, Option.measured)) {
    if (content && !Contents.keepsAspectRatio(content)) return requestOf(0, Contents.size(content, axis));
    if (!content && !Tree.firstChild(entity) && !hasOption(entity, Option.contentMeasured)) return splat(0);
  }

  const sizeless = forSize < 0;
  forSize = effectiveForSize(entity, axis, forSize);
  const known = cacheEntries(entity, axis);
  for (let entry = known; entry < known + AXIS_BYTES; entry += ENTRY_BYTES) {
    const key = load<f32>(entry, 8);
    if (key == forSize) forSizeDependentAxes |= 1 << axis;
    if (key == forSize || key == ANY_SIZE) return v128.load64_zero(entry);
  }

  const outer = forSizeDependentAxes;
  forSizeDependentAxes = 0;
  const result = contentRequest(entity, axis, forSize);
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

/** The address of an actor's cache entries for an axis. It empties the cache first if that is out of date. */
function cacheEntries(entity: i32, axis: i32): usize {
  if (!hasState(entity, LayoutState.cacheValid)) {
    if (!RequestRows.row(entity)) RequestRows.setRow(entity, Requests.push() + 1);
    // Bytes of 255 make NaN keys, which match no for-size.
    memory.fill(Requests.entriesAt(RequestRows.row(entity) - 1), 255, 2 * AXIS_BYTES);
    // `requestUsed` is set again because user code may have destroyed the actor, and a new one may have its id.
    addState(entity, LayoutState.cacheValid | LayoutState.requestUsed);
  }
  return Requests.entriesAt(RequestRows.row(entity) - 1) + <usize>axis * AXIS_BYTES;
}

/** Gets a request from JavaScript. User code is always assumed to depend on the for-size. */
function callOutForRequest(call: i32, entity: i32, axis: i32, forSize: f32, values: v128): v128 {
  forSizeDependentAxes |= 1 << axis;
  return callOut(call, entity, axis, forSize, values);
}

/** The request of an image or a canvas that keeps its aspect ratio. */
function proportionalRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const content = ContentUse.content(entity);
  const own = Contents.size(content, axis);
  const other = Contents.size(content, axis ^ 1);
  // An actor's set side counts on whichever axis is asked first, as an img's does. An unset one is NaN.
  const given = forSize < 0 ? explicitSize(entity, axis ^ 1) : forSize;
  forSizeDependentAxes |= 1 << axis;
  return requestOf(0, given >= 0 && other != 0 ? <f32>((<f64>own * given) / other) : own);
}

/** Measures an actor's content, or its children through its manager, without the cache. */
function contentRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const manager = managerOf(entity);
  let result = splat(0);
  if (ContentUse.content(entity) && manager == Manager.fixed && !hasOption(entity, Option.measured)) {
    return proportionalRequest(entity, axis, forSize);
  }
  if (hasOption(entity, manager == Manager.fixed ? Option.measured | Option.contentMeasured : Option.measured)) {
    return callOutForRequest(LayoutCall.measure, entity, axis, forSize, result);
  }
  if (manager == Manager.custom) return callOutForRequest(LayoutCall.measureChildren, entity, axis, forSize, result);
  const first = pushChildren(entity);
  const end = Items.count();
  if (first == end) return result;
  if (manager == Manager.box) result = measureBox(entity, first, end, axis, forSize);
  else if (manager == Manager.bin) result = measureBin(first, end, axis, forSize);
  else if (manager == Manager.grid) result = measureGrid(entity, first, end, axis, forSize);
  else if (manager == Manager.flow) {
    result = measureFlow(entity, first, end, axis, forSize);
    forSizeDependentAxes = 2 >> orientation(entity);
  } else {
    result = measureFixed(first, end, axis);
    forSizeDependentAxes = 0;
  }
  Items.setCount(first);
  return result;
}
