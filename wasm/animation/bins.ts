import { FormulaKind } from '../generated/columns';
import { ease, kindOf } from './easing';

// Times with different easings are collected in a bin for each kind, so that every evaluation fills four lanes.

/** Clocks are timed, eased and written in runs of this many, whose times stay in the first-level cache. */
export const RUN = 256;
const KINDS = FormulaKind.stops + 1;
// A bin has a run of f32 times, then their u16 slots, then their u16 easings. A cache line more keeps the bins' heads
// out of each other's cache sets.
const SLOTS = 4 * RUN;
const EASINGS = 6 * RUN;
const BIN_BYTES = 8 * RUN + 64;

/** An eased f32 time for each slot: first a run of clocks, then a run of segments. */
export const easedTimes = memory.data(2 * RUN * 4, 16);
const bins = memory.data(KINDS * BIN_BYTES, 16);
const sizes = memory.data(KINDS * 4, 16);

/** Notes a time to be eased into a slot. At most a run of them may wait. @inline */
export function addToBin(slot: i32, easing: i32, t: f32): void {
  const kind = kindOf(easing);
  const size = load<i32>(sizes + 4 * kind);
  const bin = bins + kind * BIN_BYTES;
  store<f32>(bin + 4 * size, t);
  store<u16>(bin + 2 * size, slot, SLOTS);
  store<u16>(bin + 2 * size, easing, EASINGS);
  store<i32>(sizes + 4 * kind, size + 1);
}

/** Eases every time that waits. */
export function emptyBins(): void {
  for (let kind = 0; kind < KINDS; kind++) {
    const size = load<i32>(sizes + 4 * kind);
    if (!size) continue;
    store<i32>(sizes + 4 * kind, 0);
    const bin = bins + kind * BIN_BYTES;
    // The last four are filled up with the first one's easing.
    v128.store64_lane(bin + 2 * size, v128.load16_splat(bin, EASINGS), 0, EASINGS);
    ease(kind, bin + EASINGS, bin, bin, size);
    for (let i = 0; i < size; i++)
      store<f32>(easedTimes + 4 * <i32>load<u16>(bin + 2 * i, SLOTS), load<f32>(bin + 4 * i));
  }
}
