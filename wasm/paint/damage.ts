// Finds the part of the canvas that must be drawn again: where changed actors were painted, and where they are now.
import {
  Camera,
  CHUNK_SIZE,
  Changed,
  Chunks,
  Damage,
  DirtyActors,
  DrawnChunks,
  Flag,
  Listing,
  Role,
  STAGE_GROUP,
  TransformRoots,
} from '../generated/columns';
import { collectDirty, setFlag } from '../world/dirty';
import { everything, intersection, isEmpty, union } from './box';
import { endChunk, endSlot, findSubtreeEnd, slotOf } from './chunks';
import { isChunkNear } from './cull';
import { castsShadow, quadsExtent } from './extent';
import { clipExtent } from './listed-clips';

/** With more changed actors, or more entries below them, finding the damage would cost more than it saves. */
const MAX_CHANGED = 256;
const MAX_ENTRIES = 2048;
/** The same holds for a subtree of more chunks, even if few of them are in view. */
const MAX_CHUNKS = 64;
/** A clipped subtree with more entries, such as a list that scrolls, is taken to fill its clip. */
const MAX_CLIPPED_ENTRIES = 128;
let entriesLeft = 0;

/** Has the whole canvas drawn again. */
export function damageAll(): void {
  v128.store(Damage.boxAt(0), everything());
  Damage.setAny(0, 1);
}

/** Whether the whole canvas is to be drawn again. @inline */
export function isAllDamaged(): bool {
  return Damage.box(0, 0) < 0;
}

/** Starts a round of calls of `damageSubtree`, which share a limit on their work. */
export function beginDamage(): void {
  entriesLeft = MAX_ENTRIES;
}

function addDamage(box: v128): void {
  const seen = intersection(box, f32x4(0, 0, Camera.width(0), Camera.height(0)));
  if (!isEmpty(seen)) v128.store(Damage.boxAt(0), union(v128.load(Damage.boxAt(0)), seen));
}

/** Lists the actors that have any of these `Dirty` bits in `Changed`. If there are too many, it damages everything instead. */
export function collectChanged(bits: i32): void {
  collectDirty(bits, MAX_CHANGED);
  const tooMany = DirtyActors.count() > MAX_CHANGED;
  if (tooMany) damageAll();
  Changed.setCount(tooMany ? 0 : DirtyActors.count());
  memory.copy(Changed.entityAt(0), DirtyActors.entityAt(0), 4 * Changed.count());
}

function damageEntries(chunk: i32, slot: i32, end: i32): void {
  if (!isChunkNear(chunk)) return;
  Damage.setAny(0, 1);
  if (Chunks.role(chunk)) setFlag(Chunks.entity(chunk, 0), Flag.layerMoved, true);
  if (Chunks.role(chunk) == Role.placeholder) return;
  for (; slot < end; slot++) {
    const entity = Chunks.entity(chunk, slot);
    addDamage(quadsExtent(Camera.projectionAt(0), entity, entity));
  }
}

/** Whether a chunk below a transform root's actor is drawn. */
function drawsDescendants(entity: i32): bool {
  for (let row = 0; row < DrawnChunks.count(); row++) {
    let above = DrawnChunks.chunk(row);
    while (Chunks.root(above) && Chunks.root(above) != Listing.root(entity)) {
      const owner = TransformRoots.entity(Chunks.root(above));
      above = Listing.group(owner) ? 0 : Listing.chunk(owner);
    }
    if (Chunks.root(above)) return true;
  }
  return false;
}

/** Damages where an actor of the stage's render group and its descendants are painted. */
export function damageSubtree(entity: i32): void {
  let chunk = Listing.chunk(entity);
  let slot = slotOf(entity);
  const isSmall = findSubtreeEnd(chunk, slot, MAX_CHUNKS);
  let entries = !isSmall ? MAX_ENTRIES + 1 : chunk == endChunk ? endSlot - slot : CHUNK_SIZE;
  const limit = Listing.clip(entity) ? min(entriesLeft, MAX_CLIPPED_ENTRIES) : entriesLeft;
  for (let at = chunk; at != endChunk && entries <= limit; at = Chunks.next(at)) {
    if (isChunkNear(at)) entries += Chunks.length(at);
  }
  if (entries <= limit) {
    entriesLeft -= entries;
    for (; chunk != endChunk; chunk = Chunks.next(chunk), slot = 0) damageEntries(chunk, slot, Chunks.length(chunk));
    damageEntries(chunk, slot, endSlot);
    return;
  }
  if (!isSmall && Listing.root(entity) && !drawsDescendants(entity)) {
    damageEntries(chunk, slot, slot + 1);
    return;
  }
  // All of the subtree is painted within its clips, except for the actor's own shadows.
  if (castsShadow(entity)) damageEntries(chunk, slot, slot + 1);
  addDamage(clipExtent(Camera.projectionAt(0), Listing.clip(entity)));
  Damage.setAny(0, 1);
  Damage.setLayersMoved(0, 1);
}

/** Damages where the actors in `Changed` are painted now. It runs before a scene update changes them, and again after. */
export function damageChanged(stage: i32): void {
  beginDamage();
  for (let row = 0; row < Changed.count(); row++) {
    const entity = Changed.entity(row);
    if (entity == stage) damageAll();
    else if (Chunks.group(Listing.chunk(entity)) == STAGE_GROUP) damageSubtree(entity);
  }
}
