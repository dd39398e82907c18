import { type Goal, type Scenario, timesBelow } from '../../scenario.ts';
import type { Rows } from './rows.ts';

const PEERS = ['Yoga', 'Taffy'];
const frames = { warmUp: 60, timed: 41 };

const entry = (name: string, file: string, options: unknown) => ({
  name,
  module: new URL(`./${file}.ts`, import.meta.url),
  options,
});

function contest(name: string, change: string, edit: Rows['edit'], atLeast: number): Scenario {
  return {
    name,
    description: `a column of 100 rows of 100 leaves, after ${change}`,
    entries: [
      ...['Troupe', ...PEERS].map((engine) => entry(engine, engine.toLowerCase(), { rows: 100, edit })),
      entry('Troupe, BoxLayout', 'troupe-box', { rows: 100, edit }),
    ],
    goals: [timesBelow('median', PEERS, atLeast)],
    // One edit is little work, which takes the compilers many frames to optimise.
    frames: edit === 'resize' ? { warmUp: 20, timed: 21 } : { warmUp: 300, timed: 101 },
    answerTolerance: 0.01,
  };
}

/** Ten times the work may take 13 times as long, which leaves room for a slower cache. */
const linear = (large: string, small: string): Goal => ({
  claim: 'times the time, for ten times the nodes',
  value: (of) => of(large).median / of(small).median,
  atMost: 13,
});

export default [
  contest('layout-resize', 'a resize that moves every leaf', 'resize', 20),
  contest('layout-one-leaf', 'one leaf grows and moves its row', 'leaf', 5),
  {
    name: 'layout-linear',
    description: 'Troupe after a resize, with 1,000 rows of 100 leaves against 100 rows',
    entries: [100, 1000].map((rows) => entry(`Troupe, ${rows} rows`, 'troupe', { rows, edit: 'resize' })),
    goals: [linear('Troupe, 1000 rows', 'Troupe, 100 rows')],
    frames,
  },
  {
    name: 'layout-nested',
    description: 'Troupe after a resize, with 30 nested levels of height-for-width against 3',
    entries: [3, 30].map((levels) => entry(`Troupe, ${levels} levels`, 'troupe-nested', { levels })),
    goals: [linear('Troupe, 30 levels', 'Troupe, 3 levels')],
    frames,
  },
] satisfies Scenario[];
