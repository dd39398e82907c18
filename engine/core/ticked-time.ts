import type { World } from '../../components/world/world.ts';
import { countTickedTime } from '../../systems/input/ticked-time.ts';
import { enableSystems } from '../frame.ts';

/** The milliseconds for which a stage has been ticked, counted from the first call. Pausing animations does not stop it. */
export function tickedTime(world: World): number {
  world.resource(startCounting);
  return world.Time.ticked[0];
}

function startCounting(world: World): true {
  enableSystems(world, { countTickedTime });
  return true;
}
