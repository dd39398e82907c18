import { expect, test } from 'vitest';
import { playOperations, timeout } from '../fuzzing.ts';
import { histories } from './random-scenes.ts';
import { openScene } from './scene.ts';
import { playHistory } from './updates.ts';

test('after any updates and input, the actors, boxes and picks are those of a fresh render', { timeout }, async () => {
  const scenes = [await openScene({ width: 120, height: 90 }), await openScene({ width: 120, height: 90 })];
  const stages = scenes.map(({ stage }) => stage);
  await playOperations('React scenes', histories, 40, async (history) => {
    const { differences, left, operations } = await playHistory(stages, history);
    expect(scenes.flatMap(({ errors }) => errors.splice(0))).toEqual([]);
    expect(differences).toEqual([]);
    expect(left).toBe(0);
    return operations;
  });
});
