// Makes a stage take only the pointer input that meets its reactive actors.
import type { World } from '../../../components/world/world.ts';
import type { Page } from '../../../systems/page/page.ts';
import { type PicturePoint, type Sharer, sharePointers } from '../../../systems/page/pointer-router.ts';
import { stageOf } from '../../core/navigation.ts';
import { enableSystems } from '../../frame.ts';
import { pageLink } from '../page/index.ts';
import { pointers } from './pointers.ts';

/** Whether a point meets a reactive actor other than the stage. An actor that has grabbed all pointers is met everywhere. */
function meetsActor(world: World, { x, y, width, height }: PicturePoint): boolean {
  if (world.closed || !(x >= 0 && y >= 0 && x < width && y < height)) return false;
  const stage = stageOf(world);
  if (world.resource(pointers).grabs.holder) return true;
  return stage.actorAt((x * stage.width) / width, (y * stage.height) / height) !== stage;
}

/** Has a world take only the pointer input that meets its actors. `isOverlay` says that the canvas is the stage's own. */
export function startPassThrough(world: World, isOverlay: boolean): void {
  const page = world.resource(pageLink).page as Page | undefined;
  if (!page) return;
  world.resource(pointers);
  const sharer: Sharer = { page, isOverlay, wants: (point) => meetsActor(world, point) };
  const router = sharePointers(sharer);
  let routedVersion = -1;
  /** Tells the router that the stage has been drawn, and whether other actors may now lie under a still mouse. */
  function reroutePointers(): void {
    if (!isOverlay) router.raise(sharer);
    if (routedVersion !== world.sceneVersion) router.sceneChanged(sharer);
    routedVersion = world.sceneVersion;
  }
  enableSystems(world, { reroutePointers });
}
