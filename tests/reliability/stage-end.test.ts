import { Actor, createStage, TransitionGroup } from 'troupe-engine';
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

test('an actor that a listener makes while the stage ends is not taken for the stage, and ends with it', async () => {
  const stage = await createStage({ width: 100, height: 100 });
  let late = null;
  const group = new TransitionGroup().to([new Actor(stage), stage], { opacity: 0 });
  group.on('stopped', () => {
    late = new Actor(stage.world);
  });
  group.play();
  stage.destroy();
  expect([late.entity === stage.entity, late.mapped, late.destroyed]).toEqual([false, false, true]);
});
