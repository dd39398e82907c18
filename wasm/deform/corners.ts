// Where the corners of the selected mesh's cells are, whatever its `MeshForm`. The vertex shader places them likewise.
import { Matrices, MeshForm } from '../generated/columns';
import { mulAdd, splat, sub } from '../world/vector';
import { patchPoint } from './bezier';
import {
  cellsX,
  cellsY,
  columns,
  form,
  height,
  loadVertex,
  measureVertices,
  pitch,
  rows,
  skirtBottom,
  skirtLeft,
  skirtRight,
  skirtTop,
  storeBounds,
  VERTEX,
  vertexAt,
  width,
  writeSkirt,
} from './mesh';
import { measureRoll, rolledPoint } from './page-turn';

/** @inline */
function mix(from: v128, to: v128, share: f32): v128 {
  return mulAdd(sub(to, from), splat(share), from);
}

/** The x, y and z of a corner. Those of the skirt are at −1, and at one more than `cellsX` or `cellsY`. */
export function cornerAt(column: i32, row: i32): v128 {
  const insideX = max(0, min(column, cellsX));
  const insideY = max(0, min(row, cellsY));
  // These are −1 or 1 in the skirt, and otherwise 0.
  const outX = column - insideX;
  const outY = row - insideY;
  if (form == MeshForm.grid) {
    const x = <f32>(insideX * (columns - 1)) / <f32>cellsX + <f32>outX;
    const y = <f32>(insideY * (rows - 1)) / <f32>cellsY + <f32>outY;
    const before = loadVertex(vertexAt(<i32>floor(x), <i32>floor(y)));
    return mix(before, loadVertex(vertexAt(<i32>ceil(x), <i32>ceil(y))), x - floor(x) + y - floor(y));
  }
  const u = <f32>insideX / <f32>cellsX;
  const v = <f32>insideY / <f32>cellsY;
  if (form == MeshForm.roll) {
    const beyondX = <f32>outX * (outX < 0 ? skirtLeft : skirtRight);
    return rolledPoint(u * width, v * height, beyondX, <f32>outY * (outY < 0 ? skirtTop : skirtBottom));
  }
  // The skirt of a patch's control points holds those of the patch's skirt.
  const first = vertexAt(outX > 0 ? columns : outX, outY > 0 ? rows : outY);
  return patchPoint(first, outX ? 0 : VERTEX, outY ? 0 : pitch, u, v);
}

/** Writes the x, y and z at fractions `u` and `v` of the actor's size to row 0 of `Matrices`. */
export function sampleMesh(u: f32, v: f32): void {
  const x = u * <f32>cellsX;
  const y = v * <f32>cellsY;
  const column = min(<i32>x, cellsX - 1);
  const row = min(<i32>y, cellsY - 1);
  const top = mix(cornerAt(column, row), cornerAt(column + 1, row), x - <f32>column);
  const bottom = mix(cornerAt(column, row + 1), cornerAt(column + 1, row + 1), x - <f32>column);
  v128.store(Matrices.valuesAt(0), mix(top, bottom, y - <f32>row));
}

/** Stores the exact bounds of the mesh without its skirt, as `storeBounds` does. */
export function measureMesh(): void {
  let least = splat(Infinity);
  let most = splat(-Infinity);
  for (let row = 0; row <= cellsY; row++) {
    for (let column = 0; column <= cellsX; column++) {
      const corner = cornerAt(column, row);
      least = f32x4.pmin(least, corner);
      most = f32x4.pmax(most, corner);
    }
  }
  storeBounds(least, most);
}

/** Writes the skirt, and stores bounds that hold the mesh with it. A patch lies within those of its control points. */
export function finishMesh(): void {
  if (form == MeshForm.roll) measureRoll();
  else {
    writeSkirt();
    measureVertices();
  }
}
