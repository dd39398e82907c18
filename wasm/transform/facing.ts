// Hides the one-sided actors that face away from the viewer. Such an actor's world transform gets no opacity, which
// hides its descendants and its effects too, and costs the shader nothing.
import { Camera, Decorated, Decorations, Dirty, OneSided, Status, Tree } from '../generated/columns';
import { invalidate } from '../world/dirty';
import { mul } from '../world/vector';
import { matrixToParent } from './local';
import { MATRIX, multiply, setIdentity } from './matrix';

const whole = memory.data(MATRIX, 16);
const step = memory.data(MATRIX, 16);

/** Whether an actor is one-sided, and faces away. @inline */
export function facesAway(entity: i32): bool {
  return Decorations.facesAway(Decorated.row(entity)) != 0;
}

/** Whether an actor is hidden because it or one of its ancestors faces away. */
export function isTurnedAway(entity: i32): bool {
  for (let at = entity; at; at = Tree.parent(at)) if (facesAway(at)) return true;
  return false;
}

/** Whether an actor or one of its ancestors has moved since the last scene update. */
function hasMoved(entity: i32): bool {
  for (let at = entity; at; at = Tree.parent(at)) if (Status.dirty(at) & (Dirty.transform | Dirty.list)) return true;
  return false;
}

/** The determinant of the first three lanes of three vectors. */
function determinant(a: v128, b: v128, c: v128): f32 {
  const ahead = mul(v128.shuffle<f32>(b, b, 1, 2, 0, 3), v128.shuffle<f32>(c, c, 2, 0, 1, 3));
  const behind = mul(v128.shuffle<f32>(b, b, 2, 0, 1, 3), v128.shuffle<f32>(c, c, 1, 2, 0, 3));
  const terms = mul(a, f32x4.sub(ahead, behind));
  return f32x4.extract_lane(terms, 0) + f32x4.extract_lane(terms, 1) + f32x4.extract_lane(terms, 2);
}

/** The x, y and w of one column of a matrix. @inline */
function projected(matrix: usize, column: i32): v128 {
  const values = v128.load(matrix + 16 * column);
  return v128.shuffle<f32>(values, values, 0, 1, 3, 3);
}

/** Whether the viewer sees an actor from behind. As in CSS, a mirror image such as `scaleX: -1` still shows its front. */
function showsBack(entity: i32): bool {
  setIdentity(whole);
  for (let at = entity; at; at = Tree.parent(at)) {
    matrixToParent(step, at);
    multiply(whole, step, whole);
  }
  const isMirrored = determinant(v128.load(whole), v128.load(whole, 16), v128.load(whole, 32)) < 0;
  multiply(whole, Camera.projectionAt(0), whole);
  const looksMirrored = determinant(projected(whole, 0), projected(whole, 1), projected(whole, 3)) < 0;
  return looksMirrored != isMirrored;
}

/** Finds the one-sided actors that have turned round, and has their world transforms computed again. */
export function updateFacing(): void {
  for (let row = 0; row < OneSided.count(); row++) {
    const entity = OneSided.entity(row);
    if (!hasMoved(entity) || showsBack(entity) == facesAway(entity)) continue;
    Decorations.setFacesAway(Decorated.row(entity), <i32>!facesAway(entity));
    invalidate(entity, Dirty.transform | Dirty.transform3D);
  }
}
