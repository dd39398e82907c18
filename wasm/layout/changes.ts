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
import { is, managerOf, mark, opts, placesItself, unmark } from './axis';
import { callOut } from './call-out';
import { canDefer, place } from './fixed';
import { dropNeedlessChecks, moveFreeActors, resizePlainActors } from './fixed-position';
import { isSized } from './request';

// Writes only set `Dirty` bits. Here they become outdated requests, and a queue of actors to place or arrange.

/** The `Dirty` bits that layout clears. */
export const LAYOUT = Dirty.position | Dirty.size | Dirty.request | Dirty.arrange | Dirty.inherit | Dirty.extent;
const BOTH_AXES = 3;

function enqueue(entity: i32, work: i32): void {
  if (!is(entity, LayoutState.unplaced | LayoutState.unarranged)) LayoutQueue.setEntity(LayoutQueue.push(), entity);
  mark(entity, work);
}

/** Works out an actor's text direction and, if that has changed, its descendants'. */
function inheritDirection(entity: i32): void {
  const inherited = !opts(entity, Option.leftToRight) && is(Tree.parent(entity), LayoutState.rightToLeft);
  if ((inherited || opts(entity, Option.rightToLeft)) == is(entity, LayoutState.rightToLeft)) return;
  Layout.setState(entity, Layout.state(entity) ^ LayoutState.rightToLeft);
  invalidate(entity, Dirty.request | Dirty.arrange | Dirty.content);
  for (let child = Tree.firstChild(entity); child; child = Tree.nextSibling(child)) inheritDirection(child);
}

/** The axes on which an actor with this progress makes its parent expand. @inline */
function offeredAxes(progress: i32): i32 {
  return progress & LayoutState.takesPart ? progress & BOTH_AXES : 0;
}

/** The axes on which one of an actor's children expands. @inline */
function childAxes(entity: i32): i32 {
  return (Layout.state(entity) / LayoutState.childExpands) & BOTH_AXES;
}

/** Forgets the axes on which no child expands any more. A child that starts to expand says so by itself. */
function reviewChildAxes(entity: i32): void {
  let unproven = childAxes(entity);
  for (let child = Tree.firstChild(entity); unproven && child; child = Tree.nextSibling(child)) {
    unproven &= ~offeredAxes(Layout.state(child));
  }
  unmark(entity, unproven * LayoutState.childExpands);
}

/** Works out whether an actor takes part and expands. Returns whether that has changed. @inline */
function reviewPart(entity: i32): bool {
  const options = <i32>Layout.options(entity);
  const before = Layout.state(entity);
  const expands = ((options / Option.expand) | (childAxes(entity) & ~(options / Option.saysExpand))) & BOTH_AXES;
  const takesPart = Tree.visible(entity) && !(options & Option.ignoreLayout) ? LayoutState.takesPart : 0;
  const after = (before & ~(BOTH_AXES | LayoutState.takesPart)) | expands | takesPart;
  Layout.setState(entity, after);
  const parent = Tree.parent(entity);
  const offered = offeredAxes(after);
  const lost = offeredAxes(before) & ~offered;
  if (parent && lost | (offered & ~childAxes(parent)) | (before & LayoutState.takesPart & ~after)) {
    mark(parent, offered * LayoutState.childExpands);
    invalidate(parent, Dirty.arrange);
  }
  return before != after;
}

/** Forgets what an actor's children or content ask for. Returns whether anything depended on that. @inline */
function outdateRequest(entity: i32): bool {
  if (!is(entity, LayoutState.asked)) return false;
  unmark(entity, LayoutState.asked | LayoutState.cached);
  return !isSized(entity);
}

/** Queues the work that follows from a change in what an actor asks for, as far up as anything has asked. */
function rise(entity: i32): void {
  for (let at = entity; ; at = Tree.parent(at)) {
    if (opts(at, Option.followed)) callOut(LayoutCall.requestChanged, at, 0, 0, f32x4.splat(0));
    const parent = Tree.parent(at);
    if (!placesItself(at)) enqueue(parent, LayoutState.unarranged);
    // A plain leaf depends on nothing that is yet to be absorbed.
    else if (Tree.firstChild(at) || Layout.options(at) >= <u32>Manager.bin) enqueue(at, LayoutState.unplaced);
    else place(at, false);
    if (!is(at, LayoutState.takesPart) || !outdateRequest(parent)) return;
  }
}

function absorb(entity: i32): void {
  if (Status.dirty(entity) & Dirty.inherit) inheritDirection(entity);
  const dirty = Status.dirty(entity);
  validate(entity, LAYOUT);
  let changed = (dirty & (Dirty.position | Dirty.size | Dirty.request)) != 0;
  if (dirty & Dirty.arrange) {
    reviewChildAxes(entity);
    if (managerOf(entity) != Manager.fixed) {
      setFlag(entity, Flag.plain, false);
      enqueue(entity, LayoutState.unarranged);
    }
  }
  if (dirty & (Dirty.size | Dirty.request | Dirty.arrange)) {
    if (reviewPart(entity)) changed = true;
    // A new manager may change the first axis, which a constraint's request can tell even at a set size.
    if (outdateRequest(entity) || opts(entity, Option.adjusted)) changed = true;
  }
  if (changed) {
    tradeFlags(entity, Flag.fixedPosition | Flag.deferred, 0);
    rise(entity);
  } else if (has(entity, Flag.deferred) && !canDefer(entity)) {
    enqueue(entity, LayoutState.unplaced);
  }
}

function absorbPage(page: i32): void {
  const bits = DirtyPages.dirty(page >> PAGE_SHIFT);
  DirtyPages.setDirty(page >> PAGE_SHIFT, bits & ~LAYOUT);
  const stuck = (bits & Dirty.position) != 0 && moveFreeActors(page);
  if (!stuck && !(bits & LAYOUT & ~Dirty.position)) return;
  if (bits & Dirty.size) resizePlainActors(page);
  if (bits & Dirty.extent) dropNeedlessChecks(page);
  for (let block = page; block < page + PAGE; block += 8) {
    const dirty = v128.and(v128.load(Status.dirtyAt(block)), i16x8.splat(<i16>LAYOUT));
    if (!v128.any_true(dirty)) continue;
    for (let lanes = i16x8.bitmask(i16x8.ne(dirty, i16x8.splat(0))); lanes; lanes &= lanes - 1)
      absorb(block + ctz(lanes));
  }
}

/** Takes in every change. Absorbing one may dirty a parent or a child, so it sweeps until none is left. */
export function absorbChanges(): bool {
  let page = nextDirtyPage(0, LAYOUT);
  if (page < 0) return false;
  while (page >= 0) {
    absorbPage(page);
    page = nextDirtyPage(page + PAGE, LAYOUT);
    if (page < 0) page = nextDirtyPage(0, LAYOUT);
  }
  return true;
}
