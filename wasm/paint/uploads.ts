// Notes which rows the GPU's copies of the tables lack.
import { ChangedTransforms, GpuTable, MAX_UPLOAD_RANGES, Patches, Uploads, WorldTransform } from '../generated/columns';

/** Two ranges this many rows apart are uploaded as one, since a call costs more than the rows between them. */
const SMALL_GAP = 256;

/** Notes that the rows of a `GpuTable` from `start` up to `end` have changed. @inline */
export function queueUpload(table: i32, start: i32, end: i32): void {
  // Rows are mostly written in order, so they continue the last range.
  const last = Uploads.rangeCount(table) - 1;
  if (last >= 0 && start >= Uploads.start(table, last) && start <= Uploads.end(table, last) + SMALL_GAP) {
    Uploads.setEnd(table, last, max(end, Uploads.end(table, last)));
  } else addUploadRange(table, start, end);
}

/** Takes a range out of a table's list. */
function removeRange(table: i32, range: i32): void {
  const last = Uploads.rangeCount(table) - 1;
  Uploads.setStart(table, range, Uploads.start(table, last));
  Uploads.setEnd(table, range, Uploads.end(table, last));
  Uploads.setRangeCount(table, last);
}

/** Like `queueUpload`, for any range. It joins the ranges that are near it, or the nearest if the list is full. */
export function addUploadRange(table: i32, start: i32, end: i32): void {
  while (Uploads.rangeCount(table)) {
    let nearest = 0;
    let nearestGap = i32.MAX_VALUE;
    for (let range = 0; range < Uploads.rangeCount(table); range++) {
      const gap = max(Uploads.start(table, range) - end, start - Uploads.end(table, range));
      if (gap >= nearestGap) continue;
      nearest = range;
      nearestGap = gap;
    }
    if (nearestGap > SMALL_GAP && Uploads.rangeCount(table) < MAX_UPLOAD_RANGES) break;
    start = min(start, Uploads.start(table, nearest));
    end = max(end, Uploads.end(table, nearest));
    removeRange(table, nearest);
  }
  const range = Uploads.rangeCount(table);
  Uploads.setStart(table, range, start);
  Uploads.setEnd(table, range, end);
  Uploads.setRangeCount(table, range + 1);
}

/** Whether `ChangedTransforms` still lists every changed record. Once there are too many, its first row is 0. @inline */
export function listsChangedTransforms(): bool {
  return !ChangedTransforms.count() || ChangedTransforms.entity(0) != 0;
}

/** Adds those of the four actors from `block` that have a bit in `lanes` to `ChangedTransforms`. */
export function addChangedTransforms(block: i32, lanes: i32): void {
  for (; lanes; lanes &= lanes - 1) {
    const row = ChangedTransforms.push();
    ChangedTransforms.setEntity(row, block + ctz(lanes));
  }
  // Beyond one record in sixteen, uploading whole ranges is cheaper than patching each.
  if (ChangedTransforms.count() > WorldTransform.capacity() >> 4) ChangedTransforms.setEntity(0, 0);
}

/** Packs the changed records into `Patches` in place of their ranges, if they are few and far apart. Returns whether it did. */
export function packPatches(): bool {
  const count = ChangedTransforms.count();
  let rows = 0;
  for (let range = 0; range < Uploads.rangeCount(GpuTable.transforms); range++) {
    rows += Uploads.end(GpuTable.transforms, range) - Uploads.start(GpuTable.transforms, range);
  }
  if (!count || !ChangedTransforms.entity(0) || rows < 2048 || rows < 16 * count) return false;
  Patches.setCount(2 * count);
  for (let row = 0; row < 2 * count; row++) {
    const entity = ChangedTransforms.entity(row >> 1);
    store<i32>(Patches.wordsAt(row), 2 * entity + (row & 1));
    v128.store(Patches.wordsAt(row), v128.load(WorldTransform.recordAt(entity) + 16 * (row & 1)), 4);
  }
  Uploads.setRangeCount(GpuTable.transforms, 0);
  return true;
}
