// Lines and Bézier curves. Every segment of a shape's path is one of these.
import type { Box } from '../../base/box.ts';

/** A line, a quadratic or a cubic curve, as x and y of each of its two, three or four control points. */
export type Bezier = readonly number[];

/** A point or a direction, as x and y. */
export type Vector = readonly [number, number];

/** Where a curve starts. */
export const startOf = (curve: Bezier): Vector => [curve[0], curve[1]];

/** Where a curve ends. */
export const endOf = (curve: Bezier): Vector => [curve[curve.length - 2], curve[curve.length - 1]];

/** Whether a curve has only its two ends. */
export const isLine = (curve: Bezier): boolean => curve.length === 4;

/** One coordinate of the point at `t`, which runs from 0 to 1. `axis` is 0 for x and 1 for y. */
function coordinateAt(curve: Bezier, axis: number, t: number): number {
  const [a, b, c, s] = [curve[axis], curve[axis + 2], curve[axis + 4], 1 - t];
  if (isLine(curve)) return s * a + t * b;
  if (curve.length === 6) return s * s * a + 2 * s * t * b + t * t * c;
  return s * s * s * a + 3 * s * t * (s * b + t * c) + t * t * t * curve[axis + 6];
}

/** The point at `t`. */
const pointAt = (curve: Bezier, t: number): Vector => [coordinateAt(curve, 0, t), coordinateAt(curve, 1, t)];

/** The parts of a curve before and after `t`, by de Casteljau's algorithm. */
export function split(curve: Bezier, t: number): [Bezier, Bezier] {
  const [before, after] = [curve.slice(0, 2), [...curve]];
  for (let count = curve.length - 2; count; count -= 2) {
    for (let at = 0; at < count; at++) after[at] += (after[at + 2] - after[at]) * t;
    before.push(after[0], after[1]);
  }
  return [before, after];
}

/** The part of a curve between two values of `t`. */
export const slice = (curve: Bezier, from: number, to: number): Bezier =>
  split(split(curve, to)[0], to && from / to)[1];

/** The box around a curve's control points. It holds the curve, and is quicker to find than `curveBounds`. */
export function hullOf(curve: Bezier): number[] {
  const box = [curve[0], curve[1], curve[0], curve[1]];
  for (let at = 2; at < curve.length; at++) {
    const axis = at & 1;
    box[axis] = Math.min(box[axis], curve[at]);
    box[axis + 2] = Math.max(box[axis + 2], curve[at]);
  }
  return box;
}

/** The values of `t` at which a curve turns back along an axis: the roots of its derivative. Some may be NaN. */
function turningPoints(curve: Bezier, axis: number): number[] {
  if (isLine(curve)) return [];
  const [p, q, r] = [0, 2, 4].map((at) => curve[axis + at + 2] - curve[axis + at]);
  if (curve.length === 6) return [p / (p - q)];
  // This form of the quadratic formula stays exact when the leading coefficient is 0.
  const [a, halfB] = [p - 2 * q + r, q - p];
  const k = -halfB - (halfB < 0 ? -1 : 1) * Math.sqrt(halfB * halfB - a * p);
  return [k / a, p / k];
}

/** The smallest box around a curve. */
export function curveBounds(curve: Bezier): Box {
  const box = hullOf([...startOf(curve), ...endOf(curve)]);
  for (let axis = 0; axis < 2; axis++) {
    for (const t of turningPoints(curve, axis)) {
      if (!(t > 0 && t < 1)) continue;
      box[axis] = Math.min(box[axis], coordinateAt(curve, axis, t));
      box[axis + 2] = Math.max(box[axis + 2], coordinateAt(curve, axis, t));
    }
  }
  return box;
}

/** The unit vector from one point to another, or undefined if they are the same. */
export function directionBetween([x0, y0]: Vector, [x1, y1]: Vector): Vector | undefined {
  const length = Math.hypot(x1 - x0, y1 - y0);
  return length ? [(x1 - x0) / length, (y1 - y0) / length] : undefined;
}

/** The directions in which a curve starts and ends, or undefined if it is only a point. */
export function tangentsOf(curve: Bezier): [Vector, Vector] | undefined {
  let first: Vector | undefined;
  let last: Vector | undefined;
  for (let at = 2; at < curve.length; at += 2) {
    const back = curve.length - 2 - at;
    first ??= directionBetween(startOf(curve), [curve[at], curve[at + 1]]);
    last ??= directionBetween([curve[back], curve[back + 1]], endOf(curve));
  }
  return first && last && [first, last];
}

/** Lengths and hits are worked out on this many chords of a curve. A quarter circle's length is then off by 0.01%. */
const CHORDS = 32;

/** The ends of the chords that stand for a curve, at even steps of `t`. */
export function chordPoints(curve: Bezier): Vector[] {
  if (isLine(curve)) return [startOf(curve), endOf(curve)];
  return Array.from({ length: CHORDS + 1 }, (_, step) => pointAt(curve, step / CHORDS));
}
