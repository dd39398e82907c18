import type { Swarm } from '../../../../demos/stress/swarm.ts';
import { gsap, takeGsapClock } from '../../gsap.ts';
import { createPixi } from '../../pixi.ts';
import type { Contestant } from '../../scenario.ts';
import { buildSprites } from './pixi-sprites.ts';

export default async function create(swarm: Swarm, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { stage, render } = await createPixi(canvas);
  const advanceTweens = takeGsapClock();
  buildSprites(stage, swarm, (target, values, duration) => {
    gsap.to(target, { ...values, duration: duration / 1000, ease: 'power1.inOut', repeat: -1, yoyo: true });
  });
  return {
    frame(ms) {
      advanceTweens(ms);
      render();
    },
  };
}
