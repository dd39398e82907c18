import { type Swarm, scenes } from '../../../../demos/stress/swarm.ts';
import { type Goal, type Scenario, timesBelow } from '../../scenario.ts';

const canvas = { width: 1024, height: 768 };
const GSAP = 'PixiJS + GSAP';
const ANIME = 'PixiJS + anime.js';
const PARTICLES = 'ParticleContainer';
const MODULES = { Troupe: 'troupe', [GSAP]: 'pixi-gsap', [ANIME]: 'pixi-anime', [PARTICLES]: 'pixi-particles' };

type Engine = keyof typeof MODULES;
type Variant = Omit<Swarm, 'width' | 'height'>;

/** An engine's entry for one kind of swarm. */
export const entry = (engine: Engine, swarm: Variant, name: string = engine) => ({
  name,
  module: new URL(`./${MODULES[engine]}.ts`, import.meta.url),
  options: { ...canvas, ...swarm },
});

/** A large scene makes its loops hot within a few frames; a small one needs many. */
function framesFor(count: number) {
  if (count <= 1000) return { warmUp: 300, timed: 101 };
  return count <= 10_000 ? { warmUp: 60, timed: 41 } : { warmUp: 20, timed: 21 };
}

function contest(name: string, description: string, swarm: Variant, peers: Engine[], goals: Goal[] = []): Scenario {
  const entries = ['Troupe' as const, ...peers].map((engine) => entry(engine, swarm));
  return { name, description, entries, goals, frames: framesFor(swarm.count), canvas, samePicture: true };
}

const ALL: Engine[] = [GSAP, ANIME, PARTICLES];
const TWEENED: Engine[] = [GSAP, ANIME];
const count = 100_000;

export default [
  contest('swarm-1k', '1,000 squares tween x, y, rotation and opacity', { count: 1000 }, ALL),
  contest('swarm-10k', '10,000 squares tween x, y, rotation and opacity', { count: 10_000 }, ALL),
  contest('swarm-100k', '100,000 squares tween x, y, rotation and opacity', { count }, ALL, [
    timesBelow('median', TWEENED, 40),
    timesBelow('median', [PARTICLES], 2),
    timesBelow('wholeFrame', TWEENED, 1),
    { claim: 'draw calls', value: (of) => of('Troupe').drawCalls, atMost: 1 },
  ]),
  contest(
    'swarm-building',
    'the time and memory to build 100,000 tweened squares',
    { count },
    [GSAP],
    [timesBelow('setUp', [GSAP], 1), timesBelow('memory', [GSAP], 2)],
  ),
  contest('swarm-few-moving', '1,000 squares move among 100,000', { count, ...scenes['few-moving'].swarm }, TWEENED, [
    timesBelow('median', TWEENED, 20),
  ]),
  contest(
    'swarm-families',
    '100,000 squares tween in 10,000 parents that turn',
    { count, ...scenes.families.swarm },
    TWEENED,
    [timesBelow('median', TWEENED, 20)],
  ),
  {
    name: 'swarm-million',
    description: 'Troupe with 1,000,000 squares against 100,000',
    entries: [
      entry('Troupe', { count }, 'Troupe, 100,000'),
      entry('Troupe', { count: 1_000_000 }, 'Troupe, 1,000,000'),
    ],
    goals: [
      {
        claim: 'times the main-thread time',
        value: (of) => of('Troupe, 1,000,000').median / of('Troupe, 100,000').median,
        atMost: 13,
      },
      {
        claim: 'times the memory',
        value: (of) => of('Troupe, 1,000,000').memory / of('Troupe, 100,000').memory,
        atMost: 11,
      },
    ],
    frames: { warmUp: 8, timed: 9 },
    canvas,
  },
  {
    name: 'swarm-allocation',
    description: "Troupe's JS allocation in a steady frame, with 1,000 and 100,000 squares",
    entries: [entry('Troupe', { count: 1000 }, 'Troupe, 1,000'), entry('Troupe', { count }, 'Troupe, 100,000')],
    goals: [
      {
        claim: 'bytes a frame for each further square',
        value: (of) => (of('Troupe, 100,000').allocated - of('Troupe, 1,000').allocated) / (count - 1000),
        // Sampling is noisy, so this stands for none: it is less than one small object for a thousand squares.
        atMost: 0.01,
      },
    ],
    frames: framesFor(count),
    canvas,
    allocation: true,
  },
] satisfies Scenario[];
