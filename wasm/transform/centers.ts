import { Allocation, CENTER_LANES, Centered, Centers } from '../generated/columns';
import { translate } from './matrix';

function translateByPoint(out: usize, entity: i32, center: i32, sign: f32): void {
  const point = Centers.pointsAt(Centered.row(entity)) + 4 * CENTER_LANES * center;
  const x = load<f32>(point, 0) + load<f32>(point, 12) * Allocation.width(entity);
  const y = load<f32>(point, 4) + load<f32>(point, 16) * Allocation.height(entity);
  translate(out, sign * x, sign * y, sign * load<f32>(point, 8));
}

/** Multiplies in a translation to one of an actor's older centres, if it has any; with a `sign` of −1, back. @inline */
export function translateByCenter(out: usize, entity: i32, center: i32, sign: f32): void {
  if (Centered.row(entity)) translateByPoint(out, entity, center, sign);
}
