import { Actor, createStage, type Easing, spring } from 'troupe-engine';
import { easingNames } from '../../../../components/easing.ts';
import { palette } from '../../../../demos/shell/palette.ts';
import { type Swarm, squares } from '../../../../demos/stress/swarm.ts';
import type { Contestant } from '../../scenario.ts';

const parametric = ['ease', 'cubic-bezier(0.7, 0, 0.2, 1)', 'steps(12)', 'linear(0, 0.7 30%, 0.6, 1)', spring()];
const easings = [...easingNames, ...parametric] as Easing[];

export default async function create(
  swarm: Swarm & { keyframes: boolean },
  canvas: HTMLCanvasElement,
): Promise<Contestant> {
  const { width, height, keyframes } = swarm;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  for (const { x, y, side, color, opacity, to, duration } of squares(swarm)) {
    const actor = new Actor(stage, {
      x,
      y,
      width: side,
      height: side,
      pivot: [0.5, 0.5],
      backgroundColor: color,
      opacity,
    });
    // These numbers are random, so neighbours differ in their easings and in the segment that they are in.
    const easingFor = (seed: number) => easings[seed % easings.length];
    const options = { duration, easing: easingFor(duration), repeat: Infinity, autoReverse: true };
    const frames = [
      { ...to, at: 0.3, x: (x + to.x) / 2, y, easing: easingFor(x) },
      { ...to, at: 0.6, x, easing: easingFor(y) },
      to,
    ];
    actor.animate(keyframes ? frames : to, options).seek((x * y) % duration);
  }
  return { frame: (ms) => stage.tick(ms), phases: () => stage.stats.phases };
}
