import { Actor, Clone } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

test("a clone asks for its source's size, and for none once that is destroyed", async () => {
  const stage = await headless();
  const source = new Actor(stage, { visible: false, margin: 5 });
  const part = new Actor(source, { width: 30, height: 20 });
  const clone = new Clone(stage, { source });
  const seen = [];
  clone.on('notify:source', (now) => seen.push(now));
  expect([clone.width, clone.height]).toEqual([30, 20]);
  part.width = 70;
  expect(clone.width).toBe(70);
  source.destroy();
  stage.tick(0);
  expect([clone.source, clone.width, seen]).toEqual([null, 0, [null]]);
});

test('a clone cannot come to paint itself, by its source or by its parent', async () => {
  const stage = await headless();
  const [a, b] = [new Actor(stage, { name: 'a' }), new Actor(stage, { name: 'b' })];
  const ofB = new Clone(a, { source: b });
  expectRefusal(() => new Clone(a, { source: a }), 'cycle', '"a"');
  expectRefusal(() => new Clone(a, { source: stage }), 'cycle');
  expectRefusal(() => new Clone(b, { source: a }), 'cycle');
  expectRefusal(() => ofB.set({ source: ofB }), 'cycle');
  expectRefusal(() => b.addChild(a), 'cycle');
  const foreign = await headless();
  expectRefusal(() => ofB.set({ source: foreign }), 'wrong-stage');
  expect([ofB.source, a.parent, stage.stats.actors]).toEqual([b, stage, 3]);
});

test('clones of clones nest eight deep', async () => {
  const stage = await headless();
  let source = new Actor(stage, { width: 10, height: 10 });
  for (let depth = 0; depth < 8; depth++) source = new Clone(stage, { source });
  expectRefusal(() => new Clone(stage, { source }), 'limit', '8');
  expect(source.width).toBe(10);
});

test('a stage follows the sources of its clones with one hook, however many clones it has had', async () => {
  const stage = await headless();
  const source = new Actor(stage);
  const countAfterClone = () => {
    new Clone(stage, { source }).destroy();
    return stage.$world.hooks.destroying.followers.length;
  };
  expect(countAfterClone()).toBe(countAfterClone());
});
