import { Flag } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import type { Actor, Stage } from './handles.ts';

/** The handle of an entity; null for 0 or an entity that is no actor. */
export const actorOf = (world: World, entity: number): Actor | null =>
  (world.handles[entity] as Actor | undefined) ?? null;

/** The stage of a world. */
export const stageOf = (world: World): Stage => world.handles[world.stage] as Stage;

/** Whether an actor is hidden from its parent's user. */
export const isInternal = (world: World, entity: number): boolean => (world.Status.flags[entity] & Flag.internal) !== 0;

/** The first actor that is not internal, from `entity` on along one kind of sibling link. */
export function firstPublic(world: World, entity: number, link: 'nextSibling' | 'previousSibling'): Actor | null {
  let at = entity;
  while (at && isInternal(world, at)) at = world.Tree[link][at];
  return actorOf(world, at);
}

/** A snapshot of an actor's children in order, with or without the internal ones. */
export function childrenOf(world: World, parent: number, internal: boolean): Actor[] {
  const children: Actor[] = [];
  const { firstChild, nextSibling } = world.Tree;
  for (let child = firstChild[parent]; child; child = nextSibling[child]) {
    if (internal || !isInternal(world, child)) children.push(world.handles[child] as Actor);
  }
  return children;
}

/** Whether `entity` is `ancestor` or lies below it. */
export function isWithin({ Tree }: World, entity: number, ancestor: number): boolean {
  let at = entity;
  while (at && at !== ancestor) at = Tree.parent[at];
  return at !== 0;
}

/** Whether an actor and all its ancestors are visible, up to the stage. */
export function isMapped({ Tree, stage }: World, entity: number): boolean {
  let at = entity;
  while (at && at !== stage && Tree.visible[at]) at = Tree.parent[at];
  return at === stage && Tree.visible[stage] !== 0;
}

/** The first actor of a name in tree order, from `actor` down. Internal children are not searched. */
export function findByName(actor: Actor, name: string): Actor | null {
  if (actor.name === name) return actor;
  for (let child = actor.firstChild; child; child = child.nextSibling) {
    const found = findByName(child, name);
    if (found) return found;
  }
  return null;
}
