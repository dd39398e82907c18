// Sorts siblings by `zIndex`. Both sorts are stable, so ties stay in tree order.
import { SortedSiblings, Tree } from '../generated/columns';

/** Up to this many siblings, an insertion sort is faster than a radix sort. */
const FEW = 40;
const PAIR: usize = 8;
/** Where a pair holds its key. The entity comes first. */
const KEY: usize = 4;

/** For each of a key's four bytes, how many keys have each of its 256 values. */
const histograms = memory.data(4 * 256 * 4, 16);

/** An unsigned integer that sorts as a float does. @inline */
function keyOf(zIndex: f32): u32 {
  // Adding 0 turns −0 into 0.
  const bits = reinterpret<i32>(zIndex + 0);
  return bits ^ ((bits >> 31) | i32.MIN_VALUE);
}

function insertionSort(start: usize, end: usize): void {
  for (let next = start + PAIR; next < end; next += PAIR) {
    const pair = load<u64>(next);
    let at = next;
    for (; at > start && load<u32>(at - PAIR, KEY) > <u32>(pair >> 32); at -= PAIR)
      store<u64>(at, load<u64>(at - PAIR));
    store<u64>(at, pair);
  }
}

/** The address of the count for the value that a pair has in one byte of its key. @inline */
function bucketOf(pair: usize, byte: usize): usize {
  return histograms + 4 * (256 * byte + <usize>load<u8>(pair + byte, KEY));
}

/** Adds 1 to a count, and returns what it was. @inline */
function increment(bucket: usize): u32 {
  const count = load<u32>(bucket);
  store<u32>(bucket, count + 1);
  return count;
}

/** Sorts by each byte of the key in turn, the lowest first. It uses as much room again after `end`. */
function radixSort(start: usize, end: usize): void {
  const bytes = end - start;
  memory.fill(histograms, 0, 4 * 256 * 4);
  for (let pair = start; pair < end; pair += PAIR) {
    for (let byte: usize = 0; byte < 4; byte++) increment(bucketOf(pair, byte));
  }
  let from = start;
  let to = end;
  for (let byte: usize = 0; byte < 4; byte++) {
    // A byte that all keys share cannot change the order.
    if (<usize>load<u32>(bucketOf(from, byte)) * PAIR == bytes) continue;
    for (let bucket = histograms + 1024 * byte, last = bucket + 1024, before: u32 = 0; bucket < last; bucket += 4) {
      const count = load<u32>(bucket);
      store<u32>(bucket, before);
      before += count;
    }
    for (let pair = from; pair < from + bytes; pair += PAIR) {
      store<u64>(to + PAIR * <usize>increment(bucketOf(pair, byte)), load<u64>(pair));
    }
    const sorted = to;
    to = from;
    from = sorted;
  }
  if (from != start) memory.copy(start, from, bytes);
}

/** Whether any child of an actor has a `zIndex` other than 0. */
export function needsSorting(parent: i32): bool {
  let child = Tree.firstChild(parent);
  while (child && Tree.zIndex(child) == 0) child = Tree.nextSibling(child);
  return child != 0;
}

/** Pushes an actor's visible children on `SortedSiblings` in paint order, and returns the first row. */
export function pushSortedChildren(parent: i32): i32 {
  const first = SortedSiblings.count();
  let end = first;
  for (let child = Tree.firstChild(parent); child; child = Tree.nextSibling(child)) {
    if (!Tree.visible(child)) continue;
    SortedSiblings.reserve(end + 1);
    SortedSiblings.setPair(end, 0, child);
    SortedSiblings.setPair(end++, 1, keyOf(Tree.zIndex(child)));
  }
  SortedSiblings.reserve(2 * end - first + 1);
  SortedSiblings.setCount(end);
  if (end - first <= FEW) insertionSort(SortedSiblings.pairAt(first), SortedSiblings.pairAt(end));
  else radixSort(SortedSiblings.pairAt(first), SortedSiblings.pairAt(end));
  return first;
}
