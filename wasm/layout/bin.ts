import { ALIGN_BITS, Align, Items, Layout, LayoutParams } from '../generated/columns';
import { add, splat } from '../world/vector';
import { sizeOn, X, Y } from './axis';
import { request } from './request';
import { givenPosition, position } from './sizes';
import { assignSlot } from './slot';
import { fillWhereExpanding } from './state';

const START = Align.start | (Align.start << ALIGN_BITS);

/** Measures a bin layout: its request is the farthest edge of any child, counting the child's position. */
export function measureBin(first: i32, end: i32, axis: i32, forSize: f32): v128 {
  let reach = splat(0);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    reach = f32x4.pmax(reach, add(request(child, axis, forSize), splat(position(child, axis))));
  }
  return reach;
}

/** Gives each child of a bin the slot from the child's own position to the container's far edges. */
export function arrangeBin(container: i32, first: i32, end: i32, box: v128): void {
  const alignment = LayoutParams.childAlignment(Layout.params(container));
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const x = position(child, X);
    const y = position(child, Y);
    const placed = !isNaN(givenPosition(child, X)) || !isNaN(givenPosition(child, Y));
    const slot = f32x4(x, y, sizeOn(box, X) - x, sizeOn(box, Y) - y);
    assignSlot(child, slot, fillWhereExpanding(child, placed ? START : alignment));
  }
}
