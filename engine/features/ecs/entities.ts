import { type EntityWorld, worldBehind } from '../../../components/world/entities.ts';
import type { Actor } from '../../core/handles.ts';
import { actorOf } from '../../core/navigation.ts';
import { requireWorld } from '../../core/tree.ts';

/**
 * The actor that has an entity now, or null if none has.
 *
 * @example
 * for (const entity of query(stage.world, [Expired])) getActor(stage.world, entity)?.destroy();
 */
export function getActor(world: EntityWorld, entity: number): Actor | null {
  const owner = worldBehind(world) ?? requireWorld(world, 'getActor');
  return Number.isInteger(entity) ? actorOf(owner, entity) : null;
}
