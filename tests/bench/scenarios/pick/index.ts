import { type Scenario, timesBelow } from '../../scenario.ts';
import { PICKS } from './field.ts';

const canvas = { width: 1024, height: 768 };
const options = { ...canvas, count: 100_000 };

export default [
  {
    name: 'pick-100k',
    description: `${PICKS} picks among 100,000 reactive squares`,
    entries: [
      { name: 'Troupe', module: new URL('./troupe.ts', import.meta.url), options },
      { name: 'PixiJS', module: new URL('./pixi.ts', import.meta.url), options },
    ],
    goals: [timesBelow('median', ['PixiJS'], 10)],
    frames: { warmUp: 3, timed: 11 },
    canvas,
    answerTolerance: 0,
  },
] satisfies Scenario[];
