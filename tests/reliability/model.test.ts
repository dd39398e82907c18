import { createCanvas } from '@napi-rs/canvas';
import { createStage, Text } from 'troupe-engine';
import { test } from 'vitest';
import { playOperations, timeout } from '../fuzzing.ts';
import { play } from './play.ts';
import { stepLists } from './runs.ts';

const canvas = createCanvas(1, 1);

test('any use of the API, also from inside callbacks, keeps the invariants', { timeout }, async () => {
  await playOperations('the model', stepLists(), 300, async (list) => {
    const stage = await createStage({ width: 160, height: 160 });
    Text.useCanvas(stage, canvas);
    return play(stage, list);
  });
});
