import {
  ALIGN_BITS,
  Align,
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
import { proportionalRequest } from './aspect-ratio';
import { boxAlong, correctRounding, minimum, NO_SIZE, natural, requestOf, smaller, X, Y } from './axis';
import { measureBin } from './bin';
import { measureBox } from './box';
import { callOut } from './call-out';
import { measureFixed } from './fixed';
import { measureFlex } from './flex/intrinsic-sizes';
import { measureFlow } from './flow';
import { measureGrid } from './grid';
import { pushChildren } from './items';
import { paddings } from './padding';
import { enterEmptyScope, enterScope, restoreScope } from './percentages';
import { applyGivenSizes, applyPixelSizes, aspectRatio, definiteSize, orElse, withinGivenLimits } from './sizes';
import { addState, explicitSize, firstAxis, hasManager, hasOption, hasState, managerOf, orientation } from './state';

/** The key of a cached request that does not depend on the for-size. */
const ANY_SIZE: f32 = -2;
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

/** The options that change an actor's request even where its size is set in pixels. */
const ADJUSTS_SIZE = Option.requestConstrained | Option.padded;
/** The options with which an actor may take less of its slot than the for-size says. */
const NARROWS = Option.limited | (3 * Option.percentage);

/** Notes that the request being computed on an axis has used its for-size. @inline */
export function dependOnForSize(axis: i32): void {
  forSizeDependentAxes |= 1 << axis;
}

/** The sum of an actor's two margins on an axis. @inline */
export function margins(entity: i32, axis: i32): f32 {
  const row = Layout.params(entity);
  return row ? LayoutParams.margin(row, axis) + LayoutParams.margin(row, axis + 2) : 0;
}

/** The size that an actor with a maximum, a percentage or an aspect ratio takes of the room in a slot. */
function sizeTakenOf(entity: i32, axis: i32, room: f32): f32 {
  const align = (Layout.options(entity) >> (axis * ALIGN_BITS)) & 7;
  const fills = align == Align.fill || (align == Align.auto && hasState(entity, LayoutState.expands << axis));
  const size = fills ? room : orElse(definiteSize(entity, axis), room);
  return smaller(room, withinGivenLimits(entity, axis, size));
}

/** An actor's size request on an axis, including margins. `forSize` is its slot's size on the other axis, or `NO_SIZE`. */
export function request(entity: i32, axis: i32, forSize: f32): v128 {
  let inner = forSize;
  if (forSize >= 0) {
    inner = minimum(correctRounding(splat(forSize - margins(entity, axis ^ 1))));
    if (hasOption(entity, NARROWS)) inner = sizeTakenOf(entity, axis ^ 1, inner);
  }
  return add(innerRequest(entity, axis, inner), splat(margins(entity, axis)));
}

/** Whether an actor has nothing to measure and only pixels set, as a spacer or a plain box has. @inline */
export function isPlainBox(entity: i32): bool {
  const options = Layout.options(entity) & (ADJUSTS_SIZE | NARROWS | Option.measured | Option.contentMeasured);
  return (Tree.firstChild(entity) | managerOf(entity) | ContentUse.content(entity) | options) == 0;
}

/** What `innerRequest` gives for such an actor, without a call. @inline */
export function plainBoxRequest(entity: i32, axis: i32): v128 {
  const size = explicitSize(entity, axis);
  if (!isNaN(size)) return f32x4.pmax(splat(size), splat(0));
  // Whatever the actor is given to measure later must reach its parent.
  addState(entity, LayoutState.requestUsed);
  return applyPixelSizes(entity, axis, splat(0));
}

/** Whether nothing but a minimum and a natural size in pixels can change what an actor's content asks for. @inline */
function hasOnlyPixelSizes(entity: i32, axis: i32): bool {
  return !hasOption(entity, ADJUSTS_SIZE | NARROWS | (Option.scrolls << axis));
}

/** Like `request`, but the result leaves out the margins, and the for-size is the actor's own size. */
export function innerRequest(entity: i32, axis: i32, forSize: f32): v128 {
  const size = explicitSize(entity, axis);
  // An easing that overshoots may have made the size negative.
  if (!isNaN(size) && !hasOption(entity, ADJUSTS_SIZE)) return f32x4.pmax(splat(size), splat(0));
  // When one child of a container changes, its siblings mostly answer from here.
  if (hasState(entity, LayoutState.cacheValid) && hasOnlyPixelSizes(entity, axis)) {
    const entry = v128.load(cacheAddress(entity, axis));
    if (f32x4.extract_lane(entry, 2) == ANY_SIZE) return applyPixelSizes(entity, axis, entry);
  }
  return computeRequest(entity, axis, forSize);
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

/** The slow path of `innerRequest`, for an actor whose size is unset or adjusted. */
function computeRequest(entity: i32, axis: i32, forSize: f32): v128 {
  let content = setsRequest(entity, axis) ? splat(0) : cachedRequest(entity, axis, forSize);
  if (hasOnlyPixelSizes(entity, axis)) return applyPixelSizes(entity, axis, content);
  if (hasOption(entity, Option.scrolls << axis)) content = f32x4.replace_lane(content, 0, 0);
  if (!isNaN(aspectRatio(entity))) content = proportionalRequest(entity, axis, forSize, content);
  const result = applyGivenSizes(entity, axis, content);
  if (!hasOption(entity, Option.requestConstrained)) return result;
  const across = effectiveForSize(entity, axis, forSize);
  const scope = enterEmptyScope();
  const adjusted = callOutForRequest(LayoutCall.adjustRequest, entity, axis, across, result);
  restoreScope(scope);
  return f32x4.replace_lane(adjusted, 2, natural(adjusted));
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

/**
 * Measures what is inside an actor's padding, without the cache, and adds the padding. The children's percentages on the
 * measured axis are shares of `percentBase`, and count as unset if that is NaN.
 */
export function paddedRequest(entity: i32, axis: i32, forSize: f32, percentBase: f32): v128 {
  const padded = hasOption(entity, Option.padded);
  const padding = paddings(entity, axis ^ 1);
  const inner = padded && forSize >= 0 ? minimum(correctRounding(splat(forSize - padding))) : forSize;
  // The actor's own percentages must not count here, since the cache does not know of them.
  const scope = enterEmptyScope();
  // An actor's set side counts on whichever axis is asked first, as an img's does. An unset one is NaN.
  const across = forSize >= 0 ? inner : definiteSize(entity, axis ^ 1) - padding;
  enterScope(entity, boxAlong(axis, 0, 0, percentBase, across));
  const result = contentRequest(entity, axis, inner, across);
  restoreScope(scope);
  if (hasState(entity, LayoutState.childPercentage << (axis ^ 1))) dependOnForSize(axis);
  if (!padded) return result;
  const sum = paddings(entity, axis);
  // Only the top padding lies above a baseline.
  return add(result, f32x4.replace_lane(splat(sum), 3, axis ? LayoutParams.padding(Layout.params(entity), Y) : sum));
}

/** Gives an actor a cache without entries. */
function emptyCache(entity: i32): void {
  if (!RequestRows.row(entity)) RequestRows.setRow(entity, Requests.push() + 1);
  // Bytes of 255 make NaN keys, which match no for-size.
  memory.fill(Requests.entriesAt(RequestRows.row(entity) - 1), 255, 2 * AXIS_BYTES);
  // `requestUsed` is set again because user code may have destroyed the actor, and a new one may have its id.
  addState(entity, LayoutState.cacheValid | LayoutState.requestUsed);
}

/** The address of an actor's cache entries for an axis. @inline */
function cacheAddress(entity: i32, axis: i32): usize {
  return Requests.entriesAt(RequestRows.row(entity) - 1) + <usize>axis * AXIS_BYTES;
}

/** The same, after emptying the cache if that is out of date. @inline */
function cacheEntries(entity: i32, axis: i32): usize {
  if (!hasState(entity, LayoutState.cacheValid)) emptyCache(entity);
  return cacheAddress(entity, axis);
}

/** Gets a request from JavaScript. User code is always assumed to depend on the for-size. */
function callOutForRequest(call: i32, entity: i32, axis: i32, forSize: f32, values: v128): v128 {
  dependOnForSize(axis);
  return callOut(call, entity, axis, forSize, values);
}

/** The request of an image or a canvas that keeps its aspect ratio. `across` is its other side, or NaN. */
function imageRequest(entity: i32, axis: i32, across: f32): v128 {
  const content = ContentUse.content(entity);
  const own = Contents.size(content, axis);
  const other = Contents.size(content, axis ^ 1);
  dependOnForSize(axis);
  return requestOf(0, across >= 0 && other != 0 ? <f32>((<f64>own * across) / other) : own);
}

/**
 * Measures an actor's content, or its children through its manager. `across` is the for-size or, without one, the size
 * that is set on the other axis; NaN if there is neither.
 */
function contentRequest(entity: i32, axis: i32, forSize: f32, across: f32): v128 {
  const manager = managerOf(entity);
  let result = splat(0);
  if (ContentUse.content(entity) && manager == Manager.fixed && !hasOption(entity, Option.measured)) {
    return imageRequest(entity, axis, across);
  }
  if (hasOption(entity, manager == Manager.fixed ? Option.measured | Option.contentMeasured : Option.measured)) {
    return callOutForRequest(LayoutCall.measure, entity, axis, forSize, result);
  }
  if (manager == Manager.custom) return callOutForRequest(LayoutCall.measureChildren, entity, axis, forSize, result);
  const first = pushChildren(entity);
  const end = Items.count();
  if (first == end) return result;
  if (manager == Manager.flex) result = measureFlex(entity, first, end, axis, across);
  else if (manager == Manager.box) result = measureBox(entity, first, end, axis, forSize);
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
