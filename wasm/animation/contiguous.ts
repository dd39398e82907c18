// The contiguous fast path. Actors that are made and animated in a loop have neighbouring ids, and their tweens have
// neighbouring rows with the same columns. Four such tweens are written with one store for each column.
import { columnAt, Status, Tween } from '../generated/columns';
import { invalidatePage, PAGE } from '../world/dirty';
import { firstLanes, highPairs, lowPairs, mulAdd, secondLanes, splat, sub } from '../world/vector';
import { BATCH } from './bins';

/** The values of a lane that drives nothing are written here, which spares the loop a branch. */
const discarded = memory.data(BATCH * 4, 16);

/** Clears what is known of a tween's likeness to its two neighbours, after its columns or its actor have changed. @inline */
export function forgetContiguity(tween: i32): void {
  store<u16>(Tween.contiguousAt(tween), 0);
}

/** Whether a tween and the one in the row before are of one kind, and move the same columns of neighbouring actors. @inline */
function continuesPrevious(tween: i32): bool {
  return (
    Tween.target(tween) == Tween.target(tween - 1) + 1 &&
    Tween.kind(tween) == Tween.kind(tween - 1) &&
    load<u64>(Tween.columnsAt(tween)) == load<u64>(Tween.columnsAt(tween - 1)) &&
    !(Tween.nextOfClock(tween) | Tween.nextOfClock(tween - 1))
  );
}

/**
 * How many of the `most` running tweens from `first` are contiguous, rounded down to a multiple of four. Each answer is
 * kept in `Tween.contiguous`, so that later frames read one byte for each tween in place of 17.
 */
export function countContiguous(first: i32, most: i32): i32 {
  let count = 1;
  while (count < most) {
    const unknown = i8x16.bitmask(i8x16.eq(v128.load(Tween.contiguousAt(first + count)), i8x16.splat(0)));
    count += ctz(unknown | 0x10000);
    if (!unknown) continue;
    if (count >= most || !continuesPrevious(first + count)) break;
    Tween.setContiguous(first + count++, 1);
  }
  return min(count, most) & ~3;
}

/** The address that a lane of a tween writes. @inline */
function destinationOf(tween: i32, lane: i32): usize {
  const column = Tween.columns(tween, lane);
  return column ? columnAt(column) + <usize>(4 * Tween.target(tween)) : discarded;
}

/** The values of the tween at `index` in a block of four. @inline */
function mixAt(from: usize, to: usize, progress: usize, index: usize): v128 {
  const start = v128.load(from + 16 * index);
  return mulAdd(sub(v128.load(to + 16 * index), start), v128.load32_splat(progress + 4 * index), start);
}

/** Sets `Dirty` bits on `count` actors from `first`. The count is a multiple of four. @inline */
function invalidateRange(first: i32, count: i32, bits: i32): void {
  const end = Status.dirtyAt(first) + 2 * count;
  const mask = i16x8.splat(<i16>bits);
  let at = Status.dirtyAt(first);
  for (; at + 16 <= end; at += 16) v128.store(at, v128.or(v128.load(at), mask));
  if (at < end) v128.store64_lane(at, v128.or(v128.load64_zero(at), mask), 0);
  for (let page = first & ~(PAGE - 1); page < first + count; page += PAGE) invalidatePage(page, bits);
}

/**
 * Writes up to `count` contiguous tweens from `first`, each at its f32 in the list `progress`. Returns how many it wrote.
 * It stops at a block with a tween that is at one of its ends, since only the general path writes those exactly.
 */
export function writeContiguous(first: i32, count: i32, progress: usize): i32 {
  const lane0 = destinationOf(first, 0);
  const lane1 = destinationOf(first, 1);
  const lane2 = destinationOf(first, 2);
  const lane3 = destinationOf(first, 3);
  let from = Tween.fromAt(first);
  let to = Tween.toAt(first);
  let at: usize = 0;
  for (; at < <usize>(4 * count); at += 16, from += 64, to += 64) {
    const block = v128.load(progress + at);
    if (v128.any_true(v128.or(f32x4.eq(block, splat(0)), f32x4.eq(block, splat(1))))) break;
    const a = mixAt(from, to, progress + at, 0);
    const b = mixAt(from, to, progress + at, 1);
    const c = mixAt(from, to, progress + at, 2);
    const d = mixAt(from, to, progress + at, 3);
    v128.store(lane0 + at, firstLanes(lowPairs(a, b), lowPairs(c, d)));
    v128.store(lane1 + at, secondLanes(lowPairs(a, b), lowPairs(c, d)));
    v128.store(lane2 + at, firstLanes(highPairs(a, b), highPairs(c, d)));
    v128.store(lane3 + at, secondLanes(highPairs(a, b), highPairs(c, d)));
  }
  const written = <i32>(at >> 2);
  // The tweens have the same columns, so they invalidate the same things.
  if (written) invalidateRange(Tween.target(first), written, Tween.invalidates(first));
  return written;
}
