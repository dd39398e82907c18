// The one place where position, translation, pivot, scale and rotation become a matrix. It serves four actors at once.
import { Allocation, Style, Transform } from '../generated/columns';
import {
  add,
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

/**
 * Stores the flat part of the transforms from four actors to their parents, as four records. Each actor is rotated
 * and then scaled about its pivot, and moved to its place. `rotations` is from `storeRotations`. @inline
 */
export function storeFlatTransforms(out: usize, block: i32, rotations: usize): void {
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
  storeTransposed(out, a, b, c, d);
  storeTransposed(out + 16, x, y, opacity, splat(0));
}
