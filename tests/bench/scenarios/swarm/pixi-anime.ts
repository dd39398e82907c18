import type { Swarm } from '../../../../demos/stress/swarm.ts';
import { createPixi } from '../../pixi.ts';
import type { Contestant } from '../../scenario.ts';
import { buildSprites } from './pixi-sprites.ts';

// anime.js has no manual clock, but keeps the `Date.now` that it finds when it loads.
let time = Date.now();
Date.now = () => time;
const { animate, engine } = await import('animejs');

/** The milliseconds that anime.js adds to the clock of each animation that it starts. */
const HEAD_START = 12;

export default async function create(swarm: Swarm, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { stage, render } = await createPixi(canvas);
  engine.useDefaultMainLoop = false;
  // anime.js recommends this for many targets: its tweens then do not look for others to override.
  engine.defaults.composition = 'none';
  buildSprites(stage, swarm, (target, values, duration) => {
    animate(target, { ...values, duration, ease: 'inOutQuad', loop: true, alternate: true });
  });
  time -= HEAD_START;
  return {
    frame(ms) {
      time += ms;
      engine.update();
      render();
    },
  };
}
