import { type Scenario, timesBelow } from '../../scenario.ts';
import { canvas, type Operation } from './rows.ts';

const PEERS = ['@pixi/react', 'react-konva'];

const DESCRIPTIONS: Record<Operation, string> = {
  create: 'React makes 1,000 labelled rows',
  update: 'React changes the label of every tenth of 1,000 rows',
  swap: 'React swaps two of 1,000 rows',
  clear: 'React removes 1,000 rows',
};

export default Object.entries(DESCRIPTIONS).map(([operation, description]) => ({
  name: `react-${operation}`,
  description,
  entries: [
    { name: 'Troupe', module: new URL('./troupe.tsx', import.meta.url), options: operation },
    { name: PEERS[0], module: new URL('./pixi.tsx', import.meta.url), options: operation },
    { name: PEERS[1], module: new URL('./konva.tsx', import.meta.url), options: operation },
  ],
  goals: [timesBelow('median', PEERS, 1)],
  frames: { warmUp: 15, timed: 20 },
  canvas,
  answerTolerance: 0,
})) satisfies Scenario[];
