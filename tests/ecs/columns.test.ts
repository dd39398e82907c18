import { addEntity, query } from 'bitecs';
import { Actor, addSystem, BoxLayout, IsActor, readColumns, writeColumns } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const NUMBERS = `x y z width height pivotX pivotY pivotZ scaleX scaleY scaleZ rotation rotationX rotationY
  translationX translationY translationZ opacity cornerRadius borderWidth`.split(/\s+/);

/** An array with one value, at an actor's entity. */
const at = (actor, value) => Object.assign([], { [actor.entity]: value });

test.each(NUMBERS)('a bulk write of %s does what an assignment does', async (name) => {
  const stage = await headless();
  const props = { x: 30, y: 20, width: 40, height: 10, rotation: 10, rotationY: 20, pivot: [0.1, 0.2], z: 5 };
  const [written, assigned] = [new Actor(stage, props), new Actor(stage, props)];
  const heard = vi.fn();
  written.on(`notify:${name}`, heard);
  stage.tick();
  writeColumns(stage.world, [written.entity], { [name]: at(written, 0.75) });
  assigned[name] = 0.75;
  stage.tick();
  expect(written.stageVertices()).toEqual(assigned.stageVertices());
  expect(heard.mock.calls).toEqual([[0.75]]);
  const values = [];
  readColumns(stage.world, [assigned.entity], { [name]: values });
  expect(values).toEqual(at(assigned, 0.75));
});

test('colours are 0xRRGGBBAA', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { borderColor: 'tomato' });
  writeColumns(stage.world, [actor.entity], { backgroundColor: at(actor, 0xf0112280) });
  const borderColor = new Uint32Array(8);
  readColumns(stage.world, [actor.entity], { borderColor });
  expect([actor.backgroundColor, borderColor[actor.entity]]).toEqual(['#f0112280', 0xff6347ff]);
});

test('a written size lays the siblings out, and unset values read as laid out', async () => {
  const stage = await headless();
  const row = new Actor(stage, { layout: new BoxLayout({ spacing: 5 }) });
  const [first, second] = [new Actor(row, { width: 10, height: 10 }), new Actor(row, { width: 10, height: 10 })];
  const group = new Actor(stage);
  new Actor(group, { x: 3, width: 4, height: 1 });
  stage.tick();
  writeColumns(stage.world, [first.entity], { width: at(first, 50) });
  const [x, width] = [new Float32Array(8), new Float32Array(8)];
  readColumns(stage.world, [row.entity, second.entity, group.entity], { x, width });
  expect([x[second.entity], width[row.entity], width[group.entity]]).toEqual([55, 65, 7]);
});

test('a written length is in pixels, and no longer follows the font size', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: '2em', y: '2em' });
  writeColumns(stage.world, [actor.entity], { x: at(actor, 5) });
  stage.fontSize = 20;
  expect([actor.x, actor.y]).toEqual([5, 40]);
});

test('a system moves 100,000 actors, also in a frame in which the memory grows', async () => {
  const stage = await headless();
  const x = Float32Array.from({ length: 100_002 }, (_, entity) => 1000 + entity);
  const grow = (count) => Array.from({ length: count }, () => new Actor(stage, { x: 0, width: 4, height: 4 }));
  const [first] = grow(10);
  const before = stage.stats.memoryBytes;
  let last = first;
  addSystem(stage.world, 'animate', (world) => {
    readColumns(world, [first.entity], { x });
    last = grow(99_990).at(-1);
    x[first.entity] += 8;
    x[last.entity] = 300;
    writeColumns(world, query(world, [IsActor]), { x });
  });
  stage.tick();
  expect(stage.stats.memoryBytes).toBeGreaterThan(before);
  expect(stage.actorAt(9, 1, 'all')).toBe(first);
  expect(stage.actorAt(301, 1, 'all')).toBe(last);
  expect(last.previousSibling.allocation.x).toBe(1000 + last.entity - 1);
});

test.each([
  ['y', Number.NaN],
  ['y', Infinity],
  ['y', 1e30],
  ['y', undefined],
  ['y', '3'],
  ['width', -1],
  ['opacity', 1.5],
  ['backgroundColor', -1],
])('%s of %s is refused, and nothing is written', async (name, value) => {
  const stage = await headless();
  const [good, bad] = [new Actor(stage, { x: 1 }), new Actor(stage, { name: 'bad', x: 1 })];
  const values = Object.assign(at(bad, value), at(good, 1));
  const write = () => writeColumns(stage.world, [good.entity, bad.entity], { x: [9, 9, 9, 9], [name]: values });
  expectRefusal(write, 'invalid-value', '"bad"', name, `${value}`);
  expect([good.x, bad.x]).toEqual([1, 1]);
});

test('the largest values that are accepted leave the frame and picking working', async () => {
  const stage = await headless();
  const parent = new Actor(stage, { backgroundColor: 'red', clipToAllocation: true, layout: new BoxLayout() });
  const child = new Actor(parent, { backgroundColor: 'red' });
  const top = new Actor(stage, { width: 5, height: 5 });
  const huge = NUMBERS.filter((name) => name !== 'opacity').map((name) => [name, new Array(8).fill(1e18)]);
  writeColumns(stage.world, [parent.entity, child.entity], Object.fromEntries(huge));
  stage.tick();
  expect(stage.actorAt(2, 2, 'all')).toBe(top);
});

test('entities of no actor, unknown columns and short arrays are refused', async () => {
  const stage = await headless();
  const { world } = stage;
  const [actor, gone] = [new Actor(stage), new Actor(stage)];
  const own = addEntity(world);
  gone.destroy();
  const x = new Float32Array(16);
  for (const call of [readColumns, writeColumns]) {
    for (const entity of [own, gone.entity, stage.entity, 0, -1, 2.5, 'length', actor]) {
      expectRefusal(() => call(world, [entity], { x }), 'invalid-value', 'IsActor');
    }
    expectRefusal(() => call(world, actor.entity, { x }), 'invalid-value', 'a list of entities');
    expectRefusal(() => call(world, [actor.entity], { parent: x }), 'unknown-property', '"parent"');
    expectRefusal(() => call(world, [actor.entity], { rotaton: x }), 'unknown-property', 'Did you mean "rotation"');
    expectRefusal(
      () => call(world, [actor.entity], { x: new Float32Array(1) }),
      'invalid-value',
      'length of x must be at least 3, not 1',
    );
  }
});
