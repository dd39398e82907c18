// Takes subtrees and render groups out of the paint list. It reads only the list, since the tree has changed already.
import { ChunkState, Chunks, Dirty, Flag, Listing, RenderGroups, STAGE_GROUP, Status } from '../generated/columns';
import { releaseRoot } from '../transform/roots';
import { has } from '../world/dirty';
import {
  addChunkState,
  editChunk,
  endChunk,
  endSlot,
  findSubtreeEnd,
  hasChunkState,
  releaseChunk,
  slotOf,
  update,
} from './chunks';
import { isChunkDrawn } from './cull';
import { releaseClip, releaseGroupClips } from './listed-clips';
import { noteUnlisted } from './quad-runs';

/** The number of the last scene update that removed an entry which was out of view. */
export let culledRemovalAt = 0;
/** The number of the last one that removed an entry from among tiles. */
export let tileRemovalAt = 0;

/** Notes that a chunk is about to lose entries. @inline */
export function openChunk(chunk: i32): void {
  if (hasChunkState(chunk, ChunkState.hasGaps)) return;
  editChunk(chunk);
  addChunkState(chunk, ChunkState.hasGaps);
  if (!isChunkDrawn(chunk)) culledRemovalAt = update;
  if (hasChunkState(chunk, ChunkState.tiles | ChunkState.tilesOnGrid)) tileRemovalAt = update;
}

/** Empties a slot that holds an entry. It keeps its depth until the chunk is compacted. @inline */
function removeEntry(chunk: i32, slot: i32, entity: i32): void {
  Chunks.setEntity(chunk, slot, 0);
  Listing.setChunk(entity, 0);
  Listing.setRemovedAt(entity, update);
  noteUnlisted(entity);
  // A placeholder's render group stays for now. If the actor has only moved, the group's image is still good.
  if (!(Listing.clip(entity) | Listing.root(entity)) || Listing.group(entity)) return;
  if (Listing.clip(entity)) releaseClip(Chunks.group(chunk), Listing.clip(entity), entity);
  if (Listing.root(entity)) releaseRoot(entity);
}

/** Empties the slots of a chunk from `slot` up to `end`. */
function removeEntries(chunk: i32, slot: i32, end: i32): void {
  openChunk(chunk);
  for (; slot < end; slot++) if (Chunks.entity(chunk, slot)) removeEntry(chunk, slot, Chunks.entity(chunk, slot));
}

/** Removes the entry in a slot, and those that were listed as its descendants. */
function removeSubtree(chunk: i32, slot: i32): void {
  findSubtreeEnd(chunk, slot);
  for (; chunk != endChunk; chunk = Chunks.next(chunk), slot = 0) removeEntries(chunk, slot, Chunks.length(chunk));
  removeEntries(chunk, slot, endSlot);
}

/** Removes the entry of a listed actor that has no children. */
export function removeLeaf(entity: i32): void {
  openChunk(Listing.chunk(entity));
  removeEntry(Listing.chunk(entity), slotOf(entity), entity);
}

/** Removes the subtrees of the actors in a chunk that have `Dirty.list`. */
export function removeDirtyEntries(chunk: i32): void {
  for (let slot = 0, length = Chunks.length(chunk); slot < length; slot++) {
    const entity = Chunks.entity(chunk, slot);
    if (!entity || !(Status.dirty(entity) & Dirty.list)) continue;
    const isLeaf = slot + 1 < length && Chunks.depth(chunk, slot + 1) <= Chunks.depth(chunk, slot);
    if (isLeaf) removeEntry(chunk, slot, entity);
    else removeSubtree(chunk, slot);
  }
}

/** Removes a render group with all its entries. Its placeholder must be gone. */
export function removeGroup(group: i32): void {
  const root = RenderGroups.entity(group);
  const first = RenderGroups.firstChunk(group);
  for (let chunk = Chunks.next(first); chunk; chunk = Chunks.next(first)) {
    removeEntries(chunk, 0, Chunks.length(chunk));
    releaseChunk(chunk);
  }
  releaseChunk(first);
  releaseClip(group, RenderGroups.clip(group), root);
  releaseGroupClips(group);
  releaseRoot(root);
  Listing.setGroup(root, 0);
  noteUnlisted(root);
  RenderGroups.release(group);
}

/** Removes the render groups that neither a placeholder nor a clone shows any more. */
export function removeUnusedGroups(): void {
  // Removing a group takes away the placeholders in it, so the search starts again.
  for (let again = true; again; ) {
    again = false;
    for (let group = STAGE_GROUP + 1; group < RenderGroups.count(); group++) {
      const root = RenderGroups.entity(group);
      if (!root || Listing.chunk(root)) continue;
      if (RenderGroups.clonedAt(group) == update && has(root, Flag.renderGroup)) continue;
      removeGroup(group);
      again = true;
    }
  }
}
