import { FormulaKind } from '../generated/columns';
import { ease, kindOf } from './easing';

// When neighbouring clocks have different easings, their times are sorted into one bin for each kind of easing. Each bin
// is then eased in one SIMD loop, and the results are copied back.

/** Clocks are timed, eased and written in runs of this many, whose times stay in the first-level cache. */
export const RUN = 256;
/** Keyframed tweens are eased in batches of this many, since emptying a bin costs a mispredicted branch or two. */
export const BATCH = 1024;
const KINDS = FormulaKind.stops + 1;
// A bin holds a batch of f32 times, and then their u16 easings. The extra cache line keeps the starts of the bins in
// different cache sets.
const EASINGS = 4 * BATCH;
const BIN_BYTES = 6 * BATCH + 64;

/**
 * An eased f32 time for each slot. A run of clocks has the first slots, and a batch of keyframed tweens the rest. While
 * a time waits in a bin, its slot holds its address there.
 */
export const easedTimes = memory.data((RUN + BATCH) * 4, 16);
const bins = memory.data(KINDS * BIN_BYTES, 16);
const sizes = memory.data(KINDS * 4, 16);
/** The addresses of the blocks of four slots whose times wait in the bins. */
const waiting = memory.data(BATCH, 16);
let waitingEnd = waiting;

/** One of four u16 easings. @inline */
function easingIn(easings: u64, lane: i32): i32 {
  return <i32>(easings >> (16 * lane)) & 0xffff;
}

/** Takes the next index in a kind's bin. @inline */
function takeIndex(kind: i32): i32 {
  const size = load<i32>(sizes + 4 * kind);
  store<i32>(sizes + 4 * kind, size + 1);
  return size;
}

/** Stores a time and its easing in a bin, and returns the time's address. @inline */
function putInBin(kind: i32, index: i32, easing: i32, t: f32): i32 {
  const bin = bins + kind * BIN_BYTES;
  store<u16>(bin + 2 * index, easing, EASINGS);
  store<f32>(bin + 4 * index, t);
  return <i32>bin + 4 * index;
}

/**
 * Notes four times, with their u16 easings, to be eased into the slots from `slot`. At most a batch of them may wait.
 * All loads come first, since a processor may hold a load back until it knows where every earlier store goes.
 */
export function addToBins(slot: i32, easings: u64, t: v128): void {
  const kindA = kindOf(easingIn(easings, 0));
  const kindB = kindOf(easingIn(easings, 1));
  const kindC = kindOf(easingIn(easings, 2));
  const kindD = kindOf(easingIn(easings, 3));
  store<usize>(waitingEnd, easedTimes + 4 * slot);
  waitingEnd += 4;
  const a = takeIndex(kindA);
  const b = takeIndex(kindB);
  const c = takeIndex(kindC);
  const d = takeIndex(kindD);
  const places = i32x4(
    putInBin(kindA, a, easingIn(easings, 0), f32x4.extract_lane(t, 0)),
    putInBin(kindB, b, easingIn(easings, 1), f32x4.extract_lane(t, 1)),
    putInBin(kindC, c, easingIn(easings, 2), f32x4.extract_lane(t, 2)),
    putInBin(kindD, d, easingIn(easings, 3), f32x4.extract_lane(t, 3)),
  );
  v128.store(easedTimes + 4 * slot, places);
}

/** Eases every time that waits in a bin, and writes the result to its slot. */
export function emptyBins(): void {
  if (waitingEnd == waiting) return;
  for (let kind = 0; kind < KINDS; kind++) {
    const size = load<i32>(sizes + 4 * kind);
    if (!size) continue;
    store<i32>(sizes + 4 * kind, 0);
    const bin = bins + kind * BIN_BYTES;
    // The last block of four is padded with the first time's easing.
    v128.store64_lane(bin + 2 * size, v128.load16_splat(bin, EASINGS), 0, EASINGS);
    ease(kind, bin + EASINGS, bin, bin, size);
  }
  for (let next = waiting; next < waitingEnd; next += 4) {
    const at = load<usize>(next);
    v128.store(
      at,
      f32x4(
        load<f32>(load<usize>(at)),
        load<f32>(load<usize>(at, 4)),
        load<f32>(load<usize>(at, 8)),
        load<f32>(load<usize>(at, 12)),
      ),
    );
  }
  waitingEnd = waiting;
}
