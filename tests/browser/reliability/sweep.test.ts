import { expect, test } from 'vitest';
import { isLong, timeout } from '../../fuzzing.ts';
import { openPage } from '../harness/index.ts';

/** In how many manners a quick run sweeps each topic. Node sweeps the layouts, and widgets are made of the rest. */
const QUICK = { actors: 2, contents: 2, effects: 1, widgets: 1, layouts: 0 };

test('changing any one property gives the boxes, picks, mirror and pixels of a fresh scene', {
  timeout: 3 * timeout,
}, async () => {
  const page = await openPage({ width: 96, height: 72, fonts: ['Cousine', 'DejaVu Serif'] });
  const faults = await page.evaluate(
    async (counts) => {
      const { sweeps } = await importModule('/tests/reliability/sweep/index.ts');
      const { runSweeps } = await importModule('/tests/reliability/sweep/run.ts');
      const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
      return Object.keys(sweeps).flatMap((topic) =>
        counts[topic] === 0 ? [] : runSweeps(stage, sweeps[topic], counts[topic]),
      );
    },
    isLong ? {} : QUICK,
  );
  expect(faults).toEqual([]);
});
