import { overLimit, TroupeError, wrongValue } from '../../base/error.ts';
import { Flag } from '../../components/dirty.ts';
import { MAX_DEPTH } from '../../components/tree.ts';
import { worldBehind } from '../../components/world/entities.ts';
import { isWorld, type World } from '../../components/world/world.ts';
import { parseValue, testedType } from '../values/value-type.ts';
import { siblingAtIndex } from './child-index.ts';
import type { Actor } from './handles.ts';
import { Life } from './life.ts';
import { actorOf, childrenOf, isInternal } from './navigation.ts';

/** Where a child goes among its siblings: at an index, or next to one. Later children paint above earlier ones. */
export type ChildPosition = number | { above: Actor } | { below: Actor };

/** Moves a child under the parent `to` (0 for none), before a sibling. Every edit of the tree goes through here. It sends no signal. */
export function move(world: World, child: number, to: number, before: number): void {
  const from = world.Tree.parent[child];
  const previous = world.kernels.moveChild(child, to, before);
  if (previous < 0) return;
  world.wake();
  if (from !== to) world.hooks.reparented.run(child, from, to, previous);
  world.hooks.rearranged.run(child);
}

/** Tells features that the scene is consistent again after an edit. */
export function settle(world: World): void {
  world.hooks.settled.run();
}

/** Whether a value is an actor. It is known by its shape, since the core lies below the class. */
export const isActor = (value: unknown): value is Actor =>
  isWorld((value as Actor | null)?.$world) && '$liveEntity' in (value as Actor);

/** Any actor. */
export const actorType = testedType<Actor>('object', 'an actor', isActor);

/** Throws unless a value is a live actor on the same stage as `owner`. Returns its entity. */
export function requireActor(owner: Actor, value: unknown): number {
  if ((value as Actor | null)?.$world === owner.$world && (value as Actor).$liveEntity)
    return (value as Actor).$liveEntity();
  const actor = parseValue(actorType, value, owner, 'the argument');
  throw new TroupeError('wrong-stage', `${actor} is on another stage than ${owner}. Make another.`);
}

function requireChild(parent: Actor, child: Actor): number {
  const entity = requireActor(parent, child);
  if (parent.$world.Tree.parent[entity] === parent.$liveEntity()) return entity;
  throw new TroupeError('not-a-child', `${child} is not a child of ${parent}. Check its parent first.`);
}

/** Throws unless `parent` may take `child`. */
export function checkAdoption(parent: Actor, child: Actor): void {
  const { $world: world } = parent;
  const entity = requireActor(parent, child);
  if (world.Tree.parent[entity] === parent.$liveEntity()) return;
  // Otherwise a child whose destruction spawns another would never let its parent go.
  if (parent.$life === Life.emptying) {
    throw new TroupeError('destroyed', `${parent} cannot take ${child}: it is being destroyed.`);
  }
  let depth = 0;
  for (let at = parent.entity; at; at = world.Tree.parent[at], depth++) {
    if (at !== entity && entity !== world.stage) continue;
    throw new TroupeError('cycle', `${parent} cannot take ${child}: it would be inside itself.`);
  }
  if (depth + (world.Tree.firstChild[entity] && world.kernels.subtreeHeight(entity)) > MAX_DEPTH) {
    throw overLimit(`${parent} cannot take ${child}: a tree`, MAX_DEPTH, 'levels');
  }
  world.hooks.adopting.run(parent.entity, entity);
}

/** The sibling that a position lies before; 0 for the end. */
function siblingAt(parent: Actor, child: number, position: ChildPosition | undefined, internal: boolean): number {
  const { $world: world } = parent;
  if (position === undefined) return 0;
  if (typeof position === 'object' && position !== null) {
    if ('above' in position) return world.Tree.nextSibling[requireChild(parent, position.above)];
    if ('below' in position) return requireChild(parent, position.below);
  } else if (Number.isInteger(position) && position >= 0) {
    return siblingAtIndex(world, parent.entity, child, position, internal);
  }
  const expected = 'an index of at least 0, { above: sibling } or { below: sibling }';
  throw wrongValue(parent, 'position', expected, position);
}

/** Moves a child silently, and returns the function that sends the signals. */
export function adopt(parent: Actor | null, child: Actor, before: number, internal = false): () => void {
  const { $world: world, entity } = child;
  const from = actorOf(world, world.Tree.parent[entity]);
  const wasInternal = isInternal(world, entity);
  move(world, entity, parent?.entity ?? 0, before);
  if (internal) world.flag(entity, Flag.internal, true);
  return () => {
    if (from !== parent && !wasInternal) from?.$deliver('child-removed', child);
    if (from !== parent && !internal) parent?.$deliver('child-added', child);
    settle(world);
  };
}

/** Adds a child, or moves it from wherever it is. */
export function addChild(parent: Actor, child: Actor, position?: ChildPosition, internal = false): void {
  checkAdoption(parent, child);
  adopt(parent, child, siblingAt(parent, child.entity, position, internal), internal)();
}

/** Takes a child out of the tree. */
export function removeChild(parent: Actor, child: Actor): void {
  requireChild(parent, child);
  adopt(null, child, 0)();
}

/** Puts `replacement` where `child` is, and takes `child` out of the tree. */
export function replaceChild(parent: Actor, child: Actor, replacement: Actor): void {
  const entity = requireChild(parent, child);
  checkAdoption(parent, replacement);
  if (child === replacement) return;
  const announceAdded = adopt(parent, replacement, entity);
  adopt(null, child, 0)();
  announceAdded();
}

/** Reorders the public children, stably. Internal children keep their places. */
export function sortChildren(parent: Actor, compare: (a: Actor, b: Actor) => number): void {
  const { $world: world } = parent;
  const all = childrenOf(world, parent.$liveEntity(), true);
  const sorted = childrenOf(world, parent.entity, false).sort(compare);
  // The comparison is user code, and may have changed the tree.
  const stays = (child: Actor) => !child.destroyed && world.Tree.parent[child.entity] === parent.entity;
  let next = 0;
  const order = all.map((child) => (stays(child) && isInternal(world, child.entity) ? child : sorted[next++]));
  if (order.every((child, index) => child === all[index])) return;
  for (const child of order) if (child && stays(child)) move(world, child.entity, parent.entity, 0);
}

/** The world behind `stage.world`. Throws for any other value, and for a destroyed stage's. `name` is the argument's. */
export function requireWorld(value: unknown, caller: string, name = 'world'): World {
  const world = worldBehind(value);
  if (!world) throw wrongValue(caller, name, name === 'world' ? 'stage.world' : 'an actor or stage.world', value);
  if (world.closed) throw new TroupeError('destroyed', `${caller}: the stage was destroyed. Make another.`);
  return world;
}
