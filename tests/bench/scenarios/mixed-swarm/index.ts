import type { Scenario } from '../../scenario.ts';
import { entry } from '../swarm/index.ts';

const canvas = { width: 1024, height: 768 };
const count = 100_000;
const PLAIN = 'one easing';
const KEYFRAMES = 'mixed, keyframes';

const mixed = (name: string, keyframes: boolean) => ({
  name,
  module: new URL('./troupe.ts', import.meta.url),
  options: { ...canvas, count, keyframes },
});

export default [
  {
    name: 'swarm-mixed',
    description: '100,000 squares with one easing, with 36 easings at random, and with three eased segments each',
    entries: [entry('Troupe', { count }, PLAIN), mixed('mixed easings', false), mixed(KEYFRAMES, true)],
    goals: [
      {
        claim: 'times the main-thread time of the plain swarm',
        value: (of) => of(KEYFRAMES).median / of(PLAIN).median,
        atMost: 2,
      },
    ],
    frames: { warmUp: 20, timed: 21 },
    canvas,
  },
] satisfies Scenario[];
