import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';

/**
 * The place from which the keys go on after the focused actor has been disabled, hidden or removed. HTML calls it the
 * sequential focus navigation starting point.
 */
export class StartingPoint {
  /** The actor that had the focus last, unless the user or the program has since given it to the stage. */
  actor: Actor | undefined;
  /** The parent that this actor had then. */
  parent: Actor | null = null;
  /** That actor's entity or, once it has left its place, the entity just before the place in tree order. */
  anchor = 0;

  constructor(world: World) {
    world.hooks.reparented.add((child, from, _to, previousSibling) => {
      const { Tree } = world;
      let at = from && this.anchor;
      while (at && at !== child) at = Tree.parent[at];
      if (!at) return;
      this.anchor = from;
      for (let last = previousSibling; last; last = Tree.lastChild[last]) this.anchor = last;
    });
  }

  /** Puts the point at an actor, or clears it. The stage, and an actor outside the tree, are no place to go on from. */
  set(actor?: Actor): void {
    this.parent = actor && !actor.destroyed ? actor.parent : null;
    this.actor = this.parent ? actor : undefined;
    this.anchor = this.actor?.entity ?? 0;
  }
}
