// All that the renderer knows of the atlas, so that a program without images and text does not bundle the rest.
import type { World } from '../../../components/world/world.ts';
import type { Gpu } from '../gpu.ts';
import type { Page } from './page.ts';

/** A world's atlas pages, by the texture ids that content quads carry. Id 0 stands for no texture. */
export const textures = (): (Page | undefined)[] => [undefined];

/**
 * Uploads the pixels that this frame's draws will need. It comes before the first draw, because on some platforms
 * writing to a texture that an earlier draw has used waits for the GPU.
 */
export function uploadAtlas(gpu: Gpu, world: World): void {
  const pages = world.existing(textures);
  if (!pages) return;
  for (const page of pages) {
    if (!page?.isStale(gpu)) continue;
    // A page of which nothing is on the screen can wait. It may be a large video.
    for (const region of page.regions) {
      if (!region.shown) continue;
      page.update(gpu);
      break;
    }
  }
}
