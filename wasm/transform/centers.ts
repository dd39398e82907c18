import { Allocation, CENTER_LANES, Centered, Centers } from '../generated/columns';
import { mulAdd, splat } from '../world/vector';

/** One of an actor's older centres in its own coordinates, as (x, y, z, 0). It is the origin for an actor that has none. */
export function centerOf(entity: i32, center: i32): v128 {
  if (!Centered.row(entity)) return splat(0);
  const point = Centers.pointsAt(Centered.row(entity)) + 4 * CENTER_LANES * center;
  const size = f32x4(Allocation.width(entity), Allocation.height(entity), 0, 0);
  return mulAdd(v128.load64_zero(point, 12), size, f32x4.replace_lane(v128.load(point), 3, 0));
}
