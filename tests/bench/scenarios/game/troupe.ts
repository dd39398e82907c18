import { createStage } from 'troupe-engine';
import { palette } from '../../../../demos/shell/palette.ts';
import type { Contestant } from '../../scenario.ts';
import type { SceneOptions } from './index.ts';
import * as labelScenes from './troupe-labels.ts';
import * as spriteScenes from './troupe-sprites.ts';

/** A scene is a function that builds its actors, and returns what the application does before each frame. */
const scenes = { ...spriteScenes, ...labelScenes };

export default async function create(options: SceneOptions, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { width, height } = canvas;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const update = scenes[options.scene](stage, options);
  let frame = 0;
  return {
    frame(ms) {
      update(frame++);
      stage.tick(ms);
    },
    phases: () => stage.stats.phases,
  };
}
