import { mat4 } from 'gl-matrix';

/** How a matrix takes the plane z = 0 to homogeneous x and y, as a matrix that leaves z alone. */
export const planeOf = (matrix: mat4): number[] =>
  Array.from(matrix, (value, at) => (at >> 2 === 2 || at % 4 === 2 ? Number(at === 10) : value));

/** The matrix from what `matrix` shows back to its plane z = 0; null if that is seen edge-on. */
export function backToPlane(matrix: mat4): mat4 | null {
  const back = mat4.invert([], planeOf(matrix));
  if (back) back[10] = 0;
  return back;
}
