import { Dirty, DirtyBranches, Flag, Listing, RenderGroups, StaleContents, Tree } from '../generated/columns';
import { updateWorldTransforms } from '../transform/update';
import {
  anyDirty,
  clearDirty,
  dirtyBlocks,
  dirtyLanes,
  firstBlock,
  flaggedLanes,
  has,
  nextDirty,
  nextDirtyPage,
  PAGE,
  setFlag,
} from '../world/dirty';
import { SEEN, stirredIntoView, stirSurveyed, windowsOutgrown } from './cull';
import { collectChanged, damageChanged } from './damage';
import { buildList } from './list';
import { buildQuads, rewriteQuads } from './quads';

/** Lists the changed actors that are more than listed leaves in `DirtyBranches`. */
function surveyChanges(): void {
  DirtyBranches.setCount(0);
  for (let page = nextDirtyPage(0, SEEN); page >= 0; page = nextDirtyPage(page + PAGE, SEEN)) {
    for (let blocks = dirtyBlocks(page, SEEN); blocks; blocks &= blocks - 1) {
      const block = firstBlock(page, blocks);
      const leaves = v128.andnot(flaggedLanes(block, Flag.listed), flaggedLanes(block, Flag.branch));
      let lanes = i32x4.bitmask(v128.or(v128.andnot(dirtyLanes(block, SEEN), leaves), dirtyLanes(block, Dirty.list)));
      for (; lanes; lanes &= lanes - 1) DirtyBranches.setEntity(DirtyBranches.push(), block + ctz(lanes));
    }
  }
}

function queueContents(): void {
  for (let entity = nextDirty(0, Dirty.content); entity; entity = nextDirty(entity, Dirty.content)) {
    if (!has(entity, Flag.content) || has(entity, Flag.staleContent)) continue;
    setFlag(entity, Flag.staleContent, true);
    if (has(entity, Flag.listed)) StaleContents.setEntity(StaleContents.push(), entity);
  }
}

/** Whether an actor has left, joined or changed its place in the list. Edits outside it cost nothing here. */
function listEdited(stage: i32): bool {
  for (let entity = nextDirty(0, Dirty.list); entity; entity = nextDirty(entity, Dirty.list)) {
    if (entity == stage || has(entity, Flag.listed | Flag.unbounded) || has(Tree.parent(entity), Flag.listed))
      return true;
  }
  return false;
}

/** Rewrites the quads of the listed actors whose look has changed. Returns false if they no longer fit. */
function rewriteLooks(): bool {
  for (let entity = nextDirty(0, Dirty.style); entity; entity = nextDirty(entity, Dirty.style)) {
    if (has(entity, Flag.listed) && !rewriteQuads(Listing.entry(entity))) return false;
  }
  return true;
}

/** After layout, brings the paint list, the poses, the quads and the damage up to date. Returns whether it had work. */
export function updateScene(stage: i32): bool {
  if (!anyDirty(SEEN)) return false;
  RenderGroups.setRoot(0, stage);
  collectChanged();
  damageChanged();
  queueContents();
  surveyChanges();
  stirSurveyed();
  const relist = !RenderGroups.count() || listEdited(stage) || windowsOutgrown() || stirredIntoView();
  if (relist) {
    buildList(stage);
    // The list has new branches, and has outdated the poses of the actors that joined it.
    surveyChanges();
  }
  if (relist || !rewriteLooks()) buildQuads();
  updateWorldTransforms();
  damageChanged();
  clearDirty(SEEN | Dirty.transform3D);
  return true;
}
