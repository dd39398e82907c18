// Takes subtrees and render groups out of the paint list. It reads only the list, since the tree has changed already.
import { ChunkState, Chunks, Flag, Listing, RenderGroups, STAGE_GROUP } from '../generated/columns';
import { releaseRoot } from '../transform/roots';
import { has } from '../world/dirty';
import { addChunkState, editChunk, endChunk, endSlot, findSubtreeEnd, releaseChunk, slotOf, update } from './chunks';
import { isChunkDrawn } from './cull';
import { releaseClip, releaseGroupClips } from './listed-clips';

/** The number of the last scene update that removed an entry which was out of view. */
export let culledRemovalAt = 0;

/** Empties the slots of a chunk from `slot` up to `end`. They keep their depths until the chunk is compacted. */
function removeEntries(chunk: i32, slot: i32, end: i32): void {
  editChunk(chunk);
  addChunkState(chunk, ChunkState.hasGaps);
  if (!isChunkDrawn(chunk)) culledRemovalAt = update;
  for (; slot < end; slot++) {
    const entity = Chunks.entity(chunk, slot);
    if (!entity) continue;
    Chunks.setEntity(chunk, slot, 0);
    Listing.setChunk(entity, 0);
    Listing.setRemovedAt(entity, update);
    // A placeholder's render group stays for now. If the actor has only moved, the group's image is still good.
    if (Listing.group(entity)) continue;
    if (Listing.clip(entity)) releaseClip(Chunks.group(chunk), Listing.clip(entity), entity);
    if (Listing.root(entity)) releaseRoot(entity);
  }
}

/** Removes a listed actor's entry, and those that were listed as its descendants. */
export function removeSubtree(entity: i32): void {
  let chunk = Listing.chunk(entity);
  let slot = slotOf(entity);
  findSubtreeEnd(chunk, slot);
  for (; chunk != endChunk; chunk = Chunks.next(chunk), slot = 0) removeEntries(chunk, slot, Chunks.length(chunk));
  removeEntries(chunk, slot, endSlot);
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
  RenderGroups.release(group);
}

/** Removes the render groups that neither a placeholder nor a clone shows any more. Returns whether there were any. */
export function removeUnusedGroups(): bool {
  let removed = false;
  // Removing a group takes away the placeholders in it, so the search starts again.
  for (let again = true; again; removed = removed || again) {
    again = false;
    for (let group = STAGE_GROUP + 1; group < RenderGroups.count(); group++) {
      const root = RenderGroups.entity(group);
      if (!root || Listing.chunk(root)) continue;
      if (RenderGroups.clonedAt(group) == update && has(root, Flag.renderGroup)) continue;
      removeGroup(group);
      again = true;
    }
  }
  return removed;
}
