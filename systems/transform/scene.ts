import type { World } from '../../components/world/world.ts';
import { aimCamera } from './camera.ts';

/** Brings allocations, the paint list, poses and quads up to date. It is nearly free when nothing has changed. */
export function updateScene(world: World): void {
  if (world.drawing) return;
  world.kernels.updateLayout();
  for (const hook of world.hooks.beforeTransforms) hook(0);
  aimCamera(world);
  if (world.kernels.updateScene(world.stage)) world.sceneVersion++;
}

/** The last-painted entity at a point of the stage, reactive unless `all`; else the stage's. */
export function pickEntity(world: World, x: number, y: number, all = false): number {
  if (!world.drawing) {
    world.kernels.updateLayout();
    for (const hook of world.hooks.beforePick) hook();
    if (all) world.kernels.updateAllocations();
  }
  updateScene(world);
  return world.kernels.pick(x, y, Number(!all)) || world.stage;
}
