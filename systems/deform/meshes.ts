import { clamp } from '../../base/clamp.ts';
import { overLimit } from '../../base/error.ts';
import { Face, MAX_VERTICES, type Mesh, MeshDepth } from '../../components/mesh.ts';
import { GpuTable } from '../../components/uploads.ts';
import type { World } from '../../components/world/world.ts';

/** A world's meshes that have rows in `Vertices`, in the order of those rows, and the total of their rows. */
const allocatedMeshes = (): { meshes: Set<Mesh>; used: number } => ({ meshes: new Set(), used: 0 });

/** The number of a mesh's vertices, including its skirt. */
const vertexCount = ({ columns, rows }: Mesh) => (columns + 2) * (rows + 2);

/** Creates a mesh without vertices. */
export const createMesh = (): Mesh => ({
  first: 0,
  columns: 0,
  rows: 0,
  width: 0,
  height: 0,
  skirt: [0, 0, 0, 0],
  depth: MeshDepth.flat,
  cellsX: 0,
  cellsY: 0,
});

function queueUpload({ kernels }: World, mesh: Mesh): void {
  const end = mesh.first + vertexCount(mesh);
  kernels.addUploadRange(GpuTable.positions, mesh.first, end);
  if (mesh.depth) kernels.addUploadRange(GpuTable.reliefs, mesh.first, end);
}

/** Closes the gaps that released meshes have left. */
function compact(world: World, meshes: Set<Mesh>): void {
  let end = 0;
  for (const mesh of meshes) {
    for (const column of Object.values(world.Vertices)) {
      column.copyWithin(2 * end, 2 * mesh.first, 2 * (mesh.first + vertexCount(mesh)));
    }
    mesh.first = end;
    end += vertexCount(mesh);
    queueUpload(world, mesh);
  }
  world.memory.setCount('Vertices', end);
}

/** Frees a mesh's rows of `Vertices`. */
export function releaseMesh(world: World, mesh: Mesh): void {
  const state = world.resource(allocatedMeshes);
  if (state.meshes.delete(mesh)) state.used -= vertexCount(mesh);
  mesh.columns = mesh.rows = 0;
}

/**
 * Allocates rows of `Vertices` for a grid of this size, unless the mesh has them. The caller then writes the vertices.
 */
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
  const state = world.resource(allocatedMeshes);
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

/** Makes a mesh the one that the deform kernels work on. The selection is valid until the memory grows. */
export function selectMesh(world: World, { first, columns, rows, width, height, depth }: Mesh): void {
  world.kernels.selectMesh(first, columns, rows, width, height, Math.sign(depth));
}

/**
 * Writes a mesh's skirt and queues the mesh for upload. Returns its bounds with the skirt, in the form of
 * `measureMesh`.
 */
export function finishMesh(world: World, mesh: Mesh): Float32Array {
  const { skirt } = mesh;
  selectMesh(world, mesh);
  world.kernels.writeSkirt(skirt[0], skirt[1], skirt[2], skirt[3]);
  queueUpload(world, mesh);
  return world.Matrices.values;
}

/**
 * A mesh's bounds without its skirt: the minimum x, y and z at indices 0 to 2, and the maximum at 4 to 6. The array is
 * shared, so read it at once.
 */
export function measureMesh(world: World, mesh: Mesh): Float32Array {
  selectMesh(world, mesh);
  world.kernels.measureMesh(0);
  return world.Matrices.values;
}

/** The row of `Vertices` that holds a vertex of a mesh's grid. */
export const vertexRow = (mesh: Mesh, column: number, row: number): number =>
  mesh.first + (row + 1) * (mesh.columns + 2) + column + 1;

/**
 * The x, y and z of the point at fractions `u` and `v` of the actor's size, interpolated between the mesh's vertices.
 */
export function sampleMesh({ Vertices }: World, mesh: Mesh, u: number, v: number): number[] {
  const [across, down] = [u * (mesh.columns - 1), v * (mesh.rows - 1)];
  const column = Math.min(Math.floor(across), mesh.columns - 2);
  const row = Math.min(Math.floor(down), mesh.rows - 2);
  const sample = (values: Float32Array, lane: number) => {
    const line = (at: number) => values[at] + (values[at + 2] - values[at]) * (across - column);
    const top = line(2 * vertexRow(mesh, column, row) + lane);
    return top + (line(2 * vertexRow(mesh, column, row + 1) + lane) - top) * (down - row);
  };
  return [
    sample(Vertices.position, 0),
    sample(Vertices.position, 1),
    mesh.depth && sample(Vertices.depthAndBrightness, 0),
  ];
}

/**
 * Maps a picked point back through a mesh. The point is in row 0 of `Boxes`, in the actor's plane, and is replaced by
 * the point of the undeformed actor that appears there. `eye` is the camera's homogeneous position in the actor's
 * coordinates. Returns the `Face` that is seen.
 */
export function unbendPoint(world: World, mesh: Mesh, eye: ArrayLike<number>): number {
  const { edges } = world.Boxes;
  const slope = (axis: number) => (eye[axis] - edges[axis] * eye[3]) / eye[2];
  selectMesh(world, mesh);
  const face = world.kernels.findOnMesh(
    edges[0],
    edges[1],
    slope(0),
    slope(1),
    Math.sign(eye[2]),
    mesh.cellsX,
    mesh.cellsY,
  );
  const toLocalPixels = (axis: number, cells: number, length: number) => {
    const inside = clamp(edges[axis], 0, cells);
    const beyond = edges[axis] - inside;
    edges[axis] = (inside / cells) * length + beyond * mesh.skirt[beyond < 0 ? axis : axis + 2];
  };
  if (face === Face.none) return face;
  toLocalPixels(0, mesh.cellsX, mesh.width);
  toLocalPixels(1, mesh.cellsY, mesh.height);
  return face;
}
