// The values of one tween: finding its start values, mixing them with its end values, and writing the result.
import {
  Allocation,
  columnAt,
  Driven,
  Flag,
  Geometry,
  Segments,
  Tween,
  TweenKind,
  UnsetEnd,
} from '../generated/columns';
import { updateAllocation } from '../layout/index';
import { positionOffset } from '../layout/padding';
import { has, invalidate } from '../world/dirty';
import { choose, laneMask, mul, mulAdd, saturate, splat, sub } from '../world/vector';

/** The address of an actor's value in a four-byte column. @inline */
export function cell(column: i32, entity: i32): usize {
  return columnAt(column) + ((<usize>entity) << 2);
}

/** The factors that premultiply a colour: its alpha for red, green and blue, and 1 for alpha. @inline */
function alphaWeights(color: v128): v128 {
  return v128.shuffle<f32>(color, splat(1), 3, 3, 3, 4);
}

/** The premultiplied channels of a packed colour, from 0 to 1. */
export function premultiplied(packed: u32): v128 {
  const channels = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(packed)));
  const color = f32x4.div(f32x4.convert_i32x4_s(channels), splat(255));
  return mul(color, alphaWeights(color));
}

/** Packs premultiplied channels as a column stores a colour. */
export function packColor(color: v128): u32 {
  const straight = saturate(f32x4.div(color, f32x4.pmax(alphaWeights(color), splat(1e-6))));
  const channels = i32x4.trunc_sat_f32x4_s(f32x4.nearest(mul(straight, splat(255))));
  const words = i16x8.narrow_i32x4_u(channels, channels);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(words, words), 0);
}

/** The value in an actor's column. An unset position or size gives the laid-out one. */
function currentValue(column: i32, entity: i32): f32 {
  const value = load<f32>(cell(column, entity));
  if (!isNaN(value)) return value;
  if (column < Geometry.xId || column > Geometry.heightId) return 0;
  updateAllocation(entity);
  const side = column - Geometry.xId;
  const offset = positionOffset(entity);
  const shift: f32 = side == 0 ? f32x4.extract_lane(offset, 0) : side == 1 ? f32x4.extract_lane(offset, 1) : 0;
  return load<f32>(cell(Allocation.xId + side, entity)) - shift;
}

/** Fills in the start values that a clock's tweens were not given. */
export function captureStartValues(clock: i32): void {
  for (let tween = clock; tween; tween = Tween.nextOfClock(tween)) {
    const target = Tween.target(tween);
    for (let lane = 0; lane < 4; lane++) {
      const column = Tween.columns(tween, lane);
      if (!column || !isNaN(Tween.from(tween, lane))) continue;
      if (Tween.kind(tween) & TweenKind.color) {
        v128.store(Tween.fromAt(tween), premultiplied(load<u32>(cell(column, target))));
      } else {
        if (isNaN(load<f32>(cell(column, target)))) Tween.setUnset(tween, Tween.unset(tween) | (UnsetEnd.from << lane));
        // Layout may move the columns, so it runs before the address is taken.
        const value = currentValue(column, target);
        Tween.setFrom(tween, lane, value);
      }
      if (Tween.kind(tween) & TweenKind.keyframed) {
        v128.store(Segments.fromAt(Tween.segment(tween)), v128.load(Tween.fromAt(tween)));
        Segments.setUnset(Tween.segment(tween), Tween.unset(tween));
      }
    }
  }
}

/** Notes in `Driven.returnedSides` the sides of its actor's box that some lanes of a tween are about to unset. */
function noteReturnedSides(tween: i32, lanes: i32): void {
  const target = Tween.target(tween);
  if (!has(target, Flag.layoutTransition)) return;
  for (; lanes; lanes &= lanes - 1) {
    const side = Tween.columns(tween, ctz(lanes)) - Geometry.xId;
    if (<u32>side < 4) Driven.setReturnedSides(target, Driven.returnedSides(target) | (1 << side));
  }
}

/** The exact values of a tween at one `UnsetEnd`. The lanes in which that end is unset are NaN. */
function valuesAtEnd(tween: i32, end: i32): v128 {
  const atStart = end == UnsetEnd.from;
  const unset = (Tween.unset(tween) >> ctz(end)) & 15;
  if (unset) noteReturnedSides(tween, unset);
  return choose(laneMask(unset), splat(NaN), v128.load(atStart ? Tween.fromAt(tween) : Tween.toAt(tween)));
}

/** A tween's values at a progress. @inline */
export function mixTween(tween: i32, progress: f32): v128 {
  if (progress == 0 || progress == 1) return valuesAtEnd(tween, progress ? UnsetEnd.to : UnsetEnd.from);
  const from = v128.load(Tween.fromAt(tween));
  return mulAdd(sub(v128.load(Tween.toAt(tween)), from), splat(progress), from);
}

/** Writes each lane of a value to the tween's column for that lane. @inline */
export function writeNumbers(tween: i32, value: v128): void {
  const target = Tween.target(tween);
  const columns = Tween.columnsAt(tween);
  if (load<u16>(columns, 0)) v128.store32_lane(cell(load<u16>(columns, 0), target), value, 0);
  if (load<u16>(columns, 2)) v128.store32_lane(cell(load<u16>(columns, 2), target), value, 1);
  if (load<u16>(columns, 4)) v128.store32_lane(cell(load<u16>(columns, 4), target), value, 2);
  if (load<u16>(columns, 6)) v128.store32_lane(cell(load<u16>(columns, 6), target), value, 3);
  invalidate(target, Tween.invalidates(tween));
}

/** Writes a value to the columns of a tween, which may be a colour's. */
export function writeTween(tween: i32, value: v128): void {
  writeNumbers(tween, Tween.kind(tween) & TweenKind.color ? i32x4.splat(packColor(value)) : value);
}
