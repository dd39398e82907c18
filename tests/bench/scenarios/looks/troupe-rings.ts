import { createStage, Ellipse } from 'troupe-engine';
import { palette } from '../../../../demos/shell/palette.ts';
import type { Contestant } from '../../scenario.ts';
import { ring, rings, sweepOf } from './rings.ts';

export default async function create(_: unknown, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { width, height } = canvas;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.ink, clock: 'manual' });
  const look = { width: 2 * ring.radius, height: 2 * ring.radius, strokeWidth: ring.width };
  const actors = rings.map(
    ({ x, y, color }) => new Ellipse(stage, { ...look, x: x - ring.radius, y: y - ring.radius, stroke: color }),
  );
  let count = 0;
  const frame = (ms: number) => {
    count++;
    for (let index = 0; index < actors.length; index++) actors[index].sweep = sweepOf(index, count);
    stage.tick(ms);
  };
  return { frame, phases: () => stage.stats.phases };
}
