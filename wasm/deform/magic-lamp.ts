import { add, exp2, mul, mulAdd, saturate, splat, sub } from '../world/vector';
import { columns, height, origin, pitch, rows, VERTEX, width } from './mesh';

/** Of four lines: how far along each lies, and where it starts and ends across. */
const four = memory.data(48, 16);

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
  const along: usize = sideways ? 0 : 4;
  const mouth = backward ? length - iconAlong - iconLength : iconAlong;
  const narrowed = min<f32>(1, poured * deformSpeed);
  const start = sigmoid(splat(0), bend, bendOffset);
  const rise = sub(sigmoid(splat(1), bend, bendOffset), start);
  for (let line = 0; line < lines; line++) {
    if (!(line & 3)) {
      const v = f32x4.div(add(splat(<f32>line), f32x4(0, 1, 2, 3)), splat(<f32>(lines - 1)));
      const gone = saturate(f32x4.div(splat(poured), mulAdd(v, splat(-stretch), splat(1))));
      const travelled = mulAdd(mulAdd(v, splat(iconLength - length), splat(mouth)), gone, mul(v, splat(length)));
      const t = mul(mouth > 0 ? saturate(f32x4.div(travelled, splat(mouth))) : splat(1), splat(narrowed));
      // A nearly straight sigmoid is lost in rounding; its limit is t.
      const share = bend < 0.05 ? t : f32x4.div(sub(sigmoid(t, bend, bendOffset), start), rise);
      const span = mulAdd(share, splat(iconBreadth - breadth), splat(breadth));
      v128.store(four, backward ? sub(splat(length), travelled) : travelled);
      v128.store(four, mul(share, splat(iconAcross)), 16);
      v128.store(four, mulAdd(share, splat(iconAcross), span), 32);
    }
    const lane = four + <usize>(4 * (line & 3));
    const at = origin + <usize>((backward ? lines - 1 - line : line) * nextLine);
    store<f32>(at + along, load<f32>(lane));
    store<f32>(at + (along ^ 4), load<f32>(lane, 16));
    store<f32>(at + nextPoint + along, load<f32>(lane));
    store<f32>(at + nextPoint + (along ^ 4), load<f32>(lane, 32));
  }
}
