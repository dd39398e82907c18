import { ALIGN_BITS, Align } from '../generated/columns';

// These helpers let one routine handle both x and y. An axis is 0 or 1, and the other axis is `axis ^ 1`. A size
// request is a vector whose first two lanes are the minimum and the natural size. A box is a vector of x, y, width and
// height. A "for-size" is the size on the other axis that a request is made for, as in height-for-width.

/** The horizontal axis. */
export const X = 0;
/** The vertical axis. */
export const Y = 1;
/** The for-size to pass when the size on the other axis is not known. */
export const NO_SIZE: f32 = -1;
/** The rounding error allowed for sums of f32 lengths, in pixels. A length that is short by less still fits. */
export const EPSILON: f32 = 0.001;
/** The packed alignment that fills the slot on both axes. */
export const FILL = Align.fill | (Align.fill << ALIGN_BITS);

/** Makes a size request. @inline */
export function requestOf(minSize: f32, naturalSize: f32): v128 {
  return f32x4.replace_lane(f32x4.splat(minSize), 1, naturalSize);
}

/** The minimum size of a request. @inline */
export function minimum(request: v128): f32 {
  return f32x4.extract_lane(request, 0);
}

/** The natural size of a request. @inline */
export function natural(request: v128): f32 {
  return f32x4.extract_lane(request, 1);
}

/** The larger of two numbers, neither of which may be NaN. It is cheaper than `max`, which handles NaN. @inline */
export function larger(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmax(f32x4.splat(a), f32x4.splat(b)), 0);
}

/** The smaller of two numbers, neither of which may be NaN. @inline */
export function smaller(a: f32, b: f32): f32 {
  return f32x4.extract_lane(f32x4.pmin(f32x4.splat(a), f32x4.splat(b)), 0);
}

/** Raises lengths that are within `EPSILON` below a whole pixel to that pixel, and negative lengths to 0. @inline */
export function correctRounding(lengths: v128): v128 {
  return f32x4.pmax(f32x4.pmax(lengths, f32x4.floor(f32x4.add(lengths, f32x4.splat(EPSILON)))), f32x4.splat(0));
}

/** The width or the height of a box. @inline */
export function sizeOn(box: v128, axis: i32): f32 {
  return axis ? f32x4.extract_lane(box, 3) : f32x4.extract_lane(box, 2);
}

/** Makes a box from its start and size along an axis, and its start and size on the other axis. @inline */
export function boxAlong(axis: i32, start: f32, crossStart: f32, size: f32, crossSize: f32): v128 {
  const box = f32x4(start, crossStart, size, crossSize);
  return axis ? v128.shuffle<f32>(box, box, 1, 0, 3, 2) : box;
}
