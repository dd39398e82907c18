import { ALIGN_BITS, Align, Items, Layout, LayoutParams } from '../generated/columns';
import { add, splat } from '../world/vector';
import { fillWhereExpanding, givenPosition, position, sizeOn, X, Y } from './axis';
import { request } from './request';
import { allocate } from './slot';

const START = Align.start | (Align.start << ALIGN_BITS);

/** The request of a bin: the farthest that a child reaches. */
export function measureBin(first: i32, end: i32, axis: i32, forSize: f32): v128 {
  let reach = splat(0);
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    reach = f32x4.pmax(reach, add(request(child, axis, forSize), splat(position(child, axis))));
  }
  return reach;
}

/** Gives each child the room from its position to the far edges. */
export function arrangeBin(container: i32, first: i32, end: i32, box: v128): void {
  const alignment = LayoutParams.childAlignment(Layout.params(container));
  for (let item = first; item < end; item++) {
    const child = Items.entity(item);
    const x = position(child, X);
    const y = position(child, Y);
    const placed = !isNaN(givenPosition(child, X)) || !isNaN(givenPosition(child, Y));
    const slot = f32x4(x, y, sizeOn(box, X) - x, sizeOn(box, Y) - y);
    allocate(child, slot, fillWhereExpanding(child, placed ? START : alignment));
  }
}
