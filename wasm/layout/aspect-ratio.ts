import { Align } from '../generated/columns';
import { larger, minimum, NO_SIZE, natural, requestOf, sizeOn, smaller, X, Y } from './axis';
import { innerRequest } from './request';
import { dependOnForSize } from './request-cache';
import { aspectRatio, definiteSize, givenSize, throughRatio, withinGivenLimits } from './sizes';
import { firstAxis } from './state';

// An `aspectRatio` gives an actor its size on an axis on which none is set, from its size on the other.

/** The request of an actor with an aspect ratio, in place of that of its content. */
export function proportionalRequest(entity: i32, axis: i32, forSize: f32, content: v128): v128 {
  if (!isNaN(givenSize(entity, axis))) return content;
  dependOnForSize(axis);
  const ratio = aspectRatio(entity);
  let other = forSize >= 0 ? forSize : definiteSize(entity, axis ^ 1);
  if (isNaN(other) && axis != firstAxis(entity)) other = natural(innerRequest(entity, axis ^ 1, NO_SIZE));
  if (isNaN(other)) {
    // The content decides on the first axis, within what the limits of the second allow.
    const second = withinGivenLimits(entity, axis ^ 1, throughRatio(ratio, axis ^ 1, natural(content)));
    return requestOf(minimum(content), throughRatio(ratio, axis, second));
  }
  // As in CSS, content that needs more room than the ratio leaves gets it, unless a minimum is set.
  const size = throughRatio(ratio, axis, other);
  return requestOf(larger(size, minimum(content)), size);
}

/** Whether an actor's aspect ratio has a say in its size, which it has unless both of its sides are set. @inline */
export function followsRatio(entity: i32): bool {
  return !isNaN(aspectRatio(entity)) && isNaN(givenSize(entity, X) + givenSize(entity, Y));
}

/**
 * The size, in lanes 2 and 3, that an actor with an aspect ratio takes in the `room` of a slot. One axis leads: one that
 * fills, or else one whose size is set. If the other side would then not fit, both shrink.
 */
export function proportionalSize(entity: i32, room: v128, xAlign: i32, yAlign: i32): v128 {
  let lead = firstAxis(entity);
  if ((xAlign == Align.fill) != (yAlign == Align.fill)) lead = <i32>(yAlign == Align.fill);
  else if (!isNaN(givenSize(entity, lead ^ 1))) lead ^= 1;
  const fills = (lead ? yAlign : xAlign) == Align.fill;
  const wanted = fills
    ? withinGivenLimits(entity, lead, sizeOn(room, lead))
    : natural(innerRequest(entity, lead, NO_SIZE));
  let leading = smaller(wanted, sizeOn(room, lead));
  const following = smaller(natural(innerRequest(entity, lead ^ 1, leading)), sizeOn(room, lead ^ 1));
  const fitting = throughRatio(aspectRatio(entity), lead, sizeOn(room, lead ^ 1));
  if (isNaN(definiteSize(entity, lead))) leading = smaller(leading, fitting);
  return lead ? f32x4(0, 0, following, leading) : f32x4(0, 0, leading, following);
}
