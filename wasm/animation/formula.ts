import { FormulaKind, Formulas, NAMED_EASINGS } from '../generated/columns';
import { add, choose, cosine, exp2, mul, mulAdd, sine, splat, sub } from '../world/vector';

// The easings that take parameters. Each lane has its own parameters, so any four of one kind are eased together.

/** Bisection alone reaches the precision of f32 in this many rounds. */
const MOST_ROUNDS = 24;

/** The row of `Formulas` for one of four u16 easings. @inline */
function rowOf(easings: u64, lane: i32): i32 {
  return <i32>((easings >> (<u64>lane * 16)) & 0xffff) - NAMED_EASINGS;
}

/** Gathers one parameter of four easings into a vector. */
function parameter(easings: u64, index: i32): v128 {
  const first = Formulas.parametersAt(0) + 4 * index;
  let lanes = v128.load32_zero(first + 16 * rowOf(easings, 0));
  lanes = v128.load32_lane(first + 16 * rowOf(easings, 1), lanes, 1);
  lanes = v128.load32_lane(first + 16 * rowOf(easings, 2), lanes, 2);
  return v128.load32_lane(first + 16 * rowOf(easings, 3), lanes, 3);
}

/** The y of a cubic Bézier curve where its x is `t`. It uses Newton's method, and bisects if a step leaves the bracket. */
function bezier(t: v128, x1: v128, y1: v128, x2: v128, y2: v128): v128 {
  const c = mul(x1, splat(3));
  const b = sub(mul(sub(x2, x1), splat(3)), c);
  const a = sub(sub(splat(1), c), b);
  let low = splat(0);
  let high = splat(1);
  let s = t;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const error = sub(mul(mulAdd(mulAdd(a, s, b), s, c), s), t);
    const found = f32x4.lt(f32x4.abs(error), splat(1e-6));
    if (i32x4.all_true(found)) break;
    const past = f32x4.gt(error, splat(0));
    high = choose(past, s, high);
    low = choose(past, low, s);
    const step = sub(s, f32x4.div(error, mulAdd(mulAdd(mul(a, splat(3)), s, add(b, b)), s, c)));
    const inside = v128.and(f32x4.gt(step, low), f32x4.lt(step, high));
    s = choose(found, s, choose(inside, step, mul(add(low, high), splat(0.5))));
  }
  const rest = sub(splat(1), s);
  return mul(s, mulAdd(mul(rest, splat(3)), mulAdd(rest, y1, mul(s, y2)), mul(s, s)));
}

/** A damped spring's distance from its rest at time `t`, if it starts at `offset` with `velocity`. */
function displacement(t: v128, decay: v128, frequency: v128, offset: v128, velocity: v128): v128 {
  const overdamped = f32x4.lt(frequency, splat(0));
  const rate = f32x4.abs(frequency);
  const spread = v128.and(rate, overdamped);
  const time = mul(t, splat(Mathf.LOG2E));
  const slow = exp2(mul(sub(spread, decay), time));
  const fast = exp2(mul(f32x4.neg(add(spread, decay)), time));
  const angle = mul(mul(rate, t), splat(1 / Mathf.PI));
  const even = choose(overdamped, mul(add(slow, fast), splat(0.5)), mul(slow, cosine(angle)));
  const odd = choose(overdamped, mul(sub(slow, fast), splat(0.5)), mul(slow, sine(angle)));
  return mulAdd(offset, even, f32x4.div(mul(mulAdd(decay, offset, velocity), odd), rate));
}

/** How far a start velocity of 1 has carried a spring at time `t`. It is 0 at both ends. */
export function springImpulseResponse(easing: i32, t: f32): f32 {
  const row = easing - NAMED_EASINGS;
  const carried = displacement(
    splat(t),
    splat(Formulas.parameters(row, 0)),
    splat(Formulas.parameters(row, 1)),
    splat(0),
    splat(1),
  );
  return t > 0 && t < 1 ? f32x4.extract_lane(carried, 0) : 0;
}

/** Evaluates CSS's `linear()`, whose first piece is in `row`. */
function alongStops(row: i32, t: f32): f32 {
  while (Formulas.next(row) && Formulas.parameters(Formulas.next(row), 0) <= t) row = Formulas.next(row);
  return Formulas.parameters(row, 1) + (t - Formulas.parameters(row, 0)) * Formulas.parameters(row, 2);
}

/** Eases four times by four u16 easings of one `FormulaKind`. */
export function easeByFormula(kind: i32, easings: u64, t: v128): v128 {
  if (kind == FormulaKind.stops) {
    return f32x4(
      alongStops(rowOf(easings, 0), f32x4.extract_lane(t, 0)),
      alongStops(rowOf(easings, 1), f32x4.extract_lane(t, 1)),
      alongStops(rowOf(easings, 2), f32x4.extract_lane(t, 2)),
      alongStops(rowOf(easings, 3), f32x4.extract_lane(t, 3)),
    );
  }
  const first = parameter(easings, 0);
  const second = parameter(easings, 1);
  const third = parameter(easings, 2);
  if (kind == FormulaKind.bezier) return bezier(f32x4.pmax(t, splat(0)), first, second, third, parameter(easings, 3));
  if (kind == FormulaKind.spring) return add(splat(1), displacement(t, first, second, splat(-1), third));
  // The factor makes a time that was rounded to just before a step take that step.
  const step = add(f32x4.floor(mul(mul(t, first), splat(1.000001))), second);
  return f32x4.div(f32x4.pmin(step, third), third);
}
