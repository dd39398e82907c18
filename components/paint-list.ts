import { column, table } from './world/table.ts';

// The paint list holds the visible actors in paint order, and is kept from frame to frame. It is a linked list of small
// chunks, so an edit costs only the chunks that it touches, and culling can skip a whole chunk with one test.

/** The most entries in a chunk. */
export const CHUNK_SIZE = 64;

/** What a chunk holds, as bits. With none, it holds ordinary actors. With any, it holds exactly one entry. */
export const Role = {
  /** The first entry of a render group: the group's root, untransformed. */
  groupRoot: 1,
  /** The place of a render group among its root's siblings. The compositor draws the group there. */
  placeholder: 2,
  /** An actor after whose quads JavaScript paints: a clone, or one with a `paint` method. */
  painter: 4,
} as const;

/** The bits of `Chunks.state`. */
export const ChunkState = {
  /** Entries have come or gone, or have other quads, so the chunk's slabs must be filled again. */
  edited: 1,
  /** Some entry may be picked outside its allocation. */
  hitBoxes: 32,
  /** `Chunks.bounds` is out of date. */
  staleBounds: 2,
  /** Some entry may have `Flag.staleContent`. */
  staleContent: 4,
  /** Entries have been removed, and their slots are still there. */
  hasGaps: 8,
  /** Its entries lie against each other, and their seams have been found. */
  tiles: 64,
  /** Its entries lie against each other on whole device pixels, and need no seams until they leave those. */
  tilesOnGrid: 128,
} as const;

/** A pool of chunks. The entries of one chunk are in the same render group, and below the same transform root. */
export const Chunks = table('list', {
  /** The entries' actors. A slot holds 0 if it is unused, or its entry has just been removed. */
  entity: column('i32', { lanes: CHUNK_SIZE }),
  /** Each entry's depth in its render group. An entry's subtree is the deeper entries that follow it. */
  depth: column('u16', { lanes: CHUNK_SIZE }),
  /** The slots in use. */
  length: column('u8'),
  /** No entry is less deep than this, which lets the search for a subtree's end skip the chunk. */
  minDepth: column('u16', { initial: 0xffff }),
  role: column('u8'),
  state: column('u8'),
  previous: column('i32'),
  next: column('i32'),
  /** The chunk's row of `RenderGroups`; 0 in a free chunk. */
  group: column('i32'),
  /** The chunk's row of `TransformRoots`; 0 if its entries lie directly in the group's coordinates. */
  root: column('i32'),
  /** The row of `ListedClips` that all of its entries have, or −1 if they differ. */
  clip: column('i32'),
  /** The first row of `QuadSlabs` that holds its quads. */
  firstSlab: column('i32'),
  /** The box around all that its entries paint or can be picked at, in its transform root's coordinates. */
  bounds: column('f32', { lanes: 4 }),
  /** The number of the last scene update that changed it. */
  changedAt: column('i32'),
  /** The `ContentScale.checkedFor` that its entries share. If they differ, it is the most urgent `ScaleCheck`. */
  checkedFor: column('i32'),
  /** The number of the last culling that found it near the view. */
  nearAt: column('i32'),
  /** Whether that culling found it in the view itself. */
  drawn: column('u8'),
  /** The number of the scene update for which its seams were found, and of the last search for seams that saw it drawn. */
  seamsFoundAt: column('i32'),
  seamsSeenAt: column('i32'),
  nextFree: column('i32'),
});

/** The chunks that have changed in the scene update under way. */
export const ChangedChunks = table('list', { chunk: column('i32') });

/** The chunks that the draw list draws. Those of one render group are in paint order. */
export const DrawnChunks = table('list', { chunk: column('i32') });

/** An actor's place in the paint list. After the actor is destroyed, it holds until the next scene update. */
export const Listing = table('actor-output', {
  /** The chunk with the actor's entry or its placeholder; 0 if it has neither. */
  chunk: column('i32'),
  /** The row of `RenderGroups` of which the actor is the root, or 0. */
  group: column('i32'),
  /** The row of `TransformRoots` for the actor's children, or 0 if it is no transform root. */
  root: column('i32'),
  /** The innermost row of `ListedClips` that clips the entry in `chunk`, or 0. */
  clip: column('i32'),
  /** The `BlendMode` that the entry has or inherits, from within its render group. */
  blendMode: column('u8'),
  /** The actor's first row of `Quads`, and how many it has. */
  firstQuad: column('i32'),
  quadCount: column('i32'),
  /** The clip and the blend mode that they were written for, packed into one number. */
  quadContext: column('i32'),
  /** The one of those in which an image fills the actor, or 0. */
  imageQuad: column('i32'),
  /** The sides at which a tile that is painted later lies against it, as bits for left, top, right and bottom. */
  seams: column('u8'),
  /** The number of the last scene update that removed its entry. */
  removedAt: column('i32'),
});

/** The actors with several quads whose entries this scene update has removed. Those that stay out give their quads back. */
export const Unlisted = table('list', { entity: column('i32') });

/** The row of `RenderGroups` that is drawn on the canvas. */
export const STAGE_GROUP = 1;

/**
 * A pool of render groups. Each is a paint list of its own, in its root's coordinates. An actor that is cloned or drawn
 * offscreen is the root of one, so that its subtree can be drawn anywhere, and more than once.
 */
export const RenderGroups = table('list', {
  /** The group's root; 0 for `STAGE_GROUP`, whose first chunk is empty. */
  entity: column('i32'),
  firstChunk: column('i32'),
  lastChunk: column('i32'),
  /** The row of `ListedClips` by which the root clips, or 0. */
  clip: column('i32'),
  /** How many rows of `ListedClips` belong to the group, and the first of those that are unused. */
  clipCount: column('i32'),
  spareClip: column('i32'),
  /** The number of the last scene update in which a clone showed it. */
  clonedAt: column('i32'),
  /** Whether it may be seen. Only then are its runs of `ActiveClips` and `Commands` valid. */
  inView: column('u8'),
  firstActiveClip: column('i32'),
  activeClipCount: column('i32'),
  firstCommand: column('i32'),
  commandCount: column('i32'),
  nextFree: column('i32'),
});

/** The render groups that may be seen, `STAGE_GROUP` first. */
export const GroupsInView = table('list', { group: column('i32') });

/** The actors that clones show, and the masks. They have render groups even when they are hidden or outside the tree. */
export const Sources = table('list', { entity: column('i32') });

/** A pool of the clips in the paint list. */
export const ListedClips = table('list', {
  /** The actor that clips. */
  entity: column('i32'),
  /** The actor whose world transform places the clip: `entity`, or 0 if that is the root of this render group. */
  placedBy: column('i32'),
  /** What the clip leaves, in its actor's coordinates, as of the last scene update. */
  box: column('f32', { lanes: 4 }),
  /** The clip around it, or 0. In an unused row, the group's next unused row. */
  outer: column('i32'),
  /** Its number within its render group, from 1. Quads name their clip by this. */
  index: column('i32'),
  /** The number of the last culling that put it in `ActiveClips`. */
  activeAt: column('i32'),
  nextFree: column('i32'),
});

/** The clips of the chunks that are drawn, group by group. A clip comes after the clips around it. */
export const ActiveClips = table('list', { clip: column('i32') });

/** A stack of siblings that are being sorted by `zIndex`. Each is an entity and its sorting key. */
export const SortedSiblings = table('list', { pair: column('u32', { lanes: 2 }) });

/** A copy of the entries that are being sorted where they are. */
export const SortedEntries = table('list', { entity: column('i32'), depth: column('u16') });

/** The actors that have changed in this scene update, while they are few enough to damage one by one. */
export const Changed = table('list', { entity: column('i32') });

/** What has changed since the last frame was drawn, in row 0. */
export const Damage = table('list', {
  /** Left, top, right and bottom in stage pixels. It is empty when left exceeds right. */
  box: column('f32', { lanes: 4 }),
  /** Whether a frame is due even if the box is empty, since a change may be in another render group. */
  any: column('u8'),
  /** Whether any layer may have moved, also one without `Flag.layerMoved`. */
  layersMoved: column('u8'),
});
