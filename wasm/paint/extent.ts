import { Boxes, Listed, ListedClips, Matrices, QuadAttributes, Quads, RenderGroups } from '../generated/columns';
import { MATRIX, multiply } from '../transform/matrix';
import { depthOf, loadWorldTransform } from '../transform/world';
import { add } from '../world/vector';
import { clipBox, everything, intersection, isEmpty, mapBox, nothing, union } from './box';
import { poseOf, sheetEnd } from './list';
import { featuresOf, quadsBefore } from './quads';

const posed = memory.data(MATRIX, 16);

/** Writes the matrix that shows an entry: its pose, seen through its sheet's matrix. */
export function entryMatrix(out: usize, sheetMatrix: usize, entry: i32): void {
  loadWorldTransform(out, poseOf(entry));
  multiply(out, sheetMatrix, out);
}

/** The box around an entry's quads as they were last written, unclipped, seen through a matrix. */
export function quadsExtent(sheetMatrix: usize, entry: i32): v128 {
  let box = nothing();
  for (let quad = Listed.firstQuad(entry), end = quadsBefore(entry + 1); quad < end; quad++) {
    const origin = featuresOf(quad) ? v128.load64_splat(QuadAttributes.wordsAt(quad)) : f32x4.splat(0);
    box = union(box, add(origin, v128.load64_lane(Quads.wordsAt(quad), f32x4.splat(0), 1, 8)));
  }
  if (isEmpty(box)) return box;
  entryMatrix(posed, sheetMatrix, entry);
  return mapBox(posed, box);
}

/** The box around what a listed clip and those around it leave, seen through a matrix. */
function clipExtent(sheetMatrix: usize, clip: i32): v128 {
  let box = everything();
  for (let at = clip; at; at = ListedClips.outer(at)) {
    entryMatrix(posed, sheetMatrix, ListedClips.entry(at));
    box = intersection(box, mapBox(posed, clipBox(Listed.entity(ListedClips.entry(at)))));
  }
  return box;
}

/** Writes to row 0 of `Boxes` what an entry's clips leave, seen through row 0 of `Matrices`. */
export function measureClip(entry: i32): void {
  v128.store(Boxes.edgesAt(0), clipExtent(Matrices.valuesAt(0), Listed.clip(entry)));
}

/**
 * Writes to row 0 of `Boxes` the box around a sheet's own quads, seen through row 0 of `Matrices`. Returns whether
 * anything on the sheet leaves its plane.
 */
export function measureRenderGroup(sheet: i32): bool {
  const matrix = Matrices.valuesAt(0);
  let box = nothing();
  let deep = false;
  let clip = 0;
  let left = everything();
  for (let entry = RenderGroups.firstEntry(sheet), end = sheetEnd(sheet); entry < end; entry++) {
    if (Listed.clip(entry) != clip) left = clipExtent(matrix, Listed.clip(entry));
    clip = Listed.clip(entry);
    deep = deep || depthOf(poseOf(entry)) != 0;
    const seen = intersection(quadsExtent(matrix, entry), left);
    if (!isEmpty(seen)) box = union(box, seen);
  }
  v128.store(Boxes.edgesAt(0), box);
  return deep;
}
