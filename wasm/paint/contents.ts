// Keeps track of whose content quads are out of date. JavaScript is asked for them only once the actor is near the view.
import {
  ChunkState,
  Chunks,
  Contents,
  ContentUse,
  Dirty,
  DirtyActors,
  Flag,
  StaleContents,
  Status,
} from '../generated/columns';
import { collectDirty, has, invalidate, tradeFlags } from '../world/dirty';
import { addChunkState, hasChunkState, paintedChunk, removeChunkState, touchChunk } from './chunks';
import { isNearView } from './cull';
import { swapImage } from './quads';
import { checkScaleAgain } from './shown-scale';

/** Turns `Dirty.content` into `Flag.staleContent`, except where an image's row of `Contents` says all that is needed. */
export function updateContents(): void {
  collectDirty(Dirty.content);
  for (let row = 0; row < DirtyActors.count(); row++) {
    const entity = DirtyActors.entity(row);
    const chunk = paintedChunk(entity);
    if (chunk) touchChunk(chunk);
    if (!has(entity, Flag.content)) continue;
    if (Contents.texture(ContentUse.content(entity))) {
      tradeFlags(entity, Flag.staleContent, 0);
      if (!chunk || Status.dirty(entity) & Dirty.style) continue;
      if (!swapImage(entity)) invalidate(entity, Dirty.style);
    } else {
      tradeFlags(entity, 0, Flag.staleContent);
      checkScaleAgain(entity);
      if (chunk) addChunkState(chunk, ChunkState.staleContent);
    }
  }
}

/** Lists the shapes that have `Dirty.content` in `DirtyActors`, and returns how many there are. */
export function collectDirtyShapes(): i32 {
  collectDirty(Dirty.content);
  let count = 0;
  for (let row = 0; row < DirtyActors.count(); row++) {
    if (has(DirtyActors.entity(row), Flag.pathShape)) DirtyActors.setEntity(count++, DirtyActors.entity(row));
  }
  return count;
}

/** Adds the actors of a chunk whose contents are stale, and which are near the view, to `StaleContents`. @inline */
export function queueStaleContents(chunk: i32): void {
  if (hasChunkState(chunk, ChunkState.staleContent)) queueEntries(chunk);
}

function queueEntries(chunk: i32): void {
  let waiting = false;
  for (let slot = 0; slot < Chunks.length(chunk); slot++) {
    const entity = Chunks.entity(chunk, slot);
    if (!has(entity, Flag.staleContent)) continue;
    if (isNearView(entity)) {
      const row = StaleContents.push();
      StaleContents.setEntity(row, entity);
    } else waiting = true;
  }
  if (!waiting) removeChunkState(chunk, ChunkState.staleContent);
}

/**
 * Makes an actor a user of a row of `Contents`, or of none for 0, in place of the row that it had. Returns whether
 * that row still has users.
 */
export function useContent(entity: i32, content: i32): bool {
  const before = ContentUse.content(entity);
  const previous = ContentUse.previous(entity);
  const next = ContentUse.next(entity);
  if (previous) ContentUse.setNext(previous, next);
  else Contents.setFirstUser(before, next);
  if (next) ContentUse.setPrevious(next, previous);
  const first = Contents.firstUser(content);
  ContentUse.setContent(entity, content);
  ContentUse.setPrevious(entity, 0);
  ContentUse.setNext(entity, first);
  if (first) ContentUse.setPrevious(first, entity);
  if (content) Contents.setFirstUser(content, entity);
  // The frames of a sprite are of one size, so stepping through them lays nothing out, and checks no scale.
  const sameSize = load<u64>(Contents.sizeAt(before)) == load<u64>(Contents.sizeAt(content));
  const sameRequest =
    before && content && sameSize && Contents.keepsAspectRatio(before) == Contents.keepsAspectRatio(content);
  if (!sameRequest || Contents.watchedDensity(before) != Contents.watchedDensity(content)) checkScaleAgain(entity);
  invalidate(entity, Dirty.content | Dirty.touched | (sameRequest ? 0 : Dirty.arrange));
  return Contents.firstUser(before) != 0;
}

/** Sets `Dirty` bits on every actor that shows a content. */
export function invalidateContentUsers(content: i32, bits: i32): void {
  for (let entity = Contents.firstUser(content); entity; entity = ContentUse.next(entity)) {
    invalidate(entity, bits);
    checkScaleAgain(entity);
  }
}
