import { mat4 } from 'gl-matrix';
import { backToPlane, shiftMatrix } from '../../base/plane.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';

/** After layout, points the camera at the stage's centre, from where the plane z = 0 is seen at its own size. */
export function aimCamera({ Camera, Allocation, stage, fieldOfView }: World): void {
  const width = Allocation.width[stage];
  const height = Allocation.height[stage];
  if (Camera.fieldOfView[0] === fieldOfView && Camera.width[0] === width && Camera.height[0] === height) return;
  Camera.fieldOfView[0] = fieldOfView;
  Camera.width[0] = width;
  Camera.height[0] = height;
  const eye = Math.max(height, 1) / 2 / Math.tan((fieldOfView * Math.PI) / 360);
  const { projection } = Camera;
  projection.set(shiftMatrix());
  projection[8] = -width / 2 / eye;
  projection[9] = -height / 2 / eye;
  projection[11] = -1 / eye;
}

/** The matrix from an actor's coordinates to an ancestor's, after layout; for ancestor 0, through the root. */
export function matrixToAncestor(world: World, entity: number, ancestor: number): mat4 {
  world.kernels.updateLayout();
  world.hooks.beforeTransforms.run(entity);
  world.kernels.matrixToAncestor(entity, ancestor);
  return readRow(world.Matrices.values, 16);
}

/** The matrix from an actor's coordinates to homogeneous stage pixels. */
export function matrixToScreen(world: World, entity: number): mat4 {
  const matrix = matrixToAncestor(world, entity, 0);
  aimCamera(world);
  return mat4.multiply(matrix, world.Camera.projection, matrix);
}

/** One of x, y, z and w, by its index, of where a matrix takes a point. A bundler could not drop gl-matrix's `vec4`. */
export const coordinate = (matrix: mat4, index: number, x: number, y: number, z = 0): number =>
  matrix[index] * x + matrix[4 + index] * y + matrix[8 + index] * z + matrix[12 + index];

/** Where a matrix takes a point, after the division by w. */
export function project(matrix: mat4, x: number, y: number, z = 0): { x: number; y: number; z: number } {
  const seen = (index: number) => coordinate(matrix, index, x, y, z) / coordinate(matrix, 3, x, y, z);
  return { x: seen(0), y: seen(1), z: seen(2) };
}

/** The point of the plane z = 0 that `matrix` takes to (x, y); null if it is edge-on, or that point is behind the eye. */
export function unproject(matrix: mat4, x: number, y: number): { x: number; y: number } | null {
  const back = backToPlane(matrix);
  if (!back || !(coordinate(back, 3, x, y) > 0)) return null;
  const point = project(back, x, y);
  return { x: point.x, y: point.y };
}
