import type { World } from '../../components/world/world.ts';

/**
 * Those of some actors that are visible within `root`, in tree order: each with its nearest ancestor among them, or 0.
 * It enters only the branches that hold one.
 */
export function inTreeOrder({ Tree }: World, entities: Iterable<number>, root: number): Map<number, number> {
  const wanted = new Set(entities);
  /** For each actor on the way to a wanted one, its children that are on the way too. */
  const branches = new Map<number, Set<number>>();
  for (const entity of wanted) {
    for (let at = entity; at && at !== root; at = Tree.parent[at]) {
      const known = branches.get(Tree.parent[at]);
      branches.set(Tree.parent[at], (known ?? new Set<number>()).add(at));
      if (known) break;
    }
  }
  const order = new Map<number, number>();
  const visit = (entity: number, above: number) => {
    if (!Tree.visible[entity]) return;
    if (wanted.has(entity)) order.set(entity, above);
    const children = branches.get(entity);
    if (!children) return;
    const [only] = children;
    let left = children.size;
    for (let child = left > 1 ? Tree.firstChild[entity] : only; left; child = Tree.nextSibling[child]) {
      if (!children.has(child)) continue;
      visit(child, wanted.has(entity) ? entity : above);
      left--;
    }
  };
  visit(root, 0);
  return order;
}
