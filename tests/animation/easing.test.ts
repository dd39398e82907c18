import { Actor, animate, spring } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { sample } from './recording.ts';

/** A mass on a spring, stepped in microseconds by Newton's law: where it is after each of these times. */
function simulate({ stiffness = 170, damping = 26, mass = 1 }, state, goal, ms) {
  for (let step = 0; step < ms * 1000; step++) {
    state.velocity += ((stiffness * (goal - state.x) - damping * state.velocity) / mass) * 1e-6;
    state.x += state.velocity * 1e-6;
  }
  return state.x;
}

test.each([
  ['easeOutCubic', [57.813, 87.5, 98.438]],
  ['steps(2)', [0, 50, 50]],
  ['steps(3, jump-none)', [0, 50, 100]],
  ['step-start', [100, 100, 100]],
  ['linear(0, 0.8 50%, 1)', [40, 80, 90]],
  ['cubic-bezier(0.3333333, 0, 0.6666667, 1)', [15.625, 50, 84.375]],
  [(t) => t * t * 2, [12.5, 50, 112.5]],
])('%s eases as its formula says, and ends on the end value', async (easing, expected) => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  actor.animate({ x: 100 }, { duration: 1000, easing });
  expect(sample(stage, [250, 250, 250, 250], () => actor.x)).toEqual([
    ...expected.map((x) => expect.closeTo(x, 2)),
    100,
  ]);
});

test('a step at the start is undone when the transition ends backwards', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0, y: 0 });
  const options = { duration: 100, easing: 'step-start', repeat: 1, autoReverse: true };
  actor.animate({ x: 100 }, options);
  actor.animate({ y: [0, 50, 100] }, options);
  expect(sample(stage, [190, 10], () => [actor.x, actor.y])).toEqual([
    [100, 50],
    [0, 0],
  ]);
});

test.each([
  'cubic-bezier(2, 0, 0, 1)',
  'cubic-bezier(0, 0, 1)',
  'cubic-bezier(0,,1,1)',
  'steps(0)',
  'steps(1.5)',
  'steps(1, jump-none)',
  'steps(2, both)',
  'linear(1)',
  'linear(0, 50%)',
  'linear(0, x)',
  'spring',
  'constructor',
  7,
  null,
])('the easing %s is refused', async (easing) => {
  const actor = new Actor(await headless());
  expectRefusal(() => actor.animate({ x: 1 }, { easing }), 'unknown-easing', String(easing));
});

test('parametric easings are freed with their transitions', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  const stops = Array(999).fill(0).join();
  for (let i = 0; i < 100; i++) actor.animate({ x: [0, 1, 2] }, { easing: `linear(${stops}, ${i})` });
  expect(stage.$world.memory.count('Formulas')).toBeLessThan(2100);
});

test('a user’s easing that fails is reported once, and stops its transition', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 5 });
  const transition = actor.animate({ x: 100 }, { easing: () => Number.NaN });
  expect(sample(stage, [16, 16], () => actor.x)).toEqual([5, 5]);
  expect(stage.errors.splice(0).map(({ message }) => message)).toEqual([expect.stringContaining('NaN')]);
  expect(await transition.finished).toBe(false);
});

test.each([
  ['swings', { stiffness: 300, damping: 8 }],
  ['is critically damped', { stiffness: 100, damping: 20 }],
  ['creeps', { stiffness: 100, damping: 60, mass: 2 }],
  ['is thrown', { velocity: -8 }],
])('a spring that %s follows Newton’s law and settles', async (_, physics) => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0 });
  const easing = spring(physics);
  const transition = actor.animate({ x: 100 }, { easing });
  const state = { x: 0, velocity: (physics.velocity ?? 0) * 100 };
  for (let frame = 0; frame < 10; frame++) {
    stage.tick(40);
    expect(actor.x).toBeCloseTo(simulate(physics, state, 100, 40), 1);
  }
  expect(Math.abs(simulate(physics, state, 100, easing.duration - 400) - 100)).toBeLessThan(0.06);
  stage.tick(60_000);
  expect([actor.x, await transition.finished]).toEqual([100, true]);
});

test.each(['an actor', 'a plain object'])(
  'a spring on %s keeps each property’s velocity when retargeted',
  async (kind) => {
    const stage = await headless();
    const target = kind === 'an actor' ? new Actor(stage, { x: 0, y: 0 }) : { x: 0, y: 0 };
    const physics = { stiffness: 120, damping: 10 };
    const states = { x: { x: 0, velocity: 0 }, y: { x: 0, velocity: 0 } };
    const legs = [() => ({ x: 300, y: -100 }), () => ({ x: 0, y: target.y }), () => ({ x: 50, y: 200 })];
    for (const leg of legs) {
      const goal = leg();
      // The first of two calls in one frame must pass the velocity on.
      animate(stage, target, { x: 1, y: 1 }, { easing: spring(physics) });
      animate(stage, target, goal, { easing: spring(physics) });
      stage.tick(100);
      for (const axis of ['x', 'y'])
        expect(Math.abs(target[axis] - simulate(physics, states[axis], goal[axis], 100))).toBeLessThan(1);
    }
  },
);

test('a spring without damping is refused', () => {
  expectRefusal(() => spring({ damping: 0 }), 'invalid-value', 'damping');
});
