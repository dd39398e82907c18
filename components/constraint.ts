import { column, table } from './world/table.ts';

/**
 * What a row of `Constraints` does to a slot. A `sourceOnly` row does nothing but track a source's box: a custom
 * constraint has one for each of its sources, followed by its `custom` row.
 */
export const ConstraintKind = { sourceOnly: 0, align: 1, bind: 2, snap: 3, custom: 4 } as const;

/** The active constraints. An actor's rows are adjacent, and come after those of every actor that it depends on. */
export const Constraints = table('list', {
  actor: column('i32'),
  kind: column('u8'),
  /** The source actor; 0 in a `custom` row. */
  source: column('i32'),
  /**
   * For align and bind, one bit for each of x, y, width and height that the constraint sets. For snap, the slot's edge
   * in the low two bits and the source's edge above them. Edges are numbered left, top, right, bottom.
   */
  mode: column('u8'),
  /** For align, the factor. For bind and snap, the offset in pixels. */
  amount: column('f32'),
  /** The source's box when the row was last applied, in the coordinates of the constrained actor's parent. */
  sourceBox: column('f32', { lanes: 4 }),
});

/** One row, which says whether `Constraints` is out of date and must be written again before solving. */
export const ConstraintOrder = table('list', { stale: column('u8') });
