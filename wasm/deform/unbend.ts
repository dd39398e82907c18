import { Boxes, Face } from '../generated/columns';
import { mul, mulAdd, splat, sub } from '../world/vector';
import { cornerAt } from './corners';
import { cellsX, cellsY } from './mesh';

let point = f32x4.splat(0);
let ray = f32x4.splat(0);

/** A cell's corner relative to the pick ray: its x and y offset from the ray at the corner's own z, and that z. */
function cornerFromRay(column: i32, row: i32): v128 {
  const vertex = cornerAt(column, row);
  return sub(vertex, mulAdd(splat(f32x4.extract_lane(vertex, 2)), ray, point));
}

/** Twice the signed area of the triangle that the ray forms with two corners from `cornerFromRay`. */
function area(a: v128, b: v128): f32 {
  const products = mul(a, v128.shuffle<f32>(b, b, 1, 0, 2, 3));
  return f32x4.extract_lane(products, 0) - f32x4.extract_lane(products, 1);
}

/**
 * Casts a ray at the selected mesh, and finds the nearest triangle that it hits. The ray crosses the actor's plane at
 * (x, y), and moves by (slopeX, slopeY) for each pixel of z. `toward` is the sign of z on the viewer's side. Of
 * triangles at the same depth, the one drawn last wins.
 *
 * Returns the `Face` that is hit, and writes the hit's fractional column and row to row 0 of `Boxes`.
 */
export function findOnMesh(x: f32, y: f32, slopeX: f32, slopeY: f32, toward: f32): i32 {
  point = f32x4(x, y, 0, 0);
  ray = f32x4(slopeX, slopeY, 0, 0);
  let face = Face.none;
  let nearest: f32 = -Infinity;
  for (let row = -1; row <= cellsY; row++) {
    let topRight = cornerFromRay(-1, row);
    let bottomRight = cornerFromRay(-1, row + 1);
    for (let column = -1; column <= cellsX; column++) {
      const topLeft = topRight;
      const bottomLeft = bottomRight;
      topRight = cornerFromRay(column + 1, row);
      bottomRight = cornerFromRay(column + 1, row + 1);
      // A cell has two triangles: one at its top left corner, and one at its bottom right. The three areas are the
      // hit's barycentric coordinates, before they are divided by their sum.
      for (let corner = 0; corner < 2; corner++) {
        const own = corner ? bottomRight : topLeft;
        const beside = corner ? bottomLeft : topRight;
        const below = corner ? topRight : bottomLeft;
        const ownArea = area(beside, below);
        const besideArea = area(below, own);
        const belowArea = area(own, beside);
        const whole = ownArea + besideArea + belowArea;
        if (whole == 0 || ownArea * whole < 0 || besideArea * whole < 0 || belowArea * whole < 0) continue;
        const u = besideArea / whole;
        const v = belowArea / whole;
        const met = mulAdd(sub(beside, own), splat(u), mulAdd(sub(below, own), splat(v), own));
        const nearness = f32x4.extract_lane(met, 2) * toward;
        if (!(nearness >= nearest)) continue;
        nearest = nearness;
        face = whole > 0 ? Face.front : Face.back;
        Boxes.setEdges(0, 0, <f32>column + (corner ? 1 - u : u));
        Boxes.setEdges(0, 1, <f32>row + (corner ? 1 - v : v));
      }
    }
  }
  return face;
}
