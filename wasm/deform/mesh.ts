import { Matrices, Vertices } from '../generated/columns';
import { mulAdd, splat, sub } from '../world/vector';

/** The size of one vertex in either column of `Vertices`, in bytes. */
export const VERTEX: i32 = 8;

// The variables below describe the selected mesh, which all the deform kernels work on.
export let columns = 0;
export let rows = 0;
export let width: f32 = 0;
export let height: f32 = 0;
/** The bytes from one row of vertices to the next. */
export let pitch = 0;
/** The address of the grid's top left position. */
export let origin: usize = 0;
/** The bytes from a vertex's position to its z and brightness; 0 for a flat mesh. */
export let depthOffset: usize = 0;

/** Selects the mesh for the calls that follow. The selection is valid until the memory grows. */
export function selectMesh(first: i32, across: i32, down: i32, boxWidth: f32, boxHeight: f32, hasDepth: bool): void {
  columns = across;
  rows = down;
  width = boxWidth;
  height = boxHeight;
  pitch = (across + 2) * VERTEX;
  origin = Vertices.positionAt(first + across + 3);
  depthOffset = hasDepth ? Vertices.depthAndBrightnessAt(0) - Vertices.positionAt(0) : 0;
}

/** The address of a vertex's position. The skirt's vertices are at −1, and at `columns` or `rows`. @inline */
export function vertexAt(column: i32, row: i32): usize {
  return origin + <usize>(row * pitch + column * VERTEX);
}

/** Loads a vertex's x, y, z and brightness. @inline */
export function loadVertex(at: usize): v128 {
  const position = v128.load64_zero(at);
  return depthOffset ? v128.load64_lane(at + depthOffset, position, 1) : position;
}

/**
 * Writes `count` vertices of the skirt along one edge. Each is extrapolated `reach` cells outward from an edge vertex
 * and its inner neighbour. `outward` and `along` are strides in bytes.
 */
function extend(edge: usize, outward: i32, along: i32, count: i32, reach: f32): void {
  const scale = f32x4(reach, reach, reach, 0);
  for (let at = edge; count--; at += <usize>along) {
    const vertex = loadVertex(at);
    const beyond = mulAdd(sub(vertex, loadVertex(at - <usize>outward)), scale, vertex);
    v128.store64_lane(at + <usize>outward, beyond, 0);
    if (depthOffset) v128.store64_lane(at + <usize>outward + depthOffset, beyond, 1);
  }
}

/** Writes a skirt that extends the grid by these numbers of undeformed pixels, then measures the mesh with it. */
export function writeSkirt(left: f32, top: f32, right: f32, bottom: f32): void {
  const perX = width > 1e-3 ? <f32>(columns - 1) / width : 0;
  const perY = height > 1e-3 ? <f32>(rows - 1) / height : 0;
  extend(origin, -VERTEX, pitch, rows, left * perX);
  extend(vertexAt(columns - 1, 0), VERTEX, pitch, rows, right * perX);
  extend(vertexAt(-1, 0), -pitch, VERTEX, columns + 2, top * perY);
  extend(vertexAt(-1, rows - 1), pitch, VERTEX, columns + 2, bottom * perY);
  measureMesh(true);
}

/** Measures one column of `Vertices`: writes the minimum of its two lanes to `out`, and the maximum 16 bytes later. */
function measureColumn(out: usize, start: usize, withSkirt: bool): void {
  let least = splat(Infinity);
  let most = splat(-Infinity);
  // Including the skirt, the mesh is one contiguous run of vertices.
  const run = withSkirt ? (rows + 2) * pitch : columns * VERTEX;
  for (let row = withSkirt ? 1 : rows; row--; ) {
    const first = start + <usize>(withSkirt ? -pitch - VERTEX : row * pitch);
    const last = first + <usize>(run - 2 * VERTEX);
    // Each load takes two vertices. If their number is odd, the last load overlaps the one before it.
    for (let at = first; at < last + 2 * VERTEX; at += 2 * VERTEX) {
      least = f32x4.pmin(least, v128.load(min(at, last)));
      most = f32x4.pmax(most, v128.load(min(at, last)));
    }
  }
  v128.store64_lane(out, f32x4.pmin(least, v128.shuffle<f32>(least, least, 2, 3, 0, 1)), 0);
  v128.store64_lane(out + 16, f32x4.pmax(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1)), 0);
}

/** Writes the selected mesh's minimum x, y, z and brightness to row 0 of `Matrices`, followed by the maximum. */
export function measureMesh(withSkirt: bool): void {
  const out = Matrices.valuesAt(0);
  memory.fill(out, 0, 32);
  measureColumn(out, origin, withSkirt);
  if (depthOffset) measureColumn(out + VERTEX, origin + depthOffset, withSkirt);
}
