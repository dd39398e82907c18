import { test } from 'vitest';
import { playOperations, timeout } from '../../fuzzing.ts';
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
  await playOperations('the model, with pixels', stepLists(PAINTED), 12, (list) =>
    page.evaluate(async (list) => {
      const { play } = await importModule('/tests/reliability/play.ts');
      return play(await troupe.createStage({ canvas, clock: 'manual' }), list);
    }, list),
  );
});
