import { type Scenario, timesBelow } from '../../scenario.ts';
import type { Lamps } from './lamps.ts';

const canvas = { width: 1024, height: 768 };
const options: Lamps = { ...canvas, count: 200, side: 32 };
const PLANES = 'PixiJS plane meshes';

export default [
  {
    name: 'surfaces',
    description: '200 magic lamps of 32 × 32 vertices pour at once',
    entries: [
      { name: 'Troupe', module: new URL('./troupe.ts', import.meta.url), options },
      { name: PLANES, module: new URL('./pixi-planes.ts', import.meta.url), options },
    ],
    goals: [
      timesBelow('median', [PLANES], 3),
      // A window whose content was painted again would take a draw of its own.
      { claim: 'draw calls a surface', value: (of) => of('Troupe').drawCalls / options.count, atMost: 0.05 },
    ],
    // Both do a little work for each of few objects, which takes the compilers many frames to optimise.
    frames: { warmUp: 160, timed: 81 },
    canvas,
    samePicture: true,
  },
] satisfies Scenario[];
