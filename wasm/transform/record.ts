// Transform records, by address. See `RecordLane`.
import { GpuTable, RecordLane, WorldTransform3D } from '../generated/columns';
import { queueUpload } from '../paint/uploads';
import { mul, mulAdd } from '../world/vector';
import { isFlat, MATRIX } from './matrix';
import { isForced, isInMotion } from './motion';

/** The bytes of a record. */
export const RECORD: i32 = 32;

/** The row of `WorldTransform3D` of a record that leaves its plane. @inline */
function row3DOf(record: usize): i32 {
  return <i32>-load<f32>(record + 4 * RecordLane.motion);
}

/** Whether a record leaves its plane. @inline */
export function is3DRecord(record: usize): bool {
  return load<i32>(record + 4 * RecordLane.motion) < 0;
}

/** The address of a record's motion. @inline */
export function motionAt(record: usize): usize {
  return record + 4 * (is3DRecord(record) ? RecordLane.x : RecordLane.motion);
}

/** A record's motion. @inline */
export function motionOf(record: usize): f32 {
  return load<f32>(motionAt(record));
}

/** A record's opacity. @inline */
export function opacityOf(record: usize): f32 {
  return load<f32>(record + 4 * RecordLane.opacity);
}

/** Makes a record the identity, fully opaque. */
export function setIdentityRecord(record: usize): void {
  v128.store(record, f32x4(1, 0, 0, 1));
  v128.store(record, f32x4(0, 0, 1, 0), 16);
}

/** Whether a record changes nothing, not even whether things snap. @inline */
export function isIdentityRecord(record: usize): bool {
  const linear = f32x4.eq(v128.load(record), f32x4(1, 0, 0, 1));
  const rest = f32x4.eq(v128.load(record, 16), f32x4(0, 0, 1, 0));
  if (!i32x4.all_true(linear) || (i32x4.bitmask(rest) & 7) != 7 || is3DRecord(record)) return false;
  return !isForced(motionOf(record)) && !isInMotion(motionOf(record));
}

/** out = outer × inner, for flat records. Their opacities are multiplied too, and the motion is the inner one's. @inline */
export function multiplyRecords(out: usize, outer: usize, inner: usize): void {
  const xAxis = v128.load64_splat(outer);
  const yAxis = v128.load64_splat(outer, 8);
  const linear = v128.load(inner);
  const rest = v128.load(inner, 16);
  const outerRest = v128.load(outer, 16);
  const alongX = mul(xAxis, v128.shuffle<f32>(linear, linear, 0, 0, 2, 2));
  v128.store(out, mulAdd(yAxis, v128.shuffle<f32>(linear, linear, 1, 1, 3, 3), alongX));
  const shifted = mulAdd(xAxis, v128.shuffle<f32>(rest, rest, 0, 0, 0, 0), outerRest);
  const origin = mulAdd(yAxis, v128.shuffle<f32>(rest, rest, 1, 1, 1, 1), shifted);
  v128.store(out, v128.shuffle<f32>(origin, mul(rest, f32x4.replace_lane(outerRest, 3, 1)), 0, 1, 6, 7), 16);
}

/** Writes a record as a 4 × 4 matrix. */
export function recordToMatrix(out: usize, record: usize): void {
  if (is3DRecord(record)) {
    memory.copy(out, WorldTransform3D.matrixAt(row3DOf(record)), MATRIX);
    return;
  }
  v128.store(out, v128.load64_zero(record, 0), 0);
  v128.store(out, v128.load64_zero(record, 8), 16);
  v128.store(out, f32x4(0, 0, 1, 0), 32);
  v128.store(out, v128.load64_lane(record, f32x4(0, 0, 0, 1), 0, 16), 48);
}

/** The row of `WorldTransform3D` that a record's owner needs for a matrix: the one that it has, or else a new one. */
export function reserveRow3D(matrix: usize, ownRow: i32): i32 {
  return ownRow || isFlat(matrix) ? ownRow : WorldTransform3D.take();
}

/** Writes a 4 × 4 matrix as a record. `ownRow` is from `reserveRow3D`, and is used only if the matrix is not flat. */
export function matrixToRecord(record: usize, matrix: usize, opacity: f32, motion: f32, ownRow: i32): void {
  const row = isFlat(matrix) ? 0 : ownRow;
  if (row) {
    memory.copy(WorldTransform3D.matrixAt(row), matrix, MATRIX);
    queueUpload(GpuTable.transforms3D, row, row + 1);
  }
  v128.store(record, v128.shuffle<f32>(v128.load(matrix), v128.load(matrix, 16), 0, 1, 4, 5));
  const y = load<f32>(matrix, 52);
  v128.store(record, row ? f32x4(motion, y, opacity, <f32>-row) : f32x4(load<f32>(matrix, 48), y, opacity, motion), 16);
}
