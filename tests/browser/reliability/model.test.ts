import fc from 'fast-check';
import { test } from 'vitest';
import { runs, timeout } from '../../fuzzing.ts';
import { stepLists } from '../../reliability/runs.ts';
import { openPage } from '../harness/index.ts';

/** Node plays the rest as well, so a browser's runs go to what only a picture shows. */
const PAINTED = [...Array(8).fill('effect'), ...Array(4).fill('clone'), 'tick', 'tick'];

test('any use of the API, also from inside painters, keeps the invariants and the picture', { timeout }, async () => {
  const page = await openPage({ width: 160, height: 160 });
  // What a listener throws on a part that has no stage goes to the console.
  await page.evaluate(async () => {
    const { USER_FAULT } = await importModule('/tests/reliability/play.ts');
    const { error } = console;
    console.error = (...values) => values[0] === USER_FAULT || error(...values);
  });
  const property = fc.asyncProperty(stepLists(PAINTED), (list) =>
    page.evaluate(async (list) => {
      const { play } = await importModule('/tests/reliability/play.ts');
      await play(await troupe.createStage({ canvas, clock: 'manual' }), list);
    }, list),
  );
  await fc.assert(property, runs(12, 100));
});
