import { clamp } from '../../base/clamp.ts';
import { overLimit } from '../../base/error.ts';
import { Face, MAX_VERTICES, type Mesh } from '../../components/mesh.ts';
import { Stream } from '../../components/quads.ts';
import type { World } from '../../components/world/world.ts';

/** The meshes that have rows in `Vertices`, in the order of those rows, and how many rows they have. */
const placed = (): { meshes: Set<Mesh>; used: number } => ({ meshes: new Set(), used: 0 });

const sizeOf = ({ columns, rows }: Mesh) => (columns + 2) * (rows + 2);

/** A mesh without vertices. */
export const createMesh = (): Mesh => ({
  first: 0,
  columns: 0,
  rows: 0,
  width: 0,
  height: 0,
  hem: [0, 0, 0, 0],
  relief: 0,
  cellsX: 0,
  cellsY: 0,
});

function queueUpload({ Uploads: { start, end } }: World, mesh: Mesh): void {
  for (let stream: number = mesh.relief ? Stream.reliefs : Stream.positions; stream >= Stream.positions; stream--) {
    start[stream] = end[stream] ? Math.min(start[stream], mesh.first) : mesh.first;
    end[stream] = Math.max(end[stream], mesh.first + sizeOf(mesh));
  }
}

/** Closes the gaps that released meshes have left. */
function compact(world: World, meshes: Set<Mesh>): void {
  let end = 0;
  for (const mesh of meshes) {
    for (const column of Object.values(world.Vertices)) {
      column.copyWithin(2 * end, 2 * mesh.first, 2 * (mesh.first + sizeOf(mesh)));
    }
    mesh.first = end;
    end += sizeOf(mesh);
    queueUpload(world, mesh);
  }
  world.memory.setCount('Vertices', end);
}

/** Gives a mesh's rows back. */
export function releaseMesh(world: World, mesh: Mesh): void {
  const state = world.resource(placed);
  if (state.meshes.delete(mesh)) state.used -= sizeOf(mesh);
  mesh.columns = mesh.rows = 0;
}

/** Gives a mesh room for a grid, whose vertices are then to be written. */
export function reserveMesh(
  world: World,
  mesh: Mesh,
  columns: number,
  rows: number,
  cellsX = columns - 1,
  cellsY = rows - 1,
): void {
  mesh.cellsX = cellsX;
  mesh.cellsY = cellsY;
  if (mesh.columns === columns && mesh.rows === rows) return;
  const state = world.resource(placed);
  releaseMesh(world, mesh);
  const size = (columns + 2) * (rows + 2);
  if (state.used + size > MAX_VERTICES) {
    throw overLimit('A stage', MAX_VERTICES, 'vertices in the columns and rows of its surfaces');
  }
  if (world.memory.count('Vertices') > Math.min(2 * state.used, MAX_VERTICES - size)) compact(world, state.meshes);
  const first = world.memory.count('Vertices');
  world.memory.setCount('Vertices', first + size);
  Object.assign(mesh, { first, columns, rows });
  state.meshes.add(mesh);
  state.used += size;
}

/** Makes a mesh the one that the deform kernels work on, until the memory next grows. */
export function selectMesh(world: World, { first, columns, rows, width, height, relief }: Mesh): void {
  world.kernels.selectMesh(first, columns, rows, width, height, Math.sign(relief));
}

/** Completes a mesh whose grid or hem has changed, and measures it with its hem, as `measureMesh` does without. */
export function hemMesh(world: World, mesh: Mesh): Float32Array {
  const { hem } = mesh;
  selectMesh(world, mesh);
  world.kernels.sewHem(hem[0], hem[1], hem[2], hem[3]);
  queueUpload(world, mesh);
  return world.Matrices.values;
}

/** The least x, y and z of a mesh at 0, 1 and 2, and the greatest at 4, 5 and 6. The array is shared: read it at once. */
export function measureMesh(world: World, mesh: Mesh): Float32Array {
  selectMesh(world, mesh);
  world.kernels.measureMesh(0);
  return world.Matrices.values;
}

/** The row of `Vertices` that holds a vertex of a mesh's grid. */
export const vertexRow = (mesh: Mesh, column: number, row: number): number =>
  mesh.first + (row + 1) * (mesh.columns + 2) + column + 1;

/** The x, y and z of a mesh at fractions of the flat sheet, bilinear between its vertices. */
export function sampleMesh({ Vertices }: World, mesh: Mesh, u: number, v: number): number[] {
  const [across, down] = [u * (mesh.columns - 1), v * (mesh.rows - 1)];
  const column = Math.min(Math.floor(across), mesh.columns - 2);
  const row = Math.min(Math.floor(down), mesh.rows - 2);
  const sample = (values: Float32Array, lane: number) => {
    const line = (at: number) => values[at] + (values[at + 2] - values[at]) * (across - column);
    const top = line(2 * vertexRow(mesh, column, row) + lane);
    return top + (line(2 * vertexRow(mesh, column, row + 1) + lane) - top) * (down - row);
  };
  return [sample(Vertices.position, 0), sample(Vertices.position, 1), mesh.relief && sample(Vertices.relief, 0)];
}

/**
 * Replaces the point of the actor's plane in row 0 of `Boxes` by the point of the flat sheet that `eye` sees there, and
 * returns the `Face` seen. `eye` is homogeneous, in the actor's coordinates.
 */
export function unbendPoint(world: World, mesh: Mesh, eye: ArrayLike<number>): number {
  const { edges } = world.Boxes;
  const lean = (axis: number) => (eye[axis] - edges[axis] * eye[3]) / eye[2];
  selectMesh(world, mesh);
  const face = world.kernels.findOnMesh(
    edges[0],
    edges[1],
    lean(0),
    lean(1),
    Math.sign(eye[2]),
    mesh.cellsX,
    mesh.cellsY,
  );
  const flatten = (axis: number, cells: number, length: number) => {
    const inside = clamp(edges[axis], 0, cells);
    const beyond = edges[axis] - inside;
    edges[axis] = (inside / cells) * length + beyond * mesh.hem[beyond < 0 ? axis : axis + 2];
  };
  if (face === Face.none) return face;
  flatten(0, mesh.cellsX, mesh.width);
  flatten(1, mesh.cellsY, mesh.height);
  return face;
}
