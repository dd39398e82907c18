import { Clips, Listed, ListedClips, Matrices, RenderGroups, SNAP } from '../generated/columns';
import { invertPlane, MATRIX } from '../transform/matrix';
import { add, splat } from '../world/vector';
import { clipBox, clipRadius, everything, intersection, mapBox, nothing } from './box';
import { entryMatrix } from './extent';

const RADIUS = 7;
const FIRST_SHAPE = 11;
const NEXT_SHAPE = 15;
const matrix = memory.data(MATRIX, 16);

/** Whether a matrix takes the boxes of its plane to boxes. */
function keepsBoxes(): bool {
  const small = i32x4.bitmask(
    f32x4.lt(f32x4.abs(v128.shuffle<f32>(v128.load(matrix), v128.load(matrix, 16), 0, 1, 4, 5)), splat(1e-6)),
  );
  return ((small & 6) == 6 || (small & 9) == 9) && load<f32>(matrix, 12) == 0 && load<f32>(matrix, 28) == 0;
}

function resolveClip(row: i32, outer: i32, entry: i32): void {
  const entity = Listed.entity(entry);
  const own = clipBox(entity);
  const radius = clipRadius(entity);
  entryMatrix(matrix, Matrices.valuesAt(0), entry);
  const upright = keepsBoxes();
  let box = mapBox(matrix, own);
  box = upright ? f32x4.floor(add(box, splat(SNAP))) : add(box, f32x4(-1, -1, 1, 1));
  if (!invertPlane(matrix, matrix)) box = nothing();
  const at = Clips.valuesAt(row);
  v128.store(at, intersection(box, v128.load(Clips.valuesAt(outer))));
  for (let axis = 0; axis < 3; axis++) {
    const column = v128.load(matrix + (axis == 2 ? 48 : 16 * axis));
    v128.store(at + 16 * axis, v128.shuffle<f32>(column, column, 0, 1, 3, 3), 16);
  }
  // An upright clip's corners are rounded about the snapped box, as its background's are.
  v128.store(at, upright ? mapBox(matrix, box) : own, 64);
  Clips.setValues(row, RADIUS, radius);
  Clips.setValues(row, FIRST_SHAPE, upright && radius == 0 ? Clips.values(outer, FIRST_SHAPE) : <f32>row);
  Clips.setValues(row, NEXT_SHAPE, Clips.values(outer, FIRST_SHAPE));
}

/** Empties `Clips`, but for the row that clips nothing. */
export function resetClips(): void {
  Clips.setCount(1);
  v128.store(Clips.valuesAt(0), everything());
}

/**
 * Adds a sheet's clips to `Clips`, as row 0 of `Matrices` shows them within the clip `outer`. Returns the row that
 * the sheet's quads count from, which stands for `outer` itself.
 */
export function resolveClips(sheet: i32, outer: i32): i32 {
  const count = RenderGroups.clipCount(sheet);
  if (!count) return outer;
  const base = Clips.count();
  const first = RenderGroups.firstClip(sheet);
  Clips.setCount(base + 1 + count);
  memory.copy(Clips.valuesAt(base), Clips.valuesAt(outer), 80);
  for (let clip = first; clip < first + count; clip++) {
    const around = ListedClips.outer(clip);
    resolveClip(base + 1 + clip - first, around ? base + 1 + around - first : base, ListedClips.entry(clip));
  }
  return base;
}
