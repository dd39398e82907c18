import { Actor, BlurEffect, Clone, DeformEffect } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const volume = (x1, y1, z1, x2, y2, z2) => {
  const vertex = (...values) =>
    Object.fromEntries(values.map((value, axis) => ['xyz'[axis], expect.closeTo(value, 3)]));
  return { min: vertex(x1, y1, z1), max: vertex(x2, y2, z2) };
};

test("a volume holds the visible subtree, in the actor's, an ancestor's or the screen's space", async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 320, y: 240, width: 40, height: 30, scale: 2 });
  new Actor(actor, { x: -10, width: 20, height: 50, rotationY: 90 });
  new Actor(actor, { x: 500, width: 20, height: 50, visible: false });
  expect(actor.paintVolume()).toEqual(volume(-10, 0, -20, 40, 50, 0));
  expect(actor.paintVolume(stage)).toEqual(volume(300, 240, -20, 400, 340, 0));
  const flat = new Actor(stage, { x: 320, y: 240, width: 40, height: 30, z: -240 / Math.tan(Math.PI / 6) });
  expect(flat.paintVolume('screen').max).toMatchObject({ x: expect.closeTo(340, 3), y: expect.closeTo(255, 3) });
  expectRefusal(() => actor.paintVolume(flat), 'not-a-child');
});

test('clips cut a volume; effects, painters and clones widen it; a painter can declare it unknown', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { width: 40, height: 30, clipToAllocation: true });
  const child = new Actor(actor, { width: 100, height: 100 });
  const blur = actor.addEffect(new BlurEffect({ radius: 2 }));
  expect(actor.paintVolume()).toEqual(volume(-6, -6, 0, 46, 36, 0));
  expect(new Clone(stage, { source: actor, width: 80 }).paintVolume()).toEqual(volume(-12, -6, 0, 92, 36, 0));
  blur.enabled = false;
  child.on('paint-after', () => {});
  child.paintOverhang = 5;
  expect(child.paintVolume()).toEqual(volume(-5, -5, 0, 105, 105, 0));
  child.paintOverhang = 'unknown';
  expect([child.paintVolume(), actor.paintVolume()]).toEqual([null, volume(0, 0, 0, 40, 30, 0)]);
});

test('an effect belongs to one actor at a time, and is let go with it', async () => {
  const stage = await headless();
  const [first, second] = [new Actor(stage), new Actor(stage)];
  const effect = first.addEffect(new BlurEffect({ name: 'soft', radius: 0 }));
  expectRefusal(() => second.addEffect(effect), 'in-use', '"soft"');
  expectRefusal(() => first.addEffect({}), 'invalid-value');
  first.removeEffect('soft');
  second.addEffect(effect).animate({ radius: 10 }, { duration: 100, easing: 'linear' });
  stage.tick(50);
  second.destroy();
  expect([first.effects, effect.radius, effect.actor, stage.stats.transitions]).toEqual([[], 5, null, 0]);
});

test("a clone's volume can be read although its source's effect destroys the source meanwhile", async () => {
  const stage = await headless();
  const source = new Actor(stage, { width: 20, height: 20, backgroundColor: 'red' });
  const clone = new Clone(stage, { source, width: 20, height: 20 });
  class Fatal extends DeformEffect {
    deform = () => source.destroy();
  }
  source.addEffect(new Fatal());
  clone.paintVolume();
  expect([source.destroyed, clone.source]).toEqual([true, null]);
});
