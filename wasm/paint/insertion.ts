// Puts subtrees into the paint list, each at its place among its siblings.
import {
  CHUNK_SIZE,
  Chunks,
  Dirty,
  Flag,
  ListedClips,
  Listing,
  RenderGroups,
  Role,
  SortedSiblings,
  STAGE_GROUP,
  Style,
  Tree,
  WorldTransform,
} from '../generated/columns';
import { addRoot, deservesRoot } from '../transform/roots';
import { has, invalidate, setFlag } from '../world/dirty';
import { clips } from './box';
import {
  addChunk,
  editChunk,
  endChunk,
  endSlot,
  findSubtreeEnd,
  pushEntry,
  slotOf,
  splitChunk,
  update,
} from './chunks';
import { culling } from './cull';
import { addClip } from './listed-clips';
import { culledRemovalAt, removeLeaf, tileRemovalAt } from './removal';
import { seamSearch } from './seams';
import { stampAppearance, stampNewBasis } from './stamps';
import { needsSorting, pushSortedChildren } from './z-order';

/** The chunk at whose end the next entry goes. If it can take the entry, it is marked as edited already. */
let cursor = 0;

/**
 * Notes that a new chunk is for entries that were in view, and have only changed places. They count as moving, so
 * the chunk need not be measured. Unless they were tiles, the search for seams can wait for its turn too.
 */
function markReordered(chunk: i32): void {
  Chunks.setNearAt(chunk, culling);
  if (tileRemovalAt != update) Chunks.setSeamsSeenAt(chunk, seamSearch);
}

/** Adds an entry at the cursor, in a new chunk if the one there cannot take it. @inline */
function appendEntry(entity: i32, depth: i32, root: i32, role: i32): void {
  if (role | Chunks.role(cursor) || Chunks.root(cursor) != root || Chunks.length(cursor) == CHUNK_SIZE) {
    cursor = addChunk(Chunks.group(cursor), cursor, root, role);
    if (Listing.removedAt(entity) == update && culledRemovalAt != update) markReordered(cursor);
  }
  pushEntry(cursor, entity, depth);
  Listing.setChunk(entity, cursor);
}

/** An actor's own `BlendMode`, or else its listed parent's. That of a render group's root reaches it through the pass. @inline */
function resolveBlendMode(entity: i32): i32 {
  if (Style.blendMode(entity)) return Style.blendMode(entity);
  const parent = Tree.parent(entity);
  return Listing.blendMode(parent) && !Listing.group(parent) ? Listing.blendMode(parent) : 0;
}

/** The `Listing.quadContext` of an actor that clips or is a render group's root. It equals none, not even itself. */
const OWN_CONTEXT = -1;

/**
 * Notes what an actor's quads depend on at its new place: its blend mode in the low byte, and its clip's index above that.
 * If those are as before, the quads need not be written again. @inline
 */
function setQuadContext(entity: i32, context: i32): void {
  if (context != OWN_CONTEXT && context == Listing.quadContext(entity)) return;
  Listing.setQuadContext(entity, context);
  invalidate(entity, Dirty.style);
}

/**
 * Lists a visible actor and its subtree at the cursor. `basis` is as in `WorldTransform`. `rebased` says that an ancestor
 * below the transform root has a new basis. The actor's record may then change although the actor has not moved.
 */
function listSubtree(entity: i32, depth: i32, root: i32, basis: i32, clip: i32, rebased: bool = false): void {
  // An actor's world transform is kept up to date only while it is listed.
  const appears = Listing.removedAt(entity) != update || !has(entity, Flag.listedBefore);
  if (WorldTransform.basis(entity) != basis) rebased = true;
  if (appears || rebased) {
    if (appears) stampAppearance(entity);
    else stampNewBasis(entity);
    invalidate(entity, appears || Listing.seams(entity) ? Dirty.transform | Dirty.style : Dirty.transform);
    Listing.setSeams(entity, 0);
  }
  WorldTransform.setBasis(entity, basis);
  Listing.setClip(entity, clip);
  Listing.setBlendMode(entity, resolveBlendMode(entity));
  if (has(entity, Flag.renderGroup)) {
    appendEntry(entity, depth, root, Role.placeholder);
    if (!Listing.group(entity)) addGroup(entity);
    return;
  }
  appendEntry(entity, depth, root, has(entity, Flag.painter) ? Role.painter : 0);
  if (clips(entity)) {
    Listing.setClip(entity, addClip(Chunks.group(cursor), entity, entity, clip));
    setQuadContext(entity, OWN_CONTEXT);
  } else setQuadContext(entity, (ListedClips.index(clip) << 8) | Listing.blendMode(entity));
  if (deservesRoot(entity, depth)) addRoot(entity);
  if (!Tree.firstChild(entity)) return;
  const ownRoot = Listing.root(entity);
  listChildren(
    entity,
    depth + 1,
    ownRoot ? ownRoot : root,
    ownRoot ? 0 : entity,
    Listing.clip(entity),
    rebased && !ownRoot,
  );
}

/** Lists all visible children of an actor at the cursor. */
function listChildren(parent: i32, depth: i32, root: i32, basis: i32, clip: i32, rebased: bool = false): void {
  const sorts = needsSorting(parent);
  setFlag(parent, Flag.sortsChildren, sorts);
  if (sorts) {
    const first = pushSortedChildren(parent);
    for (let row = first; row < SortedSiblings.count(); row++) {
      listSubtree(SortedSiblings.pair(row, 0), depth, root, basis, clip, rebased);
    }
    SortedSiblings.setCount(first);
    return;
  }
  for (let child = Tree.firstChild(parent); child; child = Tree.nextSibling(child)) {
    if (Tree.visible(child)) listSubtree(child, depth, root, basis, clip, rebased);
  }
}

/** Makes the render group of an actor, and lists the actor's subtree in it. */
export function addGroup(entity: i32): void {
  const outerCursor = cursor;
  const group = RenderGroups.take();
  RenderGroups.setEntity(group, entity);
  Listing.setGroup(entity, group);
  cursor = addChunk(group, 0, 0, Role.groupRoot | (has(entity, Flag.painter) ? Role.painter : 0));
  pushEntry(cursor, entity, 0);
  setQuadContext(entity, OWN_CONTEXT);
  if (clips(entity)) RenderGroups.setClip(group, addClip(group, entity, 0, 0));
  addRoot(entity);
  listChildren(entity, 1, Listing.root(entity), 0, RenderGroups.clip(group));
  cursor = outerCursor;
}

/** Makes `STAGE_GROUP` if it is not there yet, and lists the stage in it if that is visible. */
export function insertStage(stage: i32): void {
  if (!RenderGroups.count()) addChunk(RenderGroups.take(), 0, 0, Role.groupRoot);
  cursor = RenderGroups.firstChunk(STAGE_GROUP);
  if (Tree.visible(stage) && !Listing.chunk(stage)) listSubtree(stage, 0, 0, 0, 0);
}

// What the children of the parent that is being filled in have in common.
let parentChunk = 0;
let childDepth = 0;
let childRoot = 0;
let childBasis = 0;
let childClip = 0;

function selectParent(parent: i32): void {
  const group = Listing.group(parent);
  const ownRoot = Listing.root(parent);
  parentChunk = group ? RenderGroups.firstChunk(group) : Listing.chunk(parent);
  childDepth = group ? 1 : Chunks.depth(parentChunk, slotOf(parent)) + 1;
  childRoot = ownRoot ? ownRoot : Chunks.root(parentChunk);
  childBasis = ownRoot ? 0 : parent;
  childClip = group ? RenderGroups.clip(group) : Listing.clip(parent);
}

/** Puts the cursor after a listed sibling's subtree. With 0 for the sibling, it goes before all of the parent's children. */
function moveCursorAfter(parent: i32, sibling: i32): void {
  if (sibling) findSubtreeEnd(Listing.chunk(sibling), slotOf(sibling));
  cursor = sibling ? endChunk : parentChunk;
  splitChunk(cursor, sibling ? endSlot : Listing.group(parent) ? 1 : slotOf(parent) + 1);
  if (!Chunks.role(cursor) && Chunks.root(cursor) == childRoot) editChunk(cursor);
}

/** Whether one of the few rows of `SortedSiblings` after this one is missing from the paint list. */
function isNearMissing(row: i32): bool {
  const end = min(row + 8, SortedSiblings.count());
  while (++row < end) if (!Listing.chunk(SortedSiblings.pair(row, 0))) return true;
  return false;
}

/** Lists all of a parent's children that are missing. The others are in order already, since their `zIndex` is unchanged. */
function insertSorted(parent: i32): void {
  const first = pushSortedChildren(parent);
  let atCursor = false;
  for (let row = first; row < SortedSiblings.count(); row++) {
    const child = SortedSiblings.pair(row, 0);
    // Listing a leaf again is cheaper than splitting a chunk around it.
    if (atCursor && Listing.chunk(child) && !Tree.firstChild(child) && isNearMissing(row)) removeLeaf(child);
    const missing = !Listing.chunk(child);
    if (missing && !atCursor) moveCursorAfter(parent, row > first ? SortedSiblings.pair(row - 1, 0) : 0);
    if (missing) listSubtree(child, childDepth, childRoot, childBasis, childClip);
    atCursor = missing;
  }
  SortedSiblings.setCount(first);
  setFlag(parent, Flag.sortsChildren, needsSorting(parent));
}

/** Lists a visible actor whose parent is listed, together with the missing siblings on either side of it. */
export function insertSubtree(entity: i32): void {
  const parent = Tree.parent(entity);
  selectParent(parent);
  if (has(parent, Flag.sortsChildren)) {
    insertSorted(parent);
    return;
  }
  let before = entity;
  while (before && !Listing.chunk(before)) before = Tree.previousSibling(before);
  moveCursorAfter(parent, before);
  let child = before ? Tree.nextSibling(before) : Tree.firstChild(parent);
  for (; child && !Listing.chunk(child); child = Tree.nextSibling(child)) {
    if (Tree.visible(child)) listSubtree(child, childDepth, childRoot, childBasis, childClip);
  }
}
