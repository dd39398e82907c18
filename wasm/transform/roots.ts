// Transform roots: the actors whose descendants keep their world transforms relative to them. See `TransformRoots`.
import {
  Change,
  Chunks,
  Dirty,
  GpuTable,
  LastSeen,
  Listing,
  Matrices,
  ROOT_DESCENDANTS,
  Status,
  Transform,
  TransformRoots,
  Tree,
  WorldTransform,
  WorldTransform3D,
} from '../generated/columns';
import { update } from '../paint/chunks';
import { queueUpload } from '../paint/uploads';
import { countDescendants } from '../world/tree';
import { MATRIX, multiply, setIdentity } from './matrix';
import { inheritMotion, isInMotion, stamp } from './motion';
import { matrixToRecord, motionOf, opacityOf, recordToMatrix, reserveRow3D } from './record';

const rootMatrix = memory.data(MATRIX, 16);
const factor = memory.data(MATRIX, 16);

/** Whether an actor at this depth of its render group should be a transform root. The stage is at depth 0. @inline */
export function deservesRoot(entity: i32, depth: i32): bool {
  if (!depth || Transform.childMatrix(entity)) return true;
  return Tree.firstChild(entity) != 0 && countDescendants(entity, ROOT_DESCENDANTS) >= ROOT_DESCENDANTS;
}

/** Makes an actor a transform root. */
export function addRoot(entity: i32): void {
  const root = TransformRoots.take();
  TransformRoots.setEntity(root, entity);
  TransformRoots.setStaleAt(root, update);
  Listing.setRoot(entity, root);
}

/** Frees the row of a transform root. */
export function releaseRoot(entity: i32): void {
  const root = Listing.root(entity);
  if (TransformRoots.ownRow3D(root)) WorldTransform3D.release(TransformRoots.ownRow3D(root));
  TransformRoots.release(root);
  Listing.setRoot(entity, 0);
}

/** The transform root that a listed actor's own record is relative to. @inline */
function rootAbove(entity: i32): i32 {
  return Chunks.root(Listing.chunk(entity));
}

/**
 * Writes the matrix that shows the listed actor `placedBy`, given the matrix that shows its render group. With 0 for
 * the actor it is the group's own, and with 0 for the group's matrix it leads to the group's coordinates.
 */
export function entryMatrix(out: usize, groupMatrix: usize, placedBy: i32): void {
  recordToMatrix(out, WorldTransform.recordAt(placedBy));
  recordToMatrix(factor, TransformRoots.recordAt(rootAbove(placedBy)));
  multiply(out, factor, out);
  if (groupMatrix) multiply(out, groupMatrix, out);
}

/** The opacity that a listed actor has within its render group. */
function entryOpacity(placedBy: i32): f32 {
  return opacityOf(TransformRoots.recordAt(rootAbove(placedBy))) * opacityOf(WorldTransform.recordAt(placedBy));
}

/** The motion of the listed actor `placedBy`, given that of its render group. With 0 for the actor it is the group's own. */
export function entryMotion(groupMotion: f32, placedBy: i32): f32 {
  const outer = inheritMotion(groupMotion, motionOf(TransformRoots.recordAt(rootAbove(placedBy))));
  return inheritMotion(outer, motionOf(WorldTransform.recordAt(placedBy)));
}

/** Writes the matrix from a listed actor to its render group to row 0 of `Matrices`, and returns its opacity there. */
export function readWorldTransform(placedBy: i32): f32 {
  entryMatrix(Matrices.valuesAt(0), 0, placedBy);
  return entryOpacity(placedBy);
}

/** Notes the roots whose actors have moved. It must run before `Dirty.transform` is cleared. */
export function markMovedRoots(): void {
  for (let root = 1; root < TransformRoots.count(); root++) {
    const entity = TransformRoots.entity(root);
    if (entity && Status.dirty(entity) & Dirty.transform) TransformRoots.setStaleAt(root, update);
  }
}

/** Computes a root's record if it or a root above it has moved. Returns whether it did. */
function updateRoot(root: i32): bool {
  const entity = TransformRoots.entity(root);
  if (entity && TransformRoots.checkedAt(root) != update) {
    TransformRoots.setCheckedAt(root, update);
    // The root of a render group lies untransformed in it.
    const placedBy = Listing.group(entity) ? 0 : entity;
    if (updateRoot(rootAbove(placedBy))) TransformRoots.setStaleAt(root, update);
    if (TransformRoots.staleAt(root) == update) computeRecord(root, entity, placedBy);
  }
  return TransformRoots.staleAt(root) == update;
}

function computeRecord(root: i32, entity: i32, placedBy: i32): void {
  if (placedBy) entryMatrix(rootMatrix, 0, placedBy);
  else setIdentity(rootMatrix);
  if (Transform.childMatrix(entity)) multiply(rootMatrix, rootMatrix, Matrices.valuesAt(Transform.childMatrix(entity)));
  const row3D = reserveRow3D(rootMatrix, TransformRoots.ownRow3D(root));
  TransformRoots.setOwnRow3D(root, row3D);
  const children = LastSeen.childrenMotion(entity);
  const isNew = motionOf(WorldTransform.recordAt(entity)) == stamp(Change.appeared);
  const motion = inheritMotion(entryMotion(0, placedBy), isNew || !isInMotion(children) ? 0 : children);
  matrixToRecord(TransformRoots.recordAt(root), rootMatrix, entryOpacity(placedBy), motion, row3D);
  queueUpload(GpuTable.roots, root, root + 1);
}

/** Brings the records of all roots up to date, after those of the actors. Returns whether any has changed. */
export function updateRoots(): bool {
  let moved = false;
  for (let root = 1; root < TransformRoots.count(); root++) if (updateRoot(root)) moved = true;
  return moved;
}
