// Arithmetic on four f32 lanes.

/** One number in every lane. @inline */
export function splat(value: f32): v128 {
  return f32x4.splat(value);
}

/** a + b @inline */
export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

/** a − b @inline */
export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

/** a × b @inline */
export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** a × b + c @inline */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

/** `yes` in the lanes where `mask` is all ones, else `no`. @inline */
export function choose(mask: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, mask);
}

/** All ones in each of the four lanes whose bit is set in `lanes`. @inline */
export function laneMask(lanes: i32): v128 {
  return i32x4.ne(v128.and(i32x4.splat(lanes), i32x4(1, 2, 4, 8)), i32x4.splat(0));
}

/** Each lane held within 0 and 1. @inline */
export function saturate(value: v128): v128 {
  return f32x4.pmin(f32x4.pmax(value, splat(0)), splat(1));
}

/** The sine of an angle in half turns, within ±0.5: its series to the 11th power, which is exact to f32. @inline */
function sineNearZero(angle: v128): v128 {
  const square = mul(angle, angle);
  let sum = mulAdd(square, splat(-0.0073704309), splat(0.0821458866));
  sum = mulAdd(square, sum, splat(-0.5992645293));
  sum = mulAdd(square, sum, splat(2.5501640399));
  sum = mulAdd(square, sum, splat(-5.16771278));
  return mul(angle, mulAdd(square, sum, splat(Mathf.PI)));
}

/** The sine of an angle in half turns. Whole half turns give exactly 0. @inline */
export function sine(halfTurns: v128): v128 {
  const whole = f32x4.nearest(halfTurns);
  // Adding 1.5 × 2²³ leaves the whole number's lowest bit, its oddness, in the float's lowest bit.
  const sign = i32x4.shl(add(whole, splat(12582912)), 31);
  return v128.xor(sineNearZero(sub(halfTurns, whole)), sign);
}

/** The cosine of an angle in half turns. Right angles give exactly 0, and whole half turns exactly ±1. @inline */
export function cosine(halfTurns: v128): v128 {
  const whole = f32x4.nearest(halfTurns);
  const rest = f32x4.abs(sub(halfTurns, whole));
  const size = choose(f32x4.eq(rest, splat(0)), splat(1), sineNearZero(sub(splat(0.5), rest)));
  return v128.xor(size, i32x4.shl(add(whole, splat(12582912)), 31));
}

/** Two to a power, to about one part in a million. */
export function exp2(power: v128): v128 {
  const held = f32x4.pmin(f32x4.pmax(power, splat(-126)), splat(126));
  const whole = f32x4.nearest(held);
  const rest = mul(sub(held, whole), splat(Mathf.LN2));
  let sum = mulAdd(rest, splat(1.0 / 720), splat(1.0 / 120));
  sum = mulAdd(rest, sum, splat(1.0 / 24));
  sum = mulAdd(rest, sum, splat(1.0 / 6));
  sum = mulAdd(rest, sum, splat(0.5));
  sum = mulAdd(rest, mulAdd(rest, sum, splat(1)), splat(1));
  return mul(sum, i32x4.shl(i32x4.add(i32x4.trunc_sat_f32x4_s(whole), i32x4.splat(127)), 23));
}

// Four vectors are transposed in two steps: into pairs, and those into lanes.

/** (a0, b0, a1, b1) @inline */
export function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

/** (a2, b2, a3, b3) @inline */
export function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

/** The first pair of each. @inline */
export function firstLanes(ab: v128, cd: v128): v128 {
  return v128.shuffle<f64>(ab, cd, 0, 2);
}

/** The second pair of each. @inline */
export function secondLanes(ab: v128, cd: v128): v128 {
  return v128.shuffle<f64>(ab, cd, 1, 3);
}
