import { Actor, createStage } from 'troupe-engine';
import { expect, test } from 'vitest';

test('an actor outside the tree still knows its stage while it is destroyed with it', async () => {
  const stage = await createStage({ width: 100, height: 100 });
  const loose = new Actor(stage.world);
  let known: unknown;
  loose.on('destroy', () => {
    known = loose.stage;
  });
  stage.destroy();
  expect(known).toBe(stage);
});
