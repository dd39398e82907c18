import { Flag, Matrices, Style, Tree } from '../generated/columns';
import { matrixToParent } from '../transform/local';
import { apply, MATRIX } from '../transform/matrix';
import { has } from '../world/dirty';
import { splat } from '../world/vector';
import { inkBox } from './bounds';
import { clipBox, clips, everything, intersection, isEmpty, NEAREST, nothing, union } from './box';
import { shadowBounds } from './shadows';

// A volume is two boxes: one on x and y, and one whose left and right are the least and the greatest z. Kernels and
// JavaScript pass it to each other in the first two columns of row 0 of `Matrices`.

/** Lets JavaScript widen a volume: by an actor's painters, or, once its subtree is in it, by its `effects`. */
declare function widenVolume(entity: i32, effects: bool): void;

const matrix = memory.data(MATRIX, 16);

function storeVolume(box: v128, depth: v128): void {
  v128.store(Matrices.valuesAt(0), box);
  v128.store(Matrices.valuesAt(0), depth, 16);
}

/** The volume that is being handed over: 0 for its box, 1 for its depth. @inline */
function volume(part: i32): v128 {
  return v128.load(Matrices.valuesAt(0) + 16 * part);
}

/** Replaces the volume with the one around where a matrix takes it. */
function mapVolume(by: usize): void {
  const box = volume(0);
  const depth = volume(1);
  if (isEmpty(box) || f32x4.extract_lane(box, 0) < -1e29) return;
  let mappedBox = nothing();
  let mappedDepth = nothing();
  for (let corner = 0; corner < 8; corner++) {
    const x = corner & 1 ? f32x4.extract_lane(box, 2) : f32x4.extract_lane(box, 0);
    const y = corner & 2 ? f32x4.extract_lane(box, 3) : f32x4.extract_lane(box, 1);
    const z = corner & 4 ? f32x4.extract_lane(depth, 2) : f32x4.extract_lane(depth, 0);
    const point = apply(by, f32x4(x, y, z, 1));
    const w = f32x4.extract_lane(point, 3);
    const seen = f32x4.div(point, splat(w));
    mappedBox = w > NEAREST ? union(mappedBox, v128.shuffle<f32>(seen, seen, 0, 1, 0, 1)) : everything();
    mappedDepth = union(mappedDepth, v128.shuffle<f32>(seen, seen, 2, 2, 2, 2));
  }
  storeVolume(mappedBox, mappedDepth);
}

/** Hands over the volume of an actor's subtree, in its own coordinates. Layout must be up to date. */
export function measureVolume(entity: i32): void {
  const layered = has(entity, Flag.renderGroup | Flag.painter);
  storeVolume(inkBox(entity), splat(0));
  if (layered) widenVolume(entity, false);
  let box = volume(0);
  let depth = volume(1);
  for (let child = Tree.firstChild(entity); child; child = Tree.nextSibling(child)) {
    if (!Tree.visible(child) || has(child, Flag.isMask)) continue;
    measureVolume(child);
    matrixToParent(matrix, child);
    mapVolume(matrix);
    if (isEmpty(volume(0))) continue;
    box = union(box, volume(0));
    depth = union(depth, volume(1));
  }
  // All that a clip lets through is seen within it, at whatever depth.
  if (clips(entity)) box = v128.any_true(depth) ? clipBox(entity) : intersection(box, clipBox(entity));
  if (!Style.clipBox(entity)) box = union(box, shadowBounds(entity));
  storeVolume(box, depth);
  if (layered) widenVolume(entity, true);
}
