// Cuts contours by length, for a stroke that is drawn in part or in dashes.
import { clamp } from '../../base/clamp.ts';
import { lastPassing } from '../../base/search.ts';
import { type Bezier, chordPoints, slice } from './bezier.ts';
import type { Contour } from './contour.ts';

/** The lengths along a contour. */
interface Ruler {
  /** For each curve, the distance from the contour's start to each of its `chordPoints`. */
  distances: number[][];
  length: number;
}

const rulers = new WeakMap<Contour, Ruler>();

function rulerOf(contour: Contour): Ruler {
  const known = rulers.get(contour);
  if (known) return known;
  let length = 0;
  const distances = contour.curves.map((curve) =>
    chordPoints(curve).map(([x, y], at, points) => {
      if (at) length += Math.hypot(x - points[at - 1][0], y - points[at - 1][1]);
      return length;
    }),
  );
  rulers.set(contour, { distances, length });
  return { distances, length };
}

/** The length of some contours together. */
export const lengthOf = (contours: readonly Contour[]): number =>
  contours.reduce((sum, contour) => sum + rulerOf(contour).length, 0);

/** The value of a curve's `t` at a distance along its contour, given the curve's own distances. */
function parameterAt(distances: readonly number[], distance: number): number {
  const chords = distances.length - 1;
  const chord = lastPassing(1, chords - 1, (at) => distances[at] < distance);
  const within = (distance - distances[chord]) / (distances[chord + 1] - distances[chord]) || 0;
  return (chord + clamp(within)) / chords;
}

/** The open part of a contour between two distances from its start. */
function cut(contour: Contour, from: number, to: number): Contour {
  const { distances } = rulerOf(contour);
  const first = lastPassing(1, distances.length - 1, (at) => distances[at][0] <= from);
  const last = lastPassing(first + 1, distances.length - 1, (at) => distances[at][0] < to);
  const curves: Bezier[] = contour.curves.slice(first, last + 1);
  const [start, end] = [parameterAt(distances[first], from), parameterAt(distances[last], to)];
  curves[last - first] = slice(curves[last - first], first === last ? start : 0, end);
  if (first < last) curves[0] = slice(curves[0], start, 1);
  return { curves, closed: false };
}

/** A contour, or a part of one. */
export interface Run extends Contour {
  /** The length that has been cut from its start. Dashes count from there, so that they stay in place. */
  skipped?: number;
}

/** The parts of a path between two fractions of its whole length. */
export function trim(contours: readonly Contour[], start: number, end: number): readonly Run[] {
  if (start >= end) return [];
  if (start === 0 && end === 1) return contours;
  const whole = lengthOf(contours);
  const runs: Run[] = [];
  let passed = 0;
  for (const contour of contours) {
    const { length } = rulerOf(contour);
    const from = start * whole - passed;
    const to = end === 1 ? Infinity : end * whole - passed;
    passed += length;
    if (from <= 0 && to >= length) runs.push(contour);
    else if (from < length && to > 0) runs.push({ ...cut(contour, from, to), skipped: Math.max(0, from) });
  }
  return runs;
}

/** The dashes of a run. `pattern` has an even number of lengths, whose sum is `period`, and starts `offset` into them. */
export function dashesOf(run: Run, pattern: readonly number[], period: number, offset: number): Contour[] {
  const { length } = rulerOf(run);
  const phase = (((offset + (run.skipped ?? 0)) % period) + period) % period;
  const dashes: Contour[] = [];
  for (let from = -phase, index = 0; from <= length; index = (index + 2) % pattern.length) {
    const to = from + pattern[index];
    if (from <= 0 && to >= length) return [run];
    if ((to > 0 || from === 0) && from < length) dashes.push(cut(run, Math.max(0, from), to));
    from = to + pattern[index + 1];
  }
  return dashes;
}
