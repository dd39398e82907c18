import type { Scenario } from '../../scenario.ts';

const entry = (name: string, rows: number) => ({
  name,
  module: new URL('./troupe.ts', import.meta.url),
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
] satisfies Scenario[];
