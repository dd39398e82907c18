import {
  ChangedChunks,
  ChunkState,
  Chunks,
  Damage,
  Dirty,
  DirtyActors,
  Flag,
  ListedClips,
  Listing,
  RenderGroups,
  Role,
} from '../generated/columns';
import { updateFacing } from '../transform/facing';
import { updateRoots } from '../transform/roots';
import { updateWorldTransforms } from '../transform/update';
import { anyDirty, clearDirty, collectDirty, has, tradeFlags } from '../world/dirty';
import { clipBox } from './box';
import {
  beginUpdate,
  editChunk,
  hasChunkState,
  invalidateDrawList,
  isDrawListStale,
  paintedChunk,
  touchChunk,
  update,
} from './chunks';
import { queueStaleContents, updateContents } from './contents';
import { anyRootLeftView, isChunkDrawn } from './cull';
import { collectChanged, damageChanged } from './damage';
import { buildDrawList } from './draw-list';
import { editPaintList } from './list';
import { writeQuads } from './quads';
import { checkScaleAgain } from './shown-scale';
import { refillChunk } from './slabs';
import { followSize, stampResize } from './stamps';

/** The `Dirty` bits that change what is seen. */
const SEEN = Dirty.transform | Dirty.style | Dirty.content | Dirty.list | Dirty.order;

/** Writes the quads and the clips of the listed actors whose style has changed. */
function updateStyles(stage: i32): void {
  collectDirty(Dirty.style);
  for (let row = 0; row < DirtyActors.count(); row++) {
    const entity = DirtyActors.entity(row);
    const chunk = paintedChunk(entity);
    followSize(entity, Listing.chunk(entity) != 0);
    if (has(entity, Flag.content)) checkScaleAgain(entity);
    if (!chunk) continue;
    touchChunk(chunk);
    if (!writeQuads(entity, stage)) editChunk(chunk);
    const clip = Listing.group(entity) ? RenderGroups.clip(Listing.group(entity)) : Listing.clip(entity);
    if (ListedClips.entity(clip) != entity) continue;
    stampResize(entity, v128.load(ListedClips.boxAt(clip)), clipBox(entity));
    v128.store(ListedClips.boxAt(clip), clipBox(entity));
    invalidateDrawList();
  }
}

/** Fills the slabs of the edited chunks, and tells render groups of their changes. */
function finishChunks(): void {
  for (let row = 0; row < ChangedChunks.count(); row++) {
    const chunk = ChangedChunks.chunk(row);
    const group = Chunks.group(chunk);
    if (!group) continue;
    // A chunk that is drawn stays so when its actors move, come or go. Any other may have come into view.
    if (!isChunkDrawn(chunk) || Chunks.role(chunk)) invalidateDrawList();
    if (hasChunkState(chunk, ChunkState.edited)) refillChunk(chunk);
    // Nothing is painted at a mask's own place, so its moves leave the group as it is.
    else if (Chunks.role(chunk) == Role.placeholder && has(Chunks.entity(chunk, 0), Flag.isMask)) continue;
    const groupRoot = RenderGroups.entity(group);
    if (!groupRoot) continue;
    tradeFlags(groupRoot, 0, Flag.repainted);
    // A clone's source that has just been listed again is not yet known to be in view.
    if (RenderGroups.inView(group) || RenderGroups.clonedAt(group) == update) Damage.setAny(0, 1);
    // The placeholder's bounds hold those of its whole group.
    if (Listing.chunk(groupRoot)) touchChunk(Listing.chunk(groupRoot));
  }
}

/**
 * After layout, brings the paint list, the world transforms, the quads, the draw list and the damage up to date. Each
 * step visits only what has changed. Returns whether there was anything to do.
 */
export function updateScene(stage: i32): bool {
  if (!anyDirty(SEEN)) return false;
  beginUpdate();
  updateFacing();
  collectChanged(SEEN);
  damageChanged(stage);

  editPaintList(stage);
  updateContents();
  updateStyles(stage);
  updateWorldTransforms();
  const rootMoved = updateRoots();
  finishChunks();
  if (isDrawListStale || (rootMoved && anyRootLeftView())) buildDrawList();
  else for (let row = 0; row < ChangedChunks.count(); row++) queueStaleContents(ChangedChunks.chunk(row));

  damageChanged(stage);
  clearDirty(SEEN | Dirty.transform3D);
  return true;
}
