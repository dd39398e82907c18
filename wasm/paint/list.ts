import {
  Dirty,
  Flag,
  Listed,
  ListedClips,
  Listing,
  Pose,
  Role,
  Sheets,
  Sources,
  Status,
  Transform,
  Tree,
  Unpainted,
  Windows,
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
  Listed.setSheet(entry, sheet);
  Listed.setRole(entry, role);
  return entry;
}

/** Marks an actor as listed. Returns false if it already is. */
function enlist(entity: i32): bool {
  if (Listing.build(entity) == build) return false;
  // What happened to it while it was off the list was not followed.
  if (Listing.build(entity) != build - 1) {
    invalidate(entity, Dirty.pose);
    if (has(entity, Flag.sheet)) setFlag(entity, Flag.repainted, true);
  }
  Listing.setBuild(entity, build);
  tradeFlags(entity, 0, Flag.listed);
  if (has(entity, Flag.unpainted)) Unpainted.setEntity(Unpainted.push(), entity);
  return true;
}

function addSheet(root: i32): void {
  if (!enlist(root)) return;
  const row = Sheets.push();
  Sheets.setRoot(row, root);
  Sheets.setOuter(row, 0);
}

function addWindow(entity: i32, safe: v128, large: bool): void {
  const row = Windows.push();
  Windows.setEntity(row, entity);
  v128.store(Windows.safeAt(row), safe);
  Windows.setArea(row, large ? areaOf(currentView(entity)) : 0);
}

function listChild(entity: i32, basis: i32, clip: i32, view: v128): void {
  if (Pose.basis(entity) != basis) invalidate(entity, Dirty.pose);
  Pose.setBasis(entity, basis);
  if (has(entity, Flag.sheet)) {
    addEntry(entity, Role.portal, clip);
    addSheet(entity);
  } else {
    enlist(entity);
    listSubtree(entity, Role.actor, clip, view);
  }
}

/** A plain leaf that has moved out of view by itself stays listed: each return would cost a new list, and it costs little. */
function roams(entity: i32): bool {
  const plain = !Tree.firstChild(entity) && !has(entity, Flag.content | Flag.sheet | Flag.painter);
  return plain && Listing.build(entity) == build - 1 && (Status.dirty(entity) & Dirty.pose) != 0;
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
  const pose = role == Role.head ? 0 : entity;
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
  Sheets.setCount(0);
  Windows.setCount(0);
  Unpainted.setCount(0);
}

/** Builds the paint list anew, at the cost of what is seen and of its culled siblings. */
export function buildList(stage: i32): void {
  clearList();
  Sheets.setRoot(Sheets.push(), stage);
  for (sheet = 0; sheet < Sheets.count(); sheet++) {
    const root = Sheets.root(sheet);
    Sheets.setFirstEntry(sheet, Listed.count());
    Sheets.setFirstClip(sheet, ListedClips.count());
    if (sheet) listSubtree(root, Role.head, 0, sheetView(root));
    else {
      if (Tree.visible(stage)) listChild(stage, 0, 0, inflate(sheetView(stage), MARGIN));
      for (let row = 0; row < Sources.count(); row++) addSheet(Sources.entity(row));
    }
    Sheets.setClipCount(sheet, ListedClips.count() - Sheets.firstClip(sheet));
  }
}

/** The entry after a sheet's last. */
export function sheetEnd(row: i32): i32 {
  return row + 1 < Sheets.count() ? Sheets.firstEntry(row + 1) : Listed.count();
}

/** The row of `Pose` that an entry is drawn with: a sheet's head lies on it untransformed. @inline */
export function poseOf(entry: i32): i32 {
  return Listed.role(entry) == Role.head ? 0 : Listed.entity(entry);
}
