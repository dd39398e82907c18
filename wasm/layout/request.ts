// What an actor asks for: the sizes that are set on it, and otherwise those of what it holds.
import {
  ALIGN_BITS,
  Align,
  ContentUse,
  Layout,
  LayoutCall,
  LayoutParams,
  LayoutState,
  Option,
  Tree,
} from '../generated/columns';
import { add, splat } from '../world/vector';
import { proportionalRequest } from './aspect-ratio';
import { correctRounding, minimum, NO_SIZE, natural, smaller, X, Y } from './axis';
import { margins } from './margins';
import { callOutForRequest } from './measure';
import { enterEmptyScope, restoreScope } from './percentages';
import { ANY_SIZE, cacheAddress, cachedRequest } from './request-cache';
import { applyGivenSizes, applyPixelSizes, aspectRatio, definiteSize, orElse, withinGivenLimits } from './sizes';
import { addState, explicitSize, firstAxis, hasOption, hasState, managerOf } from './state';

/** The options that change an actor's request even where its size is set in pixels. */
const ADJUSTS_SIZE = Option.requestConstrained | Option.padded;
/** The options with which an actor may take less of its slot than the for-size says. */
const NARROWS = Option.limited | (3 * Option.percentage);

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
export function effectiveForSize(entity: i32, axis: i32, forSize: f32): f32 {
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
