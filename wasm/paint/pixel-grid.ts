// Tells whether boxes lie on whole device pixels. Such a box looks the same at rest and in motion.
import {
  Chunks,
  Listing,
  ON_GRID,
  RenderGroups,
  STAGE_GROUP,
  TransformRoots,
  WorldTransform,
} from '../generated/columns';
import { is3DRecord, multiplyRecords, RECORD } from '../transform/record';
import { mul, splat, sub } from '../world/vector';
import { update } from './chunks';

const placed = memory.data(RECORD, 16);

/** Whether four coordinates are whole device pixels. It is stricter than the shader, to allow for rounding errors. @inline */
export function isOnGrid(coordinates: v128, pixelRatio: f32): bool {
  const pixels = mul(coordinates, splat(pixelRatio));
  return i32x4.all_true(f32x4.lt(f32x4.abs(sub(pixels, f32x4.nearest(pixels))), splat(ON_GRID / 2)));
}

/** Whether a flat record takes upright boxes to upright boxes. @inline */
export function isUpright(record: usize): bool {
  const zeros = i32x4.bitmask(f32x4.lt(f32x4.abs(v128.load(record)), splat(1e-6)));
  return (zeros & 6) == 6 || (zeros & 9) == 9;
}

/** Writes the record from a listed actor, or from 0, to its render group. Returns false if that is not flat. */
export function recordInGroup(out: usize, placedBy: i32): bool {
  const root = TransformRoots.recordAt(Chunks.root(Listing.chunk(placedBy)));
  const own = WorldTransform.recordAt(placedBy);
  multiplyRecords(out, root, own);
  return !is3DRecord(root) && !is3DRecord(own);
}

/** Whether a render group is shown only once, unscaled and at a whole device pixel, so that its grid is the canvas's. */
export function sharesCanvasGrid(group: i32, pixelRatio: f32): bool {
  while (group != STAGE_GROUP) {
    const entity = RenderGroups.entity(group);
    if (RenderGroups.clonedAt(group) == update || !Listing.chunk(entity) || !recordInGroup(placed, entity))
      return false;
    if (v128.any_true(f32x4.ne(v128.load(placed), f32x4(1, 0, 0, 1)))) return false;
    if (!isOnGrid(v128.load64_zero(placed, 16), pixelRatio)) return false;
    group = Chunks.group(Listing.chunk(entity));
  }
  return true;
}
