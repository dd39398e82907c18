import { createCanvas } from '@napi-rs/canvas';
import { createStage, Text } from 'troupe-engine';
import { expect, onTestFinished, test } from 'vitest';
import { namesToTry } from './new-names.ts';
import { findClashes } from './own-members.ts';

/** A stage whose errors go to its `error` signal. */
async function openStage() {
  const stage = await createStage({ width: 100, height: 60 });
  Text.useCanvas(stage, createCanvas(1, 1));
  onTestFinished(() => stage.destroy());
  return stage;
}

test("a subclass's own member keeps its meaning when its class gains that name, and the engine never reads it", async () => {
  const [stage, trials] = [await openStage(), namesToTry()];
  expect(trials.map(([className]) => className)).toEqual(
    expect.arrayContaining(['Actor', 'Clone', 'ScrollActor', 'Text']),
  );
  expect(trials.flatMap(([className, names]) => findClashes(stage, className, names))).toEqual([]);
});

test('a name that the engine does read is found among those that it does not', async () => {
  const clashes = findClashes(await openStage(), 'Actor', ['focus', 'motion', 'measure']);
  expect(clashes).toContain('Actor.measure as an accessor');
  expect(clashes).toContain('Actor.measure as a declared number');
  expect(clashes.filter((clash) => clash.includes('motion'))).toEqual([]);
});
