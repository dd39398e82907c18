// A game scene that is wrong by exactly one frame, with which the comparison of pictures is tested.
import type { Contestant } from './scenario.ts';
import type { SceneOptions } from './scenarios/game/index.ts';
import createScene from './scenarios/game/troupe.ts';

export default async function create(options: SceneOptions, canvas: HTMLCanvasElement): Promise<Contestant> {
  const contestant = await createScene(options, canvas);
  contestant.frame(16);
  return contestant;
}
