import { isWorld, type World } from '../../components/world/world.ts';
import type { Actor } from '../actors/actor.ts';
import { actorOf } from '../actors/navigation.ts';
import { requireWorld } from '../actors/tree.ts';

/** The actor that has an entity now, or null if none has. */
export function getActor(world: World, entity: number): Actor | null {
  if (!isWorld(world)) requireWorld(world, 'getActor');
  return Number.isInteger(entity) ? actorOf(world, entity) : null;
}
