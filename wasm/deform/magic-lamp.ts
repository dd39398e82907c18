import { add, exp2, highPairs, lowPairs, mul, mulAdd, saturate, splat, sub } from '../world/vector';
import { columns, height, origin, pitch, rows, VERTEX, width } from './mesh';

/** Of four lines: the positions where they start, and then those where they end. */
const four = memory.data(8 * VERTEX, 16);

function storeFour(at: usize, x: v128, y: v128): void {
  v128.store(at, lowPairs(x, y));
  v128.store(at, highPairs(x, y), 16);
}

/** @inline */
function sigmoid(t: v128, bend: f32, bendOffset: f32): v128 {
  return f32x4.div(splat(1), add(splat(1), exp2(mul(sub(t, splat(bendOffset)), splat(-bend * Mathf.LOG2E)))));
}

/**
 * Pours the selected mesh into an icon, given in the actor's coordinates, by the share `poured`. The rule is that for
 * an icon below the box: for one beside it the axes change places, and for one above or to the left the flow runs back.
 * A line across the funnel stays straight, so the mesh has only its two ends.
 */
export function bendMagicLamp(
  sideways: bool,
  backward: bool,
  iconAcross: f32,
  iconAlong: f32,
  iconBreadth: f32,
  iconLength: f32,
  poured: f32,
  bend: f32,
  bendOffset: f32,
  stretch: f32,
  deformSpeed: f32,
): void {
  const breadth = sideways ? height : width;
  const length = sideways ? width : height;
  const lines = sideways ? columns : rows;
  const nextLine = sideways ? VERTEX : pitch;
  const nextPoint = <usize>(sideways ? pitch : VERTEX);
  const mouth = backward ? length - iconAlong - iconLength : iconAlong;
  const narrowed = min<f32>(1, poured * deformSpeed);
  const ends = sigmoid(f32x4(0, 1, 0, 0), bend, bendOffset);
  const start = v128.shuffle<f32>(ends, ends, 0, 0, 0, 0);
  const rise = sub(v128.shuffle<f32>(ends, ends, 1, 1, 1, 1), start);
  for (let line = 0; line < lines; line++) {
    if (!(line & 3)) {
      const v = f32x4.div(add(splat(<f32>line), f32x4(0, 1, 2, 3)), splat(<f32>(lines - 1)));
      const gone = saturate(f32x4.div(splat(poured), mulAdd(v, splat(-stretch), splat(1))));
      const travelled = mulAdd(mulAdd(v, splat(iconLength - length), splat(mouth)), gone, mul(v, splat(length)));
      const t = mul(mouth > 0 ? saturate(f32x4.div(travelled, splat(mouth))) : splat(1), splat(narrowed));
      // A nearly straight sigmoid is lost in rounding; its limit is t.
      const share = bend < 0.05 ? t : f32x4.div(sub(sigmoid(t, bend, bendOffset), start), rise);
      const span = mulAdd(share, splat(iconBreadth - breadth), splat(breadth));
      const along = backward ? sub(splat(length), travelled) : travelled;
      const from = mul(share, splat(iconAcross));
      const to = add(from, span);
      storeFour(four, sideways ? along : from, sideways ? from : along);
      storeFour(four + 4 * VERTEX, sideways ? along : to, sideways ? to : along);
    }
    const lane = four + <usize>(VERTEX * (line & 3));
    const at = origin + <usize>((backward ? lines - 1 - line : line) * nextLine);
    store<u64>(at, load<u64>(lane));
    store<u64>(at + nextPoint, load<u64>(lane, 4 * VERTEX));
  }
}
