import type { Box } from '../../base/box.ts';

/** A pixel to the side costs as much as this many ahead, so that the focus keeps to its row or column. */
const SIDEWAYS_WEIGHT = 4;
/** The distance between two boxes' centres counts for little, since it is only there to settle ties. */
const CENTER_WEIGHT = 0.1;
/** The pixels by which a box's edges must lie further on for the box to be ahead. This absorbs rounding errors. */
const TOLERANCE = 0.5;

// An axis is 0 for x and 1 for y. A box starts at `box[axis]` and ends at `box[axis + 2]`.

/** The empty space between two boxes along an axis, or 0 if they overlap on it. */
const gapBetween = (a: Box, b: Box, axis: number) => Math.max(0, b[axis] - a[axis + 2], a[axis] - b[axis + 2]);

const centerOf = (box: Box, axis: number) => (box[axis] + box[axis + 2]) / 2;

/** The index of the box nearest to `from` in a direction (`sign` is 1 or −1) along an axis, or −1 if there is none. */
export function nearestInDirection(from: Box, boxes: readonly Box[], axis: number, sign: number): number {
  let nearest = -1;
  let leastCost = Infinity;
  for (const [index, box] of boxes.entries()) {
    const isAhead = [axis, axis + 2].every((edge) => sign * (box[edge] - from[edge]) > TOLERANCE);
    if (!isAhead) continue;
    const centerDistance = Math.hypot(centerOf(box, 0) - centerOf(from, 0), centerOf(box, 1) - centerOf(from, 1));
    const cost =
      gapBetween(from, box, axis) + SIDEWAYS_WEIGHT * gapBetween(from, box, 1 - axis) + CENTER_WEIGHT * centerDistance;
    if (cost >= leastCost) continue;
    nearest = index;
    leastCost = cost;
  }
  return nearest;
}
