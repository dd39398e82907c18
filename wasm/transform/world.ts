import {
  Allocation,
  Dirty,
  Flag,
  Matrices,
  Stream,
  Style,
  Transform,
  WorldTransform,
  WorldTransform3D,
} from '../generated/columns';
import { poseOf } from '../paint/list';
import { notePoses, notesPoses, touchRows } from '../paint/uploads';
import { dirtyBlocks, dirtyLanes, firstBlock, flaggedLanes, PAGE } from '../world/dirty';
import {
  add,
  cosine,
  firstLanes,
  highPairs,
  lowPairs,
  mul,
  mulAdd,
  saturate,
  secondLanes,
  sine,
  splat,
  sub,
} from '../world/vector';
import { matrixToParent } from './local';
import { isFlat, MATRIX, multiply } from './matrix';

const OPACITY = 6;
const DEEP = 7;
const local = memory.data(MATRIX, 16);
const inherited = memory.data(MATRIX, 16);
/** The poses of four actors' bases, one vector for each of a record's eight numbers. */
const bases = memory.data(128, 16);

/** The cosines, then the sines, of each block of a page. */
const turns = memory.data(8 * PAGE, 16);
/** For each block of a page, a bit for each lane that is yet to be posed. */
const waiting = memory.data(PAGE >> 2);

/** The row of `WorldTransform3D` that a pose uses; 0 if it is flat. @inline */
export function depthOf(entity: i32): i32 {
  return <i32>WorldTransform.record(entity, DEEP);
}

/** Writes a pose as a 4 × 4 matrix. */
export function loadWorldTransform(out: usize, entity: i32): void {
  const record = WorldTransform.recordAt(entity);
  if (depthOf(entity)) {
    memory.copy(out, WorldTransform3D.matrixAt(depthOf(entity)), MATRIX);
    return;
  }
  v128.store(out, v128.load64_zero(record, 0), 0);
  v128.store(out, v128.load64_zero(record, 8), 16);
  v128.store(out, f32x4(0, 0, 1, 0), 32);
  v128.store(out, v128.load64_lane(record, f32x4(0, 0, 0, 1), 0, 16), 48);
}

/** Writes the pose of an entry of the paint list to row 0 of `Matrices`, and returns its inherited opacity. */
export function readWorldTransform(entry: i32): f32 {
  const entity = poseOf(entry);
  loadWorldTransform(Matrices.valuesAt(0), entity);
  return WorldTransform.record(entity, OPACITY);
}

/** Poses one actor by 4 × 4 matrices. */
function poseInSpace(entity: i32): void {
  const basis = max(WorldTransform.basis(entity), ~WorldTransform.basis(entity));
  matrixToParent(local, entity);
  loadWorldTransform(inherited, basis);
  multiply(local, inherited, local);
  let row = 0;
  if (!isFlat(local)) {
    if (!WorldTransform.row3D(entity)) {
      WorldTransform3D.setCount(max(1, WorldTransform3D.count()));
      WorldTransform.setRow3D(entity, WorldTransform3D.push());
    }
    row = WorldTransform.row3D(entity);
    memory.copy(WorldTransform3D.matrixAt(row), local, MATRIX);
    touchRows(Stream.transforms3D, row, row + 1);
  }
  const opacity = WorldTransform.record(basis, OPACITY) * max<f32>(0, min<f32>(1, Style.opacity(entity)));
  v128.store(WorldTransform.recordAt(entity), v128.shuffle<f32>(v128.load(local), v128.load(local, 16), 0, 1, 4, 5));
  v128.store(WorldTransform.recordAt(entity), f32x4(load<f32>(local, 48), load<f32>(local, 52), opacity, <f32>row), 16);
}

/** Stores the transpose of four vectors, `stride` bytes apart, for those with a bit in `lanes`. @inline */
function storeTransposed(at: usize, stride: usize, lanes: i32, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = lowPairs(a, b);
  const cdLow = lowPairs(c, d);
  const abHigh = highPairs(a, b);
  const cdHigh = highPairs(c, d);
  if (lanes & 1) v128.store(at, firstLanes(abLow, cdLow));
  if (lanes & 2) v128.store(at + stride, secondLanes(abLow, cdLow));
  if (lanes & 4) v128.store(at + 2 * stride, firstLanes(abHigh, cdHigh));
  if (lanes & 8) v128.store(at + 3 * stride, secondLanes(abHigh, cdHigh));
}

/** Fills `bases` from four actors' poses. @inline */
function gatherBases(entities: v128): void {
  const a = WorldTransform.recordAt(i32x4.extract_lane(entities, 0));
  const b = WorldTransform.recordAt(i32x4.extract_lane(entities, 1));
  const c = WorldTransform.recordAt(i32x4.extract_lane(entities, 2));
  const d = WorldTransform.recordAt(i32x4.extract_lane(entities, 3));
  storeTransposed(bases, 16, 15, v128.load(a), v128.load(b), v128.load(c), v128.load(d));
  storeTransposed(bases + 64, 16, 15, v128.load(a, 16), v128.load(b, 16), v128.load(c, 16), v128.load(d, 16));
}

/** @inline */
function turnsOf(block: i32): usize {
  return turns + 8 * (block & (PAGE - 1));
}

/** @inline */
function waitingAt(block: i32): usize {
  return waiting + ((block & (PAGE - 1)) >> 2);
}

/** Poses four flat actors on the flat poses in `bases`. @inline */
function poseFlat(block: i32, lanes: i32): void {
  const cos = v128.load(turnsOf(block));
  const sin = v128.load(turnsOf(block), 16);
  const scaleX = v128.load(Transform.scaleXAt(block));
  const scaleY = v128.load(Transform.scaleYAt(block));
  const a = mul(scaleX, cos);
  const b = mul(scaleY, sin);
  const c = f32x4.neg(mul(scaleX, sin));
  const d = mul(scaleY, cos);
  const pivotX = mul(v128.load(Transform.pivotXAt(block)), v128.load(Allocation.widthAt(block)));
  const pivotY = mul(v128.load(Transform.pivotYAt(block)), v128.load(Allocation.heightAt(block)));
  const originX = add(v128.load(Allocation.xAt(block)), v128.load(Transform.translationXAt(block)));
  const originY = add(v128.load(Allocation.yAt(block)), v128.load(Transform.translationYAt(block)));
  const x = add(originX, sub(pivotX, mulAdd(a, pivotX, mul(c, pivotY))));
  const y = add(originY, sub(pivotY, mulAdd(b, pivotX, mul(d, pivotY))));
  const baseA = v128.load(bases, 0);
  const baseB = v128.load(bases, 16);
  const baseC = v128.load(bases, 32);
  const baseD = v128.load(bases, 48);
  const records = WorldTransform.recordAt(block);
  const poseA = mulAdd(baseA, a, mul(baseC, b));
  const poseB = mulAdd(baseB, a, mul(baseD, b));
  storeTransposed(records, 32, lanes, poseA, poseB, mulAdd(baseA, c, mul(baseC, d)), mulAdd(baseB, c, mul(baseD, d)));
  const poseX = mulAdd(baseA, x, mulAdd(baseC, y, v128.load(bases, 64)));
  const poseY = mulAdd(baseB, x, mulAdd(baseD, y, v128.load(bases, 80)));
  const opacity = mul(saturate(v128.load(Style.opacityAt(block))), v128.load(bases, 16 * OPACITY));
  storeTransposed(records + 16, 32, lanes, poseX, poseY, opacity, splat(0));
}

/** Works out the cosines and sines of some blocks. On their own, the long series of many blocks run side by side. @inline */
function turnBlocks(page: i32, blocks: u64): void {
  for (; blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const halfTurns = f32x4.div(v128.load(Transform.rotationAt(block)), splat(180));
    const turned = v128.any_true(halfTurns);
    v128.store(turnsOf(block), turned ? cosine(halfTurns) : splat(1));
    v128.store(turnsOf(block), turned ? sine(halfTurns) : halfTurns, 16);
  }
}

/** Poses the waiting actors of some blocks that are flat, and returns the blocks that have others. @inline */
function poseFlatBlocks(page: i32, blocks: u64): u64 {
  // Siblings follow each other, so one gather mostly serves many blocks.
  let gathered = i32x4.splat(-1);
  let left: u64 = 0;
  for (; blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const lanes: i32 = load<u8>(waitingAt(block));
    const basis = v128.load(WorldTransform.basisAt(block));
    const entities = i32x4.max_s(basis, i32x4.splat(0));
    if (v128.any_true(v128.xor(entities, gathered))) gatherBases(entities);
    gathered = entities;
    const deepBasis = f32x4.ne(v128.load(bases, 16 * DEEP), splat(0));
    const spatial = lanes & i32x4.bitmask(v128.or(v128.or(basis, deepBasis), flaggedLanes(block, Flag.is3D)));
    poseFlat(block, lanes & ~spatial);
    if (!spatial) continue;
    store<u8>(waitingAt(block), spatial);
    left |= blocks & -blocks;
  }
  return left;
}

/** Poses the waiting actors of a page's `blocks`. Their bases must be up to date. No hot loop makes a call. */
function poseBlocks(page: i32, blocks: u64): void {
  touchRows(Stream.transforms, firstBlock(page, blocks), page + PAGE - 4 * <i32>clz(blocks));
  for (let rest = blocks; rest && notesPoses(); rest &= rest - 1) {
    notePoses(firstBlock(page, rest), load<u8>(waitingAt(firstBlock(page, rest))));
  }
  turnBlocks(page, blocks);
  for (blocks = poseFlatBlocks(page, blocks); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    for (let lanes: i32 = load<u8>(waitingAt(block)); lanes; lanes &= lanes - 1) poseInSpace(block + ctz(lanes));
  }
}

/** Poses the listed actors of a page that are out of date. */
export function posePage(page: i32): void {
  let found: u64 = 0;
  for (let blocks = dirtyBlocks(page, Dirty.transform); blocks; blocks &= blocks - 1) {
    const block = firstBlock(page, blocks);
    const lanes = i32x4.bitmask(v128.and(dirtyLanes(block, Dirty.transform), flaggedLanes(block, Flag.listed)));
    store<u8>(waitingAt(block), lanes);
    if (lanes) found |= blocks & -blocks;
  }
  if (found) poseBlocks(page, found);
}

/** Poses an actor that others build on. */
export function poseOne(entity: i32): void {
  store<u8>(waitingAt(entity), (<i32>1) << (entity & 3));
  poseBlocks(entity & ~(PAGE - 1), (<u64>1) << ((entity & (PAGE - 1)) >> 2));
}
