import type { World } from '../../components/world/world.ts';
import { batchContents } from './content-quads.ts';

/** The least scale that a content is drawn for. An actor at a scale of 0 must still be asked again when it grows. */
const MIN_SCALE = 1 / 1024;

/** What the last check has seen. */
const lastCheck = () => ({ sceneVersion: -1, pixelRatio: 0 });

/**
 * The device pixels in one pixel of an actor. Its content is asked for its quads again when that changes, as long as
 * `checkShownScales` is enabled. Call it from a `ContentQuadSource`.
 */
export function followShownScale(world: World, entity: number): number {
  const scale = Math.max(MIN_SCALE, world.kernels.shownScale(entity, world.pixelRatio) || 0);
  world.ContentScale.drawnFor[entity] = scale;
  return scale;
}

/**
 * How many times as finely as the pixel ratio to draw a text or a canvas, so that it is sharp at its actor's scale. It is
 * at least 1, and changes seldom during a zoom. Otherwise it is like `followShownScale`.
 */
export const followEnlargement = (world: World, entity: number): number => world.kernels.followEnlargement(entity);

/** Asks again for the contents whose pixels do not suit the size at which they are shown. */
export function checkShownScales(world: World): void {
  const { kernels, sceneVersion, pixelRatio } = world;
  const last = world.resource(lastCheck);
  if (last.sceneVersion === sceneVersion && last.pixelRatio === pixelRatio && !kernels.hasUncheckedScales()) return;
  last.sceneVersion = sceneVersion;
  last.pixelRatio = pixelRatio;
  if (kernels.checkShownScales(pixelRatio)) batchContents(world);
  if (kernels.hasUncheckedScales()) world.wake();
}
