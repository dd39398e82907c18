// Compares the size at which contents are shown with the pixels that they have. A content that is drawn to size is asked
// again when its actor's scale changes, and an image is asked for mipmaps when an actor shows it much smaller.
import {
  Allocation,
  Change,
  Chunks,
  ContentScale,
  Contents,
  ContentUse,
  Dirty,
  LastSeen,
  Listing,
  RenderGroups,
  Role,
  ScaleCheck,
  TransformRoots,
  WorldTransform,
} from '../generated/columns';
import { isInMotion, stamp } from '../transform/motion';
import { is3DRecord, multiplyRecords, RECORD, setIdentityRecord } from '../transform/record';
import { invalidate } from '../world/dirty';
import { mul, splat } from '../world/vector';
import { paintedChunk, update } from './chunks';
import { invalidateContentUsers } from './contents';
import { isChunkNear } from './cull';

/** Linear filtering skips texels below half an image's size. This is a little less, so that exactly half is not shrunk. */
const MIN_PIXELS_PER_TEXEL: f32 = 0.495;
/** A scale counts as changed when it differs by this share. That is half a pixel in a thousand. */
const SCALE_TOLERANCE: f32 = 0.0005;
/** A turn changes the lengths of an actor's axes by less than this share. */
const ROUNDING_ERROR: f32 = 2e-6;
/** A text or a canvas is drawn at most this many times as finely as the pixel ratio. */
const MAX_ENLARGEMENT: f32 = 16;
/** One call checks at most this many actors that have been checked before. A larger scene in motion takes turns. */
const ACTORS_PER_CALL = 4096;

/** The transform from a chunk's transform root to the stage, and from one of its actors. Perspective is left out. */
const outer = memory.data(RECORD, 16);
const whole = memory.data(RECORD, 16);
/** Whether a clone shows the chunk, at a scale that `outer` does not tell. */
let cloned = false;
/** Whether the chunk is out of the stage's plane, so that `outer` does not tell its scale either. */
let outerIs3D = false;
/** The row of `Chunks` at which the next call starts. */
let cursor = 0;
/** Whether this call has set `Dirty.content` on an actor. */
let found = false;
/** Whether the scale of a text or a canvas is still changing: of the one that is being checked, and of any. */
let zooming = false;
let anyZooming = false;

/** The last `TransformRoots.scaleId` that was given out. */
let lastScaleId: i32 = ScaleCheck.again;

/** Has an actor's content compared with its scale again, once the actor is near the view. @inline */
export function checkScaleAgain(entity: i32): void {
  if (ContentScale.checkedFor(entity) <= ScaleCheck.again) return;
  ContentScale.setCheckedFor(entity, ScaleCheck.again);
  const chunk = paintedChunk(entity);
  Chunks.setCheckedFor(chunk, min(Chunks.checkedFor(chunk), ScaleCheck.again));
}

/** Computes `outer`, `cloned` and `outerIs3D` for a chunk. */
function measureChunk(chunk: i32): void {
  setIdentityRecord(outer);
  cloned = false;
  outerIs3D = false;
  while (chunk) {
    if (is3DRecord(TransformRoots.recordAt(Chunks.root(chunk)))) outerIs3D = true;
    multiplyRecords(outer, TransformRoots.recordAt(Chunks.root(chunk)), outer);
    const groupRoot = RenderGroups.entity(Chunks.group(chunk));
    if (!groupRoot) return;
    if (RenderGroups.clonedAt(Chunks.group(chunk)) == update) cloned = true;
    chunk = Listing.chunk(groupRoot);
    if (!chunk) return;
    if (is3DRecord(WorldTransform.recordAt(groupRoot))) outerIs3D = true;
    multiplyRecords(outer, WorldTransform.recordAt(groupRoot), outer);
  }
}

/** The record that places an entry within its chunk. A render group's root is placed by `outer` alone. @inline */
function recordOf(entity: i32): usize {
  return WorldTransform.recordAt(Listing.group(entity) ? 0 : entity);
}

/** The stage pixels in one pixel of an actor of the measured chunk: along its x in lane 0, and its y in lane 2. @inline */
function scalesOf(entity: i32): v128 {
  multiplyRecords(whole, outer, recordOf(entity));
  const squares = mul(v128.load(whole), v128.load(whole));
  return f32x4.sqrt(f32x4.add(squares, v128.shuffle<f32>(squares, squares, 1, 0, 3, 2)));
}

/** @inline */
function largerScale(scales: v128): f32 {
  return max(f32x4.extract_lane(scales, 0), f32x4.extract_lane(scales, 2));
}

/** The device pixels in one pixel of an actor, along the axis that is scaled more, as of the last scene update. */
export function shownScale(entity: i32, pixelRatio: f32): f32 {
  measureChunk(paintedChunk(entity));
  return largerScale(scalesOf(entity)) * pixelRatio;
}

/** Whether `scalesOf` tells how large an actor of the measured chunk is shown. @inline */
function hasPlainScales(entity: i32): bool {
  return !cloned && !outerIs3D && !is3DRecord(recordOf(entity));
}

/**
 * Has an actor's content asked again once its scale along either axis changes, or it is cloned or leaves the stage's plane.
 * Returns false if that is so already: JavaScript must then follow the actor itself.
 */
export function followAxisScales(entity: i32, pixelRatio: f32): bool {
  measureChunk(paintedChunk(entity));
  const isPlain = hasPlainScales(entity);
  // A scale of 0 is noted as the least float, since 0 stands for an actor that is not followed.
  const scales = f32x4.pmax(mul(scalesOf(entity), splat(pixelRatio)), splat(f32.MIN_NORMAL_VALUE));
  ContentScale.setAxesDrawnFor(entity, 0, isPlain ? f32x4.extract_lane(scales, 0) : 0);
  ContentScale.setAxesDrawnFor(entity, 1, f32x4.extract_lane(scales, 2));
  return isPlain;
}

/** @inline */
function differs(scale: f32, drawnFor: f32): bool {
  return abs(scale - drawnFor) > SCALE_TOLERANCE * drawnFor + f32.MIN_NORMAL_VALUE;
}

/** Whether an actor at some scales is no longer as `followAxisScales` has found it. @inline */
function hasOtherAxes(entity: i32, scales: v128): bool {
  return (
    !hasPlainScales(entity) ||
    differs(f32x4.extract_lane(scales, 0), ContentScale.axesDrawnFor(entity, 0)) ||
    differs(f32x4.extract_lane(scales, 2), ContentScale.axesDrawnFor(entity, 1))
  );
}

/**
 * How many times as finely as the pixel ratio a text or a canvas should be drawn, at some scales. At rest that is just its
 * scale. In a zoom it keeps its pixels for as long as they will do, and then takes a power of two.
 */
function chooseEnlargement(entity: i32, scales: v128): f32 {
  // Linear filtering would skip texels along an axis that is scaled less than half as much as the other.
  const smaller = min(f32x4.extract_lane(scales, 0), f32x4.extract_lane(scales, 2));
  const wanted = min<f32>(largerScale(scales), smaller * 2);
  const scale: f32 = wanted > 1 ? min(wanted, MAX_ENLARGEMENT) : 1;
  const before = ContentScale.enlargement(entity);
  if (!before) LastSeen.setScaleMotion(entity, 0);
  else if (abs(scale - LastSeen.scale(entity)) > ROUNDING_ERROR * scale)
    LastSeen.setScaleMotion(entity, stamp(Change.moved));
  LastSeen.setScale(entity, scale);
  if (!isInMotion(LastSeen.scaleMotion(entity))) {
    return abs(scale - before) < SCALE_TOLERANCE ? before : nearest(scale * 1e4) / 1e4;
  }
  zooming = true;
  if (scale < 1.5 * before && scale >= before / 2) return before;
  let power: f32 = 1;
  while (power < scale - SCALE_TOLERANCE) power *= 2;
  return power;
}

/** Chooses an actor's `ContentScale.enlargement`, as of the last scene update. `checkShownScales` follows it from then on. */
export function followEnlargement(entity: i32): f32 {
  measureChunk(paintedChunk(entity));
  ContentScale.setEnlargement(entity, chooseEnlargement(entity, scalesOf(entity)));
  return ContentScale.enlargement(entity);
}

/** Has a text or a canvas drawn again if it should have another enlargement. @inline */
function checkEnlargement(entity: i32): void {
  const enlargement = chooseEnlargement(entity, scalesOf(entity));
  if (enlargement == ContentScale.enlargement(entity)) return;
  ContentScale.setEnlargement(entity, enlargement);
  invalidate(entity, Dirty.content);
  found = true;
}

/** Whether an actor at some scales shows an image too small for linear filtering. @inline */
function shrinks(entity: i32, image: i32, scales: v128): bool {
  if (cloned) return true;
  const fills = Contents.texture(image) != 0;
  const zoomX = fills ? Allocation.width(entity) / Contents.size(image, 0) : ContentScale.zoom(entity, 0);
  const zoomY = fills ? Allocation.height(entity) / Contents.size(image, 1) : ContentScale.zoom(entity, 1);
  // Mipmaps would blur an image that is squeezed along one axis only, such as a bar or a card that is turning.
  const pixels = max(zoomX * f32x4.extract_lane(scales, 0), zoomY * f32x4.extract_lane(scales, 2));
  return pixels > 0 && pixels < MIN_PIXELS_PER_TEXEL * Contents.watchedDensity(image);
}

function checkActor(entity: i32, pixelRatio: f32): void {
  const image = ContentUse.content(entity);
  const drawnFor = ContentScale.drawnFor(entity);
  if (ContentScale.enlargement(entity)) checkEnlargement(entity);
  const followsAxes = ContentScale.axesDrawnFor(entity, 0) != 0;
  if (!drawnFor && !followsAxes && !Contents.watchedDensity(image)) return;
  const scales = mul(scalesOf(entity), splat(pixelRatio));
  if ((drawnFor && differs(largerScale(scales), drawnFor)) || (followsAxes && hasOtherAxes(entity, scales))) {
    ContentScale.setAxesDrawnFor(entity, 0, 0);
    ContentScale.setDrawnFor(entity, 0);
    invalidate(entity, Dirty.content);
    found = true;
  }
  if (Contents.watchedDensity(image) && shrinks(entity, image, scales)) {
    Contents.setWatchedDensity(image, 0);
    Contents.setShrunk(image, 1);
    Contents.setTexture(image, 0);
    invalidateContentUsers(image, Dirty.content);
    found = true;
  }
}

/** Checks those of the measured chunk's entries that have not been checked for a `scaleId`. Returns how many they were. */
function checkChunk(chunk: i32, scaleId: i32, pixelRatio: f32): i32 {
  let checked = 0;
  Chunks.setCheckedFor(chunk, scaleId);
  for (let slot = 0; slot < Chunks.length(chunk); slot++) {
    const entity = Chunks.entity(chunk, slot);
    if (ContentScale.checkedFor(entity) == scaleId) continue;
    ContentScale.setCheckedFor(entity, scaleId);
    checked++;
    zooming = false;
    checkActor(entity, pixelRatio);
    if (!zooming) continue;
    // It is checked again in the next frame, when the zoom may have ended.
    checkScaleAgain(entity);
    anyZooming = true;
  }
  return checked;
}

/** Measures a chunk, and returns the `scaleId` of its transform root, which is a new one if the root's scale has changed. */
function measureRoot(chunk: i32, pixelRatio: f32): i32 {
  measureChunk(chunk);
  const root = Chunks.root(chunk);
  const linear = mul(v128.load(outer), splat(pixelRatio));
  const indirect = <i32>cloned | ((<i32>outerIs3D) << 1);
  const isSame =
    !v128.any_true(v128.xor(linear, v128.load(TransformRoots.shownLinearAt(root)))) &&
    TransformRoots.shownIndirectly(root) == indirect;
  if (!isSame || !TransformRoots.scaleId(root)) {
    // The ids start again long before they would overflow. By then no actor has a low one.
    lastScaleId = lastScaleId < 1 << 30 ? lastScaleId + 1 : ScaleCheck.again + 1;
    TransformRoots.setScaleId(root, lastScaleId);
    v128.store(TransformRoots.shownLinearAt(root), linear);
    TransformRoots.setShownIndirectly(root, indirect);
  }
  return TransformRoots.scaleId(root);
}

/** Checks the actors near the view whose scale, size or content has changed. Returns whether a content must be asked. */
export function checkShownScales(pixelRatio: f32): bool {
  const count = Chunks.count();
  let budget = ACTORS_PER_CALL;
  let firstWaiting = 0;
  let root = -1;
  let group = -1;
  let scaleId = 0;
  found = false;
  anyZooming = false;
  for (let step = 0, chunk = cursor; step < count; step++, chunk = chunk + 1 < count ? chunk + 1 : 0) {
    if (!isChunkNear(chunk) || Chunks.role(chunk) == Role.placeholder) continue;
    if (Chunks.root(chunk) != root || Chunks.group(chunk) != group) scaleId = measureRoot(chunk, pixelRatio);
    root = Chunks.root(chunk);
    group = Chunks.group(chunk);
    if (Chunks.checkedFor(chunk) == scaleId) continue;
    if (Chunks.checkedFor(chunk) == ScaleCheck.first) checkChunk(chunk, scaleId, pixelRatio);
    else if (budget > 0) budget -= checkChunk(chunk, scaleId, pixelRatio);
    else if (!firstWaiting) firstWaiting = chunk;
  }
  cursor = firstWaiting;
  return found;
}

/** Whether `checkShownScales` has left some chunks for its next call. */
export function hasUncheckedScales(): bool {
  return cursor != 0 || anyZooming;
}
