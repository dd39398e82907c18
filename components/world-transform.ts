import { column, table } from './world/table.ts';

/** Where a listed actor lies on its sheet. The GPU reads these records as they are; row 0 is the identity. */
export const WorldTransform = table('actor-output', {
  /** a, b, c, d, x, y of a 2 × 3 matrix; the inherited opacity; and 0, or the row of `WorldTransform3D` to use instead. */
  record: column('f32', { lanes: 8 }),
  /** The actor whose pose its own builds on, or 0; complemented if a child transform lies between. */
  basis: column('i32'),
  /** The row of `WorldTransform3D` that belongs to this id, once it has needed one. */
  row3D: column('i32'),
});

/** The 4 × 4 matrices of the actors that do not lie flat on their sheet. */
export const WorldTransform3D = table('list', { matrix: column('f32', { lanes: 16 }) });

/** The actors posed since the last upload, while they are few. Once it is full, only their span is known. */
export const ChangedTransforms = table('list', { entity: column('i32') });

/** Scattered poses, packed for the GPU to put in place: a texel's index, then its four words. */
export const Patches = table('list', { words: column('u32', { lanes: 5 }) });
