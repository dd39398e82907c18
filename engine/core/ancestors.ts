import type { World } from '../../components/world/world.ts';
import { ActorSubset } from '../../systems/accessibility/actor-subset.ts';
import { actorOf } from './navigation.ts';

/** The actors that listen for `ancestors-changed`. They hear it when the scene settles after a move. */
export function ancestorWatchers(world: World): ActorSubset {
  const watchers = new ActorSubset(world);
  /** The roots of the subtrees that have moved. */
  const moved: number[] = [];
  world.hooks.reparented.add((child) => watchers.hasWithin(child) && moved.push(child));
  world.hooks.settled.add(() => {
    if (!moved.length) return;
    const entities = new Set(moved.splice(0).flatMap((root) => watchers.allWithin(root)));
    // The actors are listed first, since listeners may edit the tree.
    for (const actor of Array.from(entities, (entity) => actorOf(world, entity))) {
      if (actor && !actor.destroyed) actor.$deliver('ancestors-changed', actor);
    }
  });
  return watchers;
}
