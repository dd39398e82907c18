import type { Box } from '../../base/box.ts';

/** A pixel to the side counts as this many ahead, so that the focus keeps to its row or column. */
const SIDEWAYS_WEIGHT = 4;

/** The index of the box that is next from `from` along an axis (0 is x) in a direction (1 or −1); −1 if there is none. */
export function nextInDirection(from: Box, boxes: readonly Box[], axis: number, sign: number): number {
  const gap = (box: Box, on: number) => Math.max(0, box[on] - from[on + 2], from[on] - box[on + 2]);
  const shift = (box: Box, on: number) => (box[on] + box[on + 2] - from[on] - from[on + 2]) / 2;
  let best = -1;
  let least = Infinity;
  for (const [index, box] of boxes.entries()) {
    const ahead = sign * (box[axis] - from[axis]) > 0.5 && sign * (box[axis + 2] - from[axis + 2]) > 0.5;
    // The distance between the centres settles ties.
    const centres = Math.hypot(shift(box, 0), shift(box, 1));
    const cost = gap(box, axis) + SIDEWAYS_WEIGHT * gap(box, 1 - axis) + centres / 10;
    if (ahead && cost < least) [best, least] = [index, cost];
  }
  return best;
}
