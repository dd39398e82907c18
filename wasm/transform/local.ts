import { Allocation, Center, Matrices, Transform, Tree } from '../generated/columns';
import { cosine, sine, splat } from '../world/vector';
import { translateByCenter } from './centers';
import { MATRIX, multiply, rotate, scale, setIdentity, translate } from './matrix';

const step = memory.data(MATRIX, 16);

/** Multiplies in a rotation about one of an actor's centres; the rest is as in `rotate`. */
function rotateAbout(out: usize, entity: i32, center: i32, from: i32, toward: i32, cos: f32, sin: f32): void {
  if (sin == 0 && cos == 1) return;
  translateByCenter(out, entity, center, 1);
  rotate(out, from, toward, cos, sin);
  translateByCenter(out, entity, center, -1);
}

/** Multiplies in an actor's scale, its rotations about z, y and x, and its anchor. Each may have an older centre. */
function scaleAndRotate(out: usize, entity: i32): void {
  translateByCenter(out, entity, Center.scale, 1);
  scale(out, Transform.scaleX(entity), Transform.scaleY(entity), Transform.scaleZ(entity));
  translateByCenter(out, entity, Center.scale, -1);
  const degrees = f32x4(Transform.rotationX(entity), Transform.rotationY(entity), Transform.rotation(entity), 0);
  if (v128.any_true(degrees)) {
    const halfTurns = f32x4.div(degrees, splat(180));
    const cos = cosine(halfTurns);
    const sin = sine(halfTurns);
    rotateAbout(out, entity, Center.rotationZ, 0, 1, f32x4.extract_lane(cos, 2), f32x4.extract_lane(sin, 2));
    rotateAbout(out, entity, Center.rotationY, 2, 0, f32x4.extract_lane(cos, 1), f32x4.extract_lane(sin, 1));
    rotateAbout(out, entity, Center.rotationX, 1, 2, f32x4.extract_lane(cos, 0), f32x4.extract_lane(sin, 0));
  }
  translateByCenter(out, entity, Center.anchor, -1);
}

/** Writes the matrix from an actor's coordinates to its parent's, before the parent's child transform. */
export function localMatrix(out: usize, entity: i32): void {
  const pivotX = Transform.pivotX(entity) * Allocation.width(entity);
  const pivotY = Transform.pivotY(entity) * Allocation.height(entity);
  const pivotZ = Transform.pivotZ(entity);
  if (Transform.surfaceMatrix(entity)) memory.copy(out, Matrices.valuesAt(Transform.surfaceMatrix(entity)), MATRIX);
  else setIdentity(out);
  translate(out, Allocation.x(entity) + pivotX, Allocation.y(entity) + pivotY, Transform.z(entity) + pivotZ);
  if (Transform.matrix(entity)) multiply(out, out, Matrices.valuesAt(Transform.matrix(entity)));
  else {
    translate(out, Transform.translationX(entity), Transform.translationY(entity), Transform.translationZ(entity));
    scaleAndRotate(out, entity);
  }
  translate(out, -pivotX, -pivotY, -pivotZ);
}

/** Writes the matrix from an actor's coordinates to its parent's. */
export function matrixToParent(out: usize, entity: i32): void {
  localMatrix(out, entity);
  const childMatrix = Transform.childMatrix(Tree.parent(entity));
  if (childMatrix) multiply(out, Matrices.valuesAt(childMatrix), out);
}

/** Writes to row 0 of `Matrices` the matrix from an actor's coordinates to an ancestor's; 0 goes through the root. */
export function matrixToAncestor(entity: i32, ancestor: i32): void {
  const out = Matrices.valuesAt(0);
  setIdentity(out);
  for (let at = entity; at && at != ancestor; at = Tree.parent(at)) {
    matrixToParent(step, at);
    multiply(out, step, out);
  }
}
