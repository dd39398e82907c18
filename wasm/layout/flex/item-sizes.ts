import {
  Contents,
  ContentUse,
  FlexAlign,
  Layout,
  LayoutParams,
  Manager,
  Option,
  PercentLane,
} from '../../generated/columns';
import { larger, minimum, natural, smaller, X, Y } from '../axis';
import { margins } from '../margins';
import { paddings } from '../padding';
import { hasPercentage, percentage } from '../percentages';
import { innerRequest } from '../request';
import { cachedRequest, dependOnForSize } from '../request-cache';
import {
  aspectRatio,
  clampSize,
  givenHeight,
  givenSize,
  hasGivenSize,
  maximum,
  orElse,
  throughRatio,
  withinGivenLimits,
} from '../sizes';
import { firstAxis, hasManager, hasOption, isWrappingColumn, managerOf } from '../state';
import { alignSelf, wraps } from './container';

// The sizes of one flex item, by themselves. The steps of the algorithm and the container's intrinsic sizes share these.

/** A child's `basis` in pixels, or NaN if it is `'auto'` or a percentage that counts as unset. @inline */
export function flexBasis(child: i32, axis: i32): f32 {
  if (!Layout.params(child)) return NaN;
  const pixels = LayoutParams.basis(Layout.params(child));
  return isNaN(pixels) && hasPercentage(child) ? percentage(child, PercentLane.basis, axis) : pixels;
}

/** Whether a child with this `FlexAlign` takes the size of its line on the cross axis. @inline */
export function stretches(child: i32, align: i32, crossAxis: i32): bool {
  return align == FlexAlign.stretch && !hasGivenSize(child, crossAxis);
}

/** Whether the width that a child asks for may depend on its height. For most children it is the other way round. */
export function widthFollowsHeight(child: i32): bool {
  if (!isNaN(aspectRatio(child)) || firstAxis(child) == Y) return true;
  if (!hasManager(child)) return Contents.keepsAspectRatio(ContentUse.content(child)) != 0;
  return isWrappingColumn(child);
}

/**
 * Section 9.8, definite sizes: the height for which a child of a row is asked for its width, or `NO_SIZE`. `rowHeight`
 * is the height of the row's content box, or NaN if that depends on the children.
 */
export function definiteHeightInRow(container: i32, child: i32, rowHeight: f32): f32 {
  if (!widthFollowsHeight(child)) return givenHeight(child);
  dependOnForSize(X);
  if (isNaN(rowHeight) || wraps(container) || !stretches(child, alignSelf(container, child), Y))
    return givenHeight(child);
  return withinGivenLimits(child, Y, rowHeight - margins(child, Y));
}

/**
 * CSS's min-content width of a child, given its request. It is more than the minimum where the child, or one of its
 * flex items, has a natural width that it could shrink from.
 */
export function minContentWidth(child: i32, request: v128, forHeight: f32): f32 {
  if (!isNaN(givenSize(child, X))) return natural(request);
  if (!isNaN(aspectRatio(child))) {
    const height = forHeight >= 0 ? forHeight : withinGivenLimits(child, Y, orElse(givenSize(child, Y), 0));
    return clampSize(throughRatio(aspectRatio(child), X, height), minimum(request), natural(request));
  }
  if (managerOf(child) != Manager.flex || hasOption(child, Option.measured | Option.scrolls)) return minimum(request);
  const content = f32x4.extract_lane(cachedRequest(child, X, forHeight), 3);
  return clampSize(content, minimum(request), natural(request));
}

/** CSS's fit-content width of a child of a column: its natural width, or less if the `columnWidth` is known and is less. */
export function fitContentWidth(child: i32, columnWidth: f32, forHeight: f32): f32 {
  const request = innerRequest(child, X, forHeight);
  const room = columnWidth - margins(child, X);
  if (!(room < natural(request))) return natural(request);
  return smaller(natural(request), larger(room, minContentWidth(child, request, forHeight)));
}

/** The size of a child that stretches across a line of this size. `mainSize` is its for-size. */
export function stretchedSize(child: i32, crossAxis: i32, lineSize: f32, mainSize: f32): f32 {
  // An aspect ratio gives way to stretching, so the minimum that comes from it does not count.
  const minSize = isNaN(aspectRatio(child))
    ? minimum(innerRequest(child, crossAxis, mainSize))
    : withinGivenLimits(child, crossAxis, paddings(child, crossAxis));
  return clampSize(lineSize - margins(child, crossAxis), minSize, maximum(child, crossAxis));
}
