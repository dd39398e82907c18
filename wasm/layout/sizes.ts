import { Layout, LayoutParams, Option, PercentLane } from '../generated/columns';
import { larger, minimum, NO_SIZE, natural, smaller, Y } from './axis';
import { paddings } from './padding';
import { hasPercentage, orPercentage } from './percentages';
import { explicitPosition, explicitSize, hasOption, isWrappingColumn } from './state';

// The positions, sizes and limits that the user has set on an actor, with percentages resolved. NaN means unset.

/** A value, or a fallback in place of NaN. @inline */
export function orElse(value: f32, fallback: f32): f32 {
  return isNaN(value) ? fallback : value;
}

/** A size held between two limits. As in CSS, the minimum wins if they disagree. @inline */
export function clampSize(size: f32, minSize: f32, maxSize: f32): f32 {
  return larger(minSize, smaller(size, maxSize));
}

/** An actor's `x` or `y`. @inline */
export function givenPosition(entity: i32, axis: i32): f32 {
  return orPercentage(explicitPosition(entity, axis), entity, PercentLane.position, axis);
}

/** An actor's `x` or `y`, or 0 if it is unset. @inline */
export function position(entity: i32, axis: i32): f32 {
  return orElse(givenPosition(entity, axis), 0);
}

/** One lane of an actor's `LayoutParams.request`. @inline */
function requestParam(entity: i32, lane: i32): f32 {
  return Layout.params(entity) ? LayoutParams.request(Layout.params(entity), lane) : NaN;
}

/** An actor's `minWidth` or `minHeight`. */
function givenMinimum(entity: i32, axis: i32): f32 {
  return orPercentage(requestParam(entity, axis), entity, PercentLane.minimum, axis);
}

/** An actor's `maxWidth` or `maxHeight`, or Infinity if it is unset. @inline */
export function maximum(entity: i32, axis: i32): f32 {
  return hasOption(entity, Option.limited | (Option.percentage << axis)) ? givenMaximum(entity, axis) : Infinity;
}

function givenMaximum(entity: i32, axis: i32): f32 {
  const pixels = LayoutParams.maxSize(Layout.params(entity), axis);
  return orElse(orPercentage(pixels, entity, PercentLane.maximum, axis), Infinity);
}

/** The size that an actor asks for whatever its content: its `width`, in pixels or as a percentage, or else its `naturalWidth`. */
export function givenSize(entity: i32, axis: i32): f32 {
  const size = orPercentage(explicitSize(entity, axis), entity, PercentLane.size, axis);
  return isNaN(size) ? orPercentage(requestParam(entity, axis + 2), entity, PercentLane.natural, axis) : size;
}

/** Whether an actor has a `givenSize`. @inline */
export function hasGivenSize(entity: i32, axis: i32): bool {
  if (hasPercentage(entity)) return !isNaN(givenSize(entity, axis));
  return !isNaN(explicitSize(entity, axis)) || !isNaN(requestParam(entity, axis + 2));
}

/** Holds a size within the limits that are set on an actor. A `width` in pixels is a minimum too. */
export function withinGivenLimits(entity: i32, axis: i32, size: f32): f32 {
  const minSize = orElse(explicitSize(entity, axis), orElse(givenMinimum(entity, axis), 0));
  return clampSize(size, larger(minSize, paddings(entity, axis)), maximum(entity, axis));
}

/** An actor's `givenSize`, within the limits that are set on it. */
export function definiteSize(entity: i32, axis: i32): f32 {
  const size = givenSize(entity, axis);
  return isNaN(size) ? size : withinGivenLimits(entity, axis, size);
}

/** The for-size of an actor's width: its height if that has a percentage, or the maximum at which a column wraps. Else
 * it is `NO_SIZE`, since the actor knows its lengths in pixels by itself. @inline */
export function givenHeight(entity: i32): f32 {
  return hasOption(entity, Option.percentage << Y) ? heightByPercentage(entity) : NO_SIZE;
}

function heightByPercentage(entity: i32): f32 {
  const height = orElse(definiteSize(entity, Y), isWrappingColumn(entity) ? maximum(entity, Y) : Infinity);
  return height < Infinity ? height : NO_SIZE;
}

/** An actor's `aspectRatio`. @inline */
export function aspectRatio(entity: i32): f32 {
  return hasOption(entity, Option.limited) ? LayoutParams.aspectRatio(Layout.params(entity)) : NaN;
}

/** The size on an axis that an aspect ratio gives for a size on the other. @inline */
export function throughRatio(ratio: f32, axis: i32, otherSize: f32): f32 {
  return axis ? otherSize / ratio : otherSize * ratio;
}

/**
 * Applies what is set on an actor to the request of its content, which includes the padding. Lane 2 of the result is
 * the natural size before the limits, which is where a flex item starts from.
 */
export function applyGivenSizes(entity: i32, axis: i32, content: v128): v128 {
  const padding = paddings(entity, axis);
  const pixels = explicitSize(entity, axis);
  // An easing that overshoots may have made the size negative.
  if (!isNaN(pixels)) return f32x4.splat(larger(padding, pixels));
  const maxSize = maximum(entity, axis);
  // A maximum, and a percentage as the size, hold even where the content needs more.
  const ceiling = smaller(maxSize, orElse(orPercentage(pixels, entity, PercentLane.size, axis), Infinity));
  const minSize = larger(padding, orElse(givenMinimum(entity, axis), smaller(minimum(content), ceiling)));
  const wanted = larger(padding, orElse(givenSize(entity, axis), natural(content)));
  return f32x4(minSize, clampSize(wanted, minSize, maxSize), wanted, 0);
}

/** What `applyGivenSizes` comes to for an actor that sets at most a minimum and a natural size in pixels. @inline */
export function applyPixelSizes(entity: i32, axis: i32, content: v128): v128 {
  const minSize = orElse(requestParam(entity, axis), minimum(content));
  const wanted = orElse(requestParam(entity, axis + 2), natural(content));
  return f32x4(minSize, larger(minSize, wanted), wanted, 0);
}

/** The natural size of a request before the actor's limits were applied. @inline */
export function unlimitedNatural(request: v128): f32 {
  return f32x4.extract_lane(request, 2);
}
