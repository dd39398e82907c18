import { expect, test } from 'vitest';
import { playOperations, timeout } from '../../fuzzing.ts';
import { histories } from '../../react/random-scenes.ts';
import { openPage } from '../harness/index.ts';

test('after any updates and input, the picture is that of a fresh render', { timeout }, async () => {
  const page = await openPage({ fonts: ['Cousine'] });
  await page.evaluate(async () => {
    const options = () => ({ canvas: new OffscreenCanvas(120, 90), clock: 'manual', backgroundColor: 'white' });
    window.stages = [await troupe.createStage(options()), await troupe.createStage(options())];
  });
  let painted = 0;
  await playOperations('React scenes, with pixels', histories, 6, async (history) => {
    const { differences, isBlank, operations } = await page.evaluate(async (history) => {
      const { playHistory } = await importModule('/tests/react/updates.ts');
      return playHistory(stages, history);
    }, history);
    expect(differences).toEqual([]);
    if (!isBlank) painted++;
    return operations;
  });
  expect(painted).toBeGreaterThan(2);
});
