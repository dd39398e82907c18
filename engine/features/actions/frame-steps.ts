import type { World } from '../../../components/world/world.ts';
import { enableSystems } from '../../frame.ts';

/** Work that a gesture does in each frame, such as coasting. `elapsed` is the milliseconds since the last frame. */
type FrameStep = (elapsed: number) => void;

function frameSteps(world: World): Set<FrameStep> {
  enableSystems(world, { stepGestures });
  return new Set();
}

/** Advances the pans that are coasting and the timers of long presses. */
function stepGestures(world: World, elapsed: number): void {
  const steps = world.resource(frameSteps);
  for (const step of steps) {
    try {
      if (!world.closed) step(elapsed);
    } catch (error) {
      world.report(error);
    }
  }
  if (steps.size) world.wake();
}

/** Calls `step` in each frame, until the returned function is called. */
export function everyFrame(world: World, step: FrameStep): () => void {
  const steps = world.resource(frameSteps).add(step);
  world.wake();
  return () => steps.delete(step);
}
