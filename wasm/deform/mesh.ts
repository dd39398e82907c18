import { Matrices, Vertices } from '../generated/columns';
import { mulAdd, splat, sub } from '../world/vector';

/** The bytes of a vertex in either column. */
export const VERTEX: i32 = 8;

// The mesh that the deform kernels work on.
export let columns = 0;
export let rows = 0;
export let width: f32 = 0;
export let height: f32 = 0;
/** The bytes from one row of vertices to the next. */
export let pitch = 0;
/** The address of the grid's top left position. */
export let origin: usize = 0;
/** The bytes from a position to its relief; 0 for a mesh that stays in its plane. */
export let toRelief: usize = 0;

/** Chooses the mesh for the next calls. It holds until the memory grows. */
export function selectMesh(first: i32, across: i32, down: i32, boxWidth: f32, boxHeight: f32, deep: bool): void {
  columns = across;
  rows = down;
  width = boxWidth;
  height = boxHeight;
  pitch = (across + 2) * VERTEX;
  origin = Vertices.positionAt(first + across + 3);
  toRelief = deep ? Vertices.reliefAt(0) - Vertices.positionAt(0) : 0;
}

/** The address of a position. The hem lies at −1, and at `columns` or `rows`. @inline */
export function vertexAt(column: i32, row: i32): usize {
  return origin + <usize>(row * pitch + column * VERTEX);
}

/** A vertex's x, y, z and brightness. @inline */
export function loadVertex(at: usize): v128 {
  const position = v128.load64_zero(at);
  return toRelief ? v128.load64_lane(at + toRelief, position, 1) : position;
}

/** Writes `count` vertices of the hem, each `reach` cells beyond an edge vertex, in line with the one inside it. */
function extend(edge: usize, outward: i32, along: i32, count: i32, reach: f32): void {
  const scale = f32x4(reach, reach, reach, 0);
  for (let at = edge; count--; at += <usize>along) {
    const vertex = loadVertex(at);
    const beyond = mulAdd(sub(vertex, loadVertex(at - <usize>outward)), scale, vertex);
    v128.store64_lane(at + <usize>outward, beyond, 0);
    if (toRelief) v128.store64_lane(at + <usize>outward + toRelief, beyond, 1);
  }
}

/** Carries the grid on by so many of the flat sheet's pixels on each side, if it has an area, and measures it all. */
export function sewHem(left: f32, top: f32, right: f32, bottom: f32): void {
  const perX = width > 1e-3 ? <f32>(columns - 1) / width : 0;
  const perY = height > 1e-3 ? <f32>(rows - 1) / height : 0;
  extend(origin, -VERTEX, pitch, rows, left * perX);
  extend(vertexAt(columns - 1, 0), VERTEX, pitch, rows, right * perX);
  extend(vertexAt(-1, 0), -pitch, VERTEX, columns + 2, top * perY);
  extend(vertexAt(-1, rows - 1), pitch, VERTEX, columns + 2, bottom * perY);
  measureMesh(true);
}

/** Writes the least pair among some vertices of one column to `out`, and the greatest four numbers later. */
function measureColumn(out: usize, start: usize, hemmed: bool): void {
  let least = splat(Infinity);
  let most = splat(-Infinity);
  // With its hem, the mesh is one run of vertices.
  const run = hemmed ? (rows + 2) * pitch : columns * VERTEX;
  for (let row = hemmed ? 1 : rows; row--; ) {
    const first = start + <usize>(hemmed ? -pitch - VERTEX : row * pitch);
    const last = first + <usize>(run - 2 * VERTEX);
    // Two vertices at a time; of an odd number, one is seen twice.
    for (let at = first; at < last + 2 * VERTEX; at += 2 * VERTEX) {
      least = f32x4.pmin(least, v128.load(min(at, last)));
      most = f32x4.pmax(most, v128.load(min(at, last)));
    }
  }
  v128.store64_lane(out, f32x4.pmin(least, v128.shuffle<f32>(least, least, 2, 3, 0, 1)), 0);
  v128.store64_lane(out + 16, f32x4.pmax(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1)), 0);
}

/** Writes the least vertex, then the greatest, to row 0 of `Matrices`. */
export function measureMesh(hemmed: bool): void {
  const out = Matrices.valuesAt(0);
  memory.fill(out, 0, 32);
  measureColumn(out, origin, hemmed);
  if (toRelief) measureColumn(out + VERTEX, origin + toRelief, hemmed);
}
