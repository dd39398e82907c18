import type { World } from '../../components/world/world.ts';

/** Advances the springs of every wobbly surface, after layout has moved their actors. */
export function stepSprings(world: World, elapsed: number): void {
  world.kernels.stepSprings(elapsed);
}
