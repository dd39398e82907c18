import { Actor, Interval, KeyframeTransition, PropertyTransition, Timeline } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

const ALL = ['started', 'new-frame', 'marker-reached', 'completed', 'paused', 'stopped'];

test('a timeline sends its signals in order, with markers as they pass', async () => {
  const stage = await headless();
  const timeline = new Timeline(stage, { ...second, delay: 100 });
  timeline.addMarker('end', 1000).addMarker('start', 0).addMarker('half', { progress: 0.5 });
  const log = record(timeline.play(), ALL);
  expect(sample(stage, [50, 549, 1, 900], () => log.splice(0).join(', '))).toEqual([
    '',
    'started, new-frame 499, marker-reached start',
    'new-frame 500, marker-reached half',
    'new-frame 1000, marker-reached end, completed 1, stopped true',
  ]);
});

test('backward, it counts down, passes markers in reverse and finishes on 0', async () => {
  const stage = await headless();
  const timeline = new Timeline(stage, { ...second, direction: 'backward' }).addMarker('a', 0).addMarker('b', 300);
  const log = record(timeline.play(), ALL);
  sample(stage, [200, 5000], () => 0);
  expect(log.join(', ')).toBe(
    'started, new-frame 800, new-frame 0, marker-reached b, marker-reached a, completed 1, stopped true',
  );
  expect(timeline.progress).toBe(0);
});

test.each([
  [false, { start: 11, early: 11, late: 10, end: 10 }],
  [true, { start: 6, early: 11, late: 10, end: 5 }],
])('a tick over many laps reports each marker once with its laps (autoReverse %s)', async (autoReverse, expected) => {
  const stage = await headless();
  const timeline = new Timeline(stage, { duration: 100, repeat: Infinity, autoReverse });
  for (const [name, time] of Object.entries({ start: 0, early: 20, late: 80, end: 100 }))
    timeline.addMarker(name, time);
  const reached = [];
  timeline.on('marker-reached', ({ name, laps }) => reached.push([name, laps]));
  const log = record(timeline.play());
  stage.tick(1050);
  expect([reached.length, Object.fromEntries(reached), log]).toEqual([4, expected, ['started', 'completed 10']]);
});

test('pause, seek, speed and a new duration work in flight, and a seek passes no marker', async () => {
  const stage = await headless();
  const timeline = new Timeline(stage, second).addMarker('a', 300).addMarker('b', 600);
  const log = record(timeline.play(), ['marker-reached', 'paused']);
  stage.tick(100);
  timeline.pause().seek('b');
  expect(sample(stage, [100], () => timeline.elapsed)).toEqual([600]);
  timeline.play().speed = 2;
  expect(sample(stage, [50], () => timeline.elapsed)).toEqual([700]);
  timeline.duration = 2000;
  expect(sample(stage, [50], () => timeline.elapsed)).toEqual([1500]);
  timeline.reverse();
  expect([sample(stage, [500], () => timeline.elapsed), log]).toEqual([[500], ['paused', 'marker-reached b']]);
  expectRefusal(() => timeline.seek('c'), 'invalid-value', 'no marker "c"');
  expectRefusal(() => timeline.addMarker('far', 2001), 'invalid-value', '"far"', '2000');
});

test('it plays again from the beginning, and its promise never hangs', async () => {
  const stage = await headless();
  const timeline = new Timeline({ stage, ...second });
  expect(await timeline.finished).toBe(false);
  const first = timeline.play().finished;
  stage.tick(400);
  const again = timeline.stop().play().finished;
  expect(sample(stage, [100], () => timeline.elapsed)).toEqual([100]);
  stage.destroy();
  expect([await first, await again]).toEqual([false, false]);
});

test('it needs a stage only to play', () => {
  const timeline = new Timeline().addMarker('a', 10);
  expect([timeline.duration, timeline.easing, timeline.playing]).toEqual([250, 'ease-out-cubic', false]);
  expectRefusal(() => timeline.play(), 'not-animatable', 'no stage');
  expectRefusal(() => new Timeline({ duration: -1 }), 'invalid-value', 'duration', '-1');
});

test('one that was added by name stays after it stops, unless told otherwise', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0, y: 0 });
  const slide = actor.addTransition('slide', new PropertyTransition({ propertyName: 'x', to: 100, ...second }));
  actor.addTransition('drop', new PropertyTransition({ to: { y: 10 }, ...second, removeOnComplete: true }));
  const log = record(actor, ['transition-stopped']);
  expect([actor.getTransition('x'), sample(stage, [500, 500], () => actor.x)]).toEqual([slide, [50, 100]]);
  expect([actor.getTransition('slide'), actor.getTransition('drop'), actor.y]).toEqual([slide, null, 10]);
  expect(log).toEqual(['transition-stopped slide', 'transition-stopped drop']);
  expectRefusal(() => new Actor(stage).addTransition('slide', slide), 'in-use');
  actor.removeTransition('slide');
  expect(actor.getTransition('slide')).toBeNull();
});

test('play starts from the value then; reverse, restart and seek keep the last start value', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 20 });
  const slide = new PropertyTransition(actor, { propertyName: 'x', to: 120, ...second }).play();
  stage.tick(1000);
  slide.reverse();
  expect(sample(stage, [250, 750], () => actor.x)).toEqual([95, 20]);
  slide.set({ direction: 'forward' }).seek(500);
  expect([actor.x, slide.playing]).toEqual([70, false]);
  slide.restart();
  expect(sample(stage, [100], () => actor.x)).toEqual([30]);
  actor.x = 100;
  slide.play();
  expect(sample(stage, [500], () => actor.x)).toEqual([110]);
});

test('transitions follow the interval that they share, in flight', async () => {
  const stage = await headless();
  const actor = new Actor(stage);
  const interval = new Interval({ from: 0, to: 100 });
  const [across] = ['x', 'y'].map((propertyName) =>
    new PropertyTransition(actor, { propertyName, interval, ...second }).play(),
  );
  stage.tick(500);
  across.to = 200;
  expectRefusal(() => across.set({ to: 'far' }), 'invalid-value', '"far"');
  expect(sample(stage, [0, 500], () => [actor.x, actor.y])).toEqual([
    [100, 100],
    [200, 200],
  ]);
});

test('a keyframe transition passes through its keys, between its own start and end', async () => {
  const stage = await headless();
  const object = { level: 0 };
  const keyframes = [
    { at: 0.2, value: 50 },
    { at: 0.6, value: 10, easing: 'ease-in-quad' },
  ];
  new KeyframeTransition({ target: object, stage, propertyName: 'level', keyframes, to: 30, duration: 1000 }).play();
  expect(sample(stage, [100, 300, 400, 200], () => object.level)).toEqual([25, 40, 20, 30]);
  expectRefusal(
    () => new KeyframeTransition({ keyframes: keyframes.toReversed() }),
    'invalid-value',
    'Sort the keyframes',
  );
});

test('a transition that cannot run is refused as soon as that is known', async () => {
  const actor = new Actor(await headless());
  expectRefusal(
    () => new PropertyTransition(actor, { propertyName: 'opacty', to: 1 }),
    'unknown-property',
    '"opacity"',
  );
  expectRefusal(() => new PropertyTransition({ propertyName: 'x', to: 1 }).play(), 'not-animatable', 'no target');
  expectRefusal(
    () => actor.addTransition('a', new PropertyTransition({ propertyName: 'name', to: 'b' })),
    'not-animatable',
    'string',
  );
  expectRefusal(() => actor.addTransition('a', {}), 'invalid-value', 'Timeline');
  expect([actor.getTransition('a'), actor.stage.stats.transitions]).toEqual([null, 0]);
});

test('timelines that target one another are on no stage, and one that targets a staged timeline plays', async () => {
  const stage = await headless();
  const [first, other] = [new Timeline(), new Timeline()];
  [first.target, other.target] = [other, first];
  expectRefusal(() => first.play(), 'not-animatable', 'no stage');
  const round = new Timeline(new Actor(stage));
  new PropertyTransition(round, { propertyName: 'speed', to: 3, duration: 100, easing: 'linear' }).play();
  stage.tick(50);
  expect(round.speed).toBe(2);
});
