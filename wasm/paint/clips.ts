// Places a render group's clips in the pixels of the target that it is about to be drawn on.
import {
  ActiveClips,
  CLIP_TEXELS,
  Clips,
  GpuTable,
  ListedClips,
  Listing,
  Matrices,
  ON_GRID,
  RenderGroups,
  SNAP,
} from '../generated/columns';
import { invertPlane, MATRIX } from '../transform/matrix';
import { isInMotion } from '../transform/motion';
import { entryMatrix, entryMotion } from '../transform/roots';
import { add, choose, laneMask, splat, sub } from '../world/vector';
import { everything, intersection, mapBox, nothing } from './box';
import { fittedRadii } from './corners';
import { queueUpload } from './uploads';

// Lanes of a row of `Clips`.
const RADIUS = 7;
const FIRST_SHAPE = 11;
const NEXT_SHAPE = 15;

const matrix = memory.data(MATRIX, 16);
let anyUneven = false;

/** Whether a clip in `Clips` has corners that differ, which only some variants of a shader can test. */
export function hasUnevenClips(): bool {
  return anyUneven;
}

/** Whether `matrix` takes the upright boxes of its plane to upright boxes. */
function keepsBoxesUpright(): bool {
  const linear = v128.shuffle<f32>(v128.load(matrix), v128.load(matrix, 16), 0, 1, 4, 5);
  const zeros = i32x4.bitmask(f32x4.lt(f32x4.abs(linear), splat(1e-6)));
  return ((zeros & 6) == 6 || (zeros & 9) == 9) && load<f32>(matrix, 12) == 0 && load<f32>(matrix, 28) == 0;
}

/** The pixels of an upright clip in motion. They are exact, but for its actor's seams, whose pixels it leaves whole. */
function movingBox(box: v128, own: v128, seams: i32): v128 {
  const nearest = f32x4.nearest(box);
  box = choose(f32x4.lt(f32x4.abs(sub(box, nearest)), splat(ON_GRID)), nearest, box);
  if (!seams) return box;
  const wider = mapBox(matrix, add(own, v128.and(laneMask(seams), f32x4(-1, -1, 1, 1))));
  const whole = v128.shuffle<f64>(f32x4.floor(box), f32x4.ceil(box), 0, 3);
  return choose(f32x4.ne(wider, mapBox(matrix, own)), whole, box);
}

/** Writes a listed clip to a row of `Clips`, inside the row `outer`. */
function resolveClip(row: i32, outer: i32, clip: i32, groupMotion: f32): void {
  const own = v128.load(ListedClips.boxAt(clip));
  const radii = fittedRadii(ListedClips.entity(clip), own);
  const even = i32x4.all_true(f32x4.eq(radii, v128.shuffle<f32>(radii, radii, 1, 2, 3, 0)));
  const radius = even ? f32x4.extract_lane(radii, 0) : -1;
  if (!even) anyUneven = true;
  entryMatrix(matrix, Matrices.valuesAt(0), ListedClips.placedBy(clip));
  const upright = keepsBoxesUpright();
  let box = mapBox(matrix, own);
  if (!upright) box = add(box, f32x4(-1, -1, 1, 1));
  else if (!isInMotion(entryMotion(groupMotion, ListedClips.placedBy(clip)))) box = f32x4.floor(add(box, splat(SNAP)));
  else box = movingBox(box, own, Listing.seams(ListedClips.placedBy(clip)));
  if (!invertPlane(matrix, matrix)) box = nothing();
  const at = Clips.valuesAt(row);
  v128.store(at, intersection(box, v128.load(Clips.valuesAt(outer))));
  for (let axis = 0; axis < 3; axis++) {
    const column = v128.load(matrix + (axis == 2 ? 48 : 16 * axis));
    v128.store(at + 16 * axis, v128.shuffle<f32>(column, column, 0, 1, 3, 3), 16);
  }
  // An upright clip's corners are rounded about the snapped box, as its background's are.
  v128.store(at, upright ? mapBox(matrix, box) : own, 64);
  v128.store(at, radii, 80);
  Clips.setValues(row, RADIUS, radius);
  Clips.setValues(row, FIRST_SHAPE, upright && radius == 0 ? Clips.values(outer, FIRST_SHAPE) : <f32>row);
  Clips.setValues(row, NEXT_SHAPE, Clips.values(outer, FIRST_SHAPE));
  queueUpload(GpuTable.clips, row, row + 1);
}

/** Empties `Clips`, but for the row that clips nothing. */
export function resetClips(): void {
  Clips.setCount(1);
  anyUneven = false;
  v128.store(Clips.valuesAt(0), everything());
}

/**
 * Adds a render group's active clips to `Clips`, as row 0 of `Matrices` and a motion show them inside the row `outer`.
 * Returns the row to which the group's quads add their clip's index. That row itself stands for `outer`.
 */
export function resolveClips(group: i32, outer: i32, motion: f32): i32 {
  const base = Clips.count();
  Clips.setCount(base + 1 + RenderGroups.clipCount(group));
  memory.copy(Clips.valuesAt(base), Clips.valuesAt(outer), 16 * CLIP_TEXELS);
  queueUpload(GpuTable.clips, base, base + 1);
  for (
    let row = RenderGroups.firstActiveClip(group), end = row + RenderGroups.activeClipCount(group);
    row < end;
    row++
  ) {
    const clip = ActiveClips.clip(row);
    resolveClip(base + ListedClips.index(clip), base + ListedClips.index(ListedClips.outer(clip)), clip, motion);
  }
  return base;
}
