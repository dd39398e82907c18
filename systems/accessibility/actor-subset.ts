import type { World } from '../../components/world/world.ts';

/**
 * Some of a stage's actors, such as the focusable ones, which can be walked in tree order from any actor. A bitecs query
 * has no such order, and would have to be sorted after every edit of the tree. This counts the members in each subtree
 * instead: a walk skips the subtrees that hold none, and moving a subtree only updates its old and new ancestors.
 */
export class ActorSubset {
  private readonly members = new Set<number>();
  /** The number of members in each actor's subtree, the actor included. Actors with none have no entry. */
  private readonly counts = new Map<number, number>();

  constructor(private readonly world: World) {
    world.hooks.reparented.add((child, from, to) => {
      const count = this.counts.get(child);
      if (!count) return;
      this.addToCounts(from, -count);
      this.addToCounts(to, count);
    });
    world.hooks.destroying.add((entity) => this.set(entity, false));
  }

  /** Whether an actor is a member. */
  has(entity: number): boolean {
    return this.members.has(entity);
  }

  /** Whether an actor or any of its descendants is a member. */
  hasWithin(entity: number): boolean {
    return this.counts.has(entity);
  }

  /** Adds or removes an actor. Returns whether that changed anything. */
  set(entity: number, isMember: boolean): boolean {
    if (isMember === this.members.has(entity)) return false;
    if (isMember) this.members.add(entity);
    else this.members.delete(entity);
    this.addToCounts(entity, isMember ? 1 : -1);
    return true;
  }

  /** An actor's children that are members or have one below them, first to last or, if `backward`, last to first. */
  *branches(entity: number, backward = false): Generator<number> {
    const { Tree } = this.world;
    let remaining = (this.counts.get(entity) ?? 0) - (this.has(entity) ? 1 : 0);
    let child = backward ? Tree.lastChild[entity] : Tree.firstChild[entity];
    for (; child && remaining; child = backward ? Tree.previousSibling[child] : Tree.nextSibling[child]) {
      const count = this.counts.get(child);
      if (!count) continue;
      remaining -= count;
      yield child;
    }
  }

  /** The members of a subtree, hidden ones too, each after its ancestors. */
  allWithin(root: number): number[] {
    const entities = [root];
    for (const entity of entities) for (const child of this.branches(entity)) entities.push(child);
    return entities.filter((entity) => this.has(entity));
  }

  /** The members of a subtree, in tree order or its reverse. Hidden actors and their descendants are left out. */
  *visibleWithin(root: number, backward = false): Generator<number> {
    if (!this.world.Tree.visible[root]) return;
    if (!backward && this.has(root)) yield root;
    for (const child of this.branches(root, backward)) yield* this.visibleWithin(child, backward);
    if (backward && this.has(root)) yield root;
  }

  /** The visible members within `root` that come after an actor in tree order, the nearest first. */
  *visibleAfter(entity: number, root: number): Generator<number> {
    const { Tree } = this.world;
    for (const child of this.branches(entity)) yield* this.visibleWithin(child);
    for (let at = entity; at && at !== root; at = Tree.parent[at]) {
      for (let sibling = Tree.nextSibling[at]; sibling; sibling = Tree.nextSibling[sibling]) {
        if (this.hasWithin(sibling)) yield* this.visibleWithin(sibling);
      }
    }
  }

  /** The visible members within `root` that come before an actor in tree order, the nearest first. */
  *visibleBefore(entity: number, root: number): Generator<number> {
    const { Tree } = this.world;
    for (let at = entity; at && at !== root; at = Tree.parent[at]) {
      for (let sibling = Tree.previousSibling[at]; sibling; sibling = Tree.previousSibling[sibling]) {
        if (this.hasWithin(sibling)) yield* this.visibleWithin(sibling, true);
      }
      if (this.has(Tree.parent[at])) yield Tree.parent[at];
    }
  }

  /** Changes the counts of an actor and all its ancestors. */
  private addToCounts(entity: number, change: number): void {
    for (let at = entity; at; at = this.world.Tree.parent[at]) {
      const count = (this.counts.get(at) ?? 0) + change;
      if (count) this.counts.set(at, count);
      else this.counts.delete(at);
    }
  }
}
