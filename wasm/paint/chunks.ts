// The chunks of the paint list: finding, splitting and merging them, and noting which have changed.
import { CHUNK_SIZE, ChangedChunks, ChunkState, Chunks, Listing, QuadSlabs, RenderGroups } from '../generated/columns';

/** The number of the scene update under way. Rows are stamped with it, so that nothing has to be cleared between updates. */
export let update = 1;

/** Whether this update has changed something that the draw list or the commands were built from. */
export let isDrawListStale = false;

/** Has the draw list built again at the end of this update. @inline */
export function invalidateDrawList(): void {
  isDrawListStale = true;
}

/** Starts a scene update. */
export function beginUpdate(): void {
  update++;
  isDrawListStale = false;
  ChangedChunks.setCount(0);
}

/** Notes that something in a chunk has changed, so that its bounds are out of date. @inline */
export function touchChunk(chunk: i32): void {
  if (Chunks.changedAt(chunk) != update) addChangedChunk(chunk);
}

function addChangedChunk(chunk: i32): void {
  Chunks.setChangedAt(chunk, update);
  addChunkState(chunk, ChunkState.staleBounds);
  const row = ChangedChunks.push();
  ChangedChunks.setChunk(row, chunk);
}

/** Notes that a chunk's slabs must be filled again. @inline */
export function editChunk(chunk: i32): void {
  addChunkState(chunk, ChunkState.edited);
  touchChunk(chunk);
}

/** Whether a chunk has any of these `ChunkState` bits. @inline */
export function hasChunkState(chunk: i32, bits: i32): bool {
  return (Chunks.state(chunk) & bits) != 0;
}

/** Sets `ChunkState` bits. @inline */
export function addChunkState(chunk: i32, bits: i32): void {
  Chunks.setState(chunk, Chunks.state(chunk) | bits);
}

/** Clears `ChunkState` bits. @inline */
export function removeChunkState(chunk: i32, bits: i32): void {
  Chunks.setState(chunk, Chunks.state(chunk) & ~bits);
}

/** The chunk that holds an actor's quads: the first of its own render group, if it has one. 0 if it is not listed. @inline */
export function paintedChunk(entity: i32): i32 {
  const group = Listing.group(entity);
  return group ? RenderGroups.firstChunk(group) : Listing.chunk(entity);
}

/** The slot of a listed actor's entry in `Listing.chunk`. */
export function slotOf(entity: i32): i32 {
  const entities = Chunks.entityAt(Listing.chunk(entity));
  let slot = 0;
  let found = 0;
  for (; !found && slot < CHUNK_SIZE; slot += 4) {
    found = i32x4.bitmask(i32x4.eq(v128.load(entities + 4 * slot), i32x4.splat(entity)));
  }
  return slot - 4 + ctz(found);
}

/** Makes an empty chunk after another; with 0 for that, as the first of its render group. */
export function addChunk(group: i32, previous: i32, root: i32, role: i32): i32 {
  const chunk = Chunks.take();
  const next = previous ? Chunks.next(previous) : 0;
  Chunks.setGroup(chunk, group);
  Chunks.setRoot(chunk, root);
  Chunks.setRole(chunk, role);
  link(group, previous, chunk);
  link(group, chunk, next);
  editChunk(chunk);
  return chunk;
}

/** Makes two chunks of a render group neighbours. 0 stands for an end of the list. */
function link(group: i32, first: i32, second: i32): void {
  if (first) Chunks.setNext(first, second);
  else RenderGroups.setFirstChunk(group, second);
  if (second) Chunks.setPrevious(second, first);
  else RenderGroups.setLastChunk(group, first);
}

/** Frees a slab and those that follow it. */
export function releaseSlabs(first: i32): void {
  for (let slab = first, next = 0; slab; slab = next) {
    next = QuadSlabs.next(slab);
    QuadSlabs.release(slab);
  }
}

/** Frees a chunk with its slabs. */
export function releaseChunk(chunk: i32): void {
  if (Chunks.drawn(chunk) | Chunks.role(chunk)) invalidateDrawList();
  link(Chunks.group(chunk), Chunks.previous(chunk), Chunks.next(chunk));
  releaseSlabs(Chunks.firstSlab(chunk));
  Chunks.release(chunk);
}

/** Adds an entry at the end of a chunk that has room for it. @inline */
export function pushEntry(chunk: i32, entity: i32, depth: i32): void {
  const slot = Chunks.length(chunk);
  Chunks.setLength(chunk, slot + 1);
  Chunks.setEntity(chunk, slot, entity);
  Chunks.setDepth(chunk, slot, depth);
  Chunks.setMinDepth(chunk, min(depth, Chunks.minDepth(chunk)));
}

/** Moves a chunk's entries from `slot` on to the end of another chunk, or of the same. Removed entries are dropped. */
function moveEntries(from: i32, slot: i32, to: i32): void {
  const end = Chunks.length(from);
  Chunks.setLength(from, slot);
  if (!slot) Chunks.setMinDepth(from, 0xffff);
  for (; slot < end; slot++) {
    const entity = Chunks.entity(from, slot);
    if (!entity) continue;
    Chunks.setEntity(from, slot, 0);
    pushEntry(to, entity, Chunks.depth(from, slot));
    Listing.setChunk(entity, to);
  }
}

/** Moves a chunk's entries from `slot` on into a new chunk after it, so that others can be added at that place. */
export function splitChunk(chunk: i32, slot: i32): void {
  if (slot == Chunks.length(chunk)) return;
  moveEntries(chunk, slot, addChunk(Chunks.group(chunk), chunk, Chunks.root(chunk), 0));
  editChunk(chunk);
}

/** Moves the next chunk's entries into this one, if they fit. Returns whether it did. */
function absorbNext(chunk: i32): bool {
  const next = Chunks.next(chunk);
  if (!next || Chunks.role(chunk) || Chunks.role(next) || Chunks.root(chunk) != Chunks.root(next)) return false;
  if (Chunks.length(chunk) + Chunks.length(next) > CHUNK_SIZE) return false;
  moveEntries(next, 0, chunk);
  releaseChunk(next);
  editChunk(chunk);
  return true;
}

/** Whether all of a chunk's slots are empty. @inline */
function isVacant(chunk: i32): bool {
  let any = i32x4.splat(0);
  for (let slot = 0; slot < CHUNK_SIZE; slot += 4) any = v128.or(any, v128.load(Chunks.entityAt(chunk) + 4 * slot));
  return !v128.any_true(any);
}

/** Closes the gaps in the edited chunks and merges small neighbours, which keeps the list at least half full. */
export function compactChunks(): void {
  for (let row = 0; row < ChangedChunks.count(); row++) {
    const chunk = ChangedChunks.chunk(row);
    if (!hasChunkState(chunk, ChunkState.edited) || !Chunks.previous(chunk)) continue;
    if (!isVacant(chunk)) {
      if (hasChunkState(chunk, ChunkState.hasGaps)) moveEntries(chunk, 0, chunk);
      removeChunkState(chunk, ChunkState.hasGaps);
      continue;
    }
    // The chunks on either side may now fit together. Touching one also tells the group that it has changed.
    editChunk(Chunks.previous(chunk));
    releaseChunk(chunk);
  }
  for (let row = 0; row < ChangedChunks.count(); row++) {
    let chunk = ChangedChunks.chunk(row);
    if (!hasChunkState(chunk, ChunkState.edited) || !Chunks.previous(chunk)) continue;
    const previous = Chunks.previous(chunk);
    if (absorbNext(previous)) chunk = previous;
    while (absorbNext(chunk)) {}
  }
}

/** Where `findSubtreeEnd` has stopped: a chunk, and the slot after the subtree's last entry in it. */
export let endChunk = 0;
export let endSlot = 0;

/** Finds the end of the subtree of the entry in a slot. Returns false, and gives up, if that is too many chunks on. */
export function findSubtreeEnd(chunk: i32, slot: i32, maxChunks: i32 = i32.MAX_VALUE): bool {
  const depth = Chunks.depth(chunk, slot);
  for (slot++; ; slot = Chunks.minDepth(chunk) > depth ? Chunks.length(chunk) : 0) {
    while (slot < Chunks.length(chunk) && Chunks.depth(chunk, slot) > depth) slot++;
    const next = Chunks.next(chunk);
    if (slot < Chunks.length(chunk) || !next || (Chunks.length(next) && Chunks.depth(next, 0) <= depth)) break;
    if (!maxChunks--) return false;
    chunk = next;
  }
  endChunk = chunk;
  endSlot = slot;
  return true;
}
