import { add, mul, mulAdd } from '../world/vector';

// Column-major 4 × 4 matrices of f32, by address.

/** The bytes of a matrix. */
export const MATRIX: i32 = 64;

/** Sets a matrix to the identity. */
export function setIdentity(matrix: usize): void {
  v128.store(matrix, f32x4(1, 0, 0, 0), 0);
  v128.store(matrix, f32x4(0, 1, 0, 0), 16);
  v128.store(matrix, f32x4(0, 0, 1, 0), 32);
  v128.store(matrix, f32x4(0, 0, 0, 1), 48);
}

/** matrix × vector */
export function apply(matrix: usize, vector: v128): v128 {
  const x = mul(v128.load(matrix, 0), v128.shuffle<f32>(vector, vector, 0, 0, 0, 0));
  const z = mul(v128.load(matrix, 32), v128.shuffle<f32>(vector, vector, 2, 2, 2, 2));
  const xy = mulAdd(v128.load(matrix, 16), v128.shuffle<f32>(vector, vector, 1, 1, 1, 1), x);
  return add(xy, mulAdd(v128.load(matrix, 48), v128.shuffle<f32>(vector, vector, 3, 3, 3, 3), z));
}

/** out = left × right; `out` may be either of them. */
export function multiply(out: usize, left: usize, right: usize): void {
  const x = apply(left, v128.load(right, 0));
  const y = apply(left, v128.load(right, 16));
  const z = apply(left, v128.load(right, 32));
  const w = apply(left, v128.load(right, 48));
  v128.store(out, x, 0);
  v128.store(out, y, 16);
  v128.store(out, z, 32);
  v128.store(out, w, 48);
}

/** matrix = matrix × the translation by the first three lanes of `offset` */
export function translate(matrix: usize, offset: v128): void {
  v128.store(matrix, apply(matrix, f32x4.replace_lane(offset, 3, 1)), 48);
}

/** matrix = matrix × the rotation that turns axis `from` toward axis `toward` (0 is x) */
export function rotate(matrix: usize, from: i32, toward: i32, cos: f32, sin: f32): void {
  const first = v128.load(matrix + 16 * from);
  const second = v128.load(matrix + 16 * toward);
  v128.store(matrix + 16 * from, mulAdd(first, f32x4.splat(cos), mul(second, f32x4.splat(sin))));
  v128.store(matrix + 16 * toward, mulAdd(first, f32x4.splat(-sin), mul(second, f32x4.splat(cos))));
}

/** Whether a matrix is a 2D affine transform, which leaves z and w alone. */
export function isFlat(matrix: usize): bool {
  const xy = v128.shuffle<f32>(v128.load(matrix, 0), v128.load(matrix, 16), 2, 3, 6, 7);
  let same = v128.and(f32x4.eq(xy, f32x4.splat(0)), f32x4.eq(v128.load(matrix, 32), f32x4(0, 0, 1, 0)));
  same = v128.and(same, f32x4.eq(v128.load64_splat(matrix, 56), f32x4(0, 1, 0, 1)));
  return i32x4.all_true(same);
}

/** The cross product of two columns' x, y and w, as x, y, 0 and w. */
function cross(a: v128, b: v128): v128 {
  const ahead = mul(v128.shuffle<f32>(a, a, 1, 3, 2, 0), v128.shuffle<f32>(b, b, 3, 0, 2, 1));
  return f32x4.sub(ahead, mul(v128.shuffle<f32>(a, a, 3, 0, 2, 1), v128.shuffle<f32>(b, b, 1, 3, 2, 0)));
}

/**
 * Writes the matrix that takes a point as `matrix` shows it back to the plane z = 0. The result's w is positive where
 * that point is before the eye. Returns false if the plane is seen edge-on. `out` may be `matrix`.
 */
export function invertPlane(out: usize, matrix: usize): bool {
  const x = v128.load(matrix, 0);
  const y = v128.load(matrix, 16);
  const w = v128.load(matrix, 48);
  const first = cross(y, w);
  const terms = mul(x, first);
  const determinant = f32x4.extract_lane(terms, 0) + f32x4.extract_lane(terms, 1) + f32x4.extract_lane(terms, 3);
  if (!isFinite(1.0 / determinant)) return false;
  // The cross products are the inverse's rows.
  const scale = f32x4.splat(1.0 / determinant);
  const second = cross(w, x);
  const third = cross(x, y);
  const low = v128.shuffle<f32>(first, second, 0, 4, 1, 5);
  v128.store(out, mul(v128.shuffle<f32>(low, third, 0, 1, 6, 4), scale), 0);
  v128.store(out, mul(v128.shuffle<f32>(low, third, 2, 3, 6, 5), scale), 16);
  v128.store(out, f32x4.splat(0), 32);
  v128.store(out, mul(v128.shuffle<f32>(v128.shuffle<f32>(first, second, 3, 7, 3, 7), third, 0, 1, 6, 7), scale), 48);
  return true;
}

/** Whether two matrices take the plane z = 0 to the same place. */
export function isSamePlane(a: usize, b: usize): bool {
  const axes = v128.and(f32x4.eq(v128.load(a), v128.load(b)), f32x4.eq(v128.load(a, 16), v128.load(b, 16)));
  return i32x4.all_true(v128.and(axes, f32x4.eq(v128.load(a, 48), v128.load(b, 48))));
}
