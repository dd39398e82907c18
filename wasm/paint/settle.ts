// An actor that has come to rest must be drawn once more, snapped to pixels, although nothing about it has changed.
import {
  Change,
  Chunks,
  Damage,
  DrawnChunks,
  Flag,
  ForcedMotion,
  GpuTable,
  GroupsInView,
  LastSeen,
  ListedClips,
  Listing,
  Motion,
  RenderGroups,
  STAGE_GROUP,
  STAMPS_PER_FRAME,
  StampedBlocks,
  TransformRoots,
  WorldTransform,
} from '../generated/columns';
import { changeOf, isForced } from '../transform/motion';
import { motionAt, motionOf, RECORD } from '../transform/record';
import { firstBlock, PAGE, tradeFlags } from '../world/dirty';
import { mapByRecord } from './bounds';
import { isChunkNear } from './cull';
import { beginDamage, damageAll, damageSubtree, isAllDamaged } from './damage';
import { quadBox } from './extent';
import { isOnGrid, isUpright, recordInGroup, sharesCanvasGrid } from './pixel-grid';
import { addUploadRange } from './uploads';

const record = memory.data(RECORD, 16);

/** Whether a motion has ended with the last frame. @inline */
function hasJustEnded(motion: f32): bool {
  return motion >= Motion.settlingSince(0) && motion < Motion.since(0) && changeOf(motion) >= Change.resized;
}

/** Whether a motion will end with this frame, unless it is renewed. @inline */
function isYetToEnd(motion: f32): bool {
  return motion >= Motion.since(0) && changeOf(motion) >= Change.resized;
}

/** @inline */
function expireInShader(): void {
  Motion.setShaderSince(0, Motion.since(0));
}

/** Whether snapping would change an actor's quads or the clips around them, on the grid of its render group. */
function isOffGrid(entity: i32, pixelRatio: f32): bool {
  for (let clip = Listing.clip(entity); clip; clip = ListedClips.outer(clip)) {
    if (!recordInGroup(record, ListedClips.placedBy(clip))) return true;
    if (isUpright(record) && !isOnGrid(mapByRecord(record, v128.load(ListedClips.boxAt(clip))), pixelRatio))
      return true;
  }
  if (!Listing.quadCount(entity)) return false;
  if (!recordInGroup(record, entity)) return true;
  if (!isUpright(record)) return false;
  for (let quad = Listing.firstQuad(entity), end = quad + Listing.quadCount(entity); quad < end; quad++) {
    if (!isOnGrid(mapByRecord(record, quadBox(quad)), pixelRatio)) return true;
  }
  return !isOnGrid(v128.load64_zero(record, 16), pixelRatio);
}

/** Has an actor that has come to rest drawn again, unless it would look the same. */
function settle(entity: i32, pixelRatio: f32): void {
  const chunk = Listing.chunk(entity);
  if (!chunk || (!isChunkNear(chunk) && !Listing.clip(entity))) return;
  const group = Chunks.group(chunk);
  if (group == STAGE_GROUP && isAllDamaged()) return;
  if (!Chunks.role(chunk) && sharesCanvasGrid(group, pixelRatio) && !isOffGrid(entity, pixelRatio)) return;
  if (group == STAGE_GROUP) damageSubtree(entity);
  else {
    tradeFlags(RenderGroups.entity(group), 0, Flag.repainted);
    if (RenderGroups.inView(group)) Damage.setAny(0, 1);
  }
}

/** Settles the actors whose own motion has ended. Returns whether others are still in motion. */
function settleActors(pixelRatio: f32): bool {
  let anyInMotion = false;
  for (let row = 0; row < StampedBlocks.count(); row++) {
    let kept: u64 = 0;
    for (let blocks = load<u64>(StampedBlocks.bitsAt(row)); blocks; blocks &= blocks - 1) {
      const block = firstBlock(row * PAGE, blocks);
      for (let entity = block; entity < block + 4; entity++) {
        const motion = motionOf(WorldTransform.recordAt(entity));
        if (isYetToEnd(motion)) kept |= blocks & -blocks;
        if (!hasJustEnded(motion)) continue;
        expireInShader();
        settle(entity, pixelRatio);
      }
    }
    store<u64>(StampedBlocks.bitsAt(row), kept);
    if (kept) anyInMotion = true;
  }
  return anyInMotion;
}

/** Settles the actors in view whose transform root's motion has ended. Returns whether other roots are still in motion. */
function settleRoots(pixelRatio: f32): bool {
  let anyInMotion = false;
  let anyEnded = false;
  for (let root = 1; root < TransformRoots.count(); root++) {
    const motion = motionOf(TransformRoots.recordAt(root));
    if (isYetToEnd(motion)) anyInMotion = true;
    if (hasJustEnded(motion)) anyEnded = true;
  }
  if (anyEnded) expireInShader();
  for (let row = 0; anyEnded && row < DrawnChunks.count(); row++) {
    const chunk = DrawnChunks.chunk(row);
    if (!hasJustEnded(motionOf(TransformRoots.recordAt(Chunks.root(chunk))))) continue;
    for (let slot = 0; slot < Chunks.length(chunk); slot++) settle(Chunks.entity(chunk, slot), pixelRatio);
  }
  return anyInMotion;
}

/** Damages what has come to rest in this frame. Returns whether anything may come to rest in the next one. */
export function settleScene(pixelRatio: f32): bool {
  // If everything is drawn anyway, and no offscreen image is kept, a crowd need not be looked at.
  if (isAllDamaged() && GroupsInView.count() == 1) {
    expireInShader();
    return true;
  }
  beginDamage();
  const actorsMove = settleActors(pixelRatio);
  return settleRoots(pixelRatio) || actorsMove;
}

/** Starts a frame, in which what has not changed since the last picture is at rest. */
export function expireStamps(): void {
  Motion.setSince(0, Motion.now(0));
}

/** @inline */
function clearStamp(at: usize): void {
  if (!isForced(load<f32>(at))) store<f32>(at, 0);
}

/** Ends a picture. After 19 hours at 60 frames a second, the stamps would reach the forced motions, and start again. */
export function advanceStamps(): void {
  Motion.setSettlingSince(0, Motion.since(0));
  Motion.setNow(0, Motion.now(0) + <f32>STAMPS_PER_FRAME);
  if (Motion.now(0) < <f32>ForcedMotion.snapped) return;
  Motion.reset(0);
  for (let entity = 0; entity < WorldTransform.capacity(); entity++) {
    clearStamp(motionAt(WorldTransform.recordAt(entity)));
    LastSeen.setChildrenMotion(entity, 0);
  }
  for (let root = 0; root < TransformRoots.count(); root++) clearStamp(motionAt(TransformRoots.recordAt(root)));
  addUploadRange(GpuTable.transforms, 0, WorldTransform.capacity());
  addUploadRange(GpuTable.roots, 0, TransformRoots.count());
  damageAll();
}
