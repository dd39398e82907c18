import { add, exp2, highPairs, lowPairs, mul, mulAdd, saturate, splat, sub } from '../world/vector';
import { columns, height, origin, pitch, rows, VERTEX, width } from './mesh';

/** Scratch space for four lines across the funnel: their four start points, then their four end points. */
const fourLines = memory.data(8 * VERTEX, 16);

function storeFour(at: usize, x: v128, y: v128): void {
  v128.store(at, lowPairs(x, y));
  v128.store(at, highPairs(x, y), 16);
}

/** The S-shaped profile of the funnel's sides, for four values of `t`. @inline */
function sigmoid(t: v128, bend: f32, bendOffset: f32): v128 {
  return f32x4.div(splat(1), add(splat(1), exp2(mul(sub(t, splat(bendOffset)), splat(-bend * Mathf.LOG2E)))));
}

/**
 * Deforms the selected mesh into a funnel that pours into an icon. `poured` runs from 0 to 1, and the icon's box is in
 * the actor's coordinates. The formulas are written for an icon below the actor: `sideways` swaps the axes, and
 * `backward` reverses the flow. A line across the funnel stays straight, so the mesh stores only its two ends.
 */
export function bendMagicLamp(
  sideways: bool,
  backward: bool,
  iconAcross: f32,
  iconAlong: f32,
  iconCrossSize: f32,
  iconLength: f32,
  poured: f32,
  bend: f32,
  bendOffset: f32,
  stretch: f32,
  deformSpeed: f32,
): void {
  const crossSize = sideways ? height : width;
  const length = sideways ? width : height;
  const lines = sideways ? columns : rows;
  const nextLine = sideways ? VERTEX : pitch;
  const nextPoint = <usize>(sideways ? pitch : VERTEX);
  const mouth = backward ? length - iconAlong - iconLength : iconAlong;
  const narrowed = min<f32>(1, poured * deformSpeed);
  const ends = sigmoid(f32x4(0, 1, 0, 0), bend, bendOffset);
  const start = v128.shuffle<f32>(ends, ends, 0, 0, 0, 0);
  const sigmoidRange = sub(v128.shuffle<f32>(ends, ends, 1, 1, 1, 1), start);
  for (let line = 0; line < lines; line++) {
    if (!(line & 3)) {
      const v = f32x4.div(add(splat(<f32>line), f32x4(0, 1, 2, 3)), splat(<f32>(lines - 1)));
      const gone = saturate(f32x4.div(splat(poured), mulAdd(v, splat(-stretch), splat(1))));
      const travelled = mulAdd(mulAdd(v, splat(iconLength - length), splat(mouth)), gone, mul(v, splat(length)));
      const t = mul(mouth > 0 ? saturate(f32x4.div(travelled, splat(mouth))) : splat(1), splat(narrowed));
      // For a very small bend, the quotient is mostly rounding error, so its limit, t, is used instead.
      const share = bend < 0.05 ? t : f32x4.div(sub(sigmoid(t, bend, bendOffset), start), sigmoidRange);
      const span = mulAdd(share, splat(iconCrossSize - crossSize), splat(crossSize));
      const along = backward ? sub(splat(length), travelled) : travelled;
      const from = mul(share, splat(iconAcross));
      const to = add(from, span);
      storeFour(fourLines, sideways ? along : from, sideways ? from : along);
      storeFour(fourLines + 4 * VERTEX, sideways ? along : to, sideways ? to : along);
    }
    const lane = fourLines + <usize>(VERTEX * (line & 3));
    const at = origin + <usize>((backward ? lines - 1 - line : line) * nextLine);
    store<u64>(at, load<u64>(lane));
    store<u64>(at + nextPoint, load<u64>(lane, 4 * VERTEX));
  }
}
