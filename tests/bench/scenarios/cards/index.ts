import { type Scenario, timesBelow } from '../../scenario.ts';
import type { Technique } from './pixi.ts';

const PLAIN = 'PixiJS, Text';
const GROUPED = 'PixiJS, BitmapText in a render group';
const CULLED = 'PixiJS, the same, culled by hand';

const pixi = (name: string, options: Technique) => ({ name, module: new URL('./pixi.ts', import.meta.url), options });

export default [
  {
    name: 'cards',
    description: '1,000 cards with a rounded background, an icon and a label scroll in a clipped list',
    entries: [
      { name: 'Troupe', module: new URL('./troupe.ts', import.meta.url) },
      pixi(PLAIN, { bitmapText: false, renderGroup: false, culled: false }),
      pixi(GROUPED, { bitmapText: true, renderGroup: true, culled: false }),
      pixi(CULLED, { bitmapText: true, renderGroup: true, culled: true }),
    ],
    goals: [
      { claim: 'draw calls', value: (of) => of('Troupe').drawCalls, atMost: 4 },
      timesBelow('median', [PLAIN], 5),
      timesBelow('median', [GROUPED, CULLED], 5),
    ],
    frames: { warmUp: 100, timed: 61 },
    canvas: { width: 1024, height: 768 },
    samePicture: true,
  },
] satisfies Scenario[];
