import { type Scenario, timesBelow } from '../../scenario.ts';
import { entry } from '../swarm/index.ts';

const GSAP = 'PixiJS + GSAP';
const peer = entry(GSAP, { count: 50_000 });

export default [
  {
    name: 'sprites',
    description: '50,000 sprites that share one image tween x, y, rotation and opacity',
    entries: [{ name: 'Troupe', module: new URL('./troupe.ts', import.meta.url), options: peer.options }, peer],
    goals: [timesBelow('median', [GSAP], 20), timesBelow('setUp', [GSAP], 1)],
    frames: { warmUp: 20, timed: 21 },
    canvas: { width: peer.options.width, height: peer.options.height },
    samePicture: true,
  },
] satisfies Scenario[];
