import {
  CullRects,
  Dirty,
  Flag,
  Listed,
  ListedClips,
  Listing,
  RenderGroups,
  Role,
  Sources,
  StaleContents,
  Status,
  Transform,
  Tree,
  WorldTransform,
} from '../generated/columns';
import { has, invalidate, setFlag, tradeFlags } from '../world/dirty';
import { areaOf, clips, inflate } from './box';
import { currentView, MARGIN, reaches, sheetView, viewInside } from './cull';

/** The number of the build under way; 0 is no build's predecessor. */
let build = 1;
let sheet = 0;
/** The entries in the build before. */
let formerCount = 0;

function addEntry(entity: i32, role: i32, clip: i32): i32 {
  const entry = Listed.push();
  Listed.setEntity(entry, entity);
  Listed.setEnd(entry, entry + 1);
  Listed.setClip(entry, clip);
  Listed.setGroup(entry, sheet);
  Listed.setRole(entry, role);
  return entry;
}

/** Marks an actor as listed. Returns false if it already is. */
function enlist(entity: i32): bool {
  if (Listing.build(entity) == build) return false;
  // What happened to it while it was off the list was not followed.
  if (Listing.build(entity) != build - 1) {
    invalidate(entity, Dirty.transform);
    if (has(entity, Flag.renderGroup)) setFlag(entity, Flag.repainted, true);
  }
  Listing.setBuild(entity, build);
  tradeFlags(entity, 0, Flag.listed);
  if (has(entity, Flag.staleContent)) StaleContents.setEntity(StaleContents.push(), entity);
  return true;
}

function addSheet(root: i32): void {
  if (!enlist(root)) return;
  const row = RenderGroups.push();
  RenderGroups.setRoot(row, root);
  RenderGroups.setOuter(row, 0);
}

function addWindow(entity: i32, safe: v128, large: bool): void {
  const row = CullRects.push();
  CullRects.setEntity(row, entity);
  v128.store(CullRects.safeAt(row), safe);
  CullRects.setArea(row, large ? areaOf(currentView(entity)) : 0);
}

function listChild(entity: i32, basis: i32, clip: i32, view: v128): void {
  if (WorldTransform.basis(entity) != basis) invalidate(entity, Dirty.transform);
  WorldTransform.setBasis(entity, basis);
  if (has(entity, Flag.renderGroup)) {
    addEntry(entity, Role.placeholder, clip);
    addSheet(entity);
  } else {
    enlist(entity);
    listSubtree(entity, Role.actor, clip, view);
  }
}

/** A plain leaf that has moved out of view by itself stays listed: each return would cost a new list, and it costs little. */
function roams(entity: i32): bool {
  const plain = !Tree.firstChild(entity) && !has(entity, Flag.content | Flag.renderGroup | Flag.painter);
  return plain && Listing.build(entity) == build - 1 && (Status.dirty(entity) & Dirty.transform) != 0;
}

/** Lists an actor, and those of its children that may be seen. */
function listSubtree(entity: i32, role: i32, outerClip: i32, outside: v128): void {
  const clip = clips(entity) ? ListedClips.push() : outerClip;
  const entry = addEntry(entity, role, clip);
  Listing.setEntry(entity, entry);
  if (clip != outerClip) {
    ListedClips.setEntry(clip, entry);
    ListedClips.setOuter(clip, outerClip);
  }
  if (!Tree.firstChild(entity)) return;
  const view = viewInside(entity, outside, MARGIN);
  const pose = role == Role.groupRoot ? 0 : entity;
  const basis = Transform.childMatrix(entity) ? ~pose : pose;
  let culled = false;
  for (let child = Tree.firstChild(entity); child; child = Tree.nextSibling(child)) {
    if (!Tree.visible(child)) continue;
    if (roams(child) || reaches(child, view)) listChild(child, basis, clip, view);
    else culled = true;
  }
  const size = Listed.count() - entry;
  Listed.setEnd(entry, entry + size);
  setFlag(entity, Flag.branch, role == Role.actor && size > 1);
  const large = size > max(64, formerCount >> 3);
  if (culled || large) addWindow(entity, view, large);
}

function clearList(): void {
  formerCount = Listed.count();
  // Listed actors move without forgetting their bounds, so those are forgotten here.
  for (let entry = 0; entry < formerCount; entry++) {
    tradeFlags(Listed.entity(entry), Flag.listed | Flag.branch | Flag.bounded, 0);
  }
  build++;
  Listed.setCount(0);
  ListedClips.setCount(1);
  RenderGroups.setCount(0);
  CullRects.setCount(0);
  StaleContents.setCount(0);
}

/** Builds the paint list anew, at the cost of what is seen and of its culled siblings. */
export function buildList(stage: i32): void {
  clearList();
  RenderGroups.setRoot(RenderGroups.push(), stage);
  for (sheet = 0; sheet < RenderGroups.count(); sheet++) {
    const root = RenderGroups.root(sheet);
    RenderGroups.setFirstEntry(sheet, Listed.count());
    RenderGroups.setFirstClip(sheet, ListedClips.count());
    if (sheet) listSubtree(root, Role.groupRoot, 0, sheetView(root));
    else {
      if (Tree.visible(stage)) listChild(stage, 0, 0, inflate(sheetView(stage), MARGIN));
      for (let row = 0; row < Sources.count(); row++) addSheet(Sources.entity(row));
    }
    RenderGroups.setClipCount(sheet, ListedClips.count() - RenderGroups.firstClip(sheet));
  }
}

/** The entry after a sheet's last. */
export function sheetEnd(row: i32): i32 {
  return row + 1 < RenderGroups.count() ? RenderGroups.firstEntry(row + 1) : Listed.count();
}

/** The row of `WorldTransform` that an entry is drawn with: a sheet's head lies on it untransformed. @inline */
export function poseOf(entry: i32): i32 {
  return Listed.role(entry) == Role.groupRoot ? 0 : Listed.entity(entry);
}
