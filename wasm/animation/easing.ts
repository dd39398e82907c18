import { Curve, Formulas, NAMED_EASINGS } from '../generated/columns';
import { choose, cosine, exp2, mul, mulAdd, sine, splat, sub } from '../world/vector';
import { easeByFormula } from './formula';

const EASE_IN = 0;
const EASE_OUT = 1;
const EASE_IN_OUT = 2;

/** Scratch space for `easeOne`: four f32 times, and then their four u16 easings. */
const single = memory.data(32, 16);

/** 1 − t @inline */
function flip(t: v128): v128 {
  return sub(splat(1), t);
}

/** The bounce curve is four parabolas, each a quarter as high as the one before. */
function bounceOut(t: v128): v128 {
  const time = mul(t, splat(2.75));
  const first = f32x4.lt(time, splat(1));
  const second = f32x4.lt(time, splat(2));
  const third = f32x4.lt(time, splat(2.5));
  const peak = choose(first, splat(0), choose(second, splat(1.5), choose(third, splat(2.25), splat(2.625))));
  const depth = choose(first, splat(1), choose(second, splat(0.25), choose(third, splat(0.0625), splat(0.015625))));
  const since = sub(time, peak);
  return mulAdd(since, since, flip(depth));
}

/** The ease-in form of a curve. As one `half` of an in-out curve, elastic is slower and back reaches further. @inline */
function easeIn(curve: i32, t: v128, half: bool): v128 {
  const square = mul(t, t);
  switch (curve) {
    case Curve.quad:
      return square;
    case Curve.cubic:
      return mul(square, t);
    case Curve.quart:
      return mul(square, square);
    case Curve.quint:
      return mul(mul(square, square), t);
    case Curve.sine:
      return flip(cosine(mul(t, splat(0.5))));
    case Curve.expo:
      return exp2(mul(flip(t), splat(-10)));
    case Curve.circ:
      return flip(f32x4.sqrt(f32x4.pmax(flip(square), splat(0))));
    case Curve.elastic: {
      const period: f32 = half ? 0.45 : 0.3;
      return mul(exp2(mul(flip(t), splat(-10))), sine(mulAdd(flip(t), splat(2 / period), splat(0.5))));
    }
    case Curve.back: {
      const reach: f32 = half ? 1.70158 * 1.525 : 1.70158;
      return mul(square, mulAdd(t, splat(reach + 1), splat(-reach)));
    }
    case Curve.bounce:
      return flip(bounceOut(flip(t)));
    default:
      return t;
  }
}

/** Makes a time of 1 give exactly 1, and the lanes outside the mask `started` give exactly 0. @inline */
function withExactEnds(t: v128, eased: v128, started: v128): v128 {
  return choose(f32x4.eq(t, splat(1)), t, v128.and(eased, started));
}

/**
 * Eases the first `end` bytes of `times` by a named easing. Ease-out is the ease-in curve turned about its middle, and
 * in-out plays one after the other at twice the pace.
 */
function easeByName(easing: i32, times: usize, eased: usize, end: usize): void {
  const curve = (easing + 2) / 3 - 1;
  const direction = easing ? (easing + 2) % 3 : EASE_IN;
  const half = direction == EASE_IN_OUT;
  const turn = splat(half ? 0.5 : direction == EASE_OUT ? -Infinity : Infinity);
  const pace = splat(half ? 2 : 1);
  const share = splat(half ? 0.5 : 1);
  for (let at: usize = 0; at < end; at += 16) {
    const t = v128.load(times + at);
    const turned = f32x4.ge(t, turn);
    const part = mul(easeIn(curve, mul(choose(turned, flip(t), t), pace), half), share);
    v128.store(eased + at, withExactEnds(t, choose(turned, flip(part), part), f32x4.gt(t, splat(0))));
  }
}

/** What four lanes must have in common to be eased together: the id of a named easing, or a `FormulaKind`. @inline */
export function kindOf(easing: i32): i32 {
  // A branch here would often be mispredicted in a scene with mixed easings.
  return select<i32>(easing, Formulas.kind(max(0, easing - NAMED_EASINGS)), easing < NAMED_EASINGS);
}

/**
 * Eases `count` f32 times, four at once, by as many u16 easings of one kind. A negative time means "before the
 * start" and gives 0. A time of 0 cannot mean that, since `step-start` has already jumped there.
 */
export function ease(kind: i32, easings: usize, times: usize, eased: usize, count: i32): void {
  const end = <usize>(4 * count);
  if (kind < NAMED_EASINGS) easeByName(kind, times, eased, end);
  else {
    for (let at: usize = 0; at < end; at += 16) {
      const t = v128.load(times + at);
      const result = easeByFormula(kind, load<u64>(easings + (at >> 1)), t);
      v128.store(eased + at, withExactEnds(t, result, f32x4.ge(t, splat(0))));
    }
  }
}

/** Counts a clock or a segment as a user of its easing, or with −1 takes that back. Only formulas are counted. @inline */
export function countEasingUser(easing: i32, change: i32): void {
  const row = easing - NAMED_EASINGS;
  if (row > 0) Formulas.setUsers(row, Formulas.users(row) + change);
}

/** Eases one time. */
export function easeOne(easing: i32, t: f32): f32 {
  v128.store(single, splat(t));
  v128.store(single + 16, i16x8.splat(<i16>easing));
  ease(kindOf(easing), single + 16, single, single, 1);
  return load<f32>(single);
}
