import { Color, Graphics } from 'pixi.js';
import { createPixi } from '../../pixi.ts';
import type { Contestant } from '../../scenario.ts';
import { ring, rings, sweepOf } from './rings.ts';

/** How the rings are written. */
export interface Technique {
  /** All rings are drawn by one `Graphics`. */
  shared: boolean;
}

const TOP = -Math.PI / 2;

export default async function create({ shared }: Technique, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { stage, render } = await createPixi(canvas);
  const pens = (shared ? [0] : rings).map(() => stage.addChild(new Graphics()));
  const styles = rings.map(({ color }) => ({ width: ring.width, color: new Color(color).toNumber() }));
  let count = 0;
  const frame = () => {
    count++;
    for (const pen of pens) pen.clear();
    for (let index = 0; index < rings.length; index++) {
      const { x, y } = rings[index];
      const end = TOP + (sweepOf(index, count) * Math.PI) / 180;
      pens[shared ? 0 : index].beginPath().arc(x, y, ring.radius, TOP, end).stroke(styles[index]);
    }
    render();
  };
  return { frame };
}
