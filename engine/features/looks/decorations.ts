import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';

/** The `Dirty` bits that a change of an actor's decorations sets. */
export const RESTYLED = Dirty.style | Dirty.sizeNeeded | Dirty.touched;

/** Frees each actor's row once the `destroying` hooks have given back what it refers to. */
function rowLifetime(world: World): true {
  world.hooks.destroyed.add((entity) => world.memory.release('Decorations', world.Decorated.row[entity]));
  return true;
}

/** An actor's row of `Decorations`, which is made empty on first use. The memory may grow. */
export function decorationsOf(world: World, entity: number): number {
  if (world.Decorated.row[entity]) return world.Decorated.row[entity];
  world.resource(rowLifetime);
  const row = world.memory.take('Decorations');
  for (const cells of Object.values(world.Decorations)) {
    const lanes = cells.length / world.memory.capacity('Decorations');
    cells.fill(0, lanes * row, lanes * (row + 1));
  }
  world.Decorated.row[entity] = row;
  return row;
}
