// Computes the world transforms of a page of actors: four flat transforms at once, and then each on its parent's.
import {
  Dirty,
  Flag,
  GpuTable,
  Listing,
  PAGE_SHIFT,
  PixelSnap,
  RecordLane,
  StampedBlocks,
  Status,
  Style,
  WorldTransform,
} from '../generated/columns';
import { touchChunk } from '../paint/chunks';
import { checkScaleAgain } from '../paint/shown-scale';
import { addChangedTransforms, listsChangedTransforms, queueUpload } from '../paint/uploads';
import { dirtyBlocks, dirtyLanes, firstBlock, flaggedLanes, has, PAGE, validate } from '../world/dirty';
import { facesAway } from './facing';
import { storeFlatTransforms, storeRotations } from './flat';
import { localMatrix } from './local';
import { isSamePlane, MATRIX, multiply } from './matrix';
import { inheritMotion, nextMotion } from './motion';
import {
  is3DRecord,
  matrixToRecord,
  motionOf,
  multiplyRecords,
  opacityOf,
  RECORD,
  recordToMatrix,
  reserveRow3D,
} from './record';

const local = memory.data(MATRIX, 16);
const inherited = memory.data(MATRIX, 16);
const previous = memory.data(MATRIX, 16);

// Room for the page under way.
/** The cosines and sines of each block. */
const rotations = memory.data(8 * PAGE, 16);
/** The records of the actors' own transforms, for those that build on a parent's. */
const localRecords = memory.data(RECORD * PAGE, 16);
/** For each block, a bit for each actor whose world transform is due. */
const dueLanes = memory.data(PAGE >> 2);

/** @inline */
function dueLanesAt(block: i32): usize {
  return dueLanes + ((block & (PAGE - 1)) >> 2);
}

/** Computes one actor's world transform with 4 × 4 matrices, which serves any actor. */
function computeWithMatrices(entity: i32): void {
  const basis = WorldTransform.basis(entity);
  localMatrix(local, entity);
  recordToMatrix(inherited, WorldTransform.recordAt(basis));
  multiply(local, inherited, local);
  const row3D = reserveRow3D(local, WorldTransform.ownRow3D(entity));
  WorldTransform.setOwnRow3D(entity, row3D);
  const opacity = opacityOf(WorldTransform.recordAt(basis)) * max<f32>(0, min<f32>(1, Style.opacity(entity)));
  const record = WorldTransform.recordAt(entity);
  recordToMatrix(previous, record);
  const own = nextMotion(motionOf(record), !isSamePlane(local, previous), PixelSnap.forced(entity));
  checkScaleAgain(entity);
  const shown: f32 = facesAway(entity) ? 0 : opacity;
  matrixToRecord(record, local, shown, inheritMotion(motionOf(WorldTransform.recordAt(basis)), own), row3D);
}

/** Computes one actor's world transform from its parent's and its own, which are flat. @inline */
function computeOnParent(entity: i32, parent: usize, own: usize): void {
  const record = WorldTransform.recordAt(entity);
  const linear = v128.load(record);
  const rest = v128.load(record, 16);
  multiplyRecords(record, parent, own);
  const originChanged = v128.and(f32x4.ne(rest, v128.load(record, 16)), i64x2(-1, 0));
  const linearChanged = v128.any_true(f32x4.ne(linear, v128.load(record)));
  if (linearChanged && has(entity, Flag.content)) checkScaleAgain(entity);
  const changed = linearChanged || v128.any_true(originChanged);
  const before = f32x4.extract_lane(f32x4.pmax(rest, f32x4.splat(0)), 3);
  const motion = nextMotion(before, changed, load<f32>(own, 4 * RecordLane.motion));
  store<f32>(record, inheritMotion(load<f32>(parent, 4 * RecordLane.motion), motion), 4 * RecordLane.motion);
}

/** Notes that the records in some blocks of a page may have new stamps. @inline */
function addStampedBlocks(page: i32, blocks: u64): void {
  const row = page >> PAGE_SHIFT;
  if (row >= StampedBlocks.count()) StampedBlocks.setCount(row + 1);
  store<u64>(StampedBlocks.bitsAt(row), load<u64>(StampedBlocks.bitsAt(row)) | blocks);
}

/**
 * Actors are computed in the order of their ids, which mostly puts parents first. This computes an ancestor that
 * comes later than `current` ahead of its turn.
 */
function computeEarly(entity: i32, current: i32): void {
  if (entity < current || !(Status.dirty(entity) & Dirty.transform)) return;
  computeEarly(WorldTransform.basis(entity), current);
  computeWithMatrices(entity);
  validate(entity, Dirty.transform);
  touchChunk(Listing.chunk(entity));
  addStampedBlocks(entity & -PAGE, (<u64>1) << ((entity & (PAGE - 1)) >> 2));
  queueUpload(GpuTable.transforms, entity, entity + 1);
  if (listsChangedTransforms()) addChangedTransforms(entity, 1);
}

/** Fills `dueLanes`, and notes the changes for culling and for the upload. Returns the blocks with a listed, dirty actor. @inline */
function findDueBlocks(page: i32): u64 {
  let found: u64 = 0;
  let lastChunk = i32x4.splat(0);
  for (let blocks = dirtyBlocks(page, Dirty.transform); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const chunks = v128.and(v128.load(Listing.chunkAt(block)), dirtyLanes(block, Dirty.transform));
    const listed = i32x4.ne(chunks, i32x4.splat(0));
    const lanes = i32x4.bitmask(listed);
    store<u8>(dueLanesAt(block), lanes);
    if (!lanes) continue;
    found |= blocks & -blocks;
    // Actors that were made one after another mostly share a chunk.
    for (let others = i32x4.bitmask(v128.and(listed, i32x4.ne(chunks, lastChunk))); others; others &= others - 1) {
      touchChunk(Listing.chunk(block + ctz(others)));
      lastChunk = v128.load32_splat(Listing.chunkAt(block + ctz(others)));
    }
  }
  for (let blocks = found; blocks && listsChangedTransforms(); blocks &= blocks - 1) {
    addChangedTransforms(firstBlock(page, blocks), load<u8>(dueLanesAt(firstBlock(page, blocks))));
  }
  if (!found) return 0;
  addStampedBlocks(page, found);
  const first = firstBlock(page, found);
  const last = page + PAGE - 4 - 4 * <i32>clz(found);
  const end = last + 32 - clz<i32>(load<u8>(dueLanesAt(last)));
  queueUpload(GpuTable.transforms, first + ctz<i32>(load<u8>(dueLanesAt(first))), end);
  return found;
}

/**
 * Computes the flat transforms of some blocks. For four flat children of transform roots, those are their world
 * transforms already. The other blocks' go to `localRecords`, and are returned. This loop makes no call. @inline
 */
function computeFlat(page: i32, blocks: u64): u64 {
  // In a loop of their own, the long series for many blocks' sines run side by side in the processor.
  for (let rest = blocks; rest; rest &= rest - 1)
    storeRotations(rotations + 32 * <i32>ctz(rest), firstBlock(page, rest));
  let nested: u64 = 0;
  let rescaled: u64 = 0;
  for (; blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const isNested = v128.any_true(v128.or(v128.load(WorldTransform.basisAt(block)), flaggedLanes(block, Flag.is3D)));
    const out = isNested ? localRecords + RECORD * (block - page) : WorldTransform.recordAt(block);
    const showsContent = !isNested && v128.any_true(flaggedLanes(block, Flag.content));
    if (storeFlatTransforms(out, block, rotations + 32 * <i32>ctz(blocks), !isNested, showsContent))
      rescaled |= blocks & -blocks;
    if (isNested) nested |= blocks & -blocks;
  }
  for (; rescaled; rescaled &= rescaled - 1) {
    for (let lane = 0; lane < 4; lane++) checkScaleAgain(firstBlock(page, rescaled) + lane);
  }
  return nested;
}

/** Computes the world transforms of the listed actors in a page that have `Dirty.transform`. Earlier pages must be done. */
export function computePage(page: i32): void {
  for (let blocks = computeFlat(page, findDueBlocks(page)); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    for (let lanes: i32 = load<u8>(dueLanesAt(block)); lanes; lanes &= lanes - 1) {
      const entity = block + ctz(lanes);
      const basis = WorldTransform.basis(entity);
      if (basis > entity) computeEarly(basis, entity);
      const parent = WorldTransform.recordAt(basis);
      if (is3DRecord(parent) || has(entity, Flag.is3D)) computeWithMatrices(entity);
      else computeOnParent(entity, parent, localRecords + RECORD * (entity - page));
    }
  }
}
