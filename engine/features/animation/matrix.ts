// Interpolation of 4 × 4 matrices as CSS Transforms defines it: by their parts, with rotation as a quaternion.
import { shiftMatrix } from '../../../base/plane.ts';

type Vector = readonly number[];

const dot = (a: Vector, b: Vector) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const times = (a: Vector, factor: number) => a.map((value) => value * factor);
const plus = (a: Vector, b: Vector, factor: number) => a.map((value, i) => value + b[i] * factor);
const cross = (a: Vector, b: Vector) =>
  a.map((_, i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

/** Whether a matrix is a 2D transform, which CSS mirrors on one axis and not on all three. */
const isFlat = (matrix: Vector) =>
  shiftMatrix().every((value, i) => matrix[i] === value || [0, 1, 4, 5, 12, 13].includes(i));

/** The quaternion of three unit axes, worked out from its largest part. */
function toQuaternion([x, y, z]: Vector[]): Vector {
  const [xw, yw, zw, xy, xz, yz] = [y[2] - z[1], z[0] - x[2], x[1] - y[0], x[1] + y[0], x[2] + z[0], y[2] + z[1]];
  const products = [
    [1 + x[0] - y[1] - z[2], xy, xz, xw],
    [xy, 1 - x[0] + y[1] - z[2], yz, yw],
    [xz, yz, 1 - x[0] - y[1] + z[2], zw],
    [xw, yw, zw, 1 + x[0] + y[1] + z[2]],
  ];
  const largest = products.find((row, i) => row[i] >= 0.99) as Vector;
  return times(largest, 1 / Math.hypot(...largest));
}

/** Scale, skew, translation and perspective in one list, and the rotation; undefined if the matrix is singular. */
function decompose(given: Vector): [Vector, Vector] | undefined {
  const matrix = times(given, 1 / given[15]);
  const [a, b, c, move] = [0, 4, 8, 12].map((start) => matrix.slice(start, start + 3));
  const volume = dot(a, cross(b, c));
  if (!volume || !Number.isFinite(volume)) return undefined;
  const signs = volume > 0 ? [1, 1, 1] : !isFlat(matrix) ? [-1, -1, -1] : a[0] < b[1] ? [-1, 1, 1] : [1, -1, 1];
  const axes: Vector[] = [];
  let lens: Vector = [0, 0, 0];
  const shape = [a, b, c].flatMap((column, i) => {
    const skews = axes.map((axis) => dot(axis, column));
    const upright = skews.reduce((rest: Vector, skew, j) => plus(rest, axes[j], -skew), column);
    const scale = signs[i] * Math.hypot(...upright);
    axes.push(times(upright, 1 / scale));
    // The last row is the perspective times the affine part, which each axis undoes in turn.
    lens = plus(lens, axes[i], (matrix[4 * i + 3] - dot(lens, column)) / scale);
    return [scale, ...times(skews, 1 / scale)];
  });
  return [[...shape, ...move, ...lens, 1 - dot(lens, move)], toQuaternion(axes)];
}

function compose([sx, sy, xy, sz, xz, yz, ...rest]: Vector, [x, y, z, w]: Vector): Vector {
  const turn = (point: Vector) => {
    const half = cross([x, y, z], point);
    return plus(plus(point, half, 2 * w), cross([x, y, z], half), 2);
  };
  const columns = [turn([sx, 0, 0]), turn(times([xy, 1, 0], sy)), turn(times([xz, yz, 1], sz)), rest.slice(0, 3)];
  return columns.flatMap((column, i) => [...column, dot(column, rest.slice(3)) + (i === 3 ? rest[6] : 0)]);
}

/** Turns from one quaternion to another by the shorter way. */
function slerp(a: Vector, b: Vector, t: number): Vector {
  const cosine = dot(a, b);
  const angle = Math.acos(Math.min(1, Math.abs(cosine)));
  if (angle < 1e-7) return a;
  const share = (part: number) => Math.sin(part * angle) / Math.sin(angle);
  return plus(times(a, share(1 - t)), b, cosine < 0 ? -share(t) : share(t));
}

/** A matrix between two others; null stands for none. A singular one cannot be mixed, and is swapped halfway. */
export function mixMatrices(from: Vector | null, to: Vector | null, t: number): Vector | null {
  const [a, b] = [decompose(from ?? shiftMatrix()), decompose(to ?? shiftMatrix())];
  if (!a || !b) return t < 0.5 ? from : to;
  return compose(plus(times(a[0], 1 - t), b[0], t), slerp(a[1], b[1], t));
}
