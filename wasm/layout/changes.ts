import {
  Dirty,
  DirtyPages,
  Flag,
  Layout,
  LayoutCall,
  LayoutQueue,
  LayoutState,
  Manager,
  Option,
  PAGE_SHIFT,
  Status,
  Tree,
} from '../generated/columns';
import { has, invalidate, nextDirtyPage, PAGE, setFlag, tradeFlags, validate } from '../world/dirty';
import { callOut } from './call-out';
import { canDeferSize, place } from './fixed';
import { clearSizeNeeded, moveFixedPositionActors, resizeDirectly } from './fixed-position';
import { hasPercentage, reviewPercentages, tellParentOfPercentages } from './percentages';
import { hasFixedRequest } from './request';
import { addState, hasManager, hasOption, hasState, managerOf, placesItself, removeState } from './state';

// A write to a property only sets `Dirty` bits. This file is the first step of layout: it turns those bits into
// invalidated size requests, and into `LayoutQueue`, the list of actors to place or to arrange.

/** The `Dirty` bits that layout handles and clears. */
export const LAYOUT_DIRTY =
  Dirty.position | Dirty.size | Dirty.request | Dirty.arrange | Dirty.inherit | Dirty.sizeNeeded;
/** A mask of the x bit and the y bit of a per-axis pair. */
const BOTH_AXES = 3;

/** Adds `LayoutState.needsPlace` or `needsArrange` to an actor, and queues the actor unless it is queued already. */
function enqueue(entity: i32, work: i32): void {
  if (!hasState(entity, LayoutState.needsPlace | LayoutState.needsArrange))
    LayoutQueue.setEntity(LayoutQueue.push(), entity);
  addState(entity, work);
}

/** Resolves an actor's text direction. If the direction has changed, it resolves the descendants' too. */
function inheritDirection(entity: i32): void {
  const inherited = !hasOption(entity, Option.leftToRight) && hasState(Tree.parent(entity), LayoutState.rightToLeft);
  if ((inherited || hasOption(entity, Option.rightToLeft)) == hasState(entity, LayoutState.rightToLeft)) return;
  Layout.setState(entity, Layout.state(entity) ^ LayoutState.rightToLeft);
  invalidate(entity, Dirty.request | Dirty.arrange | Dirty.content);
  for (let child = Tree.firstChild(entity); child; child = Tree.nextSibling(child)) inheritDirection(child);
}

/** The axes on which an actor with these `LayoutState` bits makes its parent expand. @inline */
function axesPropagatedToParent(state: i32): i32 {
  return state & LayoutState.inLayout ? state & BOTH_AXES : 0;
}

/** The axes on which at least one of an actor's children expands. @inline */
function childExpandAxes(entity: i32): i32 {
  return (Layout.state(entity) / LayoutState.childExpands) & BOTH_AXES;
}

/**
 * Clears `LayoutState.childExpands` on the axes where no child expands any more. It never sets the bits: a child that
 * starts to expand sets them on its parent in `updateParticipation`.
 */
function updateChildExpand(entity: i32): void {
  let staleAxes = childExpandAxes(entity);
  for (let child = Tree.firstChild(entity); staleAxes && child; child = Tree.nextSibling(child)) {
    staleAxes &= ~axesPropagatedToParent(Layout.state(child));
  }
  removeState(entity, staleAxes * LayoutState.childExpands);
}

/**
 * Recomputes whether an actor is in its parent's layout and whether it expands, and marks the parent dirty if that
 * affects the parent. Returns whether either has changed. @inline
 */
function updateParticipation(entity: i32): bool {
  const options = <i32>Layout.options(entity);
  const before = Layout.state(entity);
  // A flex container shares out its room by `grow`, so its children's expansion does not rise through it.
  const rising = managerOf(entity) == Manager.flex ? 0 : childExpandAxes(entity);
  const expands = ((options / Option.expand) | (rising & ~(options / Option.hasExpand))) & BOTH_AXES;
  const inLayout = Tree.visible(entity) && !(options & Option.ignoreLayout) ? LayoutState.inLayout : 0;
  const after = (before & ~(BOTH_AXES | LayoutState.inLayout)) | expands | inLayout;
  Layout.setState(entity, after);
  const parent = Tree.parent(entity);
  const propagated = axesPropagatedToParent(after);
  const lost = axesPropagatedToParent(before) & ~propagated;
  if (parent && lost | (propagated & ~childExpandAxes(parent)) | (before & LayoutState.inLayout & ~after)) {
    addState(parent, propagated * LayoutState.childExpands);
    invalidate(parent, Dirty.arrange);
  }
  return before != after;
}

/**
 * Drops the cached request of an actor's children or content. Returns whether the actor's own request or baseline may
 * change as a result. The request cannot if the cache was never used or the actor sets its size. @inline
 */
function invalidateRequest(entity: i32): bool {
  if (!hasState(entity, LayoutState.requestUsed)) return false;
  const baselineUsed = hasState(entity, LayoutState.baselineUsed);
  removeState(entity, LayoutState.requestUsed | LayoutState.cacheValid | LayoutState.baselineUsed);
  return baselineUsed || !hasFixedRequest(entity);
}

/** Whether an actor has no children, no manager and no options but those that only its parent's manager reads. @inline */
function isSimpleLeaf(entity: i32): bool {
  return (
    !Tree.firstChild(entity) &&
    !hasManager(entity) &&
    !hasOption(entity, ~(Option.alignment | (Option.hasExpand * BOTH_AXES) | (Option.expand * BOTH_AXES)))
  );
}

/**
 * Queues the work caused by a change in an actor's request. It walks up the tree, and stops at the first ancestor whose
 * own request does not depend on its children.
 */
function propagateRequestChange(entity: i32): void {
  for (let at = entity; ; at = Tree.parent(at)) {
    if (hasOption(at, Option.requestObserved)) callOut(LayoutCall.requestChanged, at, 0, 0, f32x4.splat(0));
    const parent = Tree.parent(at);
    if (!placesItself(at)) enqueue(parent, LayoutState.needsArrange);
    // A simple leaf depends on no change that is still to be processed, so it is placed at once.
    else if (!isSimpleLeaf(at)) enqueue(at, LayoutState.needsPlace);
    else place(at, false);
    if (!hasState(at, LayoutState.inLayout) || !invalidateRequest(parent)) return;
  }
}

/** Has the parent of an actor with percentages keep its own size up to date, and pass each change of it on. */
function dependOnParentSize(entity: i32): void {
  const parent = Tree.parent(entity);
  if (!parent) return;
  tellParentOfPercentages(entity);
  setFlag(parent, Flag.directResize, false);
  if (has(parent, Flag.sizeDeferred)) enqueue(parent, LayoutState.needsPlace);
}

/** Handles and clears the layout `Dirty` bits of one actor. */
function processActor(entity: i32): void {
  if (Status.dirty(entity) & Dirty.inherit) inheritDirection(entity);
  const dirty = Status.dirty(entity);
  validate(entity, LAYOUT_DIRTY);
  let changed = (dirty & (Dirty.position | Dirty.size | Dirty.request)) != 0;
  if (changed && hasPercentage(entity)) reviewPercentages(entity);
  if (dirty & Dirty.arrange) {
    updateChildExpand(entity);
    // A layout transition writes the allocation itself, up to the frame in which it is taken away.
    const mayBeResized = has(entity, Flag.layoutTransition) || (dirty & Dirty.request) != 0;
    if (hasManager(entity) || (mayBeResized && hasState(entity, 3 * LayoutState.childPercentage))) {
      setFlag(entity, Flag.directResize, false);
      enqueue(entity, LayoutState.needsArrange);
    }
  }
  if (dirty & (Dirty.size | Dirty.request | Dirty.arrange)) {
    if (updateParticipation(entity)) changed = true;
    // A new manager may change which axis is sized first. A constraint that adjusts the request sees that in its
    // for-size, even when the actor's size is set.
    if (invalidateRequest(entity) || hasOption(entity, Option.requestConstrained)) changed = true;
  }
  if (changed) {
    if (hasPercentage(entity)) dependOnParentSize(entity);
    tradeFlags(entity, Flag.fixedPosition | Flag.sizeDeferred, 0);
    propagateRequestChange(entity);
  } else if (has(entity, Flag.sizeDeferred) && !canDeferSize(entity)) {
    enqueue(entity, LayoutState.needsPlace);
  }
}

/** Handles one page of actors: first with the SIMD fast paths, then one at a time for the actors that remain dirty. */
function processPage(page: i32): void {
  const bits = DirtyPages.dirty(page >> PAGE_SHIFT);
  DirtyPages.setDirty(page >> PAGE_SHIFT, bits & ~LAYOUT_DIRTY);
  const othersMoved = (bits & Dirty.position) != 0 && moveFixedPositionActors(page);
  if (!othersMoved && !(bits & LAYOUT_DIRTY & ~Dirty.position)) return;
  if (bits & Dirty.size) resizeDirectly(page);
  if (bits & Dirty.sizeNeeded) clearSizeNeeded(page);
  for (let block = page; block < page + PAGE; block += 8) {
    const dirty = v128.and(v128.load(Status.dirtyAt(block)), i16x8.splat(<i16>LAYOUT_DIRTY));
    if (!v128.any_true(dirty)) continue;
    for (let lanes = i16x8.bitmask(i16x8.ne(dirty, i16x8.splat(0))); lanes; lanes &= lanes - 1)
      processActor(block + ctz(lanes));
  }
}

/**
 * Handles every layout `Dirty` bit. Processing an actor may mark its parent or a child dirty, so the scan repeats until
 * no page is dirty. Returns whether there was anything to do.
 */
export function processChanges(): bool {
  let page = nextDirtyPage(0, LAYOUT_DIRTY);
  if (page < 0) return false;
  while (page >= 0) {
    processPage(page);
    page = nextDirtyPage(page + PAGE, LAYOUT_DIRTY);
    if (page < 0) page = nextDirtyPage(0, LAYOUT_DIRTY);
  }
  return true;
}
