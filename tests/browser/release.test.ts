/** The part of tests/release that needs pixels. */
import { expect, test } from 'vitest';
import { namesToTry } from '../release/new-names.ts';
import { openPage, screenshot } from './harness/index.ts';

test("the release's program draws its own effect and its own surface", async () => {
  const page = await openPage({ width: 200, height: 200, fonts: ['Cousine'] });
  await page.evaluate(async () => {
    const { play } = await importModule('/tests/release/program.ts');
    play(await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' }));
  });
  const { at } = await screenshot(page, 'release-program');
  const [red, blue, white] = ['255,0,0', '0,0,255', '255,255,255'];
  expect([at(20, 55), at(7, 55), at(120, 110), at(120, 150)].map(String)).toEqual([red, blue, white, red]);
});

test("a subclass's own members change no pixel, and neither drawing nor the page reads them", async () => {
  const page = await openPage({ width: 100, height: 60 });
  const clashes = await page.evaluate(async (trials) => {
    const { findClashes } = await importModule('/tests/release/own-members.ts');
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    return trials.flatMap(([className, names]) => findClashes(stage, className, names));
  }, namesToTry());
  expect(clashes).toEqual([]);
});
