import { Items, LayoutState, Tree } from '../generated/columns';
import { hasState } from './state';

// `Items` is a stack of scratch rows. A manager works on a copy of its list of children there, so user code may edit
// the tree in the middle of a layout.

/** Pushes uninitialised items, and returns the index of the first. Pass that to `Items.setCount` to pop them. */
export function pushItems(count: i32): i32 {
  const first = Items.count();
  Items.setCount(first + count);
  return first;
}

/** Pushes an item for each child that is in the container's layout. Returns the first; they end at `Items.count()`. */
export function pushChildren(container: i32): i32 {
  const first = Items.count();
  let end = first;
  for (let child = Tree.firstChild(container); child; child = Tree.nextSibling(child)) {
    if (!hasState(child, LayoutState.inLayout)) continue;
    Items.reserve(end + 1);
    Items.setEntity(end++, child);
  }
  Items.setCount(end);
  return first;
}

/** The size request stored in an item. @inline */
export function itemRequest(item: i32): v128 {
  return v128.load64_zero(Items.requestAt(item));
}

/** Stores a size request in an item. @inline */
export function setItemRequest(item: i32, request: v128): void {
  v128.store64_lane(Items.requestAt(item), request, 0);
}
