import { addComponent, addEntity, entityExists, hasComponent, query, removeEntity } from 'bitecs';
import { Actor, addSystem, getActor, IsActor } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

test("bitecs's functions take the world, and IsActor tells actors from the stage and from users' entities", async () => {
  const stage = await headless();
  const { world } = stage;
  const Health = { points: [] };
  const [hero, ghost, prop] = [new Actor(stage), addEntity(world), new Actor(stage)];
  for (const entity of [hero.entity, ghost]) addComponent(world, entity, Health);
  expect([...query(world, [IsActor])]).toEqual([hero.entity, prop.entity]);
  expect([...query(world, [IsActor, Health])]).toEqual([hero.entity]);
  expect(getActor(world, hero.entity)).toBe(hero);
  for (const entity of [ghost, 0, -1, 1.5, 1e9, Number.NaN, 'length']) expect(getActor(world, entity)).toBeNull();

  hero.destroy();
  expect(entityExists(world, hero.entity)).toBe(false);
  const heir = new Actor(stage);
  expect(heir.entity).toBe(hero.entity);
  expect(hasComponent(world, heir.entity, Health)).toBe(false);
});

test('bitecs knows the actors that were made and destroyed before its first use', async () => {
  const stage = await headless();
  const actors = Array.from({ length: 5 }, () => new Actor(stage));
  const [second, fourth] = [actors[1].entity, actors[3].entity];
  actors[3].destroy();
  actors[1].destroy();
  expect([...query(stage.world, [IsActor])].toSorted()).toEqual([0, 2, 4].map((index) => actors[index].entity));
  expect([stage.entity, second].map((entity) => entityExists(stage.world, entity))).toEqual([true, false]);
  expect([addEntity(stage.world), new Actor(stage).entity]).toEqual([second, fourth]);
});

test("removing a live actor's entity through bitecs does not let a new actor take its row", async () => {
  const stage = await headless();
  const first = new Actor(stage, { x: 7 });
  removeEntity(stage.world, first.entity);
  const second = new Actor(stage, { x: 9 });
  stage.tick();
  expect(stage.children).toEqual([first, second]);
  expect([first.x, second.x]).toEqual([7, 9]);
});

test('systems run in the order of their phases, after the work of each', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  actor.animate({ x: 100 }, { duration: 100, easing: 'linear' });
  const log = [];
  for (const phase of ['announce', 'animate', 'input']) {
    addSystem(stage.world, phase, (world, elapsed) => log.push([phase, world === stage.world, elapsed, actor.x]));
  }
  stage.tick(25);
  expect(log).toEqual([
    ['input', true, 25, 0],
    ['animate', true, 25, 25],
    ['announce', true, 25, 25],
  ]);
});

test('a system is removed by its function or its signal, also by another in the same phase', async () => {
  const stage = await headless();
  const [removed, aborted, never] = [vi.fn(), vi.fn(), vi.fn()];
  const controller = new AbortController();
  addSystem(stage.world, 'layout', () => remove());
  const remove = addSystem(stage.world, 'layout', removed);
  addSystem(stage.world, 'layout', aborted, { signal: controller.signal });
  addSystem(stage.world, 'layout', never, { signal: AbortSignal.abort() });
  stage.tick();
  controller.abort();
  stage.tick();
  expect([removed, aborted, never].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 0]);
});

test('a system that adds itself again runs once a frame', async () => {
  const stage = await headless();
  let runs = 0;
  const add = () => {
    const remove = addSystem(stage.world, 'animate', () => {
      remove();
      if (++runs < 10) add();
    });
  };
  add();
  stage.tick();
  stage.tick();
  expect(runs).toBe(2);
});

test('frames keep coming while a system returns true, and then stop', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  try {
    const stage = await headless({ clock: 'auto' });
    vi.runAllTimers();
    let runs = 0;
    addSystem(stage.world, 'animate', () => ++runs < 5);
    vi.runAllTimers();
    expect(runs).toBe(5);
  } finally {
    vi.useRealTimers();
  }
});

test('an exception is reported and the next system runs, but none runs after the stage is destroyed', async () => {
  const stage = await headless();
  const late = vi.fn();
  addSystem(stage.world, 'animate', () => {
    throw new Error('oops');
  });
  addSystem(stage.world, 'animate', () => stage.destroy());
  addSystem(stage.world, 'animate', late);
  stage.tick();
  expect(stage.errors.splice(0).map(String)).toEqual(['Error: oops']);
  expect([stage.destroyed, late.mock.calls.length]).toEqual([true, 0]);
  expectRefusal(() => addSystem(stage.world, 'animate', late), 'destroyed');
});

test('a wrong world, phase or system is refused', async () => {
  const stage = await headless();
  expectRefusal(() => addSystem(stage, 'animate', () => {}), 'invalid-value', 'stage.world');
  expectRefusal(() => addSystem(stage.world, 'animat', () => {}), 'invalid-value', 'Did you mean "animate"');
  expectRefusal(() => addSystem(stage.world, 'animate', 3), 'invalid-value', 'a function');
});
