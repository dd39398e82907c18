// The order in which the cells of the selected mesh are drawn, where it may hide a part of itself.
import { Matrices, SortedCells } from '../generated/columns';
import { splat, sub } from '../world/vector';
import { columns, depthOffset, loadVertex, pitch, rows, VERTEX, vertexAt } from './mesh';

/** Cells whose mean heights differ by less than one pixel over this keep the order of the grid. */
const STEPS_PER_PIXEL: f32 = 64;
const DIGIT_BITS = 8;
const DIGITS = 1 << DIGIT_BITS;

/** Scratch space for a radix sort: for each digit, the number of its cells, and then the next place for one. */
const places = memory.data(4 * DIGITS);

// The results of `measureEdges`: the least x, y and z of an edge's vector, and their greatest magnitudes.
let shortest = f32x4.splat(0);
let longest = f32x4.splat(0);

/** Measures the edges of `lines` lines of `count` vertices. `step` and `nextLine` are strides in bytes. */
function measureEdges(start: usize, step: i32, count: i32, nextLine: i32, lines: i32): void {
  let least = splat(Infinity);
  let most = splat(0);
  for (; lines--; start += <usize>nextLine) {
    let before = loadVertex(start);
    for (let at = start, left = count; --left; ) {
      at += <usize>step;
      const vertex = loadVertex(at);
      const edge = sub(vertex, before);
      least = f32x4.pmin(least, edge);
      most = f32x4.pmax(most, f32x4.abs(edge));
      before = vertex;
    }
  }
  shortest = least;
  longest = most;
}

/**
 * Writes the mesh's tilt to row 0 of `Matrices`: how steeply it can rise along x and along y, between any two of its
 * points. Both are infinite if it may fold over.
 *
 * The vector between two points is a multiple of a mean edge across, plus a multiple of a mean edge down. So it lies in
 * the plane of those two, whose normal is their cross product. The edges that lead out into the skirt are left out, as
 * they are parallel to their neighbours.
 */
export function measureTilt(): void {
  measureEdges(vertexAt(0, -1), VERTEX, columns, pitch, rows + 2);
  const leastX = f32x4.extract_lane(shortest, 0);
  const acrossX = f32x4.extract_lane(longest, 0);
  const acrossY = f32x4.extract_lane(longest, 1);
  const acrossZ = f32x4.extract_lane(longest, 2);
  measureEdges(vertexAt(-1, 0), pitch, rows, VERTEX, columns + 2);
  const downX = f32x4.extract_lane(longest, 0);
  const downY = f32x4.extract_lane(longest, 1);
  const downZ = f32x4.extract_lane(longest, 2);
  const normalZ = max<f32>(leastX, 0) * f32x4.extract_lane(shortest, 1) - acrossY * downX;
  Matrices.setValues(0, 0, normalZ > 0 ? (acrossY * downZ + acrossZ * downY) / normalZ : Infinity);
  Matrices.setValues(0, 1, normalZ > 0 ? (acrossZ * downX + acrossX * downZ) / normalZ : Infinity);
}

/** The address in `places` for one digit of a cell's key. @inline */
function placeOf(cell: usize, shift: u32): usize {
  return places + 4 * ((load<u32>(cell) >> shift) & (DIGITS - 1));
}

/**
 * Writes two triangles for each cell to `SortedCells.indices`, from far to near. `toward` is the sign of z on the
 * viewer's side, and `farthest` is the z of the vertex that is farthest from it.
 */
export function sortCells(toward: f32, farthest: f32): void {
  // A cell is sorted as two words: its key, and its top left vertex.
  let from = SortedCells.cellsAt(0);
  let to = SortedCells.spareAt(0);
  let size: usize = 0;
  let keyBits: u32 = 0;
  const rowLength = columns + 2;
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++, size += 8) {
      const top = vertexAt(column - 1, row - 1) + depthOffset;
      const bottom = top + <usize>pitch;
      const sum = load<f32>(top) + load<f32>(top, VERTEX) + load<f32>(bottom) + load<f32>(bottom, VERTEX);
      const key = <u32>(<i32>((sum / 4 - farthest) * toward * STEPS_PER_PIXEL + 0.5));
      keyBits |= key;
      store<u32>(from + size, key);
      store<u32>(from + size, row * rowLength + column, 4);
    }
  }
  for (let shift: u32 = 0; keyBits; keyBits >>= DIGIT_BITS, shift += DIGIT_BITS) {
    memory.fill(places, 0, 4 * DIGITS);
    for (let cell = from; cell < from + size; cell += 8) {
      store<u32>(placeOf(cell, shift), load<u32>(placeOf(cell, shift)) + 8);
    }
    for (let at = places, next = to; at < places + 4 * DIGITS; at += 4) {
      const bytes = load<u32>(at);
      store<usize>(at, next);
      next += bytes;
    }
    for (let cell = from; cell < from + size; cell += 8) {
      const place = placeOf(cell, shift);
      const next = load<usize>(place);
      store<u64>(next, load<u64>(cell));
      store<usize>(place, next + 8);
    }
    const sorted = to;
    to = from;
    from = sorted;
  }
  const firstFour = i32x4(0, 1, rowLength, rowLength);
  const lastTwo = i32x4(1, rowLength + 1, 0, 0);
  for (let cell = from, out = SortedCells.indicesAt(0); cell < from + size; cell += 8, out += 24) {
    const corner = v128.load32_splat(cell, 4);
    v128.store(out, i32x4.add(corner, firstFour));
    v128.store64_lane(out + 16, i32x4.add(corner, lastTwo), 0);
  }
}
