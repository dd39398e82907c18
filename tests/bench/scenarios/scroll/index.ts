import type { Scenario } from '../../scenario.ts';

const entry = (name: string, rows: number, file = 'troupe') => ({
  name,
  module: new URL(`./${file}.ts`, import.meta.url),
  options: { rows },
});

export default [
  {
    name: 'scroll-10k',
    description: 'the wheel scrolls a list of 10,000 rows, and one of 100',
    entries: [entry('Troupe, 100', 100), entry('Troupe, 10,000', 10_000)],
    goals: [
      {
        claim: 'times the main-thread time',
        value: (of) => of('Troupe, 10,000').median / of('Troupe, 100').median,
        atMost: 2,
      },
    ],
    frames: { warmUp: 300, timed: 201 },
    canvas: { width: 400, height: 600 },
  },
  {
    name: 'list-view',
    description: 'the wheel scrolls a ListView of a million rows, and one of 100',
    entries: [entry('Troupe, 100', 100, 'list-view'), entry('Troupe, 1,000,000', 1e6, 'list-view')],
    goals: [
      {
        claim: 'times the set-up',
        value: (of) => of('Troupe, 1,000,000').setUp / of('Troupe, 100').setUp,
        atMost: 1.5,
      },
      { claim: 'mean frame in ms', value: (of) => of('Troupe, 1,000,000').mean, atMost: 1 },
    ],
    frames: { warmUp: 300, timed: 201 },
    canvas: { width: 400, height: 600 },
  },
] satisfies Scenario[];
