import { column, table } from './world/table.ts';

/** The values of `justifyContent`, `alignContent`, `alignItems` and `alignSelf`. Each property takes some of them. */
export const FlexAlign = {
  /** For `alignSelf`: the container's `alignItems` applies. */
  auto: 0,
  stretch: 1,
  flexStart: 2,
  flexEnd: 3,
  /** Unlike `flexStart` and `flexEnd`, these two ignore a reversed direction or wrap. */
  start: 4,
  end: 5,
  center: 6,
  baseline: 7,
  spaceBetween: 8,
  spaceAround: 9,
  spaceEvenly: 10,
} as const;

/**
 * What the flex algorithm has found out about each child, in the same row as the child has in `Items`. Sizes include
 * the child's padding, and leave out its margins.
 */
export const FlexItems = table('list', {
  /** The flex base size: the size on the main axis from which the item grows or shrinks. */
  baseSize: column('f32'),
  /** The limits of the item's size on the main axis. */
  minSize: column('f32'),
  maxSize: column('f32'),
  /** The sum of the item's two margins on the main axis. */
  margins: column('f32'),
  /** The hypothetical main size at first, and the final one after the flexible lengths are resolved. */
  mainSize: column('f32'),
  /** The item's `grow` or `shrink`, whichever its line uses. It is 0 once the item is frozen. */
  factor: column('f32'),
  /** The item's weight when the free space is shared out. */
  weight: column('f32'),
  /** How far the item's limits have moved it from its share. */
  violation: column('f32'),
  /** The hypothetical cross size at first, and the final one after stretching. */
  crossSize: column('f32'),
  /** For an item that is aligned by its baseline, the distance to that from its top. */
  baseline: column('f32'),
  /** Where the item's margin box starts on each axis, counted in the directions in which items and lines follow. */
  mainStart: column('f32'),
  crossStart: column('f32'),
  /** The `FlexAlign` that applies to the item on the cross axis. */
  align: column('u8'),
});

/** A stack of the lines of the flex containers that are being laid out. */
export const FlexLines = table('list', {
  /** The line's items are the rows of `FlexItems` from `first` up to `end`. */
  first: column('i32'),
  end: column('i32'),
  /** The sum of the items' sizes on the main axis, with their margins and the gaps. */
  length: column('f32'),
  crossSize: column('f32'),
  /** The distance from the line's start to the baseline that its items share. */
  ascent: column('f32'),
});
