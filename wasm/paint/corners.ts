// The radii of rounded corners. A vector of radii goes clockwise from the top left corner.
import { Decorated, Decorations, QuadExtras, Style } from '../generated/columns';
import { add, mul, splat, sub } from '../world/vector';

/** The row of `QuadExtras` with an actor's four radii. @inline */
function radiiRow(entity: i32): i32 {
  return Decorations.radii(Decorated.row(entity));
}

/** An actor's radius as `Attribute.shape` holds it: the one radius, or minus the row of the four. @inline */
export function quadRadius(entity: i32): f32 {
  const radius = Style.cornerRadius(entity);
  if (isNaN(radius)) return <f32>-radiiRow(entity);
  return max<f32>(radius, 0);
}

/** An actor's radii on a box. As in CSS, they shrink by one factor until those on each side fit that side. */
export function fittedRadii(entity: i32, box: v128): v128 {
  const radius = quadRadius(entity);
  const radii = radius < 0 ? v128.load(QuadExtras.wordsAt(radiiRow(entity))) : splat(radius);
  const sides = f32x4.abs(sub(v128.shuffle<f32>(box, box, 2, 3, 0, 1), box));
  const needed = add(radii, v128.shuffle<f32>(radii, radii, 1, 2, 3, 0));
  let room = f32x4.div(sides, f32x4.pmax(needed, splat(1e-20)));
  room = f32x4.pmin(room, v128.shuffle<f32>(room, room, 2, 3, 0, 1));
  room = f32x4.pmin(room, v128.shuffle<f32>(room, room, 1, 0, 3, 2));
  return mul(radii, f32x4.pmin(room, splat(1)));
}

/** Whether an actor's corners cut off a point of a box. The point is given as (x, y, x, y). */
export function cornersCutOff(entity: i32, box: v128, point: v128): bool {
  const radii = fittedRadii(entity, box);
  const toSides = f32x4.abs(sub(point, box));
  const x = f32x4.pmax(sub(radii, v128.shuffle<f32>(toSides, toSides, 0, 2, 2, 0)), splat(0));
  const y = f32x4.pmax(sub(radii, v128.shuffle<f32>(toSides, toSides, 1, 1, 3, 3)), splat(0));
  return v128.any_true(f32x4.gt(add(mul(x, x), mul(y, y)), mul(radii, radii)));
}
