// Follows changes of `zIndex`. If many siblings have changed, as when a game sorts its characters by depth, their entries
// swap places within the slots that they have. A few are taken out and listed again, which leaves the other chunks alone.
import {
  ChunkState,
  Chunks,
  Dirty,
  DirtyActors,
  Flag,
  Listing,
  SortedEntries,
  SortedSiblings,
  Status,
  Tree,
} from '../generated/columns';
import { collectDirty, invalidate, setFlag, validate } from '../world/dirty';
import { editChunk, endChunk, endSlot, findSubtreeEnd, hasChunkState, paintedChunk, slotOf } from './chunks';
import { needsSorting, pushSortedChildren } from './z-order';

/** Siblings are sorted in place if one in so many of their entries has changed. */
const ENTRIES_PER_CHANGE = 16;

/** The slot to which the next entry is written. */
let chunk = 0;
let slot = 0;

/**
 * Counts the entries from `chunk` and `slot` up to `endChunk` and `endSlot`. Returns 0 if they cannot swap places: because one has a
 * chunk to itself, some lie below another transform root, or they are tiles, whose seams depend on their order.
 */
function countMovableEntries(root: i32): i32 {
  let count = 0;
  for (let at = chunk, from = slot; ; at = Chunks.next(at), from = 0) {
    const length = (at == endChunk ? endSlot : Chunks.length(at)) - from;
    const isFixed = Chunks.role(at) || Chunks.root(at) != root || hasChunkState(at, ChunkState.tiles);
    if (length && isFixed) return 0;
    count += length;
    if (at == endChunk) break;
  }
  return count;
}

/** Copies so many entries to `SortedEntries`. Until an entry is written back, its `Listing.chunk` is its row there, plus 1. */
function copyEntries(count: i32): void {
  SortedEntries.setCount(count);
  for (let row = 0, at = chunk, from = slot; row < count; at = Chunks.next(at), from = 0) {
    for (const length = Chunks.length(at); from < length && row < count; from++, row++) {
      const entity = Chunks.entity(at, from);
      SortedEntries.setEntity(row, entity);
      SortedEntries.setDepth(row, Chunks.depth(at, from));
      Listing.setChunk(entity, row + 1);
    }
  }
}

/** Moves a child's entry, and those of its descendants, from `SortedEntries` to the next slots. @inline */
function writeSubtree(row: i32): void {
  const childDepth = SortedEntries.depth(row);
  do {
    for (; slot == Chunks.length(chunk); slot = 0) chunk = Chunks.next(chunk);
    const entity = SortedEntries.entity(row);
    const depth = SortedEntries.depth(row);
    if (Chunks.entity(chunk, slot) != entity) {
      editChunk(chunk);
      Chunks.setEntity(chunk, slot, entity);
      Chunks.setDepth(chunk, slot, depth);
      Chunks.setMinDepth(chunk, min(depth, Chunks.minDepth(chunk)));
    }
    Listing.setChunk(entity, chunk);
    SortedEntries.setEntity(row, 0);
    slot++;
  } while (++row < SortedEntries.count() && SortedEntries.depth(row) > childDepth);
}

/** Sorts the entries of a listed parent's children in place, if that is possible and worth it. Returns whether it did. */
function sortInPlace(parent: i32, changed: i32): bool {
  if (Status.dirty(parent) & Dirty.list) return false;
  chunk = paintedChunk(parent);
  slot = Listing.group(parent) ? 0 : slotOf(parent);
  findSubtreeEnd(chunk, slot++);
  const count = countMovableEntries(Listing.root(parent) ? Listing.root(parent) : Chunks.root(chunk));
  if (!count || count > changed * ENTRIES_PER_CHANGE) return false;
  copyEntries(count);
  const first = pushSortedChildren(parent);
  for (let row = first; row < SortedSiblings.count(); row++) {
    const child = SortedSiblings.pair(row, 0);
    if (!(Status.dirty(child) & Dirty.list) && Listing.chunk(child)) writeSubtree(Listing.chunk(child) - 1);
  }
  SortedSiblings.setCount(first);
  // What is left has `Dirty.list`, and is about to be removed.
  for (let row = 0; row < count; row++) if (SortedEntries.entity(row)) writeSubtree(row);
  return true;
}

/** Puts a listed parent's children in order, or sets `Dirty.list` on those that have changed. */
function reorderChildren(parent: i32): void {
  let changed = 0;
  for (let child = Tree.firstChild(parent); child; child = Tree.nextSibling(child))
    changed += <i32>((Status.dirty(child) & Dirty.order) != 0);
  const isSorted = sortInPlace(parent, changed);
  for (let child = Tree.firstChild(parent); child; child = Tree.nextSibling(child)) {
    if (!isSorted && Status.dirty(child) & Dirty.order) invalidate(child, Dirty.list);
    validate(child, Dirty.order);
  }
  setFlag(parent, Flag.sortsChildren, needsSorting(parent));
}

/** Handles `Dirty.order`. It must run before the other edits of the paint list, which rely on siblings being in order. */
export function reorderEntries(): void {
  collectDirty(Dirty.order);
  for (let row = 0; row < DirtyActors.count(); row++) {
    const entity = DirtyActors.entity(row);
    if (Status.dirty(entity) & Dirty.order && paintedChunk(Tree.parent(entity))) reorderChildren(Tree.parent(entity));
  }
}
