// The steps around a user's `deform`, which edits a copy of `GridVertices.flat` and leaves it in `GridVertices.bent`.
import { GridChange, GridVertices, MAX_SURFACE_COORDINATE } from '../generated/columns';
import { splat } from '../world/vector';
import { columns, rows, storeVertex, VERTEX, vertexAt } from './mesh';

/** The size of a row of `GridVertices` in either column, in bytes. */
const WHOLE_VERTEX = 16;

/** Writes an undeformed grid to `GridVertices.flat`. */
export function writeFlatGrid(across: i32, down: i32, width: f64, height: f64): void {
  const first = GridVertices.flatAt(0);
  const end = first + <usize>(across * WHOLE_VERTEX);
  for (let column = 0; column < across; column++) {
    v128.store(GridVertices.flatAt(column), f32x4(<f32>((width * column) / (across - 1)), 0, 0, 1));
  }
  for (let row = 1, to = end; row < down; row++) {
    const y = f32x4(0, <f32>((height * row) / (down - 1)), 0, 0);
    for (let at = first; at < end; at += WHOLE_VERTEX, to += WHOLE_VERTEX) v128.store(to, v128.or(v128.load(at), y));
  }
}

/** Compares the first `count` bent vertices with the flat ones. Returns the `GridChange` bits. */
export function scanGrid(count: i32): i32 {
  const toBent = GridVertices.bentAt(0) - GridVertices.flatAt(0);
  const limit = splat(<f32>MAX_SURFACE_COORDINATE);
  let changed = splat(0);
  let wrong = splat(0);
  for (let at = GridVertices.flatAt(0); count--; at += WHOLE_VERTEX) {
    const vertex = v128.load(at + toBent);
    const differs = f32x4.ne(vertex, v128.load(at));
    changed = v128.or(changed, differs);
    wrong = v128.or(wrong, v128.andnot(differs, f32x4.le(f32x4.abs(vertex), limit)));
  }
  return i32x4.bitmask(changed) | (v128.any_true(wrong) ? GridChange.outOfRange : 0);
}

/** Copies the bent vertices into the selected mesh. */
export function packGrid(): void {
  for (let row = 0, from = GridVertices.bentAt(0); row < rows; row++) {
    for (let at = vertexAt(0, row), end = vertexAt(columns, row); at < end; at += VERTEX, from += WHOLE_VERTEX) {
      storeVertex(at, v128.load(from));
    }
  }
}
