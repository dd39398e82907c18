import { lastPassing } from '../../../base/search.ts';
import type { Curve, Pair } from './path-data.ts';

/** The chords that each curve is measured by. Points lie on the curve itself: only their spacing depends on this. */
const STEPS = 64;

/** The point at each fraction of the length of some curves, one after another; and that length. */
export function measurePath(curves: Curve[]): { pointAt: (fraction: number) => Pair; length: number } {
  // The distance from the start at which each chord begins, and the last ends.
  const distances = [0];
  let length = 0;
  for (const curve of curves) {
    for (let step = 1, from = curve(0); step <= STEPS; step++) {
      const to = curve(step / STEPS);
      length += Math.hypot(to[0] - from[0], to[1] - from[1]);
      distances.push(length);
      from = to;
    }
  }
  const pointAt = (fraction: number) => {
    const distance = fraction * length;
    const chord = lastPassing(1, distances.length - 2, (at) => distances[at] < distance);
    const within = (distance - distances[chord]) / (distances[chord + 1] - distances[chord]) || 0;
    return curves[Math.floor(chord / STEPS)](((chord % STEPS) + within) / STEPS);
  };
  return { pointAt, length };
}
