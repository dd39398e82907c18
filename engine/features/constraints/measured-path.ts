import { lastPassing } from '../../../base/search.ts';
import type { Pair, Subpath } from '../../values/path-data.ts';

/**
 * The number of chords that approximate a curve's length. It affects only the spacing of points, which lie on the
 * curve.
 */
const STEPS = 64;

/** Measures a path. Returns its length, and the function from a fraction of that length to the point there. */
export function measurePath(subpaths: Subpath[]): { pointAt: (fraction: number) => Pair; length: number } {
  // The first curve has no length. It makes the path begin at its first move, even if nothing is drawn from there.
  const curves = [() => subpaths[0].start, ...subpaths.flatMap((subpath) => subpath.curves)];
  // The distance along the path to the start of each chord, and finally to the end of the last.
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
