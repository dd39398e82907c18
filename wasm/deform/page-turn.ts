// A turned page is rolled halfway around a cylinder, beyond which it lies flat again, face down. Its mesh holds just the
// cylinder. The vertex shader in systems/render/mesh-shader.ts has the same formula as `rolledPoint`.
import { add, mulAdd, sine, splat, sub } from '../world/vector';
import { height, skirtBottom, skirtLeft, skirtRight, skirtTop, storeBounds, vertexAt, width } from './mesh';

/**
 * Writes the cylinder of the selected mesh. `turned` is the fraction of the page that it has crossed.
 * (towardX, towardY) is the unit vector to the side that lifts first.
 */
export function bendPageTurn(turned: f32, towardX: f32, towardY: f32, radius: f32): void {
  const reachX = towardX * width;
  const reachY = towardY * height;
  const axis = max<f32>(reachX, 0) + max<f32>(reachY, 0) - turned * (abs(reachX) + abs(reachY));
  v128.store(vertexAt(-1, -1), f32x4(towardX, towardY, axis, radius));
}

/** The x, y and z of the page's point (x, y), or of the point that is (beyondX, beyondY) further along its tangent. */
export function rolledPoint(x: f32, y: f32, beyondX: f32, beyondY: f32): v128 {
  const cylinder = vertexAt(-1, -1);
  const towardX = load<f32>(cylinder);
  const towardY = load<f32>(cylinder, 4);
  const radius = load<f32>(cylinder, 12);
  const past = max<f32>(x * towardX + y * towardY - load<f32>(cylinder, 8), 0);
  const halfTurns = min<f32>(past / (Mathf.PI * radius), 1);
  const sines = sine(f32x4(halfTurns, halfTurns / 2, 0, 0));
  const upright = f32x4.extract_lane(sines, 0);
  // This is 1 − cos, without the loss of precision near 0.
  const risen: f32 = 2 * f32x4.extract_lane(sines, 1) * f32x4.extract_lane(sines, 1);
  const beyond = beyondX * towardX + beyondY * towardY;
  const shift = radius * (upright + Mathf.PI * halfTurns) - 2 * past - beyond * risen;
  const unshifted = f32x4(x + beyondX, y + beyondY, radius * risen + beyond * upright, 0);
  return mulAdd(f32x4(towardX, towardY, 0, 0), splat(shift), unshifted);
}

/** Stores bounds that hold the page and its skirt. The roll lies between the page's corners and where they have gone. */
export function measureRoll(): void {
  let least = splat(0);
  let most = f32x4(width, height, 0, 0);
  for (let corner = 0; corner < 4; corner++) {
    const point = rolledPoint(corner & 1 ? width : 0, corner & 2 ? height : 0, 0, 0);
    least = f32x4.pmin(least, point);
    most = f32x4.pmax(most, point);
  }
  const reachX = max(skirtLeft, skirtRight);
  const reachY = max(skirtTop, skirtBottom);
  const reach = splat(sqrt(reachX * reachX + reachY * reachY));
  storeBounds(sub(least, reach), add(most, reach));
}
