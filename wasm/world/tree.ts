import { Tree } from '../generated/columns';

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
