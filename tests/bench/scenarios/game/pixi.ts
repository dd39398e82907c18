import { createPixi } from '../../pixi.ts';
import type { Contestant } from '../../scenario.ts';
import type { SceneOptions } from './index.ts';
import * as labelScenes from './pixi-labels.ts';
import * as spriteScenes from './pixi-sprites.ts';

/** A scene is a function that builds its objects, and returns what the application does before each frame. */
const scenes = { ...spriteScenes, ...labelScenes };

export default async function create(options: SceneOptions, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { renderer, stage, render } = await createPixi(canvas);
  // A software rasteriser pays for every sampler of the batch's shader in every pixel, so it gets only those it needs.
  renderer.limits.maxBatchableTextures = Math.min(options.textures, renderer.limits.maxBatchableTextures);
  const update = scenes[options.scene](stage, options);
  let frame = 0;
  return {
    frame(ms) {
      update(frame++, ms);
      render();
    },
  };
}
