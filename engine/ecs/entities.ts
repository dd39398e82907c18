import { TroupeError, wrongValue } from '../../components/world/error.ts';
import { isWorld, type World } from '../../components/world/world.ts';
import type { Actor } from '../actors/actor.ts';
import { actorOf } from '../actors/navigation.ts';

/** Throws unless a value is a stage's world and, if `live`, the stage has not been destroyed. */
export function requireWorld(world: unknown, caller: string, live = true): void {
  if (!isWorld(world)) throw wrongValue(caller, 'world', 'stage.world', world);
  if (live && world.closed) throw new TroupeError('destroyed', `${caller}: the stage was destroyed. Make another.`);
}

/** The actor that has an entity now, or null if none has. */
export function getActor(world: World, entity: number): Actor | null {
  requireWorld(world, 'getActor', false);
  return Number.isInteger(entity) ? actorOf(world, entity) : null;
}
