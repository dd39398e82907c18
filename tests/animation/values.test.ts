import {
  Actor,
  AlignConstraint,
  animate,
  BoxLayout,
  defineProperties,
  Interval,
  integerType,
  numberType,
  PropertyTransition,
  registerMix,
  TransitionGroup,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

test('lengths are mixed across units, and the end value follows the stage in flight and afterwards', async () => {
  const stage = await headless({ fontSize: 10, resolution: 72 });
  const actor = new Actor(stage, { x: '20pt' });
  actor.animate({ x: '10em' }, second);
  expect(sample(stage, [500], () => actor.x)).toEqual([60]);
  stage.fontSize = 18;
  expect(sample(stage, [0, 500], () => actor.x)).toEqual([100, 180]);
  stage.fontSize = 20;
  expect(actor.x).toBe(200);
  actor.animate({ x: 50 });
  stage.tick(250);
  stage.fontSize = 30;
  expect(actor.x).toBe(50);
});

test('an unset size animates from the laid-out one', async () => {
  const stage = await headless();
  const group = new Actor(stage);
  new Actor(group, { width: 40, height: 10 });
  group.animate({ width: 140, minHeight: 30, margin: [0, 20] }, second);
  expect(sample(stage, [500], () => [group.width, group.allocation.x])).toEqual([[90, 10]]);
});

test.each([
  ['in the kernel', (actor, to) => actor.animate(to, second)],
  ['in JavaScript', (actor, to) => actor.animate(to, { ...second, easing: (t) => t })],
  ['by assignment', (actor, to) => actor.set({ transition: second }).set(to)],
])('an unset position animates from where the actor is, whatever its margins, %s', async (_, start) => {
  const stage = await headless();
  const actor = new Actor(stage, { width: 10, height: 10, margin: [4, 0, 0, 30] });
  start(actor, { x: 100, y: 10 });
  expect(sample(stage, [0, 500, 500], () => [actor.allocation.x, actor.allocation.y])).toEqual([
    [30, 4],
    [80, 9],
    [130, 14],
  ]);
});

test('rectangles are mixed, and matrices by their parts', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { clip: [0, 0, 10, 10] });
  const quarterTurn = [0, 3, 0, 0, -3, 0, 0, 0, 0, 0, 1, 0, 40, 0, 0, 1];
  actor.animate({ clip: { x: 10, y: 20, width: 30, height: 50 }, transform: quarterTurn }, second);
  stage.tick(500);
  const r = Math.SQRT2;
  expect(actor.clip).toEqual({ x: 5, y: 10, width: 20, height: 30 });
  expect(actor.transform).toEqual(
    [r, r, 0, 0, -r, r, 0, 0, 0, 0, 1, 0, 20, 0, 0, 1].map((value) => expect.closeTo(value, 5)),
  );
  actor.animate({ transform: null });
  stage.tick(250);
  expect(actor.transform).toBeNull();
});

test('keyframes are spread evenly or placed by at, each eased on the way to it', async () => {
  const stage = await headless();
  const [listed, framed] = [new Actor(stage), new Actor(stage, { x: 20, y: 8, backgroundColor: 'black' })];
  listed.animate(
    {
      x: [0, 100, 50],
      pivot: [
        [0, 0],
        [1, 1],
      ],
    },
    { duration: 1000, easing: 'ease-in-quad' },
  );
  framed.animate([{ at: 0.5, x: 120, backgroundColor: 'red', easing: 'ease-in-quad' }, { x: 0 }, { y: 108 }], second);
  expect(
    sample(stage, [250, 375, 375], () => [listed.x, listed.pivotX, framed.x, framed.y, framed.backgroundColor]),
  ).toEqual([
    [25, 0.0625, 45, 33, '#400000'],
    [96.875, 0.390625, 60, 70.5, '#ff0000'],
    [50, 1, 0, 108, '#ff0000'],
  ]);
});

test('unsorted, empty and misplaced keyframes are refused', async () => {
  const actor = new Actor(await headless(), { name: 'card' });
  const unsorted = [
    { at: 0.8, x: 1 },
    { at: 0.2, x: 2 },
  ];
  expectRefusal(() => actor.animate(unsorted), 'invalid-value', 'card', 'at least 0.8, not 0.2', 'Sort');
  expectRefusal(() => actor.animate([{ at: 2, x: 1 }]), 'invalid-value', 'from 0 to 1');
  expectRefusal(() => actor.animate({ x: [] }), 'invalid-value', 'keyframes');
  expectRefusal(() => actor.animate({ x: [0, 'far'] }), 'invalid-value', '"far"');
});

test('constraints and layout managers are targets, and an overshoot stays in range', async () => {
  const stage = await headless();
  const row = new Actor(stage, { width: 200, height: 10, layout: new BoxLayout() });
  const last = [0, 1].map(() => new Actor(row, { width: 10, height: 10 }))[1];
  const actor = new Actor(stage, { width: 100, height: 10 });
  const align = actor.addConstraint(new AlignConstraint({ source: row, axis: 'x' }));
  row.layout.animate({ spacing: 40 }, second);
  align.animate({ factor: 1 }, second);
  expect(sample(stage, [500], () => [last.x, actor.x])).toEqual([[30, 50]]);
  const back = align.animate({ factor: 0.1 }, { duration: 1000, easing: 'linear(0, 2, 1)' });
  expect(sample(stage, [500], () => align.factor)).toEqual([0]);
  actor.destroy();
  expect(await back.finished).toBe(false);
  row.layout.spacing = 3;
  expect([sample(stage, [100], () => last.x), stage.stats.transitions]).toEqual([[13], 0]);
});

test('a subclass’s own properties animate with its columns, and notify', async () => {
  class Gauge extends Actor {}
  defineProperties(Gauge, { level: { type: numberType(), initial: 0 }, score: { type: integerType(), initial: 0 } });
  const stage = await headless();
  const gauge = new Gauge(stage, { x: 0 });
  const log = record(gauge, ['notify:score']);
  gauge.animate({ level: 1, score: 7, x: 10 }, second);
  expect(sample(stage, [100, 10, 890], () => [gauge.level, gauge.x])).toEqual([
    [0.1, 1],
    [0.11, 1.1],
    [1, 10],
  ]);
  expect(log).toEqual(['notify:score 1', 'notify:score 7']);
});

test('a plain object’s numbers, colours, lengths, points and sizes keep their form', async () => {
  const stage = await headless();
  const object = { volume: 0, tint: 'red', gap: '1em', at: [0, 0], size: { width: 2, height: 4 } };
  const to = { volume: 1, tint: 'blue', gap: '36px', at: [10, 20], size: { width: 4, height: 8 } };
  animate(stage, object, to, second);
  stage.tick(200);
  expect(object).toEqual({ volume: 0.2, tint: '#cc0033', gap: '20px', at: [2, 4], size: { width: 2.4, height: 4.8 } });
  const newer = animate(stage, object, { volume: 0 }, second);
  stage.tick(1000);
  expect([object.volume, object.at, await newer.finished]).toEqual([0, [10, 20], true]);
});

test('a type without a mix function is an error that names it, until its stage is given one', async () => {
  class Angle {
    constructor(degrees) {
      this.degrees = degrees;
    }
  }
  const [stage, other] = [await headless(), await headless()];
  const dial = { heading: new Angle(350), label: 'a' };
  const turn = (on) => animate(on, dial, { heading: new Angle(30) }, second);
  expectRefusal(() => turn(stage), 'not-animatable', 'heading', 'Angle', 'registerMix');
  registerMix(
    stage,
    Angle,
    (from, to, t) => new Angle((from.degrees + ((to.degrees - from.degrees + 360) % 360) * t) % 360),
  );
  expectRefusal(() => turn(other), 'not-animatable', 'Angle');
  turn(stage);
  registerMix(stage, 'string', (_, to, t) => to.slice(0, 4 * t));
  animate(stage, dial, { label: 'abcd' }, second);
  stage.tick(500);
  expect([dial.heading.degrees, dial.label]).toEqual([10, 'ab']);
});

test('a target that cannot be animated is refused', async () => {
  const [stage, other] = [await headless(), await headless()];
  expectRefusal(() => animate(stage, 5, { x: 1 }), 'not-animatable', '5');
  expectRefusal(() => animate(stage, Object.freeze({ x: 0 }), { x: 1 }), 'not-animatable', 'can change');
  expectRefusal(() => animate(stage, { volume: 0 }, { volum: 1 }), 'unknown-property', '"volume"');
  expectRefusal(() => animate(stage, new Actor(other), { x: 1 }), 'wrong-stage');
  const layout = new BoxLayout();
  expectRefusal(() => layout.animate({ spacing: 8 }), 'not-animatable', 'BoxLayout', 'no stage');
  animate(stage, layout, { spacing: 8 }, second);
  expect(sample(stage, [500], () => layout.spacing)).toEqual([4]);
});

test('an interval mixes its two values without a stage', () => {
  expect(new Interval({ from: 10, to: 20 }).valueAt(1.5)).toBe(25);
  expect(new Interval({ from: { x: 0, y: 2 }, to: { x: 4, y: 4 } }).valueAt(0.5)).toEqual({ x: 2, y: 3 });
  expectRefusal(() => new Interval({ from: true, to: false }).valueAt(0.5), 'not-animatable', 'boolean');
});

test('the mix option takes and gives values as the property reads them, whatever its type', async () => {
  const stage = await headless({ fontSize: 10 });
  const actor = new Actor(stage, { x: 0, name: '', backgroundColor: 'red' });
  const seen = new Set();
  const swap = (from, to, progress) => {
    seen.add(`${from} ${to}`);
    return progress < 0.5 ? from : to;
  };
  actor.animate({ x: '4em', backgroundColor: 'blue', visible: false }, { ...second, mix: swap });
  actor.animate({ name: 'abcd' }, { ...second, mix: (_, to, progress) => to.slice(0, 4 * progress) });
  expect(sample(stage, [250, 500], () => [actor.x, actor.backgroundColor, actor.visible, actor.name])).toEqual([
    [0, '#ff0000', true, 'a'],
    [40, '#0000ff', false, 'abc'],
  ]);
  expect([...seen]).toEqual(['0 40', '#ff0000 #0000ff', 'true false']);
});

test('a mix that is no function is refused, and one that gives a wrong value stops its transition', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  expectRefusal(() => actor.animate({ x: 1 }, { mix: 'linear' }), 'invalid-value', 'mix', 'a function');
  const transition = actor.animate({ x: 1 }, { mix: () => 'far' });
  sample(stage, [16, 16], () => 0);
  expect([await transition.finished, actor.x]).toEqual([false, 0]);
  expect(stage.errors.splice(0).map(({ message }) => message)).toEqual([expect.stringContaining('"far"')]);
});

test('an interval’s mix serves valueAt and its transitions, and each step of a group keeps its own mix and speed', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0, y: 0 });
  const mix = (from, to, progress) => from + (to - from) * progress ** 2;
  const interval = new Interval({ from: 0, to: 100, mix });
  new PropertyTransition(actor, { propertyName: 'x', interval, ...second }).play();
  new TransitionGroup()
    .to(actor, { y: 100 }, { ...second, speed: 2 })
    .to(actor, { y: 0 }, { ...second, mix })
    .play();
  expect([interval.valueAt(0.5), interval.mix, new Interval().mix]).toEqual([25, mix, null]);
  expect(sample(stage, [250, 750], () => [actor.x, actor.y])).toEqual([
    [6.25, 50],
    [100, 75],
  ]);
});
