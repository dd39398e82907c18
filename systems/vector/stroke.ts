// The geometry of a stroke, as the 2D canvas defines it: a line swept along each curve, with joins and caps.
import type { Box } from '../../base/box.ts';
import {
  type Bezier,
  chordPoints,
  directionBetween,
  endOf,
  hullOf,
  startOf,
  tangentsOf,
  type Vector,
} from './bezier.ts';
import type { Contour } from './contour.ts';

/** How a contour is stroked. */
export interface Pen {
  width: number;
  cap: 'butt' | 'round' | 'square';
  join: 'miter' | 'round' | 'bevel';
}

/** A miter that would be longer than this many widths becomes a bevel. It is the 2D canvas's default. */
const MITER_LIMIT = 10;

/** A point at which a stroke turns from one direction to another. */
interface Joint {
  point: Vector;
  before: Vector;
  after: Vector;
}

const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1];
const cross = (a: Vector, b: Vector) => a[0] * b[1] - a[1] * b[0];
const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1]];

/** The joints between a contour's curves, and the directions at its two ends. Curves of no length do not count. */
function traceJoints({ curves, closed }: Contour): { joints: Joint[]; first?: Vector; last?: Vector } {
  const joints: Joint[] = [];
  let first: Vector | undefined;
  let last: Vector | undefined;
  for (const curve of curves) {
    const tangents = tangentsOf(curve);
    if (!tangents) continue;
    if (last) joints.push({ point: startOf(curve), before: last, after: tangents[0] });
    first ??= tangents[0];
    last = tangents[1];
  }
  if (closed && first && last) joints.push({ point: startOf(curves[0]), before: last, after: first });
  return { joints, first, last };
}

/** The length of a joint's miter in widths, which is also the distance to its tip in half widths. */
const miterRatio = ({ before, after }: Joint) => Math.sqrt(2 / (1 + dot(before, after)));

/** A line from each mitred joint of some contours to the tip of its miter. */
export function miterLines(contours: readonly Contour[], pen: Pen): Bezier[] {
  if (pen.join !== 'miter') return [];
  return contours
    .flatMap((contour) => traceJoints(contour).joints)
    .flatMap((joint) => {
      const [x, y] = joint.point;
      const outward = miterRatio(joint) <= MITER_LIMIT && directionBetween(joint.after, joint.before);
      const length = (miterRatio(joint) * pen.width) / 2;
      return outward ? [[x, y, x + outward[0] * length, y + outward[1] * length]] : [];
    });
}

/** The farthest that a stroke lies from its curves and its `miterLines`. */
export const reachOf = ({ width, cap }: Pen): number => (width / 2) * (cap === 'square' ? Math.SQRT2 : 1);

/** A box around the stroke of some contours, given the box around them and their `miterLines`. */
export function strokeBounds(bounds: Box, miters: readonly Bezier[], pen: Pen): Box {
  const swept = bounds.map((edge, side) => edge + (side < 2 ? -1 : 1) * reachOf(pen));
  return hullOf([...swept, ...miters.flat()]);
}

/** Whether a point lies in the join that fills the wedge on the outer side of a joint. */
function joinContains(joint: Joint, join: Pen['join'], radius: number, point: Vector): boolean {
  const { before, after } = joint;
  const offset = minus(point, joint.point);
  if (dot(offset, before) < 0 || dot(offset, after) > 0) return false;
  if (join === 'round') return Math.hypot(...offset) <= radius;
  if (Math.max(Math.abs(cross(before, offset)), Math.abs(cross(after, offset))) > radius) return false;
  if (join === 'miter' && miterRatio(joint) <= MITER_LIMIT) return true;
  return dot(offset, directionBetween(after, before) ?? before) <= (radius / miterRatio(joint) || 0);
}

/** Whether a point lies in the cap at an end, which points in the direction `outward`. */
function capContains(end: Vector, outward: Vector, { cap, width }: Pen, point: Vector): boolean {
  const offset = minus(point, end);
  const [along, across] = [dot(offset, outward), Math.abs(cross(offset, outward))];
  return cap !== 'butt' && along >= 0 && (cap === 'round' ? Math.hypot : Math.max)(along, across) <= width / 2;
}

/** Whether a point lies in the area that a line of twice `radius` sweeps along a curve. */
function sweepContains(curve: Bezier, radius: number, point: Vector): boolean {
  const [left, top, right, bottom] = hullOf(curve);
  const isNear = Math.max(left - point[0], point[0] - right, top - point[1], point[1] - bottom) <= radius;
  const tangents = isNear && tangentsOf(curve);
  if (!tangents) return false;
  const points = chordPoints(curve);
  let before = tangents[0];
  for (const [at, start] of points.entries()) {
    const end = points[at + 1];
    const after = end ? directionBetween(start, end) : tangents[1];
    if (!after) continue;
    if (joinContains({ point: start, before, after }, 'round', radius, point)) return true;
    const offset = minus(point, start);
    const isBeside = end && dot(offset, after) >= 0 && dot(minus(point, end), after) <= 0;
    if (isBeside && Math.abs(cross(offset, after)) <= radius) return true;
    before = after;
  }
  return false;
}

/** Whether a point lies on the stroke of a contour. */
export function strokeContains(contour: Contour, pen: Pen, point: Vector): boolean {
  const { curves, closed } = contour;
  const radius = pen.width / 2;
  if (curves.some((curve) => sweepContains(curve, radius, point))) return true;
  // As in SVG, a contour of no length has its two caps along the x axis.
  const { joints, first = [1, 0], last = first } = traceJoints(contour);
  if (joints.some((joint) => joinContains(joint, pen.join, radius, point))) return true;
  if (closed && joints.length) return false;
  return (
    capContains(startOf(curves[0]), [-first[0], -first[1]], pen, point) ||
    capContains(endOf(curves[curves.length - 1]), last, pen, point)
  );
}
