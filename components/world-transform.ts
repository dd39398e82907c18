import { column, table } from './world/table.ts';

/**
 * The lanes of a transform record, which the GPU reads as two texels. The first six are a 2 × 3 matrix, and `motion` is
 * as in components/motion.ts. A record that leaves its plane has minus its row of `WorldTransform3D` in that lane. It
 * uses the matrix there in place of its own, and keeps its motion in the lane `x`.
 */
export const RecordLane = { a: 0, b: 1, c: 2, d: 3, x: 4, y: 5, opacity: 6, motion: 7 } as const;

const record = column('f32', { lanes: Object.keys(RecordLane).length });

/** Where each listed actor lies relative to its transform root, and its opacity there. Row 0 is the identity. */
export const WorldTransform = table('actor-output', {
  record,
  /** The actor whose record this one builds on: its parent, or 0 if the parent is a transform root. */
  basis: column('i32'),
  /** The row of `WorldTransform3D` that it has needed since it appeared, or 0. */
  ownRow3D: column('i32'),
});

/** An actor with at least this many descendants is a transform root. */
export const ROOT_DESCENDANTS = 64;

/**
 * A pool of transform roots. The descendants of a root keep their records relative to it, and the vertex shader applies
 * the root's, so moving or scrolling a large subtree changes one matrix. The stage, a render group's root, an actor with
 * a child transform and one with many descendants are roots. Row 0 is the identity.
 */
export const TransformRoots = table('list', {
  /** From the coordinates of the root's children to those of its render group. */
  record,
  entity: column('i32'),
  /** The row of `WorldTransform3D` that belongs to this row, once it has needed one. */
  ownRow3D: column('i32'),
  /** The number of the last scene update in which the record had to be computed, and in which it was. */
  staleAt: column('i32'),
  checkedAt: column('i32'),
  /** The number of the last scene update that counted its descendants. */
  countedAt: column('i32'),
  /** How its children were last seen to be scaled: the matrix to device pixels, and bits for being cloned and 3D. */
  shownLinear: column('f32', { lanes: 4 }),
  shownIndirectly: column('u8'),
  /** A number that no other root has had, which it gets anew whenever those change. */
  scaleId: column('i32'),
  /** The part of the children's coordinates that is drawn, and a wider part that is near the view. */
  view: column('f32', { lanes: 4 }),
  nearView: column('f32', { lanes: 4 }),
  /** The number of the culling for which those two hold. */
  culledAt: column('i32'),
  /** Whether the record was the identity then. The draw list leaves such a root out. */
  wasIdentity: column('u8'),
  nextFree: column('i32'),
});

/** A pool of the 4 × 4 matrices of the records that are not flat. */
export const WorldTransform3D = table('list', { matrix: column('f32', { lanes: 16 }), nextFree: column('i32') });

/** The actors whose records have changed since the last upload, while they are few. */
export const ChangedTransforms = table('list', { entity: column('i32') });

/** Scattered records, packed for the GPU to put in place: a texel's index, then its four words. */
export const Patches = table('list', { words: column('u32', { lanes: 5 }) });
