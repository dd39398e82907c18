// What happens to a transition between its launch and its start. The browser's tests compare the timing with Web Animations.
import { Actor, Interval, KeyframeTransition, PropertyTransition, States, TransitionGroup } from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

async function scene() {
  const stage = await headless();
  return { stage, actor: new Actor(stage, { x: 20, y: 20 }), other: new Actor(stage, { x: 20, y: 20 }) };
}

const starters = {
  'animate()': (actor, timing) => actor.animate({ x: 100 }, { ...second, ...timing }),
  'a user’s easing': (actor, timing) => actor.animate({ x: 100 }, { ...second, easing: (t) => t, ...timing }),
  keyframes: (actor, timing) => actor.animate([{ x: 60, at: 0.5 }, { x: 100 }], { ...second, ...timing }),
  'a property transition': (actor, timing) =>
    new PropertyTransition(actor, { to: { x: 100 }, ...second, ...timing }).play(),
  'a group': (actor, timing) => new TransitionGroup(timing).to(actor, { x: 100 }, second).play(),
};

describe.each(Object.entries(starters))('%s, turned round before it has moved', (_, start) => {
  test.each([
    ['before its first frame', {}, []],
    ['after a frame of no time', {}, [0]],
    ['in its delay', { delay: 500 }, [200]],
    ['as its delay ends', { delay: 200 }, [200]],
    ['with laps to come', { repeat: 2 }, []],
    ['with endless laps, after a frame of no time', { repeat: Infinity }, [0]],
  ])('%s, stays on its start value and completes', async (_, timing, ticks) => {
    const { stage, actor } = await scene();
    const transition = start(actor, timing);
    for (const ms of ticks) stage.tick(ms);
    transition.reverse();
    expect(sample(stage, [16, 100, 100], () => actor.x)).toEqual([20, 20, 20]);
    expect([await transition.finished, transition.progress, stage.stats.transitions]).toEqual([true, 0, 0]);
  });

  test('twice, plays as if it never was', async () => {
    const { stage, actor } = await scene();
    start(actor, { repeat: 1 }).reverse().reverse();
    expect(sample(stage, [500, 750], () => actor.x)).toEqual([60, 40]);
  });

  test('and then finished, stays on its start value', async () => {
    const { actor } = await scene();
    const transition = start(actor, { delay: 500 }).reverse().finish();
    expect([actor.x, await transition.finished]).toEqual([20, true]);
  });
});

test('a transition that is turned round in its delay never starts, and leaves the older one its property', async () => {
  const { stage, actor } = await scene();
  actor.animate({ x: 120 }, second);
  const later = actor.animate({ x: 0 }, { delay: 300 });
  const log = record(later, ['started', 'new-frame', 'completed', 'stopped']);
  stage.tick(200);
  later.reverse();
  expect(sample(stage, [199, 1, 600], () => [Math.round(actor.x), log.join()])).toEqual([
    [60, ''],
    [60, 'completed 1,stopped true'],
    [120, 'completed 1,stopped true'],
  ]);
});

describe('a change between addTransition and the start counts as if it was made before', () => {
  const usual = { propertyName: 'x', to: 100, ...second };
  const square = (from, to, progress) => from + (to - from) * progress ** 2;

  // Each case has x and y after 250, 500 and 1,250 ms. Clutter 1.26 takes all of its own properties so, but the delay.
  test.each([
    ['a first to', { to: undefined }, () => ({ to: 0 }), [15, 20, 10, 20, 0, 20]],
    ['a first propertyName', { propertyName: undefined }, () => ({ propertyName: 'y' }), [20, 40, 20, 60, 20, 100]],
    ['to', {}, () => ({ to: 0 }), [15, 20, 10, 20, 0, 20]],
    ['from', {}, () => ({ from: 60 }), [70, 20, 80, 20, 100, 20]],
    ['propertyName', { from: 60 }, () => ({ propertyName: 'y' }), [20, 70, 20, 80, 20, 100]],
    ['interval', { from: 0 }, () => ({ interval: new Interval({ to: 60 }) }), [30, 20, 40, 20, 60, 20]],
    ['a mix', {}, () => ({ interval: new Interval({ to: 100, mix: square }) }), [25, 20, 40, 20, 100, 20]],
    ['duration', {}, () => ({ duration: 2000 }), [30, 20, 40, 20, 70, 20]],
    ['a duration in place of 0', { duration: 0 }, () => ({ duration: 1000 }), [40, 20, 60, 20, 100, 20]],
    ['delay', {}, () => ({ delay: 250 }), [20, 20, 40, 20, 100, 20]],
    ['no delay', { delay: 5000 }, () => ({ delay: 0 }), [40, 20, 60, 20, 100, 20]],
    ['easing', {}, () => ({ easing: 'ease-in-quad' }), [25, 20, 40, 20, 100, 20]],
    ['a user’s easing', {}, () => ({ easing: (t) => t * t }), [25, 20, 40, 20, 100, 20]],
    ['direction', {}, () => ({ direction: 'backward' }), [80, 20, 60, 20, 20, 20]],
    ['speed', { delay: 500 }, () => ({ speed: 2 }), [20, 20, 60, 20, 100, 20]],
    ['repeat and autoReverse', {}, () => ({ repeat: 1, autoReverse: true }), [40, 20, 60, 20, 80, 20]],
    ['target', { from: 60 }, (other) => ({ target: other }), [20, 20, 20, 20, 20, 20]],
  ])('%s', async (_, given, change, expected) => {
    const { stage, actor, other } = await scene();
    const transition = actor.addTransition('move', new PropertyTransition({ ...usual, ...given }));
    const { finished } = transition;
    const log = record(actor, ['transition-stopped'], record(transition, ['started', 'stopped']));
    Object.assign(transition, change(other));
    expect(sample(stage, [250, 250, 750], () => [actor.x, actor.y]).flat()).toEqual(expected);
    stage.tick(1000);
    expect([await finished, log]).toEqual([true, ['started', 'stopped true', 'transition-stopped move']]);
    expect(other.x).toBe(transition.target ? 100 : 20);
  });

  test('a property of another type, given together with its value', async () => {
    const { stage, actor } = await scene();
    actor.addTransition('move', new PropertyTransition(usual)).set({ propertyName: 'borderColor', to: 'red' });
    stage.tick(1000);
    expect([actor.x, actor.borderColor]).toEqual([20, '#ff0000']);
  });

  test('essential, under reduced motion', async () => {
    const { stage, actor } = await scene();
    stage.reducedMotion = true;
    actor.addTransition('move', new PropertyTransition(usual)).essential = true;
    expect(sample(stage, [500], () => actor.x)).toEqual([60]);
  });

  test('keyframes, and a value of a shared interval', async () => {
    const { stage, actor } = await scene();
    const interval = new Interval();
    actor.addTransition('x', new KeyframeTransition({ propertyName: 'x', duration: 1000 })).keyframes = [
      { at: 0.5, value: 80 },
      { value: 0 },
    ];
    actor.addTransition('y', new PropertyTransition({ propertyName: 'y', interval, ...second }));
    interval.to = 0;
    expect(sample(stage, [500], () => [actor.x, actor.y])).toEqual([[80, 10]]);
  });

  test('the steps and members of a group, and a member’s own values', async () => {
    const { stage, actor, other } = await scene();
    const member = new PropertyTransition({ propertyName: 'y', to: 0, ...second });
    const group = actor.addTransition('dance', new TransitionGroup());
    group.add(new TransitionGroup().add(member)).to(other, { x: 100 }, second);
    member.to = 120;
    expect(sample(stage, [500, 1000], () => [actor.y, other.x].map(Math.round))).toEqual([
      [70, 20],
      [120, 60],
    ]);
  });

  test('it keeps its pause, the time that it has waited, and its way back', async () => {
    const { stage, actor, other } = await scene();
    const [held, turned] = [actor, other].map((each) =>
      each.addTransition('move', new PropertyTransition({ ...usual, delay: 500 })),
    );
    stage.tick(300);
    held.pause().to = 120;
    turned.reverse().to = 120;
    stage.tick(5000);
    held.play();
    expect(sample(stage, [450], () => [actor.x, other.x, turned.playing])).toEqual([[45, 20, false]]);
  });

  test.each(['linear', (t) => t])(
    'it stays older than the transitions that came after it, with the easing %s',
    async (easing) => {
      const { stage, actor } = await scene();
      const transition = actor.addTransition('move', new PropertyTransition({ ...second, easing }));
      actor.animate({ x: 0 }, { ...second, delay: 500 });
      actor.animate({ y: 0 }, second);
      transition.to = { x: 120, y: 120, z: 100, rotation: 90 };
      actor.rotation = 5;
      transition.duration = 2000;
      expect(sample(stage, [400, 600, 1000], () => [actor.x, actor.y, actor.z, actor.rotation])).toEqual([
        [40, 12, 20, 5],
        [22.5, 0, 50, 5],
        [0, 0, 100, 5],
      ]);
    },
  );

  test('a wrong value is refused at once, and a missing one is reported when it is needed', async () => {
    const { stage, actor } = await scene();
    const complete = actor.addTransition('move', new PropertyTransition(usual));
    expectRefusal(() => complete.set({ to: 'far' }), 'invalid-value', '"far"');
    const lacking = actor.addTransition('lack', new PropertyTransition({ propertyName: 'y', delay: 100 }));
    expect(sample(stage, [50, 50, 50], () => stage.errors.length)).toEqual([0, 1, 1]);
    expect([await lacking.finished, stage.errors.pop().message]).toEqual([false, expect.stringContaining('has no to')]);
  });
});

test('a change of state that is turned round at once leaves the values alone', async () => {
  const { stage, actor } = await scene();
  new States(second).define('far', actor, { x: 100 }).go('far');
  actor.getTransition('x').reverse();
  expect(sample(stage, [16, 1000], () => actor.x)).toEqual([20, 20]);
});
