// Puts the quads of a chunk's entries in paint order, by naming them in the chunk's slabs. No quad is moved or written.
import {
  BlendMode,
  ChunkState,
  Chunks,
  ContentScale,
  Flag,
  GpuTable,
  Listing,
  QuadSlabs,
  RenderGroups,
  Role,
  ScaleCheck,
  SLAB_SHIFT,
  STAGE_GROUP,
  Status,
  Style,
  TEXTURE_SLOTS,
} from '../generated/columns';
import { addChunkState, invalidateDrawList, releaseSlabs, removeChunkState } from './chunks';
import { featuresOf, textureOf } from './quad-runs';
import { queueUpload } from './uploads';

const SLAB_SIZE: i32 = 1 << SLAB_SHIFT;

/** The quads and the textures of the slab that is being gathered. */
const quads = memory.data(4 * SLAB_SIZE, 16);
const textures = memory.data(4 * TEXTURE_SLOTS, 16);
let textureCount = 0;

/** Adds a texture to those of the slab that is being gathered. Returns false if it has no slot left. */
function addTexture(texture: i32): bool {
  for (let slot = 0; slot < textureCount; slot++) if (load<i32>(textures + 4 * slot) == texture) return true;
  if (textureCount == TEXTURE_SLOTS) return false;
  store<i32>(textures + 4 * textureCount++, texture);
  return true;
}

/** Moves some vectors of words, and leaves zeros behind. Returns whether they differ from those that they replace. @inline */
function moveWords(to: usize, from: usize, count: i32): bool {
  let changed = i32x4.splat(0);
  for (let offset = 0; offset < 4 * count; offset += 16) {
    changed = v128.or(changed, v128.xor(v128.load(to + offset), v128.load(from + offset)));
    v128.store(to + offset, v128.load(from + offset));
    v128.store(from + offset, i32x4.splat(0));
  }
  return v128.any_true(changed);
}

/** Stores what has been gathered as a chunk's slab after `previous`, or as its first for 0. Returns that slab. */
function storeSlab(chunk: i32, previous: i32, length: i32, features: i32, blendMode: i32): i32 {
  let slab = previous ? QuadSlabs.next(previous) : Chunks.firstSlab(chunk);
  if (!slab) {
    slab = QuadSlabs.take();
    if (previous) QuadSlabs.setNext(previous, slab);
    else Chunks.setFirstSlab(chunk, slab);
    invalidateDrawList();
  }
  if (moveWords(QuadSlabs.quadsAt(slab), quads, SLAB_SIZE)) queueUpload(GpuTable.slabs, slab, slab + 1);
  const hasOtherTextures = moveWords(QuadSlabs.texturesAt(slab), textures, TEXTURE_SLOTS);
  if (hasOtherTextures || QuadSlabs.features(slab) != features || QuadSlabs.blendMode(slab) != blendMode)
    invalidateDrawList();
  QuadSlabs.setLength(slab, length);
  QuadSlabs.setFeatures(slab, features);
  QuadSlabs.setBlendMode(slab, blendMode);
  QuadSlabs.setTextureCount(slab, textureCount);
  textureCount = 0;
  return slab;
}

/** The `QuadSlabs.blendMode` for an entry's quads. Additive ones share slabs, and so draw calls, with normal ones. @inline */
function slabBlendMode(chunk: i32, entity: i32): i32 {
  const mode = Listing.blendMode(entity);
  // The mode of a render group's root is that of its placeholder.
  if (!mode || Listing.group(entity)) return BlendMode.inherit;
  if (mode != BlendMode.add && mode != BlendMode.normal) return mode;
  // Only in the stage's render group is it certain that what is inherited is normal.
  return Chunks.group(chunk) == STAGE_GROUP ? BlendMode.inherit : BlendMode.normal;
}

/** Names the quads of a chunk's first `entries` in its slabs. A slab ends when it is full of quads or of textures, or must blend in another way. */
function fillSlabs(chunk: i32, entries: i32): void {
  let slab = 0;
  let length = 0;
  let features = 0;
  let blendMode = 0;
  let lastTexture = 0;
  for (let slot = 0; slot < entries; slot++) {
    const entity = Chunks.entity(chunk, slot);
    const ownMode = slabBlendMode(chunk, entity);
    for (let quad = Listing.firstQuad(entity), end = quad + Listing.quadCount(entity); quad < end; quad++) {
      const texture = textureOf(quad);
      const isFull = length == SLAB_SIZE || (length && ownMode != blendMode);
      if (isFull || (texture && texture != lastTexture && !addTexture(texture))) {
        slab = storeSlab(chunk, slab, length, features, blendMode);
        length = features = 0;
        if (texture) addTexture(texture);
      }
      store<i32>(quads + 4 * length++, quad);
      features |= featuresOf(quad);
      blendMode = ownMode;
      lastTexture = texture;
    }
  }
  if (length) slab = storeSlab(chunk, slab, length, features, blendMode);
  const spare = slab ? QuadSlabs.next(slab) : Chunks.firstSlab(chunk);
  if (!spare) return;
  releaseSlabs(spare);
  if (slab) QuadSlabs.setNext(slab, 0);
  else Chunks.setFirstSlab(chunk, 0);
  invalidateDrawList();
}

/** Sums up what a chunk's first `entries` have: their clips, stale contents, hit boxes and checked scales. */
function summarize(chunk: i32, entries: i32): void {
  const first = Chunks.entity(chunk, 0);
  let clip = Chunks.role(chunk) & Role.groupRoot ? RenderGroups.clip(Chunks.group(chunk)) : Listing.clip(first);
  let checkedFor = ContentScale.checkedFor(first);
  let flags = 0;
  let hitBoxes = 0;
  for (let slot = 0; slot < entries; slot++) {
    const entity = Chunks.entity(chunk, slot);
    flags |= Status.flags(entity);
    hitBoxes |= Style.hitBox(entity);
    if (slot && Listing.clip(entity) != clip) clip = -1;
    if (ContentScale.checkedFor(entity) != checkedFor)
      checkedFor = min(min(checkedFor, ContentScale.checkedFor(entity)), ScaleCheck.again);
  }
  removeChunkState(chunk, ChunkState.edited | ChunkState.staleContent | ChunkState.hitBoxes);
  if (flags & Flag.staleContent) addChunkState(chunk, ChunkState.staleContent);
  if (hitBoxes || flags & Flag.pathShape) addChunkState(chunk, ChunkState.hitBoxes);
  if (clip < 0 || clip != Chunks.clip(chunk)) invalidateDrawList();
  Chunks.setClip(chunk, clip);
  Chunks.setCheckedFor(chunk, checkedFor);
}

/** Brings an edited chunk's slabs and summaries up to date. */
export function refillChunk(chunk: i32): void {
  const entries = Chunks.role(chunk) == Role.placeholder ? 0 : Chunks.length(chunk);
  fillSlabs(chunk, entries);
  summarize(chunk, entries);
}
