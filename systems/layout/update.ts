import type { World } from '../../components/world/world.ts';

/** Works out the size requests, allocations and constraints of the actors whose layout is out of date. */
export function updateLayout(world: World): void {
  world.kernels.updateLayout();
}
