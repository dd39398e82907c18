import {
  Allocation,
  Clock,
  columnAt,
  Geometry,
  Layout,
  Rules,
  Segments,
  Status,
  Tween,
  TweenKind,
} from '../generated/columns';
import { updateAllocation } from '../layout/index';
import { invalidate, invalidatePage } from '../world/dirty';
import { firstLanes, highPairs, lowPairs, mul, mulAdd, saturate, secondLanes, splat, sub } from '../world/vector';

/** The address of an actor's value in a four-byte column. @inline */
function cell(column: i32, entity: i32): usize {
  return columnAt(column) + ((<usize>entity) << 2);
}

/** (a, a, a, 1) of a colour. @inline */
function alphaWeights(color: v128): v128 {
  return v128.shuffle<f32>(color, splat(1), 3, 3, 3, 4);
}

function premultiplied(packed: u32): v128 {
  const channels = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(packed)));
  const color = f32x4.div(f32x4.convert_i32x4_s(channels), splat(255));
  return mul(color, alphaWeights(color));
}

function packColor(color: v128): u32 {
  const straight = saturate(f32x4.div(color, f32x4.pmax(alphaWeights(color), splat(1e-6))));
  const channels = i32x4.trunc_sat_f32x4_s(f32x4.nearest(mul(straight, splat(255))));
  const words = i16x8.narrow_i32x4_u(channels, channels);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(words, words), 0);
}

/** A property's value; for an unset position or size, the laid-out one. */
function currentValue(column: i32, entity: i32): f32 {
  const value = load<f32>(cell(column, entity));
  if (!isNaN(value)) return value;
  if (column < Geometry.xId || column > Geometry.heightId) return 0;
  updateAllocation(entity);
  const side = column - Geometry.xId;
  // A position that is set lies outside the margin, and a laid-out one inside it.
  const margin: f32 = side < 2 ? Rules.margin(Layout.rules(entity), side) : 0;
  return load<f32>(cell(Allocation.xId + side, entity)) - margin;
}

/** Fills in the start values that a clock's tweens were not given. */
export function captureStarts(clock: i32): void {
  for (let tween = Clock.firstTween(clock); tween; tween = Tween.nextOfClock(tween)) {
    const target = Tween.target(tween);
    for (let lane = 0; lane < 4; lane++) {
      const column = Tween.columns(tween, lane);
      if (!column || !isNaN(Tween.from(tween, lane))) continue;
      if (Tween.kind(tween) & TweenKind.color) {
        v128.store(Tween.fromAt(tween), premultiplied(load<u32>(cell(column, target))));
      } else {
        // Layout may move the columns, so it runs before the address is taken.
        const value = currentValue(column, target);
        Tween.setFrom(tween, lane, value);
      }
      if (Tween.kind(tween) & TweenKind.keyed) {
        v128.store(Segments.fromAt(Tween.segment(tween)), v128.load(Tween.fromAt(tween)));
      }
    }
  }
}

/** A tween's values at an eased progress; at 1 they are exactly the end values. @inline */
export function mixTween(tween: i32, eased: f32): v128 {
  const from = v128.load(Tween.fromAt(tween));
  const to = v128.load(Tween.toAt(tween));
  return eased == 1 ? to : mulAdd(sub(to, from), splat(eased), from);
}

/** Writes each lane to its column. @inline */
export function writeNumbers(tween: i32, value: v128): void {
  const target = Tween.target(tween);
  const columns = Tween.columnsAt(tween);
  if (load<u16>(columns, 0)) v128.store32_lane(cell(load<u16>(columns, 0), target), value, 0);
  if (load<u16>(columns, 2)) v128.store32_lane(cell(load<u16>(columns, 2), target), value, 1);
  if (load<u16>(columns, 4)) v128.store32_lane(cell(load<u16>(columns, 4), target), value, 2);
  if (load<u16>(columns, 6)) v128.store32_lane(cell(load<u16>(columns, 6), target), value, 3);
  invalidate(target, Tween.invalidates(tween));
}

/** Stores four actors' values of a column, if the lane drives one. @inline */
function storeFour(column: i32, first: i32, values: v128): void {
  if (column) v128.store(cell(column, first), values);
}

/** A tween's values at one of four eased progresses, which is not 1. @inline */
function between(tween: i32, eased: v128): v128 {
  const from = v128.load(Tween.fromAt(tween));
  return mulAdd(sub(v128.load(Tween.toAt(tween)), from), eased, from);
}

/**
 * Writes the four clocks from `block` with one store a column, if each moves the same numbers of the actor after the
 * last one's, as when actors are made and animated in a loop. Otherwise it writes nothing, and returns false. @inline
 */
export function writeAlike(block: i32, eased: v128): bool {
  const steps = i32x4(0, 1, 2, 3);
  const tween = Clock.firstTween(block);
  if (!tween || v128.any_true(v128.xor(v128.load(Clock.firstTweenAt(block)), i32x4.add(i32x4.splat(tween), steps))))
    return false;
  const target = Tween.target(tween);
  const columns = Tween.columnsAt(tween);
  const same = v128.load64_splat(columns);
  let unlike = v128.xor(v128.load(Tween.targetAt(tween)), i32x4.add(i32x4.splat(target), steps));
  unlike = v128.or(unlike, v128.or(v128.xor(v128.load(columns), same), v128.xor(v128.load(columns, 16), same)));
  unlike = v128.or(unlike, v128.or(v128.load(Tween.nextOfClockAt(tween)), f32x4.eq(eased, splat(1))));
  if (v128.any_true(unlike) || load<u32>(Tween.kindAt(tween))) return false;
  const a = between(tween, v128.shuffle<f32>(eased, eased, 0, 0, 0, 0));
  const b = between(tween + 1, v128.shuffle<f32>(eased, eased, 1, 1, 1, 1));
  const c = between(tween + 2, v128.shuffle<f32>(eased, eased, 2, 2, 2, 2));
  const d = between(tween + 3, v128.shuffle<f32>(eased, eased, 3, 3, 3, 3));
  storeFour(load<u16>(columns, 0), target, firstLanes(lowPairs(a, b), lowPairs(c, d)));
  storeFour(load<u16>(columns, 2), target, secondLanes(lowPairs(a, b), lowPairs(c, d)));
  storeFour(load<u16>(columns, 4), target, firstLanes(highPairs(a, b), highPairs(c, d)));
  storeFour(load<u16>(columns, 6), target, secondLanes(highPairs(a, b), highPairs(c, d)));
  // The same columns invalidate the same things.
  const bits = Tween.invalidates(tween);
  store<u64>(Status.dirtyAt(target), load<u64>(Status.dirtyAt(target)) | (<u64>bits * 0x0001000100010001));
  invalidatePage(target, bits);
  invalidatePage(target + 3, bits);
  return true;
}

/** Writes the lanes of a tween of any kind. */
export function writeTween(tween: i32, value: v128): void {
  writeNumbers(tween, Tween.kind(tween) & TweenKind.color ? i32x4.splat(packColor(value)) : value);
}
