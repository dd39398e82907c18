import type { World } from '../../components/world/world.ts';

/** The milliseconds that a stage has been ticked, which neither pausing nor slowing animations affects. */
export function ticked(world: World): { time: number } {
  const clock = { time: 0 };
  world.systems.input.add((_, elapsed) => {
    clock.time += elapsed;
  });
  return clock;
}
