import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';

/** The entities whose own `disabled` is true. They are kept here, since a subclass may use that name for itself. */
export function disabledEntities(world: World): Set<number> {
  const entities = new Set<number>();
  world.hooks.destroying.add((entity) => entities.delete(entity));
  return entities;
}

/** Whether `disabled` is true on an actor or on one of its ancestors. */
export function hasDisabledProperty({ $world: world, entity }: Actor): boolean {
  const entities = world.existing(disabledEntities);
  if (!entities?.size) return false;
  for (let at = entity; at; at = world.Tree.parent[at]) if (entities.has(at)) return true;
  return false;
}

/** Whether the user cannot focus, activate or operate an actor, because of `disabled` or of ARIA's state of that name. */
export function isDisabled(actor: Actor): boolean {
  for (let at: Actor | null = actor; at; at = at.parent) if (at.accessibleState?.disabled) return true;
  return hasDisabledProperty(actor);
}
