import { Dirty } from './dirty.ts';
import { column, table } from './world/table.ts';

const paint = column('u32', { property: 'color', invalidates: Dirty.style | Dirty.sizeNeeded });
const thickness = column('f32', { property: 'length', min: 0, invalidates: Dirty.style | Dirty.sizeNeeded });

/** The values of `Style.blendMode`. */
export const BlendMode = { inherit: 0, normal: 1, add: 2, multiply: 3, screen: 4 } as const;

/** How an actor's own box is painted. A colour is the bytes red, green, blue and alpha, not premultiplied. */
export const Style = table('actor', {
  opacity: column('f32', { property: 'number', initial: 1, min: 0, max: 1, invalidates: Dirty.transform }),
  backgroundColor: paint,
  /** NaN stands for a radius at each corner; see `Decorations.radii`. */
  cornerRadius: thickness,
  borderWidth: thickness,
  borderColor: column('u32', { ...paint, initial: 0xff000000 }),
  /** Multiplies the colours of its content quads. */
  tint: column('u32', { property: 'color', initial: 0xffffffff, invalidates: Dirty.style }),
  blendMode: column('u8', { property: Object.keys(BlendMode), invalidates: Dirty.list | Dirty.style }),
  clipToAllocation: column('u8', { property: 'boolean', invalidates: Dirty.list | Dirty.style | Dirty.sizeNeeded }),
  /** The row of `Boxes` that clips it in place of its allocation, or 0. */
  clipBox: column('i32'),
  /** The row of `Boxes` in which it is picked in place of its allocation, or 0. */
  hitBox: column('i32'),
  /** The row of `Boxes` with how far code or content paints beyond each side of its allocation, or 0. */
  overhang: column('i32'),
  /** The row of `Boxes` with how far its effects spread its whole subtree on each side, or 0. */
  spread: column('i32'),
});

/** A pool of boxes: left, top, right, bottom. Row 0 carries one into or out of a kernel. */
export const Boxes = table('list', { edges: column('f32', { lanes: 4 }) });
