import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

test('a handle that is kept after destroy never touches the actor that reuses its id', async () => {
  const stage = await headless();
  const stale = new Actor(stage, { name: 'old', x: 5, rotation: 30, clip: [0, 0, 1, 1] });
  stale.destroy();
  const fresh = new Actor(stage, { y: 7 });
  expect(fresh.entity).toBe(stale.entity);
  const uses = [
    () => stale.set({ x: 1 }),
    () => Object.assign(stale, { y: 1 }),
    () => stale.y,
    () => stale.animate({ x: 1 }),
    () => stage.addChild(stale),
    () => new Actor(stale),
    () => stale.on('destroy', () => {}),
  ];
  for (const use of uses) expectRefusal(use, 'destroyed', '"old"');
  stale.destroy();
  expect([stale.destroyed, stale.parent, stale.children, stage.contains(stale)]).toEqual([true, null, [], false]);
  expect([fresh.destroyed, fresh.x, fresh.y, fresh.rotation, fresh.clip]).toEqual([false, 0, 7, 0, null]);
});

test('destroy comes to parents first, while they are whole, and then the parent hears that its child left', async () => {
  const stage = await headless();
  const parent = new Actor(stage, { name: 'parent', x: 3 });
  const child = new Actor(parent, { name: 'child', x: 4 });
  const log = [];
  for (const actor of [parent, child])
    actor.on('destroy', () => log.push([actor.name, actor.x, actor.children.length]));
  stage.on('child-removed', (actor) => log.push(['removed', actor.name]));
  parent.destroy();
  expect(log).toEqual([
    ['parent', 3, 1],
    ['child', 4, 0],
    ['removed', 'parent'],
  ]);
  expect(stage.stats.actors).toBe(0);
});

test('nothing is lost when the memory grows in a listener, in a frame, under an iteration', async () => {
  const stage = await headless();
  const actors = Array.from({ length: 10 }, (_, i) => new Actor(stage, { x: i, y: 0, backgroundColor: i }));
  for (const actor of actors) actor.animate({ y: 100 }, { duration: 100, easing: 'linear' });
  const bytes = stage.stats.memoryBytes;
  const seen = [];
  actors[0].on('notify:y', () => Array.from({ length: 5000 }, () => new Actor(stage).animate({ x: 1 })), {
    once: true,
  });
  actors[9].on('notify:y', (y) => seen.push(y));
  for (const [i, actor] of stage.children.entries()) {
    if (i === 3 || i === 6) stage.tick(25);
    expect([actor.x, actor.backgroundColor]).toEqual([i, `#00000${i}`]);
  }
  expect(stage.stats.memoryBytes).toBeGreaterThan(bytes);
  expect([seen, actors.map((actor) => actor.y)]).toEqual([[25, 50], Array(10).fill(50)]);
});

test.each(['actor', 'ancestor', 'stage'])('the frame ends cleanly when a listener destroys its %s', async (victim) => {
  const stage = await headless();
  const ancestor = new Actor(stage);
  const [actor, sibling] = [new Actor(ancestor, { x: 0 }), new Actor(ancestor, { x: 0 })];
  const transitions = [actor, sibling].map((one) => one.animate({ x: 100 }, { duration: 100 }));
  for (const one of [actor, sibling]) one.on('notify:x', () => ({ actor, ancestor, stage })[victim].destroy());
  stage.tick(10);
  expect([actor.destroyed, sibling.destroyed, await transitions[0].finished]).toEqual([
    true,
    victim !== 'actor',
    false,
  ]);
  expect(stage.stats.transitions).toBe(victim === 'actor' ? 1 : 0);
});

test('a destroy listener may destroy an ancestor or the stage, or add children', async () => {
  const stage = await headless();
  const ancestor = new Actor(stage);
  const [first, second] = [new Actor(new Actor(ancestor)), new Actor(stage)];
  first.on('destroy', () => new Actor(first));
  first.on('destroy', () => ancestor.destroy());
  first.destroy();
  expect(stage.stats.actors).toBe(1);
  second.on('destroy', () => stage.destroy());
  second.destroy();
  expect([stage.destroyed, second.destroyed, stage.stats.actors]).toEqual([true, true, 0]);
});

test('destroying one stage leaves another untouched', async () => {
  const [first, second] = [await headless(), await headless()];
  const [gone, loose, kept] = [new Actor(first, { x: 0 }), new Actor(first.world), new Actor(second, { x: 0 })];
  for (const actor of [gone, kept]) actor.animate({ x: 100 }, { duration: 100, easing: 'linear' });
  first.destroy();
  second.tick(50);
  expect([gone.destroyed, loose.destroyed, kept.x]).toEqual([true, true, 50]);
  expectRefusal(() => first.tick(1), 'destroyed');
  expectRefusal(() => new Actor(first.world), 'destroyed');
});

test('rows that few actors need do not pile up while those actors get one id after another', async () => {
  const stage = await headless();
  const crowd = Array.from({ length: 300 }, () => new Actor(stage));
  const rows = () => ['Requests', 'WorldTransform3D', 'Quads'].map((table) => stage.$world.memory.count(table));
  const counts = crowd.map((plain) => {
    plain.destroy();
    const rare = new Actor(stage, { rotationY: 30, backgroundColor: 'red', boxShadow: '0 0 2px red' });
    new Actor(rare, { width: 5, height: 5 });
    stage.actorAt(0, 0);
    rare.destroy();
    // These take both ids, so the next rare actor has another.
    const heirs = [new Actor(stage), new Actor(stage)];
    stage.actorAt(0, 0);
    heirs[1].destroy();
    return rows();
  });
  expect(counts.at(-1)).toEqual(counts[10]);
});
