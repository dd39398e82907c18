import { column, table } from './world/table.ts';

/** What is out of date about an actor. The phase that mends it clears the bit. */
export const Dirty = {
  /** Layout: its x or y. */
  position: 1,
  /** Layout: what it asks of its parent, or how it sits in its slot. */
  request: 2,
  /** Layout: its children's slots, and what they or its content ask for. */
  arrange: 4,
  /** Layout: what its subtree inherits, after a new parent or a new text direction. */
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
  /** Layout: whether anything depends on its size. */
  extent: 32768,
  /** Layout: its width or height. */
  size: 16384,
} as const;

/** Lasting facts about an actor that kernels branch on. */
export const Flag = {
  /** Hidden from its parent's user. */
  internal: 1,
  /** Someone listens for changes of its properties or its allocation. */
  watched: 2,
  /** Its allocation follows its x and y, and nothing else need be laid out when they change. */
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
  /** It goes to each new allocation by a transition. */
  layoutTransition: 1 << 24,
  /** It glides, but has no box to glide from, so it takes the next one at once. */
  arriving: 1 << 25,
  /** Its allocation's size is out of date, because nothing depends on it. `updateAllocation` works it out. */
  deferred: 1 << 29,
  /** While it is free, its allocation also follows its width and height, if both are set. */
  plain: 1 << 28,
  /** Its parent's request may have been made from its position and size. */
  counted: 1 << 30,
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
