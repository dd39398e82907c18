import { Items, LayoutState, Tree } from '../generated/columns';
import { is } from './axis';

// Managers work on a snapshot of their children, so a call out may edit the tree under them.

/** Takes rows from the top of the stack, and returns the first. `Items.setCount` of it gives them back. */
export function takeItems(count: i32): i32 {
  const first = Items.count();
  Items.setCount(first + count);
  return first;
}

/** Stacks the children that take part, from the row returned up to `Items.count()`. */
export function gather(container: i32): i32 {
  const first = Items.count();
  let end = first;
  for (let child = Tree.firstChild(container); child; child = Tree.nextSibling(child)) {
    if (!is(child, LayoutState.takesPart)) continue;
    Items.reserve(end + 1);
    Items.setEntity(end++, child);
  }
  Items.setCount(end);
  return first;
}

/** An item's request. @inline */
export function itemRequest(item: i32): v128 {
  return v128.load64_zero(Items.requestAt(item));
}

/** Sets an item's request. @inline */
export function setItemRequest(item: i32, request: v128): void {
  v128.store64_lane(Items.requestAt(item), request, 0);
}
