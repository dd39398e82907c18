// Forms that Clutter 1.26 loads without a warning. The expected values are the ones that it gives.
import { createCanvas } from '@napi-rs/canvas';
import {
  Actor,
  defineProperties,
  integerType,
  loadScript,
  numberType,
  Placement,
  stringType,
  Text,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { actor, expectRefused } from './refusal.ts';

async function load(source, options) {
  const stage = await headless();
  Text.useCanvas(stage, createCanvas(1, 1));
  return { stage, script: loadScript(stage, source, options) };
}

const loadOne = async (source, options) => (await load(source, options)).script.get('a');
const text = (keys) => ({ id: 'a', type: 'ClutterText', ...keys });

test.each([undefined, 'Fixed', 'Flow', 'Bin', 'Grid'])(
  'child:: keys do nothing under a plain parent (%s)',
  async (kind) => {
    const child = actor('a', {
      width: 10,
      height: 10,
      'child::x-align': 'CLUTTER_BIN_ALIGNMENT_END',
      'child::expand': true,
    });
    const manager = kind && { type: `Clutter${kind}Layout` };
    const loaded = await loadOne(actor('p', { 'layout-manager': manager, children: [child] }));
    expect([loaded.xAlign, loaded.xExpand]).toEqual(['auto', 'auto']);
  },
);

test.each([undefined, 'Fixed', 'Flow'])('layout:: keys do nothing where no manager reads them (%s)', async (kind) => {
  const manager = kind && { type: `Clutter${kind}Layout` };
  const child = actor('a', { 'layout::x-align': 'end' });
  expect((await loadOne(actor('p', { 'layout-manager': manager, children: [child] }))).xAlign).toBe('auto');
});

test('a parent that keeps child properties still refuses one that it lacks', async () => {
  class Tab extends Placement {
    static {
      defineProperties(Tab, { order: { type: integerType(), initial: 0 } });
    }
  }
  class Book extends Actor {
    createChildProperties(child) {
      return new Tab(child);
    }
  }
  const source = { type: 'Book', children: [actor('a', { 'child::ordre': 1 })] };
  expectRefused(await headless(), source, ['"order"'], { types: { Book } });
});

test.each([
  ['gray50', '#7f7f7f'],
  ['grey90', '#e5e5e5'],
  ['Gray 10', '#1a1a1a'],
  ['gray0', '#000000'],
  ['gray100', '#ffffff'],
  ['red3', '#cd0000'],
  ['DarkSlateGray4', '#528b8b'],
  ['Light Goldenrod', '#eedd82'],
  ['navy blue', '#000080'],
  ['green', '#008000'],
  ['green1', '#00ff00'],
  ['rgb (1,2,3)', '#010203'],
  ['rgb(100%, 20, 0)', '#ff1400'],
  ['color(srgb 1 0 0)', '#ff0000'],
  ['hsl(120deg 100% 50%)', '#00ff00'],
])('the colour %s is %s', async (color, expected) => {
  expect((await loadOne(actor('a', { color }))).backgroundColor).toBe(expected);
});

test.each(['gray101', 'red0', 'red5', 'red01', 'constructor1'])('%s is no colour', async (color) => {
  expectRefused(await headless(), actor('a', { color }), [color]);
});

test.each([
  ['{ "id": "a", "type": "ClutterActor", "x": 010 }', 8],
  ['{ "id": "a", "type": "ClutterActor", "x": 01.5 }', 1.5],
  ['{ "id": "a", "type": "ClutterActor", "x": 0b11 }', 3],
  ['{ "id": "a", "type": "ClutterActor", "x": - 5 }', -5],
  ['var scene = { "id": "a", "type": "ClutterActor", "x": 2 };', 2],
  ['{ "type": "ClutterActor" }\n{ "id": "a", "type": "ClutterActor", "x": 2 }', 2],
  ['{ "version": 1, "scenes": { "menu": [[{ "id": "a", "type": "ClutterActor", "x": 2 }]] } }', 2],
  ['["a note", null, { "id": "a", "type": "ClutterActor", "x": 2 }]', 2],
  ['{ "id": "a", "type": "Other", "type_func": "clutter_actor_get_type", "x": 2 }', 2],
  ['{ "id": "a", "type": "ClutterActor", "x": 2, "editor-notes": { "locked": true }, "behaviours": [] }', 2],
])('%s loads', async (source, x) => {
  const { stage, script } = await load(source);
  expect([script.get('a').x, script.get('a').parent === stage]).toEqual([x, true]);
});

test('a string may hold a line break, and a missing quote is still reported on its own line', async () => {
  expect((await loadOne('{ "id": "a", "type": "ClutterText", "text": "one\r\n two" }')).text).toBe('one\n two');
  const error = expectRefused(await headless(), '{\n "id": "a,\n "type": "ClutterActor"\n}', ['closing quote']);
  expect([error.line, error.column]).toEqual([2, 11]);
});

test.each([
  [{ typ: 'ClutterActor' }],
  [[actor('a'), { id: 'b' }]],
  [{ name: 'package', version: '1.0.0' }],
  [actor('a', { chilren: ['b'] })],
  [actor('a', { members: [actor('b')] })],
])('%j would lose an object, and is refused', async (source) => {
  expectRefused(await headless(), source);
});

test('null leaves a property as it is, unless it has a meaning of its own', async () => {
  const keys =
    'position size pivot-point background-color reactive actions constraints effect rotation-center-x x-align';
  const nulls = Object.fromEntries(keys.split(' ').map((key) => [key, null]));
  const loaded = await loadOne(
    text({ text: 'kept', buffer: null, attributes: null, color: null, children: [null], ...nulls }),
  );
  expect([loaded.text, loaded.color, loaded.reactive, loaded.pivot]).toEqual(['kept', '#000000', false, [0, 0]]);
});

test('a missing member of a point or a rectangle is 0, and a foreign one is ignored', async () => {
  const loaded = await loadOne(
    text({
      'pivot-point': { x: 0.5 },
      clip: { width: 4, height: 3 },
      text: { translatable: true, string: 'Play', comments: 'A verb' },
    }),
  );
  expect([loaded.pivot, loaded.clip, loaded.text]).toEqual([[0.5, 0], { x: 0, y: 0, width: 4, height: 3 }, 'Play']);
});

test('the numbers of a point or a rectangle may be strings, like any other number', async () => {
  const loaded = await loadOne(actor('a', { 'pivot-point': { x: '0.5' }, clip: ['1', '2', '3.5', 4] }));
  expect([loaded.pivot, loaded.clip]).toEqual([[0.5, 0], { x: 1, y: 2, width: 3.5, height: 4 }]);
});

test.each([
  ['ClutterPathConstraint', { offset: 2 }, { offset: 1 }],
  ['ClutterPageTurnEffect', { 'x-tiles': 1000, radius: -1 }, { columns: 256, radius: 0 }],
  ['ClutterPanAction', { deceleration: 1 }, { deceleration: 0.9999 }],
  ['ClutterTransitionGroup', { duration: 30 }, { duration: 30 }],
  ['ClutterTimeline', { duration: 30, markers: [{ name: 'late', time: 5000 }] }, { duration: 30 }],
  ['ClutterAnimation', { alpha: { timeline: { duration: 30 }, mode: 'easeInQuad' } }, { duration: 30 }],
  ['ClutterAnimator', { properties: [{ object: actor('b'), name: 'x', keys: [] }] }, { duration: 2000 }],
  ['ClutterText', { buffer: { type: 'ClutterTextBuffer', text: 'hi', 'max-length': 9 } }, { text: 'hi', maxLength: 9 }],
  ['ClutterText', { 'font-name': 'Sans 0', text: 'hi' }, { text: 'hi' }],
  [
    'ClutterText',
    { 'use-markup': true, text: '<span letter_spacing="9" color="red3">h</span><!-- - --><b/>i' },
    { text: 'hi' },
  ],
  ['ClutterScore', { loop: true }, { loop: true }],
  ['ClutterBindingPool', { name: 'keys' }, { name: 'keys' }],
])('%s takes %j', async (type, keys, expected) => {
  const loaded = await loadOne({ id: 'a', type, ...keys });
  for (const name in expected) expect(loaded[name], name).toBe(expected[name]);
});

test('Infinity means no limit, and a number that means nothing is refused at its key', async () => {
  const { stage, script } = await load(`[
    { id: 't', type: 'ClutterTimeline', 'repeat-count': Infinity },
    { id: 'f', type: 'ClutterFlowLayout', 'max-column-width': +Infinity },
    { id: 'a', type: 'ClutterText', 'max-length': Infinity },
  ]`);
  const limits = [script.get('t').repeat, script.get('f').maxColumnWidth, script.get('a').maxLength];
  expect(limits).toEqual([Infinity, 'none', Infinity]);
  for (const word of ['NaN', '-Infinity']) expectRefused(stage, `{ type: 'ClutterActor', x: ${word} }`, ['at x', word]);
});

test.each([
  ['ClutterLabel', 'ClutterText'],
  ['ClutterEntry', 'ClutterText'],
  ['ClutterCloneTexture', 'ClutterClone'],
  ['ClutterVBox', 'ClutterBoxLayout'],
])('the error for %s names %s', async (type, replacement) => {
  expectRefused(await headless(), { type }, [replacement]);
});

const moveY = [['a', 'y', 'linear', 100]];

test.each([
  ['from any state', [{ source: null, animator: 'path' }], [60, 0], [50, 0]],
  ['from one state', [{ source: 'start', animator: 'path' }], [60, 0], [50, 0]],
  ['in the duration of its change', [{ source: 'start', animator: 'path', duration: 500 }], [30, 0], [50, 0]],
  ['in place of its own keys', [{ source: 'start', animator: 'path', keys: moveY }], [60, 0], [50, 0]],
  ['in place of the keys for any state', [{ source: 'start', animator: 'path' }, { keys: moveY }], [60, 0], [50, 0]],
  ['not from another state', [{ source: 'other', animator: 'path' }, { keys: moveY }], [0, 25], [0, 100]],
  ['not from any state if there are keys', [{ source: null, animator: 'path', keys: moveY }], [0, 25], [0, 100]],
])("a state's animator plays %s", async (_, changes, early, final) => {
  const keys = [
    [0, 'linear', 10],
    [0.5, 'linear', 110],
    [1, 'linear', 50],
  ];
  const transitions = [
    { target: 'start', keys: [['a', 'y', 'linear', 0]] },
    ...changes.map((change) => ({ target: 'end', ...change })),
  ];
  const { stage, script } = await load([
    actor('a'),
    { id: 'states', type: 'ClutterState', duration: 200, transitions },
    { id: 'path', type: 'ClutterAnimator', duration: 3000, properties: [{ object: 'a', name: 'x', keys }] },
  ]);
  const [a, states] = [script.get('a'), script.get('states')];
  for (const round of ['first', 'second']) {
    const arrived = states.warp('start').go('end');
    stage.tick(50);
    expect([a.x, a.y].map(Math.round), round).toEqual(early);
    stage.tick(500);
    expect([await arrived, a.x, a.y], round).toEqual([true, ...final]);
  }
});

test("a registered type's own properties win over every meaning that Actor has for their keys", async () => {
  const names = [
    'opacity',
    'margin',
    'depth',
    'size',
    'color',
    'anchorX',
    'contentGravity',
    'effects2',
    'padding',
    'mask',
    'tint',
  ];
  class Custom extends Actor {
    static {
      defineProperties(Custom, Object.fromEntries(names.map((name) => [name, { type: numberType(), initial: 0 }])));
      defineProperties(Custom, { xAlign: { type: stringType, initial: '' } });
    }
  }
  const custom = (id, value) => ({
    id,
    type: 'Custom',
    'x-align': 'middle',
    ...Object.fromEntries(names.map((name) => [name, value])),
  });
  const { stage, script } = await load([custom('a', 700), custom('b', 300)], { types: { Custom } });
  const a = script.get('a');
  expect([...names.map((name) => a[name]), a.xAlign]).toEqual([...names.map(() => 700), 'middle']);
  expect([a.z, a.marginTop, a.stageVertices()[0].x]).toEqual([0, 0, 0]);
  expect(stage.children.map(({ name }) => name)).toEqual(['a', 'b']);
});

test.each(['padding', 'mask', 'tint'])(
  'a transition without a target passes the values of %s on unchanged',
  async (name) => {
    const interval = { type: 'ClutterInterval', initial: [1, 2, 3], final: [4, 5, 600] };
    const transition = await loadOne({ id: 'a', type: 'ClutterPropertyTransition', 'property-name': name, interval });
    expect([transition.propertyName, transition.interval.to]).toEqual([name, [4, 5, 600]]);
  },
);
