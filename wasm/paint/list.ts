import {
  ChangedChunks,
  ChunkState,
  Chunks,
  Dirty,
  DirtyActors,
  Flag,
  Listing,
  RenderGroups,
  Sources,
  Status,
  TransformRoots,
  Tree,
} from '../generated/columns';
import { deservesRoot } from '../transform/roots';
import { collectDirty, has, invalidate, tradeFlags } from '../world/dirty';
import { compactChunks, hasChunkState, invalidateDrawList, paintedChunk, update } from './chunks';
import { addGroup, insertStage, insertSubtree } from './insertion';
import { releaseUnlistedQuads } from './quad-runs';
import { openChunk, removeDirtyEntries, removeGroup, removeUnusedGroups } from './removal';
import { reorderEntries } from './reordering';

/** Adds an actor to those that are being listed again. */
function relist(entity: i32): void {
  if (Status.dirty(entity) & Dirty.list) return;
  invalidate(entity, Dirty.list);
  const row = DirtyActors.push();
  DirtyActors.setEntity(row, entity);
}

// Whether an actor is a transform root follows from the tree alone, so that a scene's rounding errors do not depend on
// its history. An actor that changes sides has few descendants in the list, so listing it again is cheap.

/** Has the ancestors that have grown large listed again, which makes them transform roots. */
function promoteAncestors(parent: i32): void {
  for (let at = parent; Listing.chunk(at) && !Listing.root(at); at = Tree.parent(at))
    if (deservesRoot(at, 1)) relist(at);
}

/** Has a transform root that has shrunk listed again, which makes it an ordinary actor. */
function demoteRoot(root: i32): void {
  if (TransformRoots.countedAt(root) == update) return;
  TransformRoots.setCountedAt(root, update);
  const entity = TransformRoots.entity(root);
  if (entity && Tree.parent(entity) && !Listing.group(entity) && !deservesRoot(entity, 1)) relist(entity);
}

/** Takes every actor in `DirtyActors` out of the list. It notes their chunks first, and then sweeps each chunk once. */
function removeEdited(): void {
  let hasGroups = false;
  for (let row = 0, lastParent = 0; row < DirtyActors.count(); row++) {
    const entity = DirtyActors.entity(row);
    const parent = Tree.parent(entity);
    const chunk = Listing.chunk(entity);
    if (parent != lastParent) promoteAncestors(parent);
    lastParent = parent;
    if (!has(parent, Flag.sortsChildren) && Tree.zIndex(entity) != 0) tradeFlags(parent, 0, Flag.sortsChildren);
    if (Listing.group(entity)) hasGroups = true;
    if (!chunk || hasChunkState(chunk, ChunkState.hasGaps)) continue;
    demoteRoot(Chunks.root(chunk));
    openChunk(chunk);
  }
  for (let row = 0, end = ChangedChunks.count(); row < end; row++) removeDirtyEntries(ChangedChunks.chunk(row));
  for (let row = 0; hasGroups && row < DirtyActors.count(); row++) {
    const entity = DirtyActors.entity(row);
    // What changes the first entry of a render group, such as a new clip, also sets `Dirty.style`.
    const group = Listing.group(entity);
    if (group && (Status.dirty(entity) & Dirty.style || !has(entity, Flag.renderGroup))) removeGroup(group);
  }
}

/** Gives every actor that a clone shows a render group. */
function listSources(): void {
  for (let row = 0; row < Sources.count(); row++) {
    const entity = Sources.entity(row);
    if (!Listing.group(entity)) addGroup(entity);
    RenderGroups.setClonedAt(Listing.group(entity), update);
  }
}

/**
 * Brings the paint list up to date with the actors that were added, removed, shown, hidden or reordered. Each one's old
 * entries go, and then it is listed at its new place.
 */
export function editPaintList(stage: i32): void {
  reorderEntries();
  collectDirty(Dirty.list);
  removeEdited();
  insertStage(stage);
  for (let row = 0; row < DirtyActors.count(); row++) {
    const entity = DirtyActors.entity(row);
    // If the parent is not listed, the actor either is not seen or will be listed with the parent.
    if (!Listing.chunk(entity) && Tree.visible(entity) && paintedChunk(Tree.parent(entity))) insertSubtree(entity);
  }
  listSources();
  removeUnusedGroups();
  compactChunks();
  releaseUnlistedQuads();
  // An edit may have given a clone another source, whose render group is then in view.
  if (DirtyActors.count() && Sources.count()) invalidateDrawList();
}
