import { Allocation, Boxes, Style } from '../generated/columns';
import { apply } from '../transform/matrix';
import { add, mul, splat, sub } from '../world/vector';

// A box is a vector of left, top, right and bottom. It is empty when left exceeds right or top exceeds bottom.

/** Stands for infinity, and still gives no NaN when it is multiplied by 0. */
const FAR: f32 = 1e30;
/** Nearer the eye than this w, a point has no place on the screen. */
export const NEAREST: f32 = 1e-4;

/** The box that holds nothing. @inline */
export function nothing(): v128 {
  return f32x4(FAR, FAR, -FAR, -FAR);
}

/** The box that holds everything. @inline */
export function everything(): v128 {
  return f32x4(-FAR, -FAR, FAR, FAR);
}

/** The smallest box around both. @inline */
export function union(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(f32x4.pmin(a, b), f32x4.pmax(a, b), 0, 1, 6, 7);
}

/** What lies in both. @inline */
export function intersection(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(f32x4.pmax(a, b), f32x4.pmin(a, b), 0, 1, 6, 7);
}

/** (width, height, −width, −height) @inline */
function sizeOf(box: v128): v128 {
  return sub(v128.shuffle<f32>(box, box, 2, 3, 0, 1), box);
}

/** Whether a box holds no point. One of no area still holds its edge. @inline */
export function isEmpty(box: v128): bool {
  return (i32x4.bitmask(f32x4.lt(sizeOf(box), splat(0))) & 3) != 0;
}

/** Whether a box reaches to infinity on some side. @inline */
export function isEverything(box: v128): bool {
  return v128.any_true(f32x4.ge(f32x4.abs(box), splat(FAR / 2)));
}

/** Whether two boxes share a point. @inline */
export function overlaps(a: v128, b: v128): bool {
  return !isEmpty(intersection(a, b));
}

/** A box with each side moved out by this share of its size. */
export function inflate(box: v128, share: f32): v128 {
  return isEmpty(box) ? box : intersection(sub(box, mul(sizeOf(box), splat(share))), everything());
}

/** A box with its sides moved out by a row of `Boxes`; row 0 leaves it alone. */
export function outset(box: v128, row: i32): v128 {
  return row && !isEmpty(box) ? add(box, mul(v128.load(Boxes.edgesAt(row)), f32x4(-1, -1, 1, 1))) : box;
}

/** An actor's allocation in its own coordinates. @inline */
export function ownBox(entity: i32): v128 {
  return f32x4(0, 0, Allocation.width(entity), Allocation.height(entity));
}

/** The box outside which an actor is not picked, in its own coordinates. @inline */
export function hitBox(entity: i32): v128 {
  return Style.hitBox(entity) ? v128.load(Boxes.edgesAt(Style.hitBox(entity))) : ownBox(entity);
}

/** Whether an actor clips. @inline */
export function clips(entity: i32): bool {
  return (Style.clipBox(entity) | Style.clipToAllocation(entity)) != 0;
}

/** What an actor that clips leaves, in its own coordinates. */
export function clipBox(entity: i32): v128 {
  return Style.clipBox(entity) ? v128.load(Boxes.edgesAt(Style.clipBox(entity))) : ownBox(entity);
}

/** The box around where a matrix takes a box of the plane z = 0; everything, if some of it lies behind the eye. */
export function mapBox(matrix: usize, box: v128): v128 {
  if (isEmpty(box)) return nothing();
  if (isEverything(box)) return everything();
  let mapped = nothing();
  for (let corner = 0; corner < 4; corner++) {
    const x = corner & 1 ? f32x4.extract_lane(box, 2) : f32x4.extract_lane(box, 0);
    const y = corner & 2 ? f32x4.extract_lane(box, 3) : f32x4.extract_lane(box, 1);
    const point = apply(matrix, f32x4(x, y, 0, 1));
    const w = f32x4.extract_lane(point, 3);
    if (!(w > NEAREST)) return everything();
    mapped = union(mapped, f32x4.div(v128.shuffle<f32>(point, point, 0, 1, 0, 1), splat(w)));
  }
  return mapped;
}

/** Whether one box lies wholly within another. @inline */
export function encloses(outer: v128, inner: v128): bool {
  return i32x4.all_true(f32x4.eq(union(outer, inner), outer));
}
