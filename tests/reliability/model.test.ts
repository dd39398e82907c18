import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { createStage, Text } from 'troupe-engine';
import { test } from 'vitest';
import { runs, timeout } from '../fuzzing.ts';
import { play } from './play.ts';
import { stepLists } from './runs.ts';

const canvas = createCanvas(1, 1);

test('any use of the API, also from inside callbacks, keeps the invariants', { timeout }, async () => {
  const property = fc.asyncProperty(stepLists(), async (list) => {
    const stage = await createStage({ width: 160, height: 160 });
    Text.useCanvas(stage, canvas);
    await play(stage, list);
  });
  await fc.assert(property, runs(300, 100));
});
