// A path is a list of contours. This file says what lies inside one.
import { type Box, unite } from '../../base/box.ts';
import { nothing } from '../render/boxes.ts';
import { type Bezier, curveBounds, endOf, hullOf, isLine, split, startOf } from './bezier.ts';

/** One or more curves, each of which starts where the one before it ends. */
export interface Contour {
  curves: readonly Bezier[];
  /** Whether its stroke has a join in place of two caps. Its last curve then ends at its start. */
  closed: boolean;
}

/** How to tell the inside of a path that crosses itself, or has one contour within another. */
export type FillRule = 'nonzero' | 'evenodd';

/** The smallest box around some contours. */
export function contourBounds(contours: readonly Contour[]): Box {
  let box: Box = nothing();
  for (const { curves } of contours) for (const curve of curves) box = unite(box, curveBounds(curve));
  return box;
}

/** The edges of a path's fill: its curves, and a line that closes each open contour. */
export const fillEdges = (contours: readonly Contour[]): Bezier[] =>
  contours.flatMap(({ curves, closed }) =>
    closed ? curves : [...curves, [...endOf(curves[curves.length - 1]), ...startOf(curves[0])]],
  );

/** After so many halvings, a part of a curve counts as a line. */
const MAX_HALVINGS = 24;

/** How often a curve crosses the ray from a point to the right: downward, less upward. */
function crossings(curve: Bezier, x: number, y: number, halvings = 0): number {
  const [left, top, right, bottom] = hullOf(curve);
  if (y < top || y >= bottom || x >= right) return 0;
  if (x >= left && !isLine(curve) && halvings < MAX_HALVINGS) {
    const [before, after] = split(curve, 0.5);
    return crossings(before, x, y, halvings + 1) + crossings(after, x, y, halvings + 1);
  }
  // A curve that lies wholly to the right of the point crosses the ray just as its chord does.
  const [[x0, y0], [x1, y1]] = [startOf(curve), endOf(curve)];
  const direction = Number(y1 > y) - Number(y0 > y);
  return direction && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0) ? direction : 0;
}

/** Whether a point lies inside a fill, given its `fillEdges`. */
export function fillContains(edges: readonly Bezier[], rule: FillRule, x: number, y: number): boolean {
  let winding = 0;
  for (const edge of edges) winding += crossings(edge, x, y);
  return (rule === 'evenodd' ? winding % 2 : winding) !== 0;
}
