import type { World } from '../../components/world/world.ts';

/** Adds a frame's milliseconds to `Time.ticked`. */
export function countTickedTime(world: World, elapsed: number): void {
  world.Time.ticked[0] += elapsed;
}
