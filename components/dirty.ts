import { column, table } from './world/table.ts';

/** What is out of date about an actor. A write sets a bit, and the phase that does the work clears it. */
export const Dirty = {
  /** Layout: the actor's x or y has changed. */
  position: 1,
  /** Layout: the actor's size request, or the way that it sits in its slot, has changed. */
  request: 2,
  /** Layout: the actor's children or content must be measured again, and its children given new slots. */
  arrange: 4,
  /** Layout: the text direction that the actor's subtree inherits may have changed. */
  inherit: 8,
  /** The actor's matrix or opacity has changed, so its world transform and its descendants' are out of date. */
  transform: 16,
  /** The actor may have become 3D, or flat again; see `Flag.is3D`. */
  transform3D: 32,
  /** The actor's quads must be written again, after a change of colour, size, corners or border. */
  style: 64,
  /** The actor's content must be asked again what it shows. */
  content: 128,
  /** The actor's subtree must be taken out of the paint list and, if it is still visible, put back in its place. */
  list: 256,
  /** The actor's `zIndex` has changed, so it may belong elsewhere among its siblings in the paint list. */
  order: 1024,
  /** A property has changed, which a `notify:` listener may be waiting for. */
  touched: 512,
  /** Layout: something may have started to depend on the actor's size, so it may not stay `Flag.sizeDeferred`. */
  sizeNeeded: 32768,
  /** Layout: the actor's width or height has changed. */
  size: 16384,
} as const;

/** Lasting facts about an actor that kernels branch on. */
export const Flag = {
  /** The actor is a part of a composite actor, and is left out of `children`. */
  internal: 1,
  /** Someone listens for changes of the actor's properties or its allocation. */
  watched: 2,
  /** No manager, margin, constraint or transition moves the actor, so x and y are copied straight to its allocation. */
  fixedPosition: 4,
  /** The actor's own transform needs a 4 × 4 matrix. */
  is3D: 8,
  /** Some child of the actor may have a `zIndex` other than 0, so the children are sorted before they are listed. */
  sortsChildren: 16,
  /** Some length of the actor was given in a unit, and is converted again when the stage rescales. */
  hasUnits: 32,
  /** The actor's class must see every assignment, as the stage's does. */
  interceptsWrites: 64,
  /** A tween drives one of the actor's columns. */
  tweened: 1 << 15,
  /** The actor's subtree is a render group of its own. */
  renderGroup: 128,
  /** Something in the actor's render group has changed since the last frame. */
  repainted: 256,
  /** JavaScript paints after the actor's content and before its children. */
  painter: 512,
  /** The actor has a content or a text, which gives it content quads. */
  content: 1024,
  /** The actor's content quads are out of date. They are asked for once it is near the view. */
  staleContent: 2048,
  /** The actor's render group is drawn on a bent surface, so picking must ask where a point lies on that. */
  bent: 4096,
  /** The actor has been in the paint list, and so is not a new one that has a destroyed one's id. */
  listedBefore: 1 << 19,
  /** The actor's `hitArea` is a function; see `PickCandidates`. */
  hitFunction: 1 << 21,
  /** The actor is a `Shape` or an `Ellipse`, so picking asks JavaScript whether a point lies on it. */
  pathShape: 1 << 27,
  /** The actor masks another, so it is neither drawn nor picked at its own place. */
  isMask: 1 << 22,
  /** Another actor masks this one. */
  hasMask: 1 << 23,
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
  /** Only JavaScript knows where the actor paints, so no kernel culls it. */
  unbounded: 8192,
  /** The actor is a layer, and it or one of its ancestors has changed since the last frame. */
  layerMoved: 16384,
} as const;

/** Each actor's `Dirty` and `Flag` bits. */
export const Status = table('actor-output', { dirty: column('u16'), flags: column('u32') });

/** Actors are scanned in pages of 2 to this power. */
export const PAGE_SHIFT = 8;

/** The union of the `Dirty` bits in each page, so that a scan costs what changed. */
export const DirtyPages = table('list', { dirty: column('u16') });

/** The result of the kernel `collectDirty`. */
export const DirtyActors = table('list', { entity: column('i32') });

/** The watched actors that were touched since the last announcement. */
export const Touched = table('list', { entity: column('i32') });
