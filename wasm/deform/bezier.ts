import { firstLanes, mul, mulAdd, secondLanes, splat } from '../world/vector';

/** The point at `t` on the cubic Bézier curve with these control points. */
function bezier(a: v128, b: v128, c: v128, d: v128, t: f32): v128 {
  const s: f32 = 1 - t;
  const ends = mulAdd(a, splat(s * s * s), mul(d, splat(t * t * t)));
  return mulAdd(mulAdd(b, splat(s), mul(c, splat(t))), splat(3 * s * t), ends);
}

/**
 * The x and y at (u, v) on a bicubic Bézier patch, with a z of 0. Its control points are pairs of numbers from
 * the address `first`, `across` bytes apart within a row, and with `down` bytes between rows.
 */
export function patchPoint(first: usize, across: usize, down: usize, u: f32, v: f32): v128 {
  const left = curvePair(first, across, down, v);
  const right = curvePair(first + 2 * across, across, down, v);
  const zero = splat(0);
  return bezier(firstLanes(left, zero), secondLanes(left, zero), firstLanes(right, zero), secondLanes(right, zero), u);
}

/** @inline */
function loadPair(at: usize, across: usize): v128 {
  return v128.load64_lane(at + across, v128.load64_zero(at), 1);
}

/** The points at `v` on two neighbouring columns of control points. */
function curvePair(top: usize, across: usize, down: usize, v: f32): v128 {
  const a = loadPair(top, across);
  const b = loadPair(top + down, across);
  return bezier(a, b, loadPair(top + 2 * down, across), loadPair(top + 3 * down, across), v);
}
