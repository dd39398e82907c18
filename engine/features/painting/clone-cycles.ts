import { overLimit, TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import { layers } from '../../../systems/render/extent.ts';

/** The longest chain of clones, each showing the next. */
const MAX_NESTED_CLONES = 8;

/** Finds the ancestors and clones that paint `entity`, each with the longest chain of clones between, and the longest of those. */
function showers(world: World, entity: number, chain: number, found: Map<number, number>): number {
  let longest = chain;
  for (let at = entity; at && (found.get(at) ?? -1) < chain; at = world.Tree.parent[at]) {
    found.set(at, chain);
    for (const clone of world.resource(layers).get(at)?.clones ?? []) {
      longest = Math.max(longest, showers(world, clone.entity, chain + 1, found));
    }
  }
  return longest;
}

/** The longest chain of clones that painting `entity` leads through. */
function chainBelow(world: World, entity: number, known: Map<number, number>): number {
  let longest = known.get(entity);
  if (longest !== undefined) return longest;
  const source = world.resource(layers).get(entity)?.source;
  longest = source ? 1 + chainBelow(world, source.entity, known) : 0;
  for (let child = world.Tree.firstChild[entity]; child; child = world.Tree.nextSibling[child]) {
    longest = Math.max(longest, chainBelow(world, child, known));
  }
  known.set(entity, longest);
  return longest;
}

/** Throws unless painting `outer` may paint `inner`: as a clone paints its source, or as a parent its child. */
export function checkShowing(world: World, outer: number, inner: number, asClone: boolean): void {
  const above = new Map<number, number>();
  const chain = showers(world, outer, Number(asClone), above);
  const [shower, shown] = [world.handles[outer], world.handles[inner]];
  if (above.has(inner)) {
    throw new TroupeError('cycle', `${shower} cannot take ${shown}: it would be inside itself, through a clone.`);
  }
  if (chain && chain + chainBelow(world, inner, new Map()) > MAX_NESTED_CLONES) {
    throw overLimit(`${shower} cannot take ${shown}: a clone`, MAX_NESTED_CLONES, 'levels');
  }
}
