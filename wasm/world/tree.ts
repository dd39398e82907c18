import { Dirty, Flag, Tree } from '../generated/columns';
import { invalidate, tradeFlags } from './dirty';

/** Makes two children of a parent neighbours; 0 stands for an end of the list. @inline */
function join(parent: i32, first: i32, second: i32): void {
  if (first) Tree.setNextSibling(first, second);
  else Tree.setFirstChild(parent, second);
  if (second) Tree.setPreviousSibling(second, first);
  else Tree.setLastChild(parent, first);
}

/**
 * Moves a child under the parent `to` (0 for none), before a sibling (0 for the end). Returns the previous sibling that it
 * had, or −1 if it is there already.
 */
export function moveChild(child: i32, to: i32, before: i32): i32 {
  const from = Tree.parent(child);
  if (before == child || (from == to && Tree.nextSibling(child) == before)) return -1;
  const previous = Tree.previousSibling(child);
  if (from) {
    join(from, previous, Tree.nextSibling(child));
    invalidate(from, Dirty.arrange);
  }
  Tree.setParent(child, to);
  Tree.setPreviousSibling(child, 0);
  Tree.setNextSibling(child, 0);
  if (to) {
    join(to, before ? Tree.previousSibling(before) : Tree.lastChild(to), child);
    join(to, child, before);
    invalidate(to, Dirty.arrange);
  }
  invalidate(child, from == to ? Dirty.list : Dirty.list | Dirty.request | Dirty.inherit | Dirty.transform);
  if (from != to) tradeFlags(child, Flag.internal | Flag.fixedPosition, 0);
  return previous;
}

/** The generations below an actor. */
export function subtreeHeight(entity: i32): i32 {
  let height = 0;
  for (let child = Tree.firstChild(entity); child; child = Tree.nextSibling(child)) {
    height = max(height, 1 + subtreeHeight(child));
  }
  return height;
}

/** The number of an actor's descendants, without those below a hidden one. It stops counting at `limit`. */
export function countDescendants(entity: i32, limit: i32): i32 {
  let count = 0;
  for (let child = Tree.firstChild(entity); child && count < limit; child = Tree.nextSibling(child)) {
    count += 1 + (Tree.firstChild(child) && Tree.visible(child) ? countDescendants(child, limit - count - 1) : 0);
  }
  return count;
}
