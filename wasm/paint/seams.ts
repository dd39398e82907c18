// Finds the edges at which tiles meet. In motion such an edge lies inside a pixel, and if both tiles faded there, the
// background would show between them. So the tile that is painted first gets a *seam* on that edge, where the shader
// makes up for what the other will leave. Seams are kept, so tiles that move together are looked at once.
import {
  CHUNK_SIZE,
  ChunkState,
  Chunks,
  ContentUse,
  Dirty,
  DrawnChunks,
  Listing,
  Role,
  TransformRoots,
  Tree,
  WorldTransform,
} from '../generated/columns';
import { is3DRecord, RECORD } from '../transform/record';
import { invalidate } from '../world/dirty';
import { add, splat, sub } from '../world/vector';
import { chunkBounds, mapByRecord } from './bounds';
import { nothing, overlaps, ownBox, union } from './box';
import { addChunkState, hasChunkState, removeChunkState, update } from './chunks';
import { isOnGrid, isUpright, recordInGroup, sharesCanvasGrid } from './pixel-grid';
import { hasBackground } from './quads';

/** Two edges this near to each other, in their render group's pixels, are one. */
const SAME_EDGE: f32 = 0.01;
/** One call looks at about so many actors that it has seen before. A larger scene in motion takes turns. */
const ACTORS_PER_CALL = 128;

const record = memory.data(RECORD, 16);
/** The boxes of the entries of the chunk that is being joined to its neighbours, and the seams found for them. */
const boxes = memory.data(16 * CHUNK_SIZE, 16);
const foundSeams = memory.data(CHUNK_SIZE);

/** The number of the latest search. It starts above 0, so that a new chunk never counts as having been drawn. */
export let seamSearch = 1;
/** The row of `DrawnChunks` at which the next call starts. */
let cursor = 0;
let lastPixelRatio: f32 = 0;
let actorsLeft = 0;
let anyChanged = false;

/** The sides of a box at which another lies against it, as bits for left, top, right and bottom. @inline */
function sidesAgainst(box: v128, other: v128): i32 {
  // For each side, how far the other's opposite side lies to the right of it, or below it.
  const gaps = sub(v128.shuffle<f64>(other, other, 1, 0), box);
  const sides = i32x4.bitmask(f32x4.lt(f32x4.abs(gaps), splat(SAME_EDGE)));
  if (!sides) return 0;
  const reachesIn = i32x4.bitmask(f32x4.ge(f32x4.mul(gaps, f32x4(1, 1, -1, -1)), splat(SAME_EDGE)));
  return (reachesIn | sides) == 15 && popcnt(sides) == 1 ? sides : 0;
}

/** A listed actor's box in its render group, or nothing if it is not upright there. */
function boxInGroup(entity: i32): v128 {
  return recordInGroup(record, entity) && isUpright(record) ? mapByRecord(record, ownBox(entity)) : nothing();
}

/** Turns sides of an actor's box in its render group into the sides of the actor itself, which may be flipped or turned. */
function ownSides(entity: i32, sides: i32): i32 {
  recordInGroup(record, entity);
  let own = 0;
  for (let axis = 0; axis < 2; axis++) {
    const x = load<f32>(record + 8 * axis);
    const y = load<f32>(record + 8 * axis, 4);
    // The side in the group that the actor's left or top side lies on. Its opposite is two bits away.
    const near = abs(x) > abs(y) ? (x > 0 ? 0 : 2) : y > 0 ? 1 : 3;
    own |= (((sides >> near) & 1) << axis) | (((sides >> (near ^ 2)) & 1) << (axis + 2));
  }
  return own;
}

/** Whether an actor paints up to its edges, as a text or a plain container does not. @inline */
function fillsBox(entity: i32): bool {
  return hasBackground(entity, 0) || ContentUse.content(entity) != 0;
}

/** @inline */
function setSeams(entity: i32, seams: i32): void {
  if (Listing.seams(entity) == seams) return;
  Listing.setSeams(entity, seams);
  invalidate(entity, Dirty.style);
  anyChanged = true;
}

/** An actor's box in the coordinates of its transform root. @inline */
function boxInRoot(entity: i32): v128 {
  return mapByRecord(WorldTransform.recordAt(entity), ownBox(entity));
}

/** Whether two boxes lie against each other with a side in line, as neighbours in a row do, and sprites by chance do not. @inline */
function areInRow(box: v128, other: v128): bool {
  return v128.any_true(f32x4.lt(f32x4.abs(sub(other, box)), splat(SAME_EDGE))) && sidesAgainst(box, other) != 0;
}

/** Whether an entry of a chunk is in a row with its next sibling, or the first with its previous one, as tiles are. */
function hasTiles(chunk: i32): bool {
  // The actor whose box is at hand. Mostly an entry's next sibling is the next entry.
  let measured = Tree.previousSibling(Chunks.entity(chunk, 0));
  let box = boxInRoot(measured);
  if (Listing.chunk(measured) && areInRow(box, boxInRoot(Chunks.entity(chunk, 0)))) return true;
  for (let slot = 0; slot < Chunks.length(chunk); slot++, actorsLeft--) {
    const entity = Chunks.entity(chunk, slot);
    const sibling = Tree.nextSibling(entity);
    if (!Listing.chunk(sibling)) continue;
    const own = entity == measured ? box : boxInRoot(entity);
    measured = sibling;
    box = boxInRoot(sibling);
    if (areInRow(own, box)) return true;
  }
  return false;
}

/** Whether a chunk's transform root takes whole device pixels to whole device pixels. */
function keepsGrid(chunk: i32, pixelRatio: f32): bool {
  const root = TransformRoots.recordAt(Chunks.root(chunk));
  const linear = v128.load(root);
  if (is3DRecord(root) || v128.any_true(f32x4.ne(linear, f32x4.nearest(linear)))) return false;
  return isOnGrid(v128.load64_zero(root, 16), pixelRatio) && sharesCanvasGrid(Chunks.group(chunk), pixelRatio);
}

/** Whether the first entries of a chunk lie on whole device pixels in its transform root. */
function areOnGrid(chunk: i32, count: i32, pixelRatio: f32): bool {
  for (let slot = 0; slot < count; slot++, actorsLeft--) {
    if (!isOnGrid(boxInRoot(Chunks.entity(chunk, slot)), pixelRatio)) return false;
  }
  return true;
}

/** Fills `boxes` for a chunk, and returns the box around them and a little more. */
function measureEntries(chunk: i32): v128 {
  let around = nothing();
  for (let slot = 0; slot < Chunks.length(chunk); slot++) {
    const box = boxInGroup(Chunks.entity(chunk, slot));
    v128.store(boxes + 16 * slot, box);
    store<u8>(foundSeams + slot, 0);
    around = union(around, box);
  }
  return add(around, f32x4(-SAME_EDGE, -SAME_EDGE, SAME_EDGE, SAME_EDGE));
}

/** Compares an actor with the measured entries of a chunk, of which the first `before` are painted before it. */
function joinActor(actor: i32, box: v128, chunk: i32, before: i32): void {
  let ownSeams = 0;
  for (let slot = 0; slot < Chunks.length(chunk); slot++) {
    const sides = sidesAgainst(v128.load(boxes + 16 * slot), box);
    if (!sides) continue;
    if (slot < before && fillsBox(actor)) store<u8>(foundSeams + slot, load<u8>(foundSeams + slot) | sides);
    if (slot >= before && fillsBox(Chunks.entity(chunk, slot))) ownSeams |= ((sides << 2) | (sides >> 2)) & 15;
  }
  // The chunk's own entries get their seams when all have been found.
  if (ownSeams && Listing.chunk(actor) != chunk) setSeams(actor, Listing.seams(actor) | ownSides(actor, ownSeams));
}

/** Finds the seams of the chunk in a row of `DrawnChunks`, and adds those that other chunks have against it. */
function joinChunk(row: i32): void {
  const chunk = DrawnChunks.chunk(row);
  const around = measureEntries(chunk);
  addChunkState(chunk, ChunkState.tiles);
  for (let otherRow = 0; otherRow < DrawnChunks.count(); otherRow++) {
    const other = DrawnChunks.chunk(otherRow);
    if (!hasChunkState(other, ChunkState.tiles) || Chunks.group(other) != Chunks.group(chunk)) continue;
    if (!overlaps(around, tileBounds(other))) continue;
    for (let slot = 0; slot < Chunks.length(other); slot++, actorsLeft--) {
      const actor = Chunks.entity(other, slot);
      const box = boxInGroup(actor);
      if (overlaps(around, box)) joinActor(actor, box, chunk, otherRow == row ? slot : otherRow > row ? CHUNK_SIZE : 0);
    }
  }
  for (let slot = 0; slot < Chunks.length(chunk); slot++) {
    const entity = Chunks.entity(chunk, slot);
    setSeams(entity, ownSides(entity, load<u8>(foundSeams + slot)));
  }
}

/** The box around a chunk's entries in its render group. @inline */
function tileBounds(chunk: i32): v128 {
  return mapByRecord(TransformRoots.recordAt(Chunks.root(chunk)), chunkBounds(chunk));
}

/** Brings the seams of the chunk in a row of `DrawnChunks` up to date. `gridKept` is from `keepsGrid`. */
function visitChunk(row: i32, gridKept: bool, pixelRatio: f32): void {
  const chunk = DrawnChunks.chunk(row);
  const wasJoined = hasChunkState(chunk, ChunkState.tiles);
  Chunks.setSeamsFoundAt(chunk, update);
  removeChunkState(chunk, ChunkState.tiles | ChunkState.tilesOnGrid);
  if (Chunks.role(chunk) & (Role.groupRoot | Role.placeholder)) return;
  if (!hasTiles(chunk)) {
    for (let slot = 0; slot < Chunks.length(chunk); slot++) setSeams(Chunks.entity(chunk, slot), 0);
  } else if (!wasJoined && gridKept && areOnGrid(chunk, Chunks.length(chunk), pixelRatio)) {
    addChunkState(chunk, ChunkState.tilesOnGrid);
  } else joinChunk(row);
}

/**
 * Brings the seams of the drawn chunks up to date. Chunks that have come into view, and tiles that have left the pixel
 * grid, cannot wait for their turn. Returns whether it has set `Dirty.style` on an actor.
 */
export function findSeams(pixelRatio: f32): bool {
  const count = DrawnChunks.count();
  const rescaled = pixelRatio != lastPixelRatio;
  let firstWaiting = -1;
  let root = -1;
  let gridKept = false;
  seamSearch++;
  lastPixelRatio = pixelRatio;
  actorsLeft = ACTORS_PER_CALL;
  anyChanged = false;
  for (let step = 0, row = cursor < count ? cursor : 0; step < count; step++, row = row + 1 < count ? row + 1 : 0) {
    const chunk = DrawnChunks.chunk(row);
    if (Chunks.root(chunk) != root) gridKept = keepsGrid(chunk, pixelRatio);
    root = Chunks.root(chunk);
    const changed = Chunks.seamsFoundAt(chunk) < Chunks.changedAt(chunk);
    const isUrgent =
      rescaled ||
      Chunks.seamsSeenAt(chunk) != seamSearch - 1 ||
      (hasChunkState(chunk, ChunkState.tilesOnGrid) && (!gridKept || (changed && !areOnGrid(chunk, 1, pixelRatio))));
    Chunks.setSeamsSeenAt(chunk, seamSearch);
    if (isUrgent || (changed && actorsLeft > 0)) visitChunk(row, gridKept, pixelRatio);
    else if (changed && firstWaiting < 0) firstWaiting = row;
  }
  cursor = max(firstWaiting, 0);
  return anyChanged;
}
