import type { World } from '../../components/world/world.ts';
import { aimCamera } from './camera.ts';

/** Brings allocations, the paint list, world transforms and quads up to date. It is nearly free when nothing has changed. */
export function updateScene(world: World): void {
  if (world.drawing) return;
  world.kernels.updateLayout();
  world.hooks.beforeTransforms.run(0);
  aimCamera(world);
  if (world.kernels.updateScene(world.stage)) world.sceneVersion++;
}

/** Asks an actor's `hitArea` function about a point. It is set once some actor has such a function. */
export const hitFunctions = (_world: World): { ask?(entity: number, x: number, y: number): boolean } => ({});

/** The topmost of `PickCandidates` whose function says that it is hit, or 0. */
function askCandidates(world: World, count: number): number {
  const { entity, x, y } = world.PickCandidates;
  // The functions may grow the memory, so the rows are copied first.
  const candidates = Array.from({ length: count }, (_, row) => [entity[row], x[row], y[row]] as const);
  return candidates.find((candidate) => world.resource(hitFunctions).ask?.(...candidate))?.[0] ?? 0;
}

/** The last-painted entity at a point of the stage, reactive unless `all`; else the stage's. */
export function pickEntity(world: World, x: number, y: number, all = false): number {
  if (!world.drawing) {
    world.kernels.updateLayout();
    world.hooks.beforePick.run();
    if (all) world.kernels.updateAllocations();
  }
  updateScene(world);
  const below = world.kernels.pick(x, y, Number(!all));
  const count = world.memory.count('PickCandidates');
  const picked = (count && askCandidates(world, count)) || below;
  // A function may have destroyed the actor.
  return world.handles[picked] ? picked : world.stage;
}
