// Interpolates 4 × 4 matrices as CSS Transforms does: each is split into parts, which are mixed one by one.
import { mat4, quat, vec3, vec4 } from 'gl-matrix';
import { shiftMatrix } from '../../../base/plane.ts';

type Matrix = readonly number[];

/** The factors of a matrix, which is perspective × translation × rotation × skew × scale. */
interface Parts {
  /** The last row of the perspective matrix. */
  perspective: vec4;
  translation: vec3;
  rotation: quat;
  /** The shear of y along x, of z along x, and of z along y. */
  skew: vec3;
  scale: vec3;
}

// gl-matrix writes each result to its first argument. Passing `[]` there keeps double precision.

/** The elements that a 2D transform may change. */
const PLANE_ELEMENTS = [0, 1, 4, 5, 12, 13];

/** The signs of the three scales. CSS mirrors a 2D transform on one axis, and a 3D transform on all three. */
function scaleSigns(matrix: Matrix, determinant: number): number[] {
  if (determinant > 0) return [1, 1, 1];
  const is2D = shiftMatrix().every((value, index) => matrix[index] === value || PLANE_ELEMENTS.includes(index));
  if (!is2D) return [-1, -1, -1];
  return matrix[0] < matrix[5] ? [-1, 1, 1] : [1, -1, 1];
}

/** Splits a matrix into its parts, or returns undefined if it is singular. */
function decompose(given: Matrix): Parts | undefined {
  const matrix = given.map((value) => value / given[15]);
  const affine = matrix.map((value, index) => (index % 4 < 3 ? value : Number(index === 15)));
  const determinant = mat4.determinant(affine);
  const inverse = mat4.invert([], affine);
  if (!inverse || !Number.isFinite(determinant)) return undefined;
  const lastRow = matrix.filter((_, index) => index % 4 === 3);

  // The Gram-Schmidt process makes the first three columns into unit axes at right angles.
  const [axes, scale, skew]: [vec3[], number[], number[]] = [[], [], []];
  for (const [index, sign] of scaleSigns(matrix, determinant).entries()) {
    const column = matrix.slice(4 * index, 4 * index + 3);
    const shears = axes.map((axis) => vec3.dot(axis, column));
    for (const [earlier, axis] of axes.entries()) vec3.scaleAndAdd(column, column, axis, -shears[earlier]);
    const length = sign * vec3.length(column);
    axes.push(vec3.scale([], column, 1 / length));
    scale.push(length);
    skew.push(...shears.map((shear) => shear / length));
  }
  return {
    perspective: vec4.transformMat4([], lastRow, mat4.transpose([], inverse)),
    translation: mat4.getTranslation([], matrix),
    rotation: quat.fromMat3(
      [],
      axes.flatMap((axis) => [...axis]),
    ),
    skew,
    scale,
  };
}

function compose({ perspective, translation, rotation, skew, scale }: Parts): Matrix {
  const [matrix, shear] = [shiftMatrix(), shiftMatrix()];
  [matrix[3], matrix[7], matrix[11], matrix[15]] = perspective;
  [shear[4], shear[8], shear[9]] = skew;
  mat4.multiply(matrix, matrix, mat4.fromRotationTranslation([], rotation, translation));
  mat4.multiply(matrix, matrix, shear);
  mat4.scale(matrix, matrix, scale);
  return matrix;
}

/** The matrix at `progress` between two others, where null stands for the identity. A singular one is swapped halfway. */
export function mixMatrices(from: Matrix | null, to: Matrix | null, progress: number): Matrix | null {
  const [a, b] = [decompose(from ?? shiftMatrix()), decompose(to ?? shiftMatrix())];
  if (!a || !b) return progress < 0.5 ? from : to;
  return compose({
    perspective: vec4.lerp([], a.perspective, b.perspective, progress),
    translation: vec3.lerp([], a.translation, b.translation, progress),
    rotation: quat.slerp([], a.rotation, b.rotation, progress),
    skew: vec3.lerp([], a.skew, b.skew, progress),
    scale: vec3.lerp([], a.scale, b.scale, progress),
  });
}
