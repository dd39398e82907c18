import { Actor, createStage, ImageContent } from 'troupe-engine';
import { palette } from '../../../../demos/shell/palette.ts';
import { type Swarm, squares } from '../../../../demos/stress/swarm.ts';
import type { Contestant } from '../../scenario.ts';

/** Builds the swarm as tinted sprites of one white image, which is how PixiJS draws it. */
export default async function create(swarm: Swarm, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { width, height } = swarm;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const source = new ImageContent({ source: { data: new Uint8Array(4).fill(255), width: 1, height: 1 } });
  const tinted = new Map();
  for (const { x, y, side, color, opacity, to, duration } of squares(swarm)) {
    if (!tinted.has(color)) tinted.set(color, new ImageContent({ source, tint: color }));
    const content = tinted.get(color);
    const sprite = new Actor(stage, { x, y, width: side, height: side, pivot: [0.5, 0.5], content, opacity });
    sprite.animate(to, { duration, easing: 'ease-in-out-quad', repeat: Infinity, autoReverse: true });
  }
  return { frame: (ms) => stage.tick(ms), phases: () => stage.stats.phases };
}
