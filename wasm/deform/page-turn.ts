import { add, mul, mulAdd, saturate, sine, splat, sub } from '../world/vector';
import { columns, depthOffset, height, rows, vertexAt, width } from './mesh';

/** The fraction of its brightness that the page loses where it stands upright. */
const SHADE: f32 = 0.4;

/** Interleaves two vectors, and stores them as one column's pairs for four vertices. @inline */
function storePairs(at: usize, first: v128, second: v128): void {
  v128.store(at, v128.shuffle<f32>(first, second, 0, 4, 1, 5));
  v128.store(at, v128.shuffle<f32>(first, second, 2, 6, 3, 7), 16);
}

/**
 * Rolls the selected mesh halfway around a cylinder, beyond which it lies flat again, face down. `turned` is the
 * fraction of the page that the cylinder has crossed. (towardX, towardY) is the unit vector to the side that lifts
 * first.
 */
export function bendPageTurn(turned: f32, towardX: f32, towardY: f32, radius: f32): void {
  const reachX = towardX * width;
  const reachY = towardY * height;
  const axis = max<f32>(reachX, 0) + max<f32>(reachY, 0) - turned * (abs(reachX) + abs(reachY));
  const gap = splat(width / <f32>(columns - 1));
  const perHalfTurn = splat(1 / (Mathf.PI * radius));
  const one = splat(1);
  for (let row = 0; row < rows; row++) {
    const y = (height * <f32>row) / <f32>(rows - 1);
    // The last group of four may overrun into the skirt and the next row, both of which are written later.
    for (let column = 0; column < columns; column += 4) {
      const x = mul(add(splat(<f32>column), f32x4(0, 1, 2, 3)), gap);
      const past = f32x4.pmax(mulAdd(x, splat(towardX), splat(y * towardY - axis)), splat(0));
      const angle = saturate(mul(past, perHalfTurn));
      const upright = sine(angle);
      const halfway = sine(mul(angle, splat(0.5)));
      const over = sub(past, mul(angle, splat(Mathf.PI * radius)));
      const shift = sub(mul(upright, splat(radius)), add(past, over));
      const at = vertexAt(column, row);
      storePairs(at, mulAdd(shift, splat(towardX), x), mulAdd(shift, splat(towardY), splat(y)));
      storePairs(at + depthOffset, mul(mul(halfway, halfway), splat(2 * radius)), mulAdd(upright, splat(-SHADE), one));
    }
  }
}
