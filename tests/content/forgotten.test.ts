import { setTimeout as nextTask } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Actor, ImageContent } from 'troupe-engine';
import { expect, test } from 'vitest';
import { atlas } from '../../systems/render/atlas/atlas.ts';
import { headless } from '../headless.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('an image leaves the atlas once nothing refers to it, and stays while it could be shown again', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { width: 8, height: 8 });
  // A stage keeps the last plain images that it has shown, but no sliced ones.
  const image = () => new ImageContent({ source: { data: new Uint8Array(64), width: 4, height: 4 }, slice: 1 });
  const show = (content) => actor.set({ content }).stage.tick(0);
  const countRegions = () => [...stage.$world.resource(atlas).pages].flatMap(({ regions }) => [...regions]).length;
  const kept = image();
  show(kept);
  for (let count = 0; count < 10; count++) show(image());
  show(null);
  expect(countRegions()).toBe(11);
  for (let pass = 0; pass < 10 && countRegions() > 1; pass++) {
    await nextTask();
    collectGarbage();
  }
  expect(countRegions()).toBe(1);
  show(kept);
  expect(countRegions()).toBe(1);
});
