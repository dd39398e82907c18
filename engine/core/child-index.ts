// Finds a child by its index. The tree is made of linked lists, so the last long list that was indexed is kept as an array.
import type { World } from '../../components/world/world.ts';
import { isInternal } from './navigation.ts';

/** Up to this index, following the links is as fast as an array. */
const NEAR = 32;

/** The public children of `parent`. It is 0 once they have changed. */
function indexedChildren(world: World) {
  const indexed = { parent: 0, children: [] as number[], expected: 0 };
  world.hooks.reparented.add((child, from) => {
    if (from === indexed.parent && child !== indexed.expected) indexed.parent = 0;
  });
  world.hooks.rearranged.add((child) => {
    if (child === indexed.expected) indexed.expected = 0;
    else if (world.Tree.parent[child] === indexed.parent) indexed.parent = 0;
  });
  return indexed;
}

/**
 * The sibling before which `child` must go to get an index among a parent's public children; 0 for the end. The caller
 * moves it there next.
 */
export function siblingAtIndex(world: World, parent: number, child: number, index: number, internal: boolean): number {
  const { firstChild, nextSibling } = world.Tree;
  if (index < NEAR || internal || isInternal(world, child)) {
    let at = firstChild[parent];
    for (let left = index; at && (at === child || isInternal(world, at) || left-- > 0); ) at = nextSibling[at];
    return at;
  }
  const indexed = world.resource(indexedChildren);
  const { children } = indexed;
  if (indexed.parent !== parent) {
    indexed.parent = parent;
    children.length = 0;
    for (let at = firstChild[parent]; at; at = nextSibling[at]) if (!isInternal(world, at)) children.push(at);
  }
  const isSibling = world.Tree.parent[child] === parent;
  if (isSibling) children.splice(children.indexOf(child), 1);
  const sibling = children[index] ?? 0;
  children.splice(index, 0, child);
  // The array already shows the coming move, unless the child is in its place and will not move.
  indexed.expected = isSibling && nextSibling[child] === sibling ? 0 : child;
  return sibling;
}
