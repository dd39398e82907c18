import {
  Allocation,
  Bounds,
  Camera,
  CullRects,
  Dirty,
  DirtyBranches,
  DirtyCulled,
  Flag,
  Matrices,
  RenderGroups,
  Status,
  Style,
  Transform,
  Tree,
} from '../generated/columns';
import { localMatrix } from '../transform/local';
import { invertPlane, isFlat, MATRIX } from '../transform/matrix';
import { has, setFlag } from '../world/dirty';
import {
  areaOf,
  clipBox,
  clips,
  encloses,
  everything,
  inflate,
  intersection,
  isEmpty,
  mapBox,
  outset,
  ownBox,
  union,
} from './box';

/** Children are listed up to this share of the view beyond each side, so that scrolling seldom rebuilds the list. */
export const MARGIN: f32 = 0.25;
/** The `Dirty` bits that change what is seen. */
export const SEEN = Dirty.transform | Dirty.style | Dirty.content | Dirty.list;
const matrix = memory.data(MATRIX, 16);

/** Where a matrix takes a box. Off the plane, that depends on the camera, so it may be anywhere. */
function mapFlat(by: usize, box: v128): v128 {
  return isFlat(by) ? mapBox(by, box) : everything();
}

/** The box that a matrix takes into a view. */
function unmapFlat(by: usize, view: v128): v128 {
  return isFlat(by) && invertPlane(matrix, by) ? mapBox(matrix, view) : everything();
}

/** A box around all that a subtree paints or is picked at, in its root's coordinates. */
function subtreeBounds(entity: i32): v128 {
  if (has(entity, Flag.unbounded)) return everything();
  // An effect may paint on the whole allocation, whatever the clip.
  if (clips(entity)) return outset(union(clipBox(entity), ownBox(entity)), Style.spread(entity));
  let box = outset(ownBox(entity), Style.overhang(entity));
  const childMatrix = Transform.childMatrix(entity);
  for (let child = Tree.firstChild(entity); child; child = Tree.nextSibling(child)) {
    if (!Tree.visible(child)) continue;
    const bounds = boundsInParent(child);
    box = union(box, childMatrix ? mapFlat(Matrices.valuesAt(childMatrix), bounds) : bounds);
  }
  return outset(box, Style.spread(entity));
}

function boundsInParent(entity: i32): v128 {
  if (!has(entity, Flag.bounded)) {
    const box = subtreeBounds(entity);
    localMatrix(matrix, entity);
    v128.store(Bounds.inParentAt(entity), mapFlat(matrix, box));
    setFlag(entity, Flag.bounded, true);
  }
  return v128.load(Bounds.inParentAt(entity));
}

/** Whether a child may be seen in a view. Most are placed in it, which spares them their bounds. @inline */
export function reaches(entity: i32, view: v128): bool {
  const origin = f32x4(Allocation.x(entity), Allocation.y(entity), Allocation.x(entity), Allocation.y(entity));
  if (!has(entity, Flag.bounded) && !isEmpty(intersection(origin, view))) return true;
  return !isEmpty(intersection(boundsInParent(entity), view));
}

/** The stage's box, for the root of sheet 0; another sheet may be shown anywhere. */
export function sheetView(root: i32): v128 {
  return root == RenderGroups.root(0) && !has(root, Flag.renderGroup)
    ? f32x4(0, 0, Camera.width(0), Camera.height(0))
    : everything();
}

/** What is seen among an actor's children, given what is seen among its siblings. A clip adds `margin` anew. */
export function viewInside(entity: i32, outside: v128, margin: f32): v128 {
  let view = outside;
  if (!has(entity, Flag.renderGroup)) {
    localMatrix(matrix, entity);
    view = unmapFlat(matrix, view);
  }
  if (clips(entity)) view = inflate(intersection(view, clipBox(entity)), margin);
  const childMatrix = Transform.childMatrix(entity);
  return childMatrix ? unmapFlat(Matrices.valuesAt(childMatrix), view) : view;
}

/** Exactly what is seen among a listed actor's children. */
export function currentView(entity: i32): v128 {
  const isRoot = has(entity, Flag.renderGroup) || !Tree.parent(entity);
  return viewInside(entity, isRoot ? sheetView(entity) : currentView(Tree.parent(entity)), 0);
}

/** Whether a view has left its window, or has shrunk to a small part of it. */
export function windowsOutgrown(): bool {
  for (let row = 0; row < CullRects.count(); row++) {
    const view = currentView(CullRects.entity(row));
    if (!encloses(v128.load(CullRects.safeAt(row)), view) || areaOf(view) * 4 < CullRects.area(row)) return true;
  }
  return false;
}

/** Forgets the bounds that depend on an unlisted actor, and queues the culled actor at the top of them. */
function stir(entity: i32): void {
  let at = entity;
  setFlag(at, Flag.bounded, false);
  while (!has(Tree.parent(at), Flag.listed)) {
    at = Tree.parent(at);
    // Without bounds, it is hidden, clipped, outside the tree, or queued already.
    if (!has(at, Flag.bounded)) return;
    setFlag(at, Flag.bounded, false);
  }
  if (Tree.visible(at)) DirtyCulled.setEntity(DirtyCulled.push(), at);
}

/** Stirs the surveyed actors that are culled, or have a new place. */
export function stirSurveyed(): void {
  DirtyCulled.setCount(0);
  for (let row = 0; row < DirtyBranches.count(); row++) {
    const entity = DirtyBranches.entity(row);
    if (!has(entity, Flag.listed) || Status.dirty(entity) & Dirty.list) stir(entity);
  }
}

/** Whether any stirred actor has come into its parent's window. */
export function stirredIntoView(): bool {
  let parent = 0;
  let safe = everything();
  for (let row = 0; row < DirtyCulled.count(); row++) {
    const entity = DirtyCulled.entity(row);
    if (Tree.parent(entity) != parent) {
      parent = Tree.parent(entity);
      safe = everything();
      for (let window = 0; window < CullRects.count(); window++) {
        if (CullRects.entity(window) == parent) safe = v128.load(CullRects.safeAt(window));
      }
    }
    if (Status.dirty(entity) & Dirty.list || !isEmpty(intersection(boundsInParent(entity), safe))) return true;
  }
  return false;
}
