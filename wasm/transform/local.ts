// An actor's whole transform as a 4 × 4 matrix: the flat part from flat.ts, with whatever is 3D around it.
import { Allocation, Center, Centered, Matrices, Transform, Tree } from '../generated/columns';
import { add, cosine, mulAdd, sine, splat, sub } from '../world/vector';
import { centerOf } from './centers';
import { storeFlatTransforms, storeRotations } from './flat';
import { MATRIX, multiply, rotate, setIdentity, translate } from './matrix';
import { RECORD, recordToMatrix } from './record';

const step = memory.data(MATRIX, 16);
const rotations = memory.data(32, 16);
const records = memory.data(4 * RECORD, 16);

/** An actor's pivot in its own coordinates, as (x, y, z, 0). */
function pivotOf(entity: i32): v128 {
  const x = Transform.pivotX(entity) * Allocation.width(entity);
  return f32x4(x, Transform.pivotY(entity) * Allocation.height(entity), Transform.pivotZ(entity), 0);
}

/** Multiplies in a rotation about a point; the axes are as in `rotate`. */
function rotateAbout(out: usize, point: v128, from: i32, toward: i32, degrees: f32): void {
  if (degrees == 0) return;
  const halfTurns = splat(degrees / 180);
  translate(out, point);
  rotate(out, from, toward, f32x4.extract_lane(cosine(halfTurns), 0), f32x4.extract_lane(sine(halfTurns), 0));
  translate(out, f32x4.neg(point));
}

/**
 * Moves the scale and the rotation about z from the pivot to the older centres, which are measured from the pivot.
 * Scaling by S about s and rotating by R about r, in place of both about the origin, adds s + S(r − s) − SRr.
 */
function applyOlderCenters(out: usize, entity: i32): void {
  const scaleCenter = centerOf(entity, Center.scale);
  const rotationCenter = centerOf(entity, Center.rotationZ);
  const scale = f32x4(Transform.scaleX(entity), Transform.scaleY(entity), Transform.scaleZ(entity), 0);
  v128.store(out, add(v128.load(out, 48), mulAdd(scale, sub(rotationCenter, scaleCenter), scaleCenter)), 48);
  translate(out, f32x4.neg(rotationCenter));
}

/** Writes the matrix that an actor's own properties give, without its surfaces. */
function ownMatrix(out: usize, entity: i32): void {
  const pivot = pivotOf(entity);
  if (Transform.matrix(entity)) {
    setIdentity(out);
    translate(out, add(f32x4(Allocation.x(entity), Allocation.y(entity), Transform.z(entity), 0), pivot));
    multiply(out, out, Matrices.valuesAt(Transform.matrix(entity)));
    translate(out, f32x4.neg(pivot));
    return;
  }
  storeRotations(rotations, entity & ~3);
  storeFlatTransforms(records, entity & ~3, rotations, false, false);
  recordToMatrix(out, records + RECORD * (entity & 3));
  const scaleZ = Transform.scaleZ(entity);
  const z = Transform.z(entity) + Transform.translationZ(entity) + (1 - scaleZ) * Transform.pivotZ(entity);
  store<f32>(out, scaleZ, 40);
  store<f32>(out, z, 56);
  if (Centered.row(entity)) applyOlderCenters(out, entity);
  rotateAbout(out, add(pivot, centerOf(entity, Center.rotationY)), 2, 0, Transform.rotationY(entity));
  rotateAbout(out, add(pivot, centerOf(entity, Center.rotationX)), 1, 2, Transform.rotationX(entity));
  if (Centered.row(entity)) translate(out, f32x4.neg(centerOf(entity, Center.anchor)));
}

/** Writes the matrix from an actor's coordinates to its parent's, before the parent's child transform. */
export function localMatrix(out: usize, entity: i32): void {
  ownMatrix(out, entity);
  if (Transform.surfaceMatrix(entity)) multiply(out, Matrices.valuesAt(Transform.surfaceMatrix(entity)), out);
}

/** Writes the matrix from an actor's coordinates to its parent's. */
export function matrixToParent(out: usize, entity: i32): void {
  localMatrix(out, entity);
  const childMatrix = Transform.childMatrix(Tree.parent(entity));
  if (childMatrix) multiply(out, Matrices.valuesAt(childMatrix), out);
}

/** Writes to row 0 of `Matrices` the matrix from an actor's coordinates to an ancestor's. With 0, it goes through the root. */
export function matrixToAncestor(entity: i32, ancestor: i32): void {
  const out = Matrices.valuesAt(0);
  setIdentity(out);
  for (let at = entity; at && at != ancestor; at = Tree.parent(at)) {
    matrixToParent(step, at);
    multiply(out, step, out);
  }
}
