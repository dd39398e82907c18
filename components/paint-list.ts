import { column, table } from './world/table.ts';

/**
 * The paint list is kept from frame to frame. It holds the visible actors that are not culled, in paint order, on
 * sheets. Sheet 0 is the stage. An actor that is cloned or drawn offscreen has a sheet of its own, in its own
 * coordinates: it heads that sheet, and stands as a portal on its parent's.
 */
export const Listed = table('list', {
  entity: column('i32'),
  /** The entry after its subtree. */
  end: column('i32'),
  /** Its quads run from here to the next entry's first. */
  firstQuad: column('i32'),
  /** The row of `ListedClips` that binds it, or 0. */
  clip: column('i32'),
  /** The row of `RenderGroups` that it is on. */
  group: column('i32'),
  role: column('u8'),
});

/** What an entry of the paint list stands for. */
export const Role = { actor: 0, groupRoot: 1, placeholder: 2 } as const;

/** An actor's place in the paint list. */
export const Listing = table('actor-output', {
  /** Its row of `Listed`, while it is flagged as listed: the head's, if it has a sheet. */
  entry: column('i32'),
  /** The last build of the list that it was in. */
  build: column('i32'),
});

/** Each sheet's root, and its runs of entries, clips and commands. */
export const RenderGroups = table('list', {
  root: column('i32'),
  /** The sheet that its portal is on. */
  outer: column('i32'),
  firstEntry: column('i32'),
  firstClip: column('i32'),
  clipCount: column('i32'),
  firstCommand: column('i32'),
  commandCount: column('i32'),
});

/** The actors that clones show. Their sheets are listed even when they are hidden or outside the tree. */
export const Sources = table('list', { entity: column('i32') });

/** The clips in the paint list, from row 1: the entry that clips, and the row of the clip around it. */
export const ListedClips = table('list', { entry: column('i32'), outer: column('i32') });

/** A box around all that an unlisted actor's subtree paints or can be picked at, before its parent's child transform. */
export const Bounds = table('actor-output', { inParent: column('f32', { lanes: 4 }) });

/** For actors whose children were culled: the list holds while what is seen of them stays within `safe`. */
export const CullRects = table('list', {
  entity: column('i32'),
  /** The box, among its children, for which they were listed. */
  safe: column('f32', { lanes: 4 }),
  /** The area that was seen then, if much can be saved by listing again once it shrinks; else 0. */
  area: column('f32'),
});

/** The actors whose looks have changed in this update, while they are few enough to damage one by one. */
export const Changed = table('list', { entity: column('i32') });

/** The changed actors that are more than listed leaves: branches, culled ones, and those with a new place. */
export const DirtyBranches = table('list', { entity: column('i32') });

/** Culled actors that have changed, and may have come into view. */
export const DirtyCulled = table('list', { entity: column('i32') });

/** What has changed since the last frame was drawn, in row 0. */
export const Damage = table('list', {
  /** Left, top, right and bottom in stage pixels; empty when left exceeds right. */
  box: column('f32', { lanes: 4 }),
  /** Something has changed, even if the box is empty: it may be on another sheet. */
  any: column('u8'),
});
