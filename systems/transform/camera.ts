import { mat4 } from 'gl-matrix';
import { backToPlane } from '../../components/plane.ts';
import { readRow } from '../../components/world/table.ts';
import type { World } from '../../components/world/world.ts';

const FIELD_OF_VIEW = Math.PI / 3;

/** After layout, points the camera at the stage's centre, from where the plane z = 0 is seen at its own size. */
export function aimCamera({ Camera, Allocation, stage }: World): void {
  const width = Allocation.width[stage];
  const height = Allocation.height[stage];
  if (Camera.projection[0] && Camera.width[0] === width && Camera.height[0] === height) return;
  Camera.width[0] = width;
  Camera.height[0] = height;
  const eye = Math.max(height, 1) / 2 / Math.tan(FIELD_OF_VIEW / 2);
  const projection = mat4.identity(Camera.projection);
  projection[8] = -width / 2 / eye;
  projection[9] = -height / 2 / eye;
  projection[11] = -1 / eye;
}

/** The matrix from an actor's coordinates to an ancestor's, after layout; for ancestor 0, through the root. */
export function matrixToAncestor(world: World, entity: number, ancestor: number): mat4 {
  world.kernels.updateLayout();
  for (const hook of world.hooks.posing) hook(entity);
  world.kernels.matrixToAncestor(entity, ancestor);
  return readRow(world.Matrices.values, 16);
}

/** The matrix from an actor's coordinates to homogeneous stage pixels. */
export function matrixToScreen(world: World, entity: number): mat4 {
  const matrix = matrixToAncestor(world, entity, 0);
  aimCamera(world);
  return mat4.multiply(matrix, world.Camera.projection, matrix);
}

/** Where a matrix takes a point, after the division by w. */
export function project(matrix: mat4, x: number, y: number, z = 0): { x: number; y: number; z: number } {
  // The last column is the point. Importing `vec4` for this would bring in code that does not shake out.
  const moved = mat4.translate(new Array(16), matrix, [x, y, z]);
  return { x: moved[12] / moved[15], y: moved[13] / moved[15], z: moved[14] / moved[15] };
}

/** The point of the plane z = 0 that `matrix` takes to (x, y); null if it is edge-on, or that point is behind the eye. */
export function unproject(matrix: mat4, x: number, y: number): { x: number; y: number } | null {
  const back = backToPlane(matrix);
  if (!back) return null;
  mat4.translate(back, back, [x, y, 0]);
  return back[15] > 0 ? { x: back[12] / back[15], y: back[13] / back[15] } : null;
}
