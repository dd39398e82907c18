import { Patches, Pose, Posed, Stream, Uploads } from '../generated/columns';

/** Notes that rows of a stream have changed. @inline */
export function touchRows(stream: i32, start: i32, end: i32): void {
  Uploads.setStart(stream, Uploads.end(stream) ? min(start, Uploads.start(stream)) : start);
  Uploads.setEnd(stream, max(end, Uploads.end(stream)));
}

/** Whether `Posed` still lists every changed pose. Once it has overflowed, its first row is 0. @inline */
export function notesPoses(): bool {
  return !Posed.count() || Posed.entity(0) != 0;
}

/** Lists those of the four actors from `block` that have a bit in `lanes` in `Posed`. */
export function notePoses(block: i32, lanes: i32): void {
  for (; lanes; lanes &= lanes - 1) Posed.setEntity(Posed.push(), block + ctz(lanes));
  // Beyond one pose in sixteen, sending their whole span is cheaper than patching each.
  if (Posed.count() > Pose.capacity() >> 4) Posed.setEntity(0, 0);
}

/** Packs the changed poses into `Patches` if they are few and far apart. Returns whether it did. */
export function packPatches(): bool {
  const count = Posed.count();
  const span = Uploads.end(Stream.poses) - Uploads.start(Stream.poses);
  if (!count || !Posed.entity(0) || span < 2048 || span < 16 * count) return false;
  Patches.setCount(2 * count);
  for (let row = 0; row < 2 * count; row++) {
    const entity = Posed.entity(row >> 1);
    store<i32>(Patches.wordsAt(row), 2 * entity + (row & 1));
    v128.store(Patches.wordsAt(row), v128.load(Pose.recordAt(entity) + 16 * (row & 1)), 4);
  }
  return true;
}
