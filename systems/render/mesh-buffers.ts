import type { Mesh } from '../../components/mesh.ts';
import type { World } from '../../components/world/world.ts';
import { selectMesh } from '../deform/meshes.ts';
import type { Gpu } from './gpu.ts';
import { RECORD_SIZE } from './mesh-shader.ts';

/** The sizes of grid whose indices are kept. */
const MAX_GRIDS = 32;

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

/** The number of a mesh's indices: two triangles for each cell, with those of its skirt. */
export const indexCount = ({ cellsX, cellsY }: Mesh): number => 6 * (cellsX + 2) * (cellsY + 2);

/** A mesh's triangles, row by row. */
function gridIndices(mesh: Mesh): Uint32Array {
  const pitch = mesh.cellsX + 3;
  const steps = [0, 1, pitch, pitch, 1, pitch + 1];
  return new Uint32Array(indexCount(mesh)).map((_, at) => {
    const cell = Math.floor(at / 6);
    return cell + Math.floor(cell / (pitch - 1)) + steps[at % 6];
  });
}

/** A mesh's triangles from far to near. `toward` is the sign of z on the viewer's side. */
function sortedIndices(world: World, mesh: Mesh, toward: number): Uint32Array {
  world.memory.setCount('SortedCells', indexCount(mesh) / 6);
  selectMesh(world, mesh);
  world.kernels.sortCells(toward, mesh.bounds[toward < 0 ? 6 : 2]);
  return world.SortedCells.indices.subarray(0, indexCount(mesh));
}

/** A key that is equal for meshes whose triangles are the same, row by row. It is never 0. */
export const gridKey = ({ cellsX, cellsY }: Mesh): number => (cellsX << 9) | cellsY;

/**
 * Binds a mesh's indices, and the buffer of records. Unless `sortToward` is 0, the cells are drawn from far to near, and
 * it is the sign of z on the viewer's side.
 */
export function bindBuffers(gpu: Gpu, world: World, mesh: Mesh, sortToward: number): void {
  const { gl } = gpu;
  const { vertices, records, grids } = gpu.resource(meshBuffers);
  const key = sortToward ? 0 : gridKey(mesh);
  const known = grids.get(key);
  const buffer = known ?? gpu.create('Buffer');
  grids.delete(key);
  grids.set(key, buffer);
  for (const [old, oldBuffer] of grids) if (grids.size > MAX_GRIDS && grids.delete(old)) gpu.delete(oldBuffer);
  gl.bindVertexArray(vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, records);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer);
  if (known && key) return;
  const indices = key ? gridIndices(mesh) : sortedIndices(world, mesh, sortToward);
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, key ? gl.STATIC_DRAW : gl.STREAM_DRAW);
  gpu.counters.uploadedBytes += indices.byteLength;
}
