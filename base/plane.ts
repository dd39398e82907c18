import { mat4 } from 'gl-matrix';

/** The matrix that shifts by x, y and z. */
export const shiftMatrix = (x = 0, y = 0, z = 0): number[] => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];

/** The matrix from what `matrix` shows back to its plane z = 0; null if that is seen edge-on. */
export function backToPlane(matrix: mat4): mat4 | null {
  // The row and the column of z are replaced by the identity's, which leaves the matrix of the plane to invert.
  const plane = Array.from(matrix, (value, at) => (at >> 2 === 2 || at % 4 === 2 ? Number(at === 10) : value));
  const back = mat4.invert([], plane);
  if (back) back[10] = 0;
  return back;
}
