import { ChangedTransforms, Patches, Stream, Uploads, WorldTransform } from '../generated/columns';

/** Notes that rows of a stream have changed. @inline */
export function touchRows(stream: i32, start: i32, end: i32): void {
  Uploads.setStart(stream, Uploads.end(stream) ? min(start, Uploads.start(stream)) : start);
  Uploads.setEnd(stream, max(end, Uploads.end(stream)));
}

/** Whether `ChangedTransforms` still lists every changed pose. Once it has overflowed, its first row is 0. @inline */
export function notesPoses(): bool {
  return !ChangedTransforms.count() || ChangedTransforms.entity(0) != 0;
}

/** Lists those of the four actors from `block` that have a bit in `lanes` in `ChangedTransforms`. */
export function notePoses(block: i32, lanes: i32): void {
  for (; lanes; lanes &= lanes - 1) ChangedTransforms.setEntity(ChangedTransforms.push(), block + ctz(lanes));
  // Beyond one pose in sixteen, sending their whole span is cheaper than patching each.
  if (ChangedTransforms.count() > WorldTransform.capacity() >> 4) ChangedTransforms.setEntity(0, 0);
}

/** Packs the changed poses into `Patches` if they are few and far apart. Returns whether it did. */
export function packPatches(): bool {
  const count = ChangedTransforms.count();
  const span = Uploads.end(Stream.transforms) - Uploads.start(Stream.transforms);
  if (!count || !ChangedTransforms.entity(0) || span < 2048 || span < 16 * count) return false;
  Patches.setCount(2 * count);
  for (let row = 0; row < 2 * count; row++) {
    const entity = ChangedTransforms.entity(row >> 1);
    store<i32>(Patches.wordsAt(row), 2 * entity + (row & 1));
    v128.store(Patches.wordsAt(row), v128.load(WorldTransform.recordAt(entity) + 16 * (row & 1)), 4);
  }
  return true;
}
