import { Actor, PropertyTransition } from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

// JavaScript drives a transition with a user's easing, and the kernels drive the others. The same rules hold for both.
const kernel = second;
const javaScript = { duration: 1000, easing: (t) => t };

describe.each([
  ['in the kernel', kernel, kernel],
  ['in JavaScript', javaScript, javaScript],
  ['from the kernel to JavaScript', kernel, javaScript],
  ['from JavaScript to the kernel', javaScript, kernel],
])('one driver a property, %s', (_, earlier, later) => {
  async function scene() {
    const stage = await headless();
    const actor = new Actor(stage, { x: 0, y: 0 });
    return {
      stage,
      actor,
      older: actor.animate({ x: 100, y: 100 }, earlier),
      read: () => [actor.x, actor.y].map(Math.round),
    };
  }

  test('a new transition takes over from the current value, and the older keeps its other properties', async () => {
    const { stage, actor, older, read } = await scene();
    stage.tick(400);
    actor.animate({ x: 0 }, later);
    expect(sample(stage, [500, 500], read)).toEqual([
      [20, 90],
      [0, 100],
    ]);
    expect(await older.finished).toBe(true);
  });

  test('after a delay, it takes over from the value at that very time', async () => {
    const { stage, actor, older, read } = await scene();
    actor.animate({ x: 0, y: 0 }, { ...later, delay: 400 });
    expect(sample(stage, [900], read)).toEqual([[20, 20]]);
    expect([await older.finished, older.elapsed]).toEqual([false, 400]);
  });

  test('one that ends as the next begins has completed', async () => {
    const { stage, actor, older, read } = await scene();
    actor.animate({ x: 0, y: 0 }, { ...later, delay: 1000 });
    expect(sample(stage, [1250], read)).toEqual([[75, 75]]);
    expect(await older.finished).toBe(true);
  });

  test('an older transition that is still waiting gives way too', async () => {
    const { stage, actor, read } = await scene();
    const waiting = actor.animate({ x: 500 }, { ...earlier, delay: 2000 });
    actor.animate({ x: 10 }, later);
    expect(sample(stage, [5000], read)).toEqual([[10, 100]]);
    expect(await waiting.finished).toBe(false);
  });

  test('an assignment, or a duration of 0, stops the transition of that property and sets it', async () => {
    const { stage, actor, older, read } = await scene();
    const log = record(older, ['stopped']);
    stage.tick(100);
    actor.x = 7;
    expect(sample(stage, [100], read)).toEqual([[7, 20]]);
    const instant = actor.animate({ y: 3 }, { ...later, duration: 0 });
    expect([read(), log]).toEqual([[7, 3], ['stopped false']]);
    expect([await older.finished, await instant.finished, stage.stats.transitions]).toEqual([false, true, 0]);
  });

  test('start and end values can be changed in flight', async () => {
    const { stage, actor, read } = await scene();
    const transition = new PropertyTransition(actor, { to: { x: 100, y: 100 }, ...later }).play();
    stage.tick(500);
    transition.set({ to: { x: 200 }, from: { y: 60 } });
    expect(read()).toEqual([100, 80]);
    expectRefusal(() => transition.set({ to: { x: 0, visible: false } }), 'not-animatable', 'visible');
    expect(sample(stage, [500], read)).toEqual([[200, 100]]);
  });

  test('setValues changes the ends of what animate() started, and refuses what that does not drive', async () => {
    const { stage, older, read } = await scene();
    stage.tick(500);
    older.setValues({ to: { x: 200 }, from: { y: 60 } });
    expect(read()).toEqual([100, 80]);
    older.drop('y');
    expectRefusal(() => older.setValues({ to: { x: 0, y: 1 } }), 'invalid-value', 'does not drive y');
    expectRefusal(() => older.setValues({ to: { x: 'far' } }), 'invalid-value', '"far"');
    expectRefusal(() => older.setValues({ too: {} }), 'unknown-property', '"to"');
    expect(sample(stage, [250, 250], read)).toEqual([
      [150, 80],
      [200, 80],
    ]);
  });

  test('one property can be dropped in flight', async () => {
    const { stage, older, read } = await scene();
    stage.tick(500);
    older.drop('y');
    expect([sample(stage, [500], read), await older.finished]).toEqual([[[100, 50]], true]);
  });

  test('an awaited transition resolves when its actor is destroyed, and never touches the next with its id', async () => {
    const { stage, actor, older } = await scene();
    const [finished, log] = [older.pause().finished, record(older)];
    actor.destroy();
    const next = new Actor(stage, { x: 1 });
    older.play();
    stage.tick(500);
    expect([await finished, log, next.entity, next.x]).toEqual([false, ['stopped false'], actor.entity, 1]);
  });
});

test('a listener that restarts whatever stops does not hang the frame', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  const end = actor.on('transition-stopped', () => actor.animate({ x: 5 }));
  actor.animate({ x: 1 });
  actor.animate({ x: 2 });
  stage.tick(16);
  end();
  expect(sample(stage, [250], () => actor.x)).toEqual([5]);
});

test('getTransition finds one by property or name, and it can be removed', async () => {
  const stage = await headless();
  const actor = new Actor(stage);
  const [grow, fade] = [actor.animate({ scale: 2 }), actor.animate({ opacity: 0 }, { name: 'fade' })];
  const names = ['scale', 'scaleY', 'opacity', 'fade', 'x', 'nothing'];
  expect(names.map((name) => [grow, fade, null].indexOf(actor.getTransition(name)))).toEqual([0, 0, 1, 1, 2, 2]);
  actor.removeTransition('fade');
  expect([grow.playing, fade.playing]).toEqual([true, false]);
  actor.removeAllTransitions();
  expect(stage.stats.transitions).toBe(0);
});

const byInterval = (actor, to) => {
  const transition = new PropertyTransition(actor, { to, ...second }).play();
  return (values) => transition.set(values);
};
const bySetValues = (actor, to) => {
  const transition = actor.animate(to, second);
  return (values) => transition.setValues(values);
};

test.each([
  ['straight', 'its interval', 100, 180, byInterval],
  ['straight', 'setValues', 100, 180, bySetValues],
  ['through keyframes', 'its interval', [20, 60, 100], 190, byInterval],
  ['through keyframes', 'setValues', [20, 60, 100], 190, bySetValues],
])('a length that is given in flight keeps its unit, %s and by %s', async (kind, _, width, late, start) => {
  const stage = await headless();
  const actor = new Actor(stage, { width: 40 });
  const change = start(actor, { width });
  stage.tick(250);
  change({ to: { width: '10em' } });
  stage.fontSize = 32;
  stage.tick(kind === 'straight' ? 250 : 500);
  expect(actor.width).toBeCloseTo(late, 3);
  stage.tick(500);
  stage.fontSize = 8;
  expect(actor.width).toBe(80);
});
