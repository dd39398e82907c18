import { Items } from '../generated/columns';
import { EPSILON, larger, smaller } from './axis';

/** One item's share when a length is split evenly into whole pixels. The first items take the remainder. @inline */
export function evenShare(length: f32, count: i32, index: i32): f32 {
  const whole = floor(length / <f32>count);
  return whole + smaller(1, larger(0, length - whole * <f32>count - <f32>index));
}

/** Sorts the items' keys as 64-bit integers. Shell sort is used because it needs no extra memory. */
function sortKeys(first: i32, end: i32): void {
  const low = Items.keyAt(first);
  const high = low + ((<usize>(end - first)) << 3);
  let stride: usize = 8;
  while (stride * 9 < high - low) stride = stride * 3 + 8;
  for (; stride; stride = (stride / 24) << 3) {
    for (let next = low + stride; next < high; next += 8) {
      const key = load<u64>(next);
      let at = next;
      for (; at >= low + stride && load<u64>(at - stride) > key; at -= stride) store<u64>(at, load<u64>(at - stride));
      store<u64>(at, key);
    }
  }
}

/**
 * Sizes items that do not all fit at their natural sizes. Each gets its minimum and an even share of the `left` pixels,
 * up to its natural size. Items that need the least go first, so what they do not use passes to the others.
 */
function shrinkToFit(first: i32, end: i32, left: f32): void {
  // The key is the gap followed by the item's index, which breaks ties. The bits of non-negative floats sort in numeric
  // order.
  for (let item = first; item < end; item++) {
    const gap = Items.request(item, 1) - Items.request(item, 0);
    store<u64>(Items.keyAt(item), ((<u64>reinterpret<u32>(gap)) << 32) | item);
  }
  sortKeys(first, end);
  for (let turn = first; turn < end; turn++) {
    const item = load<i32>(Items.keyAt(turn));
    const part = smaller(smaller(load<f32>(Items.keyAt(turn), 4), left), ceil(left / <f32>(end - turn)));
    Items.setSize(item, Items.request(item, 0) + part);
    left -= part;
  }
}

/**
 * Sets the items' sizes so that they share a length: evenly if `homogeneous`, or else by their requests, with any spare
 * length going to the items that expand.
 */
export function distribute(first: i32, end: i32, length: f32, homogeneous: bool): void {
  let minSize: f64 = 0;
  let naturalSize: f64 = 0;
  let expanding = 0;
  for (let item = first; item < end; item++) {
    if (homogeneous) {
      Items.setSize(item, evenShare(larger(0, length), end - first, item - first));
      continue;
    }
    minSize += Items.request(item, 0);
    naturalSize += Items.request(item, 1);
    expanding += Items.expands(item);
  }
  if (homogeneous) return;
  const spare = <f32>(length - naturalSize);
  if (length <= minSize) for (let item = first; item < end; item++) Items.setSize(item, Items.request(item, 0));
  else if (spare < -EPSILON) shrinkToFit(first, end, <f32>(length - minSize));
  else {
    for (let item = first, index = 0; item < end; item++) {
      const extra = Items.expands(item) ? evenShare(larger(0, spare), expanding, index++) : 0;
      Items.setSize(item, Items.request(item, 1) + extra);
    }
  }
}

/**
 * The request of items placed end to end with a gap between neighbours. If `homogeneous`, each counts as the largest.
 */
export function lineRequest(first: i32, end: i32, gap: f32, homogeneous: bool): v128 {
  // The sum is in f64, as in `distribute`, so a container at its natural size fits every child's natural size.
  let sum = f64x2.splat(0);
  let largest = sum;
  for (let item = first; item < end; item++) {
    const request = f64x2.promote_low_f32x4(v128.load64_zero(Items.requestAt(item)));
    sum = f64x2.add(sum, request);
    largest = f64x2.pmax(largest, request);
  }
  if (homogeneous) sum = f64x2.mul(largest, f64x2.splat(end - first));
  return f32x4.demote_f64x2_zero(f64x2.add(sum, f64x2.splat(gap * <f32>(end - first - 1))));
}
