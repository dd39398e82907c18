import {
  Centered,
  Dirty,
  DirtyActors,
  Flag,
  Listing,
  Status,
  Transform,
  TransformRoots,
  Tree,
  WorldTransform,
} from '../generated/columns';
import {
  collectDirty,
  dirtyBlocks,
  dirtyLanes,
  firstBlock,
  invalidate,
  nextDirtyPage,
  PAGE,
  setFlag,
} from '../world/dirty';
import { facesAway } from './facing';
import { setIdentityRecord } from './record';
import { markMovedRoots } from './roots';
import { computePage } from './world';

/** Whether an actor's own transform is more than the flat one of flat.ts. */
function is3D(entity: i32): bool {
  if (facesAway(entity)) return true;
  if (Transform.matrix(entity) | Transform.surfaceMatrix(entity) | Centered.row(entity)) return true;
  const turned = Transform.rotationX(entity) != 0 || Transform.rotationY(entity) != 0;
  return turned || Transform.z(entity) != 0 || Transform.translationZ(entity) != 0 || Transform.scaleZ(entity) != 1;
}

/** Sets `Dirty.transform` on the listed descendants whose records build on an actor's. */
function invalidateChildren(parent: i32): void {
  for (let child = Tree.firstChild(parent); child; child = Tree.nextSibling(child)) {
    // A child that is dirty already gets its own turn.
    if (Status.dirty(child) & Dirty.transform || !Listing.chunk(child)) continue;
    invalidate(child, Dirty.transform);
    if (Tree.firstChild(child) && !Listing.root(child)) invalidateChildren(child);
  }
}

/** Passes `Dirty.transform` down from the actors that have children. It stops at transform roots. */
function propagateToDescendants(): void {
  const none = i32x4.splat(0);
  for (let page = nextDirtyPage(0, Dirty.transform); page >= 0; page = nextDirtyPage(page + PAGE, Dirty.transform)) {
    for (let blocks = dirtyBlocks(page, Dirty.transform); blocks; blocks &= blocks - 1) {
      const block = firstBlock(page, blocks);
      const children = v128.load(Tree.firstChildAt(block));
      if (!v128.any_true(children)) continue;
      const parents = v128.and(i32x4.ne(children, none), i32x4.eq(v128.load(Listing.rootAt(block)), none));
      for (
        let lanes = i32x4.bitmask(v128.and(parents, dirtyLanes(block, Dirty.transform)));
        lanes;
        lanes &= lanes - 1
      ) {
        if (Listing.chunk(block + ctz(lanes))) invalidateChildren(block + ctz(lanes));
      }
    }
  }
}

/** Brings the records of the listed actors up to date. */
export function updateWorldTransforms(): void {
  setIdentityRecord(WorldTransform.recordAt(0));
  setIdentityRecord(TransformRoots.recordAt(0));
  collectDirty(Dirty.transform3D);
  for (let row = 0; row < DirtyActors.count(); row++)
    setFlag(DirtyActors.entity(row), Flag.is3D, is3D(DirtyActors.entity(row)));
  propagateToDescendants();
  markMovedRoots();
  for (let page = nextDirtyPage(0, Dirty.transform); page >= 0; page = nextDirtyPage(page + PAGE, Dirty.transform)) {
    computePage(page);
  }
}
