import { loadScript, PropertyTransition, Timeline, TransitionGroup } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { actor, expectRefused } from '../script/refusal.ts';
import { record, sample } from './recording.ts';

async function load(definitions, options = {}) {
  const stage = await headless();
  const script = loadScript(stage, [actor('box', { x: 0, y: 0 }), ...definitions], options);
  return { stage, script, box: script.get('box') };
}

test('a timeline takes Clutter’s keys, defaults, markers and signals', async () => {
  const log = [];
  const markers = [
    { name: 'late', progress: 0.75 },
    { name: 'early', time: 100 },
  ];
  const signals = [{ name: 'marker-reached', handler: 'note' }];
  const { stage, script } = await load(
    [
      { id: 'plain', type: 'ClutterTimeline', markers, signals },
      {
        id: 'full',
        type: 'ClutterTimeline',
        'repeat-count': -1,
        'auto-reverse': true,
        'progress-mode': 2,
        direction: 'CLUTTER_TIMELINE_BACKWARD',
      },
    ],
    { handlers: { note: ({ name }) => log.push(name) } },
  );
  const [plain, full] = [script.get('plain').play(), script.get('full').play()];
  expect(plain).toBeInstanceOf(Timeline);
  stage.tick(800);
  expect([plain.progress, log, full.repeat, full.easing, full.elapsed]).toEqual([
    0.8,
    ['early', 'late'],
    Infinity,
    'ease-in-quad',
    200,
  ]);
  script.destroy();
  expect(stage.stats.transitions).toBe(0);
});

test.each([
  ['easeOutCubic', 'ease-out-cubic'],
  ['CLUTTER_EASE_IN_OUT_BOUNCE', 'ease-in-out-bounce'],
  [31, 'ease-in-out-bounce'],
  [33, 'step-start'],
  [39, 'ease-in-out'],
  ['steps(3)', 'steps(3)'],
])('the mode %s is %s', async (mode, easing) => {
  const { script } = await load([{ id: 'alpha', type: 'ClutterAlpha', mode }]);
  expect(script.get('alpha').easing).toBe(easing);
});

test('transitions take Clutter’s property names and units', async () => {
  const interval = (type, initial, final) => ({ type: 'ClutterInterval', 'value-type': type, initial, final });
  const transition = (id, name, more) => ({ id, type: 'ClutterPropertyTransition', 'property-name': name, ...more });
  const { stage, script, box } = await load([
    transition('fade', 'opacity', { interval: interval('guint', 255, 51), animatable: 'box' }),
    transition('move', 'position', { interval: interval('ClutterPoint', [0, 10], { x: 100, y: 30 }) }),
    { id: 'tint', ...interval('ClutterColor', [255, 0, 0, 255], 'Blue') },
    {
      ...transition('turn', 'rotation-angle-z', {
        'key-frames': [
          [0.25, 'linear', 90],
          [1, 'linear', 0],
        ],
      }),
      type: 'ClutterKeyframeTransition',
    },
  ]);
  script.get('fade').play();
  for (const name of ['move', 'turn']) box.addTransition(name, script.get(name));
  stage.tick(500);
  expect([box.opacity, box.x, box.y]).toEqual([expect.closeTo(0.6), 50, 20]);
  expect(box.rotation).toBeCloseTo(60);
  expect(script.get('tint').valueAt(0.2)).toBe('#cc0033');
});

test('alphas and an animation follow the timeline that they share', async () => {
  const { stage, script, box } = await load([
    { id: 'time', type: 'ClutterTimeline', duration: 200 },
    { id: 'slow', type: 'ClutterAlpha', timeline: 'time', mode: 'easeInQuad' },
    { id: 'fast', type: 'ClutterAlpha', timeline: 'time', mode: 'easeOutQuad' },
    { id: 'move', type: 'ClutterAnimation', object: 'box', alpha: 'fast' },
  ]);
  const move = script.get('move');
  expect(move).toBeInstanceOf(PropertyTransition);
  move.to = { x: 100 };
  const log = record(move);
  script.get('time').play();
  expect(sample(stage, [100, 100], () => [script.get('slow').progress, script.get('fast').progress, box.x])).toEqual([
    [0.25, 0.75, 75],
    [1, 1, 100],
  ]);
  expect([log, stage.stats.transitions]).toEqual([['started', 'completed 1', 'stopped true'], 0]);
});

test('an animator plays its keys; ease-in starts from the current value, and cubic keys lie on a spline', async () => {
  const keys = (...pairs) => pairs.map(([at, value]) => [at, 'linear', value]);
  const properties = [
    { object: 'box', name: 'x', keys: keys([0, 10], [0.5, 110], [1, 60]) },
    { object: 'box', name: 'y', 'ease-in': true, keys: keys([0.5, 999], [1, 80]) },
    { object: 'box', name: 'z-position', interpolation: 'cubic', keys: keys([0, 0], [0.5, 160], [1, 0]) },
  ];
  const { stage, script, box } = await load([{ id: 'dance', type: 'ClutterAnimator', duration: 1000, properties }]);
  box.y = 40;
  expect(script.get('dance').play()).toBeInstanceOf(TransitionGroup);
  // Halfway between b and c, the spline is at (9b + 9c − a − d) ÷ 16.
  expect(sample(stage, [250, 500, 250], () => [box.x, box.y, box.z].map(Math.round))).toEqual([
    [60, 40, 90],
    [85, 60, 90],
    [60, 80, 0],
  ]);
});

test('a state machine has keys by source, delays as shares, and signals that change its state', async () => {
  const transitions = [
    {
      source: null,
      target: 'out',
      keys: [
        ['box', 'x', 'linear', 100, 0.2, 0.3],
        ['box', 'opacity', 'linear', 0],
      ],
    },
    { source: null, target: 'home', keys: [['box', 'x', 'linear', 0]] },
    { source: 'out', target: 'home', duration: 100, keys: [['box', 'x', 'linear', -100]] },
  ];
  const { stage, script, box } = await load([
    { id: 'states', type: 'ClutterState', transitions, state: 'out' },
    actor('switch', { signals: [{ name: 'hide', states: 'states', 'target-state': 'home' }] }),
  ]);
  expect(sample(stage, [200, 250, 550], () => Math.round(box.x))).toEqual([0, 50, 100]);
  script.get('switch').visible = false;
  expect([script.get('states').state, box.opacity, sample(stage, [50, 50], () => box.x)]).toEqual([
    'home',
    0,
    [0, -100],
  ]);
});

test('faults name their place and the nearest spelling', async () => {
  const stage = await headless();
  const states = (key) => ({ id: 's', type: 'ClutterState', transitions: [{ target: 'on', keys: [key] }] });
  const refused = (definitions, ...parts) => expectRefused(stage, [actor('box'), ...definitions], parts);
  refused([{ id: 't', type: 'ClutterTimeline', duration: -5 }], '"t"', 'duration', 'at least 0');
  refused([{ type: 'ClutterTimeline', markers: [{ name: 'far', time: -5 }] }], 'markers', '-5');
  refused([states(['box', 'x', 'easeOutCubik', 1])], 'ease-out-cubic');
  refused([states(['box', 'opacty', 'linear', 1])], '"opacity"');
  refused([states(['box', 'x', 'linear', 1, 0.8, 0.8])], 'postDelay');
  refused(
    [
      states(['box', 'x', 'linear', 1]),
      actor('b', { signals: [{ name: 'hide', states: 's', 'target-state': 'onn' }] }),
    ],
    '"on"',
  );
  refused(
    [{ type: 'ClutterAnimator', properties: [{ object: 'box', name: 'visible', keys: [[1, 'linear', false]] }] }],
    'cannot be animated',
  );
});

test('a state change from "*" applies from any state, in a file that also listens for its window to close', async () => {
  const transitions = [{ source: '*', target: 'far', keys: [['box', 'x', 'linear', 80]] }];
  const { stage, script, box } = await load([
    { type: 'ClutterStage', signals: [{ name: 'delete-event', handler: 'clutter_main_quit' }] },
    { type: 'ClutterState', id: 'states', duration: 100, transitions },
  ]);
  script.get('states').go('far');
  stage.tick(50);
  expect([box.x, script.get('states').names]).toEqual([40, ['far']]);
});

test('a signal with a detail comes only for the marker or the transition of that name', async () => {
  const log = [];
  const listen = (name) => [{ name, handler: 'note' }];
  const markers = [
    { name: 'early', time: 10 },
    { name: 'half_way', time: 50 },
  ];
  const { stage, script } = await load(
    [
      { type: 'ClutterTimeline', id: 'clock', duration: 100, markers, signals: listen('marker-reached::half_way') },
      actor('dial', { signals: listen('transition-stopped::rotation-angle-z') }),
    ],
    { handlers: { note: ({ name }) => log.push(name) } },
  );
  script.get('clock').play();
  script.get('dial').animate({ x: 10 });
  script.get('dial').animate({ rotation: 10 });
  stage.tick(100);
  stage.tick(200);
  expect(log).toEqual(['half_way', 'rotation']);
});

test('a property’s name may be a path to an effect or the layout of the actor', async () => {
  const dial = actor('dial', {
    'layout-manager': { type: 'ClutterBoxLayout' },
    effects: [{ type: 'ClutterDesaturateEffect', name: 'grey' }],
  });
  const transition = (id, name) => ({
    type: 'ClutterPropertyTransition',
    id,
    animatable: 'dial',
    'property-name': name,
    interval: { type: 'ClutterInterval', initial: 0, final: 1 },
  });
  const file = [transition('fade', '@effects.grey.factor'), transition('part', '@layout.spacing'), dial];
  const { stage, script } = await load(file);
  for (const id of ['fade', 'part']) script.get(id).play();
  stage.tick(250);
  expect([script.get('dial').getEffect('grey').factor, script.get('dial').layout.spacing]).toEqual([0.25, 0.25]);
  expect(() => loadScript(stage, [dial, transition('fade', '@effects.gray.factor')])).toThrow('"effects.grey"');
});

test('a transition takes a margin in its short forms', async () => {
  const interval = { type: 'ClutterInterval', initial: 0, final: [10, 20] };
  const { stage, script, box } = await load([
    { id: 'grow', type: 'ClutterPropertyTransition', animatable: 'box', 'property-name': 'margin', interval },
  ]);
  script.get('grow').play();
  stage.tick(500);
  expect(box.margin).toEqual([5, 10, 5, 10]);
});
