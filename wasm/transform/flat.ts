// The one place where position, translation, pivot, scale and rotation become a matrix. It serves four actors at once.
import { Allocation, Change, ForcedMotion, PixelSnap, Style, Transform } from '../generated/columns';
import {
  add,
  choose,
  cosine,
  firstLanes,
  highPairs,
  lowPairs,
  mul,
  mulAdd,
  saturate,
  secondLanes,
  sine,
  splat,
  sub,
} from '../world/vector';
import { stamp } from './motion';
import { RECORD } from './record';

/** Stores the cosines of four actors' rotations about z, and then their sines. @inline */
export function storeRotations(out: usize, block: i32): void {
  const halfTurns = f32x4.div(v128.load(Transform.rotationAt(block)), splat(180));
  const turned = v128.any_true(halfTurns);
  v128.store(out, turned ? cosine(halfTurns) : splat(1));
  v128.store(out, turned ? sine(halfTurns) : splat(0), 16);
}

/** Stores four vectors as the same half of four records: lane 0 of each in the first record, and so on. @inline */
function storeTransposed(out: usize, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = lowPairs(a, b);
  const cdLow = lowPairs(c, d);
  const abHigh = highPairs(a, b);
  const cdHigh = highPairs(c, d);
  v128.store(out, firstLanes(abLow, cdLow));
  v128.store(out + RECORD, secondLanes(abLow, cdLow));
  v128.store(out + 2 * RECORD, firstLanes(abHigh, cdHigh));
  v128.store(out + 3 * RECORD, secondLanes(abHigh, cdHigh));
}

/** All ones for those of four records whose first half differs from the lanes of `a`, `b`, `c` and `d`. @inline */
function linearPartsDiffer(records: usize, a: v128, b: v128, c: v128, d: v128): v128 {
  const first = v128.load(records);
  const second = v128.load(records + RECORD);
  const third = v128.load(records + 2 * RECORD);
  const fourth = v128.load(records + 3 * RECORD);
  const low = lowPairs(first, second);
  const otherLow = lowPairs(third, fourth);
  const high = highPairs(first, second);
  const otherHigh = highPairs(third, fourth);
  const xAxes = v128.or(f32x4.ne(a, firstLanes(low, otherLow)), f32x4.ne(b, secondLanes(low, otherLow)));
  return v128.or(xAxes, v128.or(f32x4.ne(c, firstLanes(high, otherHigh)), f32x4.ne(d, secondLanes(high, otherHigh))));
}

/** `nextMotion` for four records that are about to get new matrices, without what `pixelSnap` forces. @inline */
function nextMotions(records: usize, a: v128, b: v128, c: v128, d: v128, x: v128, y: v128): v128 {
  const first = v128.load(records, 16);
  const second = v128.load(records + RECORD, 16);
  const third = v128.load(records + 2 * RECORD, 16);
  const fourth = v128.load(records + 3 * RECORD, 16);
  const origins = lowPairs(first, second);
  const otherOrigins = lowPairs(third, fourth);
  const before = secondLanes(highPairs(first, second), highPairs(third, fourth));
  let changed = v128.or(
    f32x4.ne(x, firstLanes(origins, otherOrigins)),
    f32x4.ne(y, secondLanes(origins, otherOrigins)),
  );
  if (!i32x4.all_true(changed)) changed = v128.or(changed, linearPartsDiffer(records, a, b, c, d));
  const moved = v128.and(changed, f32x4.ne(before, splat(stamp(Change.appeared))));
  return choose(
    moved,
    splat(stamp(Change.moved)),
    v128.and(before, f32x4.lt(before, splat(<f32>ForcedMotion.snapped))),
  );
}

/**
 * Stores the flat part of the transforms from four actors to their parents, as four records. Each actor is rotated
 * and then scaled about its pivot, and moved to its place. `rotations` is from `storeRotations`. With `isWorld`,
 * they replace the actors' world transforms, and get their motions from comparing the two. With `watchesScale`, it
 * returns whether it has scaled or turned any of them. @inline
 */
export function storeFlatTransforms(out: usize, block: i32, rotations: usize, isWorld: bool, watchesScale: bool): bool {
  const cos = v128.load(rotations);
  const sin = v128.load(rotations, 16);
  const scaleX = v128.load(Transform.scaleXAt(block));
  const scaleY = v128.load(Transform.scaleYAt(block));
  const a = mul(scaleX, cos);
  const b = mul(scaleY, sin);
  const c = sub(splat(0), mul(scaleX, sin));
  const d = mul(scaleY, cos);
  const pivotX = mul(v128.load(Transform.pivotXAt(block)), v128.load(Allocation.widthAt(block)));
  const pivotY = mul(v128.load(Transform.pivotYAt(block)), v128.load(Allocation.heightAt(block)));
  const originX = add(v128.load(Allocation.xAt(block)), v128.load(Transform.translationXAt(block)));
  const originY = add(v128.load(Allocation.yAt(block)), v128.load(Transform.translationYAt(block)));
  const x = add(originX, sub(pivotX, mulAdd(a, pivotX, mul(c, pivotY))));
  const y = add(originY, sub(pivotY, mulAdd(b, pivotX, mul(d, pivotY))));
  const opacity = saturate(v128.load(Style.opacityAt(block)));
  const motions = isWorld ? nextMotions(out, a, b, c, d, x, y) : splat(0);
  const rescaled = watchesScale && v128.any_true(linearPartsDiffer(out, a, b, c, d));
  storeTransposed(out, a, b, c, d);
  storeTransposed(out + 16, x, y, opacity, f32x4.pmax(motions, v128.load(PixelSnap.forcedAt(block))));
  return rescaled;
}
