import { type Scenario, timesBelow } from '../../scenario.ts';
import type { Technique } from './pixi-rings.ts';
import { canvas } from './rings.ts';

const troupe = (file: string) => ({ name: 'Troupe', module: new URL(`./troupe-${file}.ts`, import.meta.url) });
const peers: Record<string, Technique> = {
  'PixiJS, a Graphics each': { shared: false },
  'PixiJS, one Graphics': { shared: true },
};

export default [
  {
    name: 'rings',
    description: 'the sweep of 100 cooldown rings is assigned',
    entries: [
      troupe('rings'),
      ...Object.entries(peers).map(([name, options]) => ({
        name,
        module: new URL('./pixi-rings.ts', import.meta.url),
        options,
      })),
    ],
    goals: [timesBelow('mean', Object.keys(peers), 4)],
    headline: 'mean',
    frames: { warmUp: 100, timed: 150 },
    canvas,
    samePicture: true,
  },
  {
    name: 'styled-cards',
    description: '1,000 cards, each with a gradient, an animated shadow and an outlined label, are all in view',
    entries: [troupe('cards')],
    goals: [{ claim: 'draw calls', value: (of) => of('Troupe').drawCalls, atMost: 1 }],
    frames: { warmUp: 30, timed: 30 },
    canvas: { width: 1280, height: 800 },
  },
] satisfies Scenario[];
