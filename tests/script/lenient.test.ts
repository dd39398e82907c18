import { loadScript, ScriptError } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { actor, expectRefused } from './refusal.ts';

const lenient = { lenient: true };
const bind = { type: 'ClutterBindConstraint', offset: 3 };
const marker = { name: 'good', time: 1 };

test.each([
  ['an unknown key', { widht: 5 }, 'widht'],
  ['a value of the wrong kind', { reactive: 'yes' }, '"yes"'],
  ['a value out of range', { opacity: 300 }, '300'],
  ['an unknown colour', { color: 'blurple' }, 'blurple'],
  ['an unknown word', { 'x-align': 'middle' }, 'middle'],
  ['a bad depth', { depth: 'deep' }, 'deep'],
  ['a bad gravity', { 'scale-gravity': 'up' }, '"up"'],
  ['a bad content gravity', { 'content-gravity': 'up' }, '"up"'],
  ['a manager of an unknown type', { 'layout-manager': { type: 'OtherLayout' } }, 'OtherLayout'],
  [
    'a behaviour',
    { behaviours: ['spin'], spin: null, clip: null, 'layout-manager': { id: 'spin', type: 'ClutterBehaviourRotate' } },
    'Rotate',
  ],
  ['children that are no list', { children: 'b' }, 'a list'],
  ['an actor that is its own child', { children: ['a'] }, 'cycle'],
  ['an unknown handler', { signals: [{ name: 'show', handler: 'gone' }] }, 'gone'],
])('%s is one warning, and the keys around it apply', async (_, keys, part) => {
  const stage = await headless();
  const source = actor('a', { x: 1, ...keys, y: 2 });
  const { message } = expectRefused(stage, source, [part]);
  const script = loadScript(stage, source, lenient);
  expect(script.warnings.map((warning) => warning.message)).toEqual([message]);
  expect([script.get('a').x, script.get('a').y]).toEqual([1, 2]);
});

test('a faulty item of a list is left out alone', async () => {
  const stage = await headless();
  const heard = [];
  const script = loadScript(
    stage,
    [
      actor('a', {
        'layout-manager': { type: 'ClutterGridLayout' },
        children: [
          { id: 'button', type: 'OtherButton' },
          'gone',
          actor('b', { 'layout::nope': 1, 'layout::top-attach': 4 }),
          'b',
        ],
        constraints: ['lost', bind],
        signals: [{ name: 'hide' }, { name: 'hide', handler: 'note' }],
      }),
      { id: 't', type: 'ClutterTimeline', markers: [{ name: 'bad' }, marker] },
      {
        id: 's',
        type: 'ClutterState',
        transitions: [
          { keys: [] },
          {
            target: 'on',
            keys: [
              ['button', 'x', 'linear', 1],
              ['b', 'z', 'linear', 9],
            ],
          },
        ],
      },
    ],
    { ...lenient, handlers: { note: () => heard.push('hide') } },
  );
  const [a, b] = [script.get('a'), script.get('b')];
  script.get('s').warp('on');
  a.visible = false;
  expect([a.children.length, a.constraints.length, b.placement.row, b.z, heard]).toEqual([1, 1, 4, 9, ['hide']]);
  expect(script.ids).toEqual(['a', 'b', 't', 's']);
  expect(script.warnings.map(({ path }) => path.join('.')).sort()).toEqual([
    '0.children.0.type',
    '0.children.1',
    '0.children.2.layout::nope',
    '0.children.3',
    '0.constraints.0',
    '0.signals.0.handler',
    '1.markers.0.time',
    '2.transitions.0.target',
  ]);
  script.destroy();
  expect(stage.stats.actors).toBe(0);
});

test('warnings are errors with their places, in the order of the file, and a repeated id stays with the first', async () => {
  const stage = await headless();
  const source =
    '[{ "id": "a", "type": "ClutterActor", "x": 1,\n  "widht": 1 },\n { "id": "a", "type": "ClutterActor" }]';
  const script = loadScript(stage, source, lenient);
  expect(script.warnings.every((warning) => warning instanceof ScriptError)).toBe(true);
  expect(script.warnings.map(({ line, column }) => `${line}:${column}`)).toEqual(['2:3', '3:4']);
  expect([script.get('a').x, stage.children.length]).toEqual([1, 2]);
});

test('bad syntax and exceeded limits still throw, and a sound file has no warnings', async () => {
  const stage = await headless();
  expect(expectRefused(stage, '{ "type": ', [], lenient).code).toBe('script-syntax');
  expect(expectRefused(stage, '['.repeat(700) + ']'.repeat(700), [], lenient).code).toBe('limit');
  expectRefusal(() => loadScript(stage, actor('a'), { lenient: 'yes' }), 'invalid-value', 'lenient');
  expect([lenient, {}].map((options) => loadScript(stage, actor('a'), options).warnings)).toEqual([[], []]);
});
