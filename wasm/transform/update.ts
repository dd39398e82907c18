import {
  Centered,
  Dirty,
  DirtyBranches,
  Flag,
  Listed,
  Listing,
  Status,
  Transform,
  Tree,
  WorldTransform,
} from '../generated/columns';
import { has, invalidate, nextDirty, nextDirtyPage, PAGE, setFlag, validate } from '../world/dirty';
import { poseOne, posePage } from './world';

/** Whether an actor's own transform is more than a flat scale, turn and shift. */
function isSpatial(entity: i32): bool {
  if (Transform.matrix(entity) | Transform.surfaceMatrix(entity) | Centered.row(entity)) return true;
  const turned = Transform.rotationX(entity) != 0 || Transform.rotationY(entity) != 0;
  return turned || Transform.z(entity) != 0 || Transform.translationZ(entity) != 0 || Transform.scaleZ(entity) != 1;
}

/** The highest ancestor on the same sheet whose pose is out of date, or the actor itself. */
function highestStale(entity: i32): i32 {
  let highest = entity;
  for (let at = Tree.parent(entity); has(at, Flag.branch); at = Tree.parent(at)) {
    if (Status.dirty(at) & Dirty.transform) highest = at;
  }
  return highest;
}

/** Poses the branches among some entries, parents first, and leaves the leaves to the pass that takes four at once. */
function poseBranches(first: i32, end: i32): void {
  for (let entry = first; entry < end; entry++) {
    const entity = Listed.entity(entry);
    if (!has(entity, Flag.branch)) invalidate(entity, Dirty.transform);
    else {
      poseOne(entity);
      validate(entity, Dirty.transform);
    }
  }
}

/** Brings the poses of the listed actors up to date. `DirtyBranches` must hold every branch that is out of date. */
export function updateWorldTransforms(): void {
  v128.store(WorldTransform.recordAt(0), f32x4(1, 0, 0, 1));
  v128.store(WorldTransform.recordAt(0), f32x4(0, 0, 1, 0), 16);
  for (let entity = nextDirty(0, Dirty.transform3D); entity; entity = nextDirty(entity, Dirty.transform3D)) {
    setFlag(entity, Flag.is3D, isSpatial(entity));
    // Of a sheet's root, only its child transform moves what is on the sheet.
    if (!has(entity, Flag.renderGroup) || !has(entity, Flag.listed) || !(Status.dirty(entity) & Dirty.style)) continue;
    poseBranches(Listing.entry(entity) + 1, Listed.end(Listing.entry(entity)));
  }
  for (let row = 0; row < DirtyBranches.count(); row++) {
    const entity = DirtyBranches.entity(row);
    if (!has(entity, Flag.branch) || !(Status.dirty(entity) & Dirty.transform)) continue;
    const entry = Listing.entry(highestStale(entity));
    poseBranches(entry, Listed.end(entry));
  }
  for (let page = nextDirtyPage(0, Dirty.transform); page >= 0; page = nextDirtyPage(page + PAGE, Dirty.transform))
    posePage(page);
}
