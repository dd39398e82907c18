import { Tree } from '../generated/columns';

/** The generations below an actor. */
export function subtreeHeight(entity: i32): i32 {
  let height = 0;
  for (let child = Tree.firstChild(entity); child; child = Tree.nextSibling(child)) {
    height = max(height, 1 + subtreeHeight(child));
  }
  return height;
}
