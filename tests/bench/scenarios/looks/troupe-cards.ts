import { Actor, createStage, Text } from 'troupe-engine';
import { jewels, palette } from '../../../../demos/shell/palette.ts';
import type { Contestant } from '../../scenario.ts';

const COLUMNS = 40;
const PITCH = 32;

export default async function create(_: unknown, canvas: HTMLCanvasElement): Promise<Contestant> {
  const { width, height } = canvas;
  const stage = await createStage({ canvas, width, height, backgroundColor: palette.line, clock: 'manual' });
  const look = { width: 26, height: 24, cornerRadius: 6, boxShadow: '0 1px 1px #0008' };
  const label = { font: 'bold 11px "Noto Sans"', color: 'white', outline: { width: 1, color: 'black' } };
  for (let index = 0; index < 1000; index++) {
    const [x, y] = [3 + PITCH * (index % COLUMNS), 3 + PITCH * Math.floor(index / COLUMNS)];
    const backgroundGradient = `linear-gradient(${jewels[index % jewels.length]}, ${palette.raised})`;
    const card = new Actor(stage, { x, y, ...look, backgroundGradient });
    new Text(card, { x: 3, y: 4, text: `${index}`, ...label });
    card.animate({ boxShadow: '0 3px 4px black' }, { duration: 500 + index, repeat: Infinity, autoReverse: true });
  }
  return { frame: (ms) => stage.tick(ms), phases: () => stage.stats.phases };
}
