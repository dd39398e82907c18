// The clips in the paint list. Each keeps its number within its render group for as long as it is listed.
import { ListedClips, RenderGroups } from '../generated/columns';
import { isFlat, MATRIX } from '../transform/matrix';
import { entryMatrix } from '../transform/roots';
import { clipBox, everything, intersection, mapBox } from './box';
import { invalidateDrawList } from './chunks';

const matrix = memory.data(MATRIX, 16);

/** Lists an actor's clip in a render group, inside the clip `outer`. */
export function addClip(group: i32, entity: i32, placedBy: i32, outer: i32): i32 {
  let clip = RenderGroups.spareClip(group);
  if (clip) RenderGroups.setSpareClip(group, ListedClips.outer(clip));
  else {
    clip = ListedClips.take();
    RenderGroups.setClipCount(group, RenderGroups.clipCount(group) + 1);
    ListedClips.setIndex(clip, RenderGroups.clipCount(group));
  }
  invalidateDrawList();
  ListedClips.setEntity(clip, entity);
  ListedClips.setPlacedBy(clip, placedBy);
  ListedClips.setOuter(clip, outer);
  v128.store(ListedClips.boxAt(clip), clipBox(entity));
  return clip;
}

/** Gives a clip back to its render group, if it is this actor's own and not an ancestor's. */
export function releaseClip(group: i32, clip: i32, entity: i32): void {
  if (ListedClips.entity(clip) != entity) return;
  invalidateDrawList();
  ListedClips.setEntity(clip, 0);
  ListedClips.setOuter(clip, RenderGroups.spareClip(group));
  RenderGroups.setSpareClip(group, clip);
}

/** Frees the clips of a render group that has no entries left. */
export function releaseGroupClips(group: i32): void {
  for (let clip = RenderGroups.spareClip(group), next = 0; clip; clip = next) {
    next = ListedClips.outer(clip);
    ListedClips.release(clip);
  }
}

/**
 * The box around what a clip and the clips around it leave, as a matrix shows their render group. With 0 for the
 * matrix, the box is in the group's own plane, and the clips that leave that plane are ignored.
 */
export function clipExtent(groupMatrix: usize, clip: i32): v128 {
  let box = everything();
  for (let at = clip; at; at = ListedClips.outer(at)) {
    entryMatrix(matrix, groupMatrix, ListedClips.placedBy(at));
    if (groupMatrix || isFlat(matrix)) box = intersection(box, mapBox(matrix, v128.load(ListedClips.boxAt(at))));
  }
  return box;
}
