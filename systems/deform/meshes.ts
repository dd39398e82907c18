import { clamp } from '../../base/clamp.ts';
import { overLimit } from '../../base/error.ts';
import { Face, MAX_VERTICES, type Mesh, MeshDepth, MeshForm } from '../../components/mesh.ts';
import { GpuTable } from '../../components/uploads.ts';
import type { World } from '../../components/world/world.ts';

/** A world's meshes that have rows in `Vertices`, in the order of those rows, and the total of their rows. */
const allocatedMeshes = (): { meshes: Set<Mesh>; used: number } => ({ meshes: new Set(), used: 0 });

/** The rows of `Vertices` that a grid takes with its skirt. They are even, since a texel holds two. */
const vertexCount = ({ columns, rows }: Pick<Mesh, 'columns' | 'rows'>) => ((columns + 2) * (rows + 2) + 1) & ~1;

/** Creates a mesh without vertices. */
export const createMesh = (): Mesh => ({
  form: MeshForm.grid,
  first: 0,
  columns: 0,
  rows: 0,
  width: 0,
  height: 0,
  skirt: [0, 0, 0, 0],
  depth: MeshDepth.flat,
  bounds: [0, 0, 0, 0, 0, 0, 0],
  tiltX: 0,
  tiltY: 0,
  cellsX: 0,
  cellsY: 0,
});

function queueUpload({ kernels }: World, mesh: Mesh): void {
  const end = mesh.first + vertexCount(mesh);
  kernels.addUploadRange(GpuTable.positions, mesh.first, end);
  if (mesh.depth && mesh.form === MeshForm.grid) kernels.addUploadRange(GpuTable.reliefs, mesh.first, end);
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
  const size = vertexCount({ columns, rows });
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
export function selectMesh({ kernels }: World, mesh: Mesh): void {
  const { form, first, columns, rows, cellsX, cellsY, width, height, depth, skirt } = mesh;
  kernels.selectMesh(
    form,
    first,
    columns,
    rows,
    cellsX,
    cellsY,
    width,
    height,
    depth,
    skirt[0],
    skirt[1],
    skirt[2],
    skirt[3],
  );
}

/** Writes a mesh's skirt, its `bounds` and its tilt, and queues it for upload. */
export function finishMesh(world: World, mesh: Mesh): void {
  const { kernels } = world;
  const { values } = world.Matrices;
  selectMesh(world, mesh);
  kernels.finishMesh();
  for (let at = 0; at < mesh.bounds.length; at++) mesh.bounds[at] = values[at];
  if (mesh.depth === MeshDepth.any) {
    kernels.measureTilt();
    mesh.tiltX = values[0];
    mesh.tiltY = values[1];
  }
  queueUpload(world, mesh);
}

/** A mesh's exact bounds without its skirt, in the form of its `bounds`. The array is shared, so read it at once. */
export function measureMesh(world: World, mesh: Mesh): Float32Array {
  selectMesh(world, mesh);
  world.kernels.measureMesh();
  return world.Matrices.values;
}

/**
 * The x, y and z of the point at fractions `u` and `v` of the actor's size, interpolated between the corners of its
 * cell. The array is shared, so read it at once.
 */
export function sampleMesh(world: World, mesh: Mesh, u: number, v: number): Float32Array {
  selectMesh(world, mesh);
  world.kernels.sampleMesh(u, v);
  return world.Matrices.values;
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
  const face = world.kernels.findOnMesh(edges[0], edges[1], slope(0), slope(1), Math.sign(eye[2]));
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
