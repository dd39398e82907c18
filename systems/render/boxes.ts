import type { mat4 } from 'gl-matrix';
import { type Box, unite } from '../../base/box.ts';

/** Stands for infinity, as in the kernels. */
export const FAR = 1e30;

/** The box that holds nothing. */
export const nothing = (): number[] => [FAR, FAR, -FAR, -FAR];

/** The box that holds everything. */
export const everything = (): Box => [-FAR, -FAR, FAR, FAR];

/** Whether a box has no area. */
export const isEmpty = (box: Box): boolean => !(box[0] < box[2] && box[1] < box[3]);

/** Whether a box reaches to infinity on some side. */
export const isBoundless = (box: Box): boolean =>
  !isEmpty(box) && Math.max(-box[0], -box[1], box[2], box[3]) >= FAR / 2;

/** The smallest box around both, of which either may be empty. */
export const union = (a: Box, b: Box): Box => (isEmpty(a) ? b : isEmpty(b) ? a : unite(a, b));

/** A box with every side moved out. */
export const outset = (box: Box, by: number): Box =>
  isEmpty(box) ? box : box.map((edge, side) => edge + Math.min(by, FAR) * (side < 2 ? -1 : 1));

/** The box around where a matrix takes a box that lies at a height `z`; everything, if some of it lies behind the eye. */
export function mapBox(matrix: mat4, box: Box, z = 0): Box {
  if (isEmpty(box) || isBoundless(box)) return box;
  const mapped = nothing();
  for (let corner = 0; corner < 4; corner++) {
    const x = box[corner & 1 ? 2 : 0];
    const y = box[corner & 2 ? 3 : 1];
    const w = matrix[3] * x + matrix[7] * y + matrix[11] * z + matrix[15];
    if (!(w > 1e-4)) return everything();
    for (let axis = 0; axis < 2; axis++) {
      const at = (matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis]) / w;
      mapped[axis] = Math.min(mapped[axis], at);
      mapped[2 + axis] = Math.max(mapped[2 + axis], at);
    }
  }
  return mapped;
}
