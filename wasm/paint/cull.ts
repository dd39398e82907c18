// Decides which chunks and actors are near the view. Only those are drawn, and only their contents are asked to paint.
import { Camera, ChunkState, Chunks, Listing, RenderGroups, STAGE_GROUP, TransformRoots } from '../generated/columns';
import { invertPlane, MATRIX } from '../transform/matrix';
import { is3DRecord, isIdentityRecord, recordToMatrix } from '../transform/record';
import { add } from '../world/vector';
import { actorBounds, chunkBounds, mapByRecord } from './bounds';
import { encloses, everything, inflate, intersection, isEmpty, mapBox, overlaps } from './box';
import { hasChunkState, paintedChunk, update } from './chunks';
import { clipExtent } from './listed-clips';

/** Contents are painted up to this share of the view beyond each side, so that they are ready when they scroll in. */
const MARGIN: f32 = 0.25;
/** So much more than the view is drawn on each side, so that the draw list lasts for some frames of scrolling. */
const SLACK: f32 = 0.0625;
/** A chunk in view is not measured until it has been still for so many scene updates. Until then it stays in view. */
const RESTING_UPDATES = 4;

/** The number of the latest culling. It starts above 0, so that a new chunk never counts as having been near. */
export let culling = 1;

const inverse = memory.data(MATRIX, 16);

/** Starts a culling, which forgets what the last one found. */
export function beginCulling(): void {
  culling++;
}

/** What is seen of a render group within a clip. A group other than the stage's may be shown anywhere. */
function viewInGroup(group: i32, clip: i32): v128 {
  const view = group == STAGE_GROUP ? f32x4(0, 0, Camera.width(0), Camera.height(0)) : everything();
  return intersection(view, clipExtent(0, clip));
}

/** The clip that all descendants of a transform root are inside. */
function clipOfRoot(root: i32): i32 {
  const entity = TransformRoots.entity(root);
  return Listing.group(entity) ? RenderGroups.clip(Listing.group(entity)) : Listing.clip(entity);
}

/** The part of a transform root's coordinates that is seen, once the view is widened by a share of its size. */
function viewInRoot(root: i32, group: i32, share: f32): v128 {
  recordToMatrix(inverse, TransformRoots.recordAt(root));
  if (!root || is3DRecord(TransformRoots.recordAt(root)) || !invertPlane(inverse, inverse)) return everything();
  const seen = viewInGroup(group, clipOfRoot(root));
  // Antialiasing, snapping and the ink of glyphs reach a little beyond the bounds.
  const reach = f32x4(-2, -2, 2, 2);
  return isEmpty(seen) ? seen : add(mapBox(inverse, add(inflate(seen, share), reach)), reach);
}

/** Computes a transform root's `view` and `nearView`. */
function computeViews(root: i32, group: i32): void {
  const isIdentity = isIdentityRecord(TransformRoots.recordAt(root));
  v128.store(TransformRoots.viewAt(root), viewInRoot(root, group, isIdentity ? 0 : SLACK));
  v128.store(TransformRoots.nearViewAt(root), viewInRoot(root, group, MARGIN));
  TransformRoots.setCulledAt(root, culling);
  TransformRoots.setWasIdentity(root, <i32>isIdentity);
}

/** Whether the latest culling still holds for a transform root that has moved: it drew all that is seen, and little more. */
function cullingHolds(root: i32): bool {
  if (TransformRoots.culledAt(root) != culling || TransformRoots.wasIdentity(root)) return false;
  const group = Chunks.group(paintedChunk(TransformRoots.entity(root)));
  const drawn = v128.load(TransformRoots.viewAt(root));
  const seen = viewInRoot(root, group, 0);
  return !isEmpty(seen) && encloses(drawn, seen) && encloses(inflate(seen, 3 * SLACK), drawn);
}

/** Whether a transform root has moved so far in this scene update that its chunks must be culled again. */
export function anyRootLeftView(): bool {
  for (let root = 1; root < TransformRoots.count(); root++) {
    if (TransformRoots.entity(root) && TransformRoots.staleAt(root) == update && !cullingHolds(root)) return true;
  }
  return false;
}

/** Whether the latest culling has found a chunk near the view. @inline */
export function isChunkNear(chunk: i32): bool {
  return Chunks.nearAt(chunk) == culling;
}

/** Whether the latest culling has found a chunk in the view itself. @inline */
export function isChunkDrawn(chunk: i32): bool {
  return isChunkNear(chunk) && Chunks.drawn(chunk) != 0;
}

/** How much of a chunk can be seen. */
export const FAR_AWAY = 0;
const NEAR_VIEW = 1;
export const IN_VIEW = 2;

/** Tests a chunk against the view, and notes the result. @inline */
export function cullChunk(chunk: i32): i32 {
  const root = Chunks.root(chunk);
  if (TransformRoots.culledAt(root) != culling) computeViews(root, Chunks.group(chunk));
  let result = IN_VIEW;
  const stale = hasChunkState(chunk, ChunkState.staleBounds);
  // Measuring thousands of moving actors in every frame would cost more than the GPU takes to clip the few that leave.
  const moving = stale && Chunks.nearAt(chunk) == culling - 1 && update - Chunks.changedAt(chunk) < RESTING_UPDATES;
  if (!moving || Chunks.role(chunk)) {
    const bounds = stale ? chunkBounds(chunk) : v128.load(Chunks.boundsAt(chunk));
    if (!overlaps(bounds, v128.load(TransformRoots.viewAt(root)))) {
      result = overlaps(bounds, v128.load(TransformRoots.nearViewAt(root))) ? NEAR_VIEW : FAR_AWAY;
    }
  }
  if (result != FAR_AWAY) Chunks.setNearAt(chunk, culling);
  Chunks.setDrawn(chunk, <i32>(result == IN_VIEW));
  return result;
}

/** Whether an actor's own box is near the view, as of the last scene update. */
export function isNearView(entity: i32): bool {
  const chunk = paintedChunk(entity);
  if (!chunk || !isChunkNear(chunk)) return false;
  if (Chunks.role(chunk)) return true;
  const root = Chunks.root(chunk);
  const bounds = actorBounds(entity);
  if (!overlaps(bounds, v128.load(TransformRoots.nearViewAt(root)))) return false;
  const clip = Listing.clip(entity);
  if (clip == clipOfRoot(root)) return true;
  return overlaps(mapByRecord(TransformRoots.recordAt(root), bounds), inflate(clipExtent(0, clip), MARGIN));
}
