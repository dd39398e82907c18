import { column, table } from './world/table.ts';

/** What is out of date about an actor. The phase that mends it clears the bit. */
export const Dirty = {
  /** Layout: the actor's x or y has changed. */
  position: 1,
  /** Layout: the actor's size request, or the way that it sits in its slot, has changed. */
  request: 2,
  /** Layout: the actor's children or content must be measured again, and its children given new slots. */
  arrange: 4,
  /** Layout: the text direction that the actor's subtree inherits may have changed. */
  inherit: 8,
  /** Its matrix or opacity, and so its descendants'. */
  transform: 16,
  /** It may have left the plane of its parent, or returned to it. */
  transform3D: 32,
  /** Its quads: colour, size, corners, border. */
  style: 64,
  /** What its content shows. */
  content: 128,
  /** Whether and where its subtree stands in the paint list. */
  list: 256,
  /** A property that a listener may be watching. */
  touched: 512,
  /** Layout: something may have started to depend on the actor's size, so it may not stay `Flag.sizeDeferred`. */
  sizeNeeded: 32768,
  /** Layout: the actor's width or height has changed. */
  size: 16384,
} as const;

/** Lasting facts about an actor that kernels branch on. */
export const Flag = {
  /** Hidden from its parent's user. */
  internal: 1,
  /** Someone listens for changes of its properties or its allocation. */
  watched: 2,
  /** No manager, margin, constraint or transition moves the actor, so x and y are copied straight to its allocation. */
  fixedPosition: 4,
  /** Its own transform needs a 4 × 4 matrix. */
  is3D: 8,
  /** It stands in the paint list, so its pose is kept up to date. */
  listed: 16,
  /** `Bounds.inParent` is up to date. */
  bounded: 32,
  /** It is listed and has listed children. */
  branch: 64,
  /** Its subtree is painted from a sheet of its own. */
  renderGroup: 128,
  /** Something on its sheet has changed since the last frame. */
  repainted: 256,
  /** Code paints after its content and before its children. */
  painter: 512,
  /** It has content, which is asked for pieces once the actor is listed. */
  content: 1024,
  /** Its pieces are out of date. */
  staleContent: 2048,
  /** Its sheet is bent, so picking asks where a point lies on it. */
  bent: 4096,
  /** The actor moves to each new allocation by a transition. */
  layoutTransition: 1 << 24,
  /** The actor has a layout transition but no box to start it from, so it takes its next allocation at once. */
  arriving: 1 << 25,
  /** The allocation's size is out of date, because nothing depends on it. `updateAllocation` computes it on demand. */
  sizeDeferred: 1 << 29,
  /**
   * While the actor is `fixedPosition`, width and height are also copied straight to its allocation, if both are set.
   */
  directResize: 1 << 28,
  /** The parent's cached request may have been computed from this actor's box, so moving the actor invalidates it. */
  inParentRequest: 1 << 30,
  /** Only JavaScript knows where it paints, so no kernel culls it. */
  unbounded: 8192,
  /** It is a portal or a painter, and it or an ancestor has changed since the last frame. */
  layerMoved: 16384,
} as const;

/** Each actor's `Dirty` and `Flag` bits. */
export const Status = table('actor-output', { dirty: column('u16'), flags: column('u32') });

/** Actors are scanned in pages of 2 to this power. */
export const PAGE_SHIFT = 8;

/** The union of the `Dirty` bits in each page, so that a scan costs what changed. */
export const DirtyPages = table('list', { dirty: column('u16') });

/** The watched actors that were touched since the last announcement. */
export const Touched = table('list', { entity: column('i32') });
