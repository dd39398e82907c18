import { Matrices, Vertices } from '../generated/columns';
import { mulAdd, splat, sub } from '../world/vector';

/** The size of one vertex in either column of `Vertices`, in bytes. */
export const VERTEX: i32 = 8;

// The variables below describe the selected mesh, which all the deform kernels work on. `Mesh` explains them.
export let form = 0;
export let columns = 0;
export let rows = 0;
export let cellsX = 0;
export let cellsY = 0;
export let width: f32 = 0;
export let height: f32 = 0;
export let skirtLeft: f32 = 0;
export let skirtTop: f32 = 0;
export let skirtRight: f32 = 0;
export let skirtBottom: f32 = 0;
/** The bytes from one row of vertices to the next. */
export let pitch = 0;
/** The address of the grid's top left position. */
export let origin: usize = 0;
/** The bytes from a vertex's position to its z and brightness; 0 for a flat mesh. */
export let depthOffset: usize = 0;

/** Selects the mesh for the calls that follow. The selection is valid until the memory grows. */
export function selectMesh(
  meshForm: i32,
  first: i32,
  across: i32,
  down: i32,
  cellsAcross: i32,
  cellsDown: i32,
  boxWidth: f32,
  boxHeight: f32,
  depth: i32,
  left: f32,
  top: f32,
  right: f32,
  bottom: f32,
): void {
  form = meshForm;
  columns = across;
  rows = down;
  cellsX = cellsAcross;
  cellsY = cellsDown;
  width = boxWidth;
  height = boxHeight;
  skirtLeft = left;
  skirtTop = top;
  skirtRight = right;
  skirtBottom = bottom;
  pitch = (across + 2) * VERTEX;
  origin = Vertices.positionAt(first + across + 3);
  depthOffset = depth ? Vertices.depthAndBrightnessAt(0) - Vertices.positionAt(0) : 0;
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

/** Stores a vertex's x and y, and its z and brightness unless the mesh is flat. @inline */
export function storeVertex(at: usize, vertex: v128): void {
  v128.store64_lane(at, vertex, 0);
  if (depthOffset) v128.store64_lane(at + depthOffset, vertex, 1);
}

/** Writes the least x, y, z and brightness to row 0 of `Matrices`, followed by the greatest. */
export function storeBounds(least: v128, most: v128): void {
  v128.store(Matrices.valuesAt(0), least);
  v128.store(Matrices.valuesAt(0), most, 16);
}

/**
 * Writes `count` vertices of the skirt along one edge. Each is extrapolated `reach` cells outward from an edge vertex
 * and its inner neighbour. `outward` and `along` are strides in bytes.
 */
function extend(edge: usize, outward: i32, along: i32, count: i32, reach: f32): void {
  const scale = f32x4(reach, reach, reach, 0);
  for (let at = edge; count--; at += <usize>along) {
    const vertex = loadVertex(at);
    storeVertex(at + <usize>outward, mulAdd(sub(vertex, loadVertex(at - <usize>outward)), scale, vertex));
  }
}

/** Writes the ring of vertices around the grid. */
export function writeSkirt(): void {
  const perX = width > 1e-3 ? <f32>(columns - 1) / width : 0;
  const perY = height > 1e-3 ? <f32>(rows - 1) / height : 0;
  extend(origin, -VERTEX, pitch, rows, skirtLeft * perX);
  extend(vertexAt(columns - 1, 0), VERTEX, pitch, rows, skirtRight * perX);
  extend(vertexAt(-1, 0), -pitch, VERTEX, columns + 2, skirtTop * perY);
  extend(vertexAt(-1, rows - 1), pitch, VERTEX, columns + 2, skirtBottom * perY);
}

/** Measures one column of `Vertices`: writes the minimum of its two lanes to `out`, and the maximum 16 bytes later. */
function measureColumn(out: usize, first: usize): void {
  const last = first + <usize>((rows + 2) * pitch - 2 * VERTEX);
  // Each load takes two vertices. If their number is odd, the last load overlaps the one before it.
  let least = v128.load(last);
  let most = least;
  for (let at = first; at < last; at += 2 * VERTEX) {
    least = f32x4.pmin(least, v128.load(at));
    most = f32x4.pmax(most, v128.load(at));
  }
  v128.store64_lane(out, f32x4.pmin(least, v128.shuffle<f32>(least, least, 2, 3, 0, 1)), 0);
  v128.store64_lane(out + 16, f32x4.pmax(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1)), 0);
}

/** Stores the bounds of the vertices with the skirt, as `storeBounds` does. */
export function measureVertices(): void {
  storeBounds(splat(0), splat(0));
  measureColumn(Matrices.valuesAt(0), vertexAt(-1, -1));
  if (depthOffset) measureColumn(Matrices.valuesAt(0) + VERTEX, vertexAt(-1, -1) + depthOffset);
}
