// Keeps the list of `OneSided` actors. The kernel `updateFacing` finds those that face away.
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { booleanType } from '../../values/value-type.ts';
import { decorationsOf } from './decorations.ts';

const isOneSided = ({ Decorations, Decorated }: World, entity: number) =>
  Decorations.oneSided[Decorated.row[entity]] !== 0;

/** Takes an actor off the list. The last one takes its row. */
function remove({ Decorations, Decorated, OneSided, memory }: World, entity: number): void {
  const own = Decorated.row[entity];
  const count = memory.count('OneSided') - 1;
  const last = OneSided.entity[count];
  OneSided.entity[Decorations.oneSided[own] - 1] = last;
  Decorations.oneSided[Decorated.row[last]] = Decorations.oneSided[own];
  Decorations.oneSided[own] = 0;
  Decorations.facesAway[own] = 0;
  memory.setCount('OneSided', count);
}

function listLifetime(world: World): true {
  world.hooks.destroying.add((entity) => isOneSided(world, entity) && remove(world, entity));
  return true;
}

function add(world: World, entity: number): void {
  world.resource(listLifetime);
  const own = decorationsOf(world, entity);
  const count = world.memory.count('OneSided') + 1;
  world.memory.setCount('OneSided', count);
  world.OneSided.entity[count - 1] = entity;
  world.Decorations.oneSided[own] = count;
}

/** The declaration of `backfaceVisible`. */
export const backfaceProperty = (): PropertyDeclaration<Actor, boolean> => ({
  type: booleanType,
  get: (actor) => !isOneSided(actor.$world, actor.$liveEntity()),
  set({ $world: world, entity }, visible) {
    if (visible !== isOneSided(world, entity)) return;
    if (visible) remove(world, entity);
    else add(world, entity);
    world.invalidate(entity, Dirty.transform | Dirty.transform3D | Dirty.touched);
  },
});
