// Keeps painting from leading back to itself. An actor paints its children, its mask and, as a clone, its source.
import { overLimit, TroupeError } from '../../../base/error.ts';
import type { World } from '../../../components/world/world.ts';
import { layers } from '../../../systems/render/extent.ts';

/** The longest chain of clones and masks, each painting the next. */
const MAX_CHAIN = 8;

/** Every actor whose painting paints `entity`, with the longest chain from there; and the longest of all. */
function findPainters(world: World, entity: number, chain: number, found: Map<number, number>): number {
  let longest = chain;
  for (let at = entity; at && (found.get(at) ?? -1) < chain; at = world.Tree.parent[at]) {
    found.set(at, chain);
    const layer = world.resource(layers).get(at);
    for (const user of layer?.isSource ? [...layer.clones, ...layer.masked] : []) {
      longest = Math.max(longest, findPainters(world, user.entity, chain + 1, found));
    }
  }
  return longest;
}

/** The longest chain of clones and masks that painting `entity` leads through. */
function chainBelow(world: World, entity: number, known: Map<number, number>): number {
  let longest = known.get(entity);
  if (longest !== undefined) return longest;
  const layer = world.resource(layers).get(entity);
  longest = 0;
  for (const linked of [layer?.source, layer?.mask?.maskedBy]) {
    if (linked) longest = Math.max(longest, 1 + chainBelow(world, linked.entity, known));
  }
  for (let child = world.Tree.firstChild[entity]; child; child = world.Tree.nextSibling[child]) {
    longest = Math.max(longest, chainBelow(world, child, known));
  }
  known.set(entity, longest);
  return longest;
}

/** Throws unless painting `outer` may paint `inner`: as its source or its mask if `isLink`, or else as its child. */
export function checkShowing(world: World, outer: number, inner: number, isLink: boolean): void {
  const above = new Map<number, number>();
  const chain = findPainters(world, outer, Number(isLink), above);
  const [taker, taken] = [world.handles[outer], world.handles[inner]];
  if (above.has(inner)) {
    throw new TroupeError(
      'cycle',
      `${taker} cannot take ${taken}: it would be inside itself, through a clone or a mask.`,
    );
  }
  if (chain && chain + chainBelow(world, inner, new Map()) > MAX_CHAIN) {
    throw overLimit(`${taker} cannot take ${taken}: a chain of clones and masks`, MAX_CHAIN, 'levels');
  }
}
