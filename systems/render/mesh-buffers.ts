import { type Mesh, MeshDepth } from '../../components/mesh.ts';
import type { World } from '../../components/world/world.ts';
import type { Gpu } from './gpu.ts';
import { RECORD_SIZE } from './mesh-shader.ts';

/** The sizes of grid whose indices are kept. */
const MAX_GRIDS = 32;
/** A sorting key holds a cell's first vertex below this, and its height above. */
const CELL_RANGE = 2 ** 17;

/** The buffer of records, and each size of grid's indices: meshes find their vertices by `gl_VertexID`. */
function meshBuffers(gpu: Gpu): { vertices: object; records: object; grids: Map<number, WebGLBuffer> } {
  const { gl } = gpu;
  const [vertices, records] = [gpu.create('VertexArray'), gpu.create('Buffer')];
  gl.bindVertexArray(vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, records);
  for (let location = 0; location < RECORD_SIZE / 4; location++) {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 4, gl.FLOAT, false, 4 * RECORD_SIZE, 16 * location);
    gl.vertexAttribDivisor(location, 1);
  }
  return { vertices, records, grids: new Map() };
}

/** Two triangles for each cell of a mesh and its skirt: row by row, or given `toward`, from far to near. */
function listIndices({ Vertices: { depthAndBrightness: relief } }: World, mesh: Mesh, toward: number): Uint32Array {
  const pitch = mesh.cellsX + 3;
  const keys = new Float64Array((pitch - 1) * (mesh.cellsY + 2)).map((_, cell) => {
    const corner = cell + Math.floor(cell / (pitch - 1));
    const at = 2 * (mesh.first + corner);
    const height = toward && relief[at] + relief[at + 2] + relief[at + 2 * pitch] + relief[at + 2 * pitch + 2];
    return Math.round(16 * toward * height) * CELL_RANGE + corner;
  });
  if (toward) keys.sort();
  const steps = [0, 1, pitch, pitch, 1, pitch + 1];
  return new Uint32Array(6 * keys.length).map((_, i) => (keys[(i / 6) | 0] & (CELL_RANGE - 1)) + steps[i % 6]);
}

/** A key that is equal for meshes with the same indices; 0 for one whose cells are sorted for each draw. */
export const gridKey = ({ depth, cellsX, cellsY }: Mesh): number =>
  depth === MeshDepth.any ? 0 : (cellsX << 9) | cellsY;

/** Binds a mesh's indices, and the buffer of records. `toward` is the sign of the eye's z. */
export function bindBuffers(gpu: Gpu, world: World, mesh: Mesh, toward: number): void {
  const { gl } = gpu;
  const { vertices, records, grids } = gpu.resource(meshBuffers);
  const key = gridKey(mesh);
  const known = grids.get(key);
  const buffer = known ?? gpu.create('Buffer');
  grids.delete(key);
  grids.set(key, buffer);
  for (const [old, oldBuffer] of grids) if (grids.size > MAX_GRIDS && grids.delete(old)) gpu.delete(oldBuffer);
  gl.bindVertexArray(vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, records);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer);
  if (known && key) return;
  const indices = listIndices(world, mesh, key ? 0 : toward);
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, key ? gl.STATIC_DRAW : gl.STREAM_DRAW);
  gpu.counters.uploadedBytes += indices.byteLength;
}
