import { Dirty, DirtyActors, DirtyPages, Flag, PAGE_SHIFT, Status, Touched } from '../generated/columns';

/** The actors in a page. */
export const PAGE: i32 = 1 << PAGE_SHIFT;

/** Sets `Dirty` bits on an actor. @inline */
export function invalidate(entity: i32, bits: i32): void {
  Status.setDirty(entity, Status.dirty(entity) | bits);
  invalidatePage(entity, bits);
}

/** Notes that some actor in the page of `entity` has these `Dirty` bits. @inline */
export function invalidatePage(entity: i32, bits: i32): void {
  const page = entity >> PAGE_SHIFT;
  DirtyPages.setDirty(page, DirtyPages.dirty(page) | bits);
}

/** Clears `Dirty` bits on one actor. Its page keeps them until `clearDirty`. @inline */
export function validate(entity: i32, bits: i32): void {
  Status.setDirty(entity, Status.dirty(entity) & ~bits);
}

/** Whether an actor has any of these `Flag` bits. @inline */
export function has(entity: i32, flags: i32): bool {
  return (Status.flags(entity) & flags) != 0;
}

/** Clears some `Flag` bits and sets others. @inline */
export function tradeFlags(entity: i32, cleared: i32, raised: i32): void {
  Status.setFlags(entity, (Status.flags(entity) & ~cleared) | raised);
}

/** Sets or clears `Flag` bits. It is a call, so what runs for each of many actors uses `tradeFlags`. */
export function setFlag(entity: i32, flags: i32, on: bool): void {
  tradeFlags(entity, flags, on ? flags : 0);
}

/** All ones in the lanes that have any of `bits`. @inline */
function lanesWith(values: v128, bits: i32): v128 {
  return i32x4.ne(v128.and(values, i32x4.splat(bits)), i32x4.splat(0));
}

/** All ones for those of the four actors from `block` that have any of these `Dirty` bits. @inline */
export function dirtyLanes(block: i32, bits: i32): v128 {
  return lanesWith(v128.load16x4_u(Status.dirtyAt(block)), bits);
}

/** All ones for those of the four actors from `block` that have any of these `Flag` bits. @inline */
export function flaggedLanes(block: i32, flags: i32): v128 {
  return lanesWith(v128.load(Status.flagsAt(block)), flags);
}

/**
 * One bit for each block of four actors in a page where some actor has any of these `Dirty` bits. Go through them with
 * `for (; blocks; blocks &= blocks - 1) firstBlock(page, blocks)`.
 */
export function dirtyBlocks(page: i32, bits: i32): u64 {
  const wanted = i16x8.splat(<i16>bits);
  let clean: u64 = 0;
  for (let at = Status.dirtyAt(page), end = at + 2 * PAGE; at < end; at += 32) {
    // Narrowing saturates, so a byte is 0 only where the actor's bits were.
    const bytes = i8x16.narrow_i16x8_s(v128.and(v128.load(at), wanted), v128.and(v128.load(at, 16), wanted));
    clean = (clean >> 4) | ((<u64>i32x4.bitmask(i32x4.eq(bytes, i32x4.splat(0)))) << 60);
  }
  return ~clean;
}

/** The first actor of the lowest of a page's `blocks`. @inline */
export function firstBlock(page: i32, blocks: u64): i32 {
  return page + 4 * <i32>ctz(blocks);
}

/** The first actor of the first page, from that of `from` on, that has any of these bits; -1 if there is none. */
export function nextDirtyPage(from: i32, bits: i32): i32 {
  const pages = min(Status.capacity() >> PAGE_SHIFT, DirtyPages.capacity());
  const wanted = i16x8.splat(<i16>bits);
  // Eight pages are tested at once. The table has room for a whole number of eights.
  for (let page = from >> PAGE_SHIFT; page < pages; page = (page | 7) + 1) {
    const found = i16x8.ne(v128.and(v128.load(DirtyPages.dirtyAt(page & ~7)), wanted), i16x8.splat(0));
    const ahead = i16x8.bitmask(found) >> (page & 7);
    if (ahead) return (page + ctz(ahead)) << PAGE_SHIFT;
  }
  return -1;
}

/** Lists the actors that have any of these bits in `DirtyActors`, in the order of their ids. It may stop after `limit`. */
export function collectDirty(bits: i32, limit: i32 = i32.MAX_VALUE): void {
  let count = 0;
  for (let page = nextDirtyPage(0, bits); page >= 0 && count <= limit; page = nextDirtyPage(page + PAGE, bits)) {
    DirtyActors.reserve(count + PAGE);
    for (let blocks = dirtyBlocks(page, bits); blocks; blocks &= blocks - 1) {
      const block = firstBlock(page, blocks);
      for (let lanes = i32x4.bitmask(dirtyLanes(block, bits)); lanes; lanes &= lanes - 1) {
        DirtyActors.setEntity(count++, block + ctz(lanes));
      }
    }
  }
  DirtyActors.setCount(count);
}

/** Whether any actor may have any of these bits. */
export function anyDirty(bits: i32): bool {
  return nextDirtyPage(0, bits) >= 0;
}

/** Clears these bits on every actor. */
export function clearDirty(bits: i32): void {
  const kept = i16x8.splat(<i16>~bits);
  for (let page = nextDirtyPage(0, bits); page >= 0; page = nextDirtyPage(page + PAGE, bits)) {
    const start = Status.dirtyAt(page);
    for (let at = start; at < start + 2 * PAGE; at += 32) {
      v128.store(at, v128.and(v128.load(at), kept));
      v128.store(at, v128.and(v128.load(at, 16), kept), 16);
    }
    DirtyPages.setDirty(page >> PAGE_SHIFT, DirtyPages.dirty(page >> PAGE_SHIFT) & ~bits);
  }
}

/** Lists the watched actors that were touched in `Touched`, if anyone `watches` at all, and clears the bit. */
export function collectTouched(watches: bool): void {
  Touched.setCount(0);
  for (
    let page = nextDirtyPage(0, Dirty.touched);
    watches && page >= 0;
    page = nextDirtyPage(page + PAGE, Dirty.touched)
  ) {
    for (let blocks = dirtyBlocks(page, Dirty.touched); blocks; blocks &= blocks - 1) {
      const block = firstBlock(page, blocks);
      let lanes = i32x4.bitmask(v128.and(dirtyLanes(block, Dirty.touched), flaggedLanes(block, Flag.watched)));
      for (; lanes; lanes &= lanes - 1) Touched.setEntity(Touched.push(), block + ctz(lanes));
    }
  }
  clearDirty(Dirty.touched);
}
