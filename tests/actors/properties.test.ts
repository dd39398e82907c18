import { Actor, createStage, defineProperties, numberType } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

test('whatever the constructor takes reads back', async () => {
  const shear = [1, 0, 0, 0, 0.5, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const props = {
    ...{ name: 'card', x: 1.5, y: -2, z: 3, width: 40, height: 50, opacity: 0.3, visible: false, reactive: true },
    ...{ pivot: [0.5, 0.1], pivotZ: 2, scaleX: 1.1, scaleY: 2, scaleZ: 3, rotation: 10, rotationX: 20, rotationY: 30 },
    ...{ translationX: 4, translationY: 5, translationZ: 6, transform: shear, childTransform: shear },
    ...{ backgroundColor: '#10203040', clip: { x: 1, y: 2, width: 3, height: 4 } },
  };
  const actor = new Actor(await headless(), props);
  expect(Object.fromEntries(Object.keys(props).map((name) => [name, actor[name]]))).toEqual(props);
});

test.each([
  ['tomato', '#ff6347'],
  [' RebeccaPurple ', '#663399'],
  ['transparent', '#00000000'],
  ['#f008', '#ff000088'],
  ['rgb(1 2 3 / 50%)', '#01020380'],
  ['hsl(120, 100%, 50%)', '#00ff00'],
  [0x0080ff, '#0080ff'],
])('the colour %s reads as %s', async (given, expected) => {
  expect(new Actor(await headless(), { backgroundColor: given }).backgroundColor).toBe(expected);
});

test.each([
  ['x', Number.NaN, 'NaN'],
  ['y', Infinity, 'Infinity'],
  ['width', -1, '-1'],
  ['opacity', 2, 'from 0 to 1'],
  ['rotation', '45', '"45"'],
  ['visible', 1, 'true or false'],
  ['backgroundColor', 'constructor', 'CSS colour'],
  ['backgroundColor', 0x1000000, '0xffffff'],
  ['pivot', [0.5], '[0.5]'],
  ['transform', [1, 0], '16'],
])('%s refuses %s by name, and nothing else in the call is applied', async (name, value, words) => {
  const stage = await headless();
  const actor = new Actor(stage, { name: 'card', z: 1 });
  const before = actor[name];
  expectRefusal(() => Object.assign(actor, { [name]: value }), 'invalid-value', '"card"', name, words);
  expectRefusal(() => actor.set({ z: 2, [name]: value }), 'invalid-value');
  expectRefusal(() => new Actor(stage, { [name]: value }), 'invalid-value');
  expect([actor[name], actor.z, stage.children, stage.stats.actors]).toEqual([before, 1, [actor], 1]);
});

test('an unknown property, signal or option is refused with the nearest spelling', async () => {
  const stage = await headless();
  expectRefusal(() => new Actor(stage, { opactiy: 1 }), 'unknown-property', '"opacity"');
  expectRefusal(() => stage.on('notify:widht', () => {}), 'unknown-property', '"width"');
  expectRefusal(() => stage.tick(-1), 'invalid-value');
  expectRefusal(() => stage.actorAt(1, 1, 'al'), 'invalid-value', '"all"');
  await expect(createStage({ clok: 'manual' })).rejects.toMatchObject({ code: 'unknown-property' });
  await expect(createStage({ canvas: '#game' })).rejects.toMatchObject({ code: 'invalid-value' });
});

test('notify comes once for each real change, from an assignment or a transition', async () => {
  const stage = await headless();
  const actor = new Actor(stage);
  const seen = [];
  const off = actor.on('notify:opacity', (opacity) => seen.push(opacity));
  actor.opacity = 0.5;
  actor.opacity = 0.5;
  stage.tick(16);
  actor.animate({ opacity: 0 }, { duration: 100, easing: 'linear' });
  stage.tick(50);
  off();
  stage.tick(50);
  expect(seen).toEqual([0.5, 0.25]);
});

test('listeners can be taken once or by a signal, and one that throws does not stop the rest', async () => {
  const stage = await headless();
  const actor = new Actor(stage);
  const control = new AbortController();
  const seen = [];
  actor.on('notify:x', () => JSON.parse('{'), { once: true });
  actor.on('notify:x', (x) => seen.push(x), { signal: control.signal });
  actor.x = 1;
  actor.x = 2;
  control.abort();
  actor.x = 3;
  expect([seen, stage.errors.splice(0).map((error) => error.name)]).toEqual([[1, 2], ['SyntaxError']]);
});

test("a listener's exception reaches the stage's error signal", async () => {
  const stage = await createStage();
  const errors = [];
  stage.on('error', (error) => errors.push(error.name));
  stage.on('child-added', () => JSON.parse('{'));
  new Actor(stage);
  stage.destroy();
  expect(errors).toEqual(['SyntaxError']);
});

test('a subclass declares properties that the constructor, set and notify know', async () => {
  class Gauge extends Actor {
    static {
      defineProperties(Gauge, { level: { type: numberType({ min: 0 }), initial: 1 } });
    }
  }
  const stage = await headless();
  const gauge = new Gauge(stage, { level: 4 });
  const seen = [];
  gauge.on('notify:level', (level) => seen.push(level));
  gauge.level++;
  expect([new Gauge(stage).level, seen]).toEqual([1, [5]]);
  expectRefusal(() => new Actor(stage, { level: 1 }), 'unknown-property');
});

test('listening for an allocation lays nothing out, and hears of the first layout', async () => {
  const stage = await headless();
  let measured = 0;
  class Row extends Actor {
    measure() {
      measured++;
      return { min: 10, natural: 10 };
    }
  }
  const row = new Row(stage);
  const seen = [];
  for (const signal of ['allocation-changed', 'notify:width']) row.on(signal, (value) => seen.push(value));
  expect(measured).toBe(0);
  stage.tick(0);
  stage.tick(0);
  expect(seen).toEqual([{ x: 0, y: 0, width: 10, height: 10 }, 10]);
});

test('set() changes nothing if a later number is refused, whatever names came before', async () => {
  const actor = new Actor(await headless());
  actor.set({ x: 1, y: 2, rotation: 3 });
  expectRefusal(() => actor.set({ x: 5, y: 6, opacity: 3 }), 'invalid-value', 'opacity');
  expectRefusal(() => actor.set({ x: 5, why: 6 }), 'unknown-property', 'why');
  actor.set({ y: 7, x: 8 });
  expect([actor.x, actor.y, actor.rotation, actor.opacity]).toEqual([8, 7, 3, 1]);
});

test("set() keeps its values apart from those of a set() that one of their getters calls, and from a subclass's", async () => {
  class Dial extends Actor {}
  defineProperties(Dial, { rotation: { type: numberType({ max: 1 }), initial: 0 } });
  const stage = await headless();
  const [actor, other, dial] = [new Actor(stage), new Actor(stage), new Dial(stage)];
  actor.set({
    x: 1,
    get y() {
      return other.set({ rotation: 30 }).rotation;
    },
  });
  expect([actor.x, actor.y, actor.rotation]).toEqual([1, 30, 0]);
  other.set({ rotation: 40 });
  expectRefusal(() => dial.set({ rotation: 40 }), 'invalid-value', 'rotation');
});
