// Finds the actor at a point, by going through the paint list from its end.
import {
  Allocation,
  Boxes,
  Camera,
  ChunkState,
  Chunks,
  Face,
  Flag,
  ListedClips,
  Listing,
  MAX_DEPTH,
  Matrices,
  OneSided,
  PickCandidates,
  RenderGroups,
  Role,
  STAGE_GROUP,
  Style,
  TransformRoots,
  Tree,
  WorldTransform,
} from '../generated/columns';
import { isTurnedAway } from '../transform/facing';
import { apply, invertPlane, MATRIX, multiply, setIdentity } from '../transform/matrix';
import { is3DRecord, recordToMatrix } from '../transform/record';
import { entryMatrix } from '../transform/roots';
import { has } from '../world/dirty';
import { firstLanes, highPairs, lowPairs, mul, secondLanes, splat, sub } from '../world/vector';
import { hitBox, isEverything, outset, ownBox } from './box';
import { hasChunkState } from './chunks';
import { cornersCutOff, quadRadius } from './corners';

/**
 * Finds the point of a bent render group that is drawn at (x, y) of its root's plane, and writes it to the first two
 * edges in row 0 of `Boxes`. Returns the `Face` that is seen. A back hides the root's children.
 */
declare function unbend(entity: i32, x: f32, y: f32): i32;

/** Writes the matrix from a masked actor's mask to that actor in row 0 of `Matrices`. Returns the mask, or 0 if it has no place. */
declare function placeMask(entity: i32): i32;

/** Whether a point of a `Shape` lies on its fill or its stroke. */
declare function shapeContains(entity: i32, x: f32, y: f32): i32;

/** The most render groups that are searched one inside another: those of a whole tree, and some within masks. */
const MAX_GROUPS = MAX_DEPTH + 64;
/** The matrices that show the render groups being searched, outermost first. */
const groupMatrices = memory.data(MATRIX * (MAX_GROUPS + 2), 16);
const matrix = memory.data(MATRIX, 16);
let reactiveOnly = true;
/** A mask is being searched, for any actor that paints at the point. */
let inMask = false;

/** (x, y, x, y) of the point of a plane that a matrix shows at `point`; NaN if there is none. */
function planePoint(shownBy: usize, point: v128): v128 {
  if (!invertPlane(matrix, shownBy)) return splat(NaN);
  const found = apply(matrix, v128.shuffle<f32>(point, f32x4(0, 0, 0, 1), 0, 1, 6, 7));
  const w = f32x4.extract_lane(found, 3);
  return f32x4.div(v128.shuffle<f32>(found, found, 0, 1, 0, 1), splat(w > 0 ? w : NaN));
}

/** A point in the coordinates of the actor `placedBy`; with 0, in those of the render group. */
function localPoint(groupMatrix: usize, placedBy: i32, point: v128): v128 {
  entryMatrix(matrix, groupMatrix, placedBy);
  return planePoint(matrix, point);
}

/** Whether a box holds a point. Its left and top edges do, and its right and bottom ones do not. @inline */
function holds(box: v128, point: v128): bool {
  return i32x4.bitmask(f32x4.ge(point, box)) == 3;
}

/** Whether a point lies inside a clip and all clips around it, rounded corners included. */
function passesClips(groupMatrix: usize, innermost: i32, point: v128): bool {
  for (let clip = innermost; clip; clip = ListedClips.outer(clip)) {
    const local = localPoint(groupMatrix, ListedClips.placedBy(clip), point);
    const box = v128.load(ListedClips.boxAt(clip));
    if (!holds(box, local) || cornersCutOff(ListedClips.entity(clip), box, local)) return false;
  }
  return true;
}

/** Four actors' values of a column of f32. @inline */
function gather(column: usize, a: i32, b: i32, c: i32, d: i32): v128 {
  const two = v128.load32_lane(column + 4 * <usize>b, v128.load32_zero(column + 4 * <usize>a), 1);
  return v128.load32_lane(column + 4 * <usize>d, v128.load32_lane(column + 4 * <usize>c, two, 2), 3);
}

/**
 * A bit for each of four entries that a point in their transform root's coordinates may hit: the flat ones whose
 * allocations hold it, and the 3D ones. `entries` is the address of their entities. @inline
 */
function candidates(entries: usize, x: v128, y: v128): i32 {
  const first = load<i32>(entries);
  const second = load<i32>(entries, 4);
  const third = load<i32>(entries, 8);
  const fourth = load<i32>(entries, 12);
  const p = WorldTransform.recordAt(first);
  const q = WorldTransform.recordAt(second);
  const r = WorldTransform.recordAt(third);
  const s = WorldTransform.recordAt(fourth);
  const a = firstLanes(lowPairs(v128.load(p), v128.load(q)), lowPairs(v128.load(r), v128.load(s)));
  const b = secondLanes(lowPairs(v128.load(p), v128.load(q)), lowPairs(v128.load(r), v128.load(s)));
  const c = firstLanes(highPairs(v128.load(p), v128.load(q)), highPairs(v128.load(r), v128.load(s)));
  const d = secondLanes(highPairs(v128.load(p), v128.load(q)), highPairs(v128.load(r), v128.load(s)));
  const originsPQ = lowPairs(v128.load(p, 16), v128.load(q, 16));
  const originsRS = lowPairs(v128.load(r, 16), v128.load(s, 16));
  const motions = secondLanes(
    highPairs(v128.load(p, 16), v128.load(q, 16)),
    highPairs(v128.load(r, 16), v128.load(s, 16)),
  );
  // The inverse matrix would divide by the determinant. Both sides of each test are multiplied by its square instead.
  const dx = sub(x, firstLanes(originsPQ, originsRS));
  const dy = sub(y, secondLanes(originsPQ, originsRS));
  const determinant = sub(mul(a, d), mul(b, c));
  const square = mul(determinant, determinant);
  const u = mul(sub(mul(dx, d), mul(dy, c)), determinant);
  const v = mul(sub(mul(dy, a), mul(dx, b)), determinant);
  const width = mul(gather(Allocation.widthAt(0), first, second, third, fourth), square);
  const height = mul(gather(Allocation.heightAt(0), first, second, third, fourth), square);
  const across = v128.and(f32x4.ge(u, splat(0)), f32x4.lt(u, width));
  const down = v128.and(f32x4.ge(v, splat(0)), f32x4.lt(v, height));
  // That lane is negative in a record that leaves its plane.
  return i32x4.bitmask(v128.or(v128.and(across, down), motions));
}

/** Whether the search under way is for actors of this kind. @inline */
function isWanted(entity: i32): bool {
  if (OneSided.count() && isTurnedAway(entity)) return false;
  if (inMask) return Listing.quadCount(entity) != 0 || has(entity, Flag.content | Flag.painter);
  return !reactiveOnly || Tree.reactive(entity) != 0;
}

/** Whether a point lies on the mask of an actor, which `groupMatrix` shows. As in PixiJS, the mask's alpha does not count. */
function passesMask(groupMatrix: usize, entity: i32, point: v128): bool {
  const mask = placeMask(entity);
  if (!mask || !Listing.group(mask)) return false;
  multiply(groupMatrix + MATRIX, groupMatrix, Matrices.valuesAt(0));
  const wasInMask = inMask;
  inMask = true;
  const found = pickInLayer(groupMatrix + MATRIX, mask, point);
  inMask = wasInMask;
  return found != 0;
}

/** What a point hits in the render group of an actor, through its surfaces and its mask; or 0. `groupMatrix` shows the group. */
function pickInLayer(groupMatrix: usize, entity: i32, point: v128): i32 {
  if (groupMatrix >= groupMatrices + MATRIX * MAX_GROUPS) return 0;
  let face = Face.front;
  if (has(entity, Flag.bent)) {
    const local = planePoint(groupMatrix, point);
    if (isNaN(f32x4.extract_lane(local, 0))) return 0;
    face = unbend(entity, f32x4.extract_lane(local, 0), f32x4.extract_lane(local, 1));
    if (face == Face.none) return 0;
    setIdentity(groupMatrix);
    point = v128.load64_splat(Boxes.edgesAt(0));
  }
  if (has(entity, Flag.hasMask) && !passesMask(groupMatrix, entity, point)) return 0;
  if (face == Face.back) return isWanted(entity) ? entity : 0;
  return pickInGroup(Listing.group(entity), groupMatrix, point);
}

/** What a point hits in the render group of a placeholder's actor, or 0. */
function pickThrough(groupMatrix: usize, entity: i32, point: v128): i32 {
  if (has(entity, Flag.isMask) || !passesClips(groupMatrix, Listing.clip(entity), point)) return 0;
  entryMatrix(groupMatrix + MATRIX, groupMatrix, entity);
  return pickInLayer(groupMatrix + MATRIX, entity, point);
}

/** Whether a point hits the path of a `Shape`, which may reach beyond its allocation. */
function hitsShape(groupMatrix: usize, entity: i32, placedBy: i32, clip: i32, point: v128): bool {
  const local = localPoint(groupMatrix, placedBy, point);
  if (!holds(outset(ownBox(entity), Style.overhang(entity)), local) || !passesClips(groupMatrix, clip, point))
    return false;
  return shapeContains(entity, f32x4.extract_lane(local, 0), f32x4.extract_lane(local, 1)) != 0;
}

/** Whether a point hits an actor. `inBox` says that the point is already known to be in its allocation. */
function hits(groupMatrix: usize, entity: i32, placedBy: i32, clip: i32, point: v128, inBox: bool): bool {
  if (!isWanted(entity)) return false;
  const hasHitArea = Style.hitBox(entity) != 0 || has(entity, Flag.hitFunction);
  if (!hasHitArea && has(entity, Flag.pathShape)) return hitsShape(groupMatrix, entity, placedBy, clip, point);
  if (inBox && !hasHitArea && quadRadius(entity) == 0) return passesClips(groupMatrix, clip, point);
  const local = localPoint(groupMatrix, placedBy, point);
  if (!holds(hitBox(entity), local) || !passesClips(groupMatrix, clip, point)) return false;
  if (!hasHitArea) return !cornersCutOff(entity, hitBox(entity), local);
  if (inMask || !has(entity, Flag.hitFunction)) return true;
  addCandidate(entity, local);
  return false;
}

/** Leaves it to an actor's `hitArea` function whether it is hit at a point of its own. The search goes on below it. */
function addCandidate(entity: i32, local: v128): void {
  const row = PickCandidates.push();
  PickCandidates.setEntity(row, entity);
  PickCandidates.setX(row, f32x4.extract_lane(local, 0));
  PickCandidates.setY(row, f32x4.extract_lane(local, 1));
}

/** A bit for each of four entries that may be picked outside its allocation. @inline */
function lanesWithHitBoxes(chunk: i32, slot: i32): i32 {
  let lanes = 0;
  for (let lane = 0; lane < 4; lane++) {
    const entity = Chunks.entity(chunk, slot + lane);
    if (Style.hitBox(entity) || (has(entity, Flag.pathShape) && Style.overhang(entity))) lanes |= 1 << lane;
  }
  return lanes;
}

/** The last actor of a chunk that a point hits, or 0. `inRoot` is the point in the chunk's transform root. @inline */
function pickInChunk(chunk: i32, groupMatrix: usize, point: v128, inRoot: v128): i32 {
  const x = splat(f32x4.extract_lane(inRoot, 0));
  const y = splat(f32x4.extract_lane(inRoot, 1));
  const hasHitBoxes = hasChunkState(chunk, ChunkState.hitBoxes);
  // The unused slots hold entity 0, which has no size.
  for (let slot = (Chunks.length(chunk) + 3) & ~3; slot > 0; ) {
    // Most entries miss, so this inner loop makes no call.
    let lanes = 0;
    while (!lanes && slot > 0) {
      slot -= 4;
      lanes = candidates(Chunks.entityAt(chunk) + 4 * slot, x, y);
      if (hasHitBoxes) lanes |= lanesWithHitBoxes(chunk, slot);
    }
    for (; lanes; lanes &= ~((<i32>1) << (31 - clz(lanes)))) {
      const entity = Chunks.entity(chunk, slot + 31 - clz(lanes));
      const flat = !is3DRecord(WorldTransform.recordAt(entity));
      if (hits(groupMatrix, entity, entity, Listing.clip(entity), point, flat)) return entity;
    }
  }
  return 0;
}

/** Whether a chunk's bounds show that nothing in it lies at a point of its transform root. @inline */
function missesBounds(chunk: i32, inRoot: v128): bool {
  const bounds = v128.load(Chunks.boundsAt(chunk));
  return !hasChunkState(chunk, ChunkState.staleBounds) && !isEverything(bounds) && !holds(bounds, inRoot);
}

function pickInGroup(group: i32, groupMatrix: usize, point: v128): i32 {
  const first = RenderGroups.firstChunk(group);
  let root = -1;
  let inRoot = point;
  for (let chunk = RenderGroups.lastChunk(group); chunk != first; chunk = Chunks.previous(chunk)) {
    if (Chunks.root(chunk) != root) {
      root = Chunks.root(chunk);
      recordToMatrix(matrix, TransformRoots.recordAt(root));
      multiply(matrix, groupMatrix, matrix);
      inRoot = planePoint(matrix, point);
    }
    if (missesBounds(chunk, inRoot)) continue;
    const found =
      Chunks.role(chunk) == Role.placeholder
        ? pickThrough(groupMatrix, Chunks.entity(chunk, 0), point)
        : pickInChunk(chunk, groupMatrix, point, inRoot);
    if (found) return found;
  }
  const entity = RenderGroups.entity(group);
  return entity && hits(groupMatrix, entity, 0, RenderGroups.clip(group), point, false) ? entity : 0;
}

/** The last-painted actor at a point of the stage, or 0, unless one of `PickCandidates` is hit. The scene must be up to date. */
export function pick(x: f32, y: f32, reactive: bool): i32 {
  const point = f32x4(x, y, x, y);
  PickCandidates.setCount(0);
  if (!holds(f32x4(0, 0, Camera.width(0), Camera.height(0)), point)) return 0;
  reactiveOnly = reactive;
  memory.copy(groupMatrices, Camera.projectionAt(0), MATRIX);
  return pickInGroup(STAGE_GROUP, groupMatrices, point);
}
