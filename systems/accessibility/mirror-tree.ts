import type { MirrorPosition } from '../../components/page.ts';
import type { World } from '../../components/world/world.ts';
import type { ActorSubset } from './actor-subset.ts';

// The accessibility mirror's tree is the actors' tree without the actors that are hidden or not mirrored. The children
// of an actor that is not mirrored take its place.

/** The nearest ancestor of an actor that is mirrored, or 0. */
function mirrorParent({ Tree }: World, mirrored: ActorSubset, entity: number): number {
  let ancestor = Tree.parent[entity];
  while (ancestor && !mirrored.has(ancestor)) ancestor = Tree.parent[ancestor];
  return ancestor;
}

/** The last of the outermost visible mirrored actors in a subtree, or 0. */
function lastNodeWithin(world: World, mirrored: ActorSubset, root: number): number {
  if (!world.Tree.visible[root] || !mirrored.hasWithin(root)) return 0;
  if (mirrored.has(root)) return root;
  for (const child of mirrored.branches(root, true)) {
    const last = lastNodeWithin(world, mirrored, child);
    if (last) return last;
  }
  return 0;
}

/** Where a visible mirrored actor belongs in the mirror's tree. */
function positionOf(world: World, mirrored: ActorSubset, id: number): MirrorPosition {
  const { Tree } = world;
  const parent = mirrorParent(world, mirrored, id);
  for (let at = id; at !== parent; at = Tree.parent[at]) {
    for (let sibling = Tree.previousSibling[at]; sibling; sibling = Tree.previousSibling[sibling]) {
      const previousSibling = lastNodeWithin(world, mirrored, sibling);
      if (previousSibling) return { id, parent, previousSibling };
    }
  }
  return { id, parent, previousSibling: 0 };
}

/**
 * The positions of some visible mirrored actors. Each comes after those of its parent and its previous sibling, so the
 * page can insert the elements one by one.
 */
export function mirrorPositions(world: World, mirrored: ActorSubset, ids: Iterable<number>): MirrorPosition[] {
  const pending = new Set(ids);
  const positions: MirrorPosition[] = [];
  for (const id of pending) {
    // The run of pending nodes that this one depends on. A first child depends on its parent, and any other node on its
    // previous sibling.
    const run: MirrorPosition[] = [];
    for (let at = id; pending.delete(at); ) {
      const position = positionOf(world, mirrored, at);
      run.push(position);
      at = position.previousSibling || position.parent;
    }
    for (const position of run.reverse()) positions.push(position);
  }
  return positions;
}
