import { addComponent, observe, onAdd, onRemove } from 'bitecs';
import { Actor, createStage, IsActor } from 'troupe-engine';
import { expect, test } from 'vitest';

test.each([onAdd, onRemove])(
  'a bitecs observer that throws is reported, and no edit is left half done',
  async (hook) => {
    const stage = await createStage({ width: 100, height: 100 });
    const errors = [];
    stage.on('error', (error) => errors.push(error));
    observe(stage.world, hook(IsActor), () => {
      throw 'faulty';
    });
    const parent = new Actor(stage);
    const child = new Actor(parent);
    parent.destroy();
    expect([parent.destroyed, child.destroyed, stage.children, stage.stats.actors]).toEqual([true, true, [], 0]);
    expect(errors).toEqual(['faulty', 'faulty']);
  },
);

test('a bitecs observer may make and destroy actors while one is destroyed', async () => {
  const stage = await createStage({ width: 100, height: 100 });
  const Health = {};
  const squad = new Actor(stage);
  const [bar, hero] = [new Actor(squad), new Actor(squad)];
  addComponent(stage.world, hero.entity, Health);
  observe(stage.world, onRemove(Health), () => {
    bar.destroy();
    new Actor(stage, { name: 'grave', x: 7 });
  });
  squad.destroy();
  expect(stage.children.map(({ name, x }) => [name, x])).toEqual([['grave', 7]]);
  expect(stage.stats.actors).toBe(1);
});
