import type { World } from '../../components/world/world.ts';
import { countTickedTime } from '../../systems/input/ticked-time.ts';
import { enableSystems } from '../frame.ts';
import type { Stage } from './handles.ts';

/** The milliseconds for which a stage has been ticked, counted from the first call. Pausing animations does not stop it. */
export function tickedTime(world: World): number {
  world.resource(startCounting);
  return world.Time.ticked[0];
}

/** The present in milliseconds. On a manual clock it is the ticked time, so that the same ticks always have the same result. */
export const clockTime = (world: World): number =>
  (world.stageHandle as Stage).$automatic ? performance.now() : tickedTime(world);

function startCounting(world: World): true {
  enableSystems(world, { countTickedTime });
  return true;
}
