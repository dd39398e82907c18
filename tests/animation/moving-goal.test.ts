import { Actor, BoxLayout, spring } from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { sample } from './recording.ts';

/** Each makes a follower, and returns how to move its goal and how to read where it is. */
const followers = {
  'a layout transition’s position': (stage, transition) => {
    const row = new Actor(stage, { layout: new BoxLayout() });
    const spacer = new Actor(row, { width: 0, height: 10 });
    const actor = new Actor(row, { width: 10, height: 10, transition });
    return [(width) => spacer.set({ width }), () => actor.x];
  },
  'a layout transition’s size': (stage, transition) => {
    const row = new Actor(stage, { width: 0, height: 10, layout: new BoxLayout() });
    const actor = new Actor(row, { xExpand: true, transition });
    return [(width) => row.set({ width }), () => actor.width];
  },
  'an assigned column': (stage, transition) => {
    const actor = new Actor(stage, { x: 0, transition });
    return [(x) => actor.set({ x }), () => actor.x];
  },
  'an assigned margin, twice in each frame': (stage, transition) => {
    const actor = new Actor(stage, { transition });
    return [(marginLeft) => actor.set({ marginLeft: 999 }).set({ marginLeft }), () => actor.marginLeft];
  },
};

/** Moves a goal by half a pixel a millisecond for a second. Returns how many milliseconds the follower is behind. */
function follow(stage, [move, read], framesPerMove = 1) {
  stage.tick(0);
  for (let frame = 1; frame <= 60; frame++) {
    if (frame % framesPerMove === 0) move(8 * frame);
    stage.tick(16);
  }
  return 2 * (480 - read());
}

describe.each(Object.entries(followers))('%s whose goal moves steadily', (_, create) => {
  test.each([
    ['ease-in-out', 1],
    ['ease-in-out', 3],
    ['ease-in-expo', 1],
    ['ease-in-out-back', 1],
    ['steps(4)', 1],
    ['linear', 1],
    [(t) => t * t, 1],
  ])(
    'is about its duration behind under %s, moved every %i frames, and then arrives',
    async (easing, framesPerMove) => {
      const stage = await headless();
      const follower = create(stage, { duration: 200, easing });
      const behind = follow(stage, follower, framesPerMove);
      expect(behind).toBeGreaterThan(160);
      expect(behind).toBeLessThan(210);
      expect(sample(stage, [200], follower[1])).toEqual([480]);
    },
  );

  // A follower that covers the share s·dt ÷ duration of its distance in each frame settles duration ÷ s behind, and a
  // spring damping ÷ stiffness seconds.
  test.each([
    ['an easing that begins quickly', { duration: 300, easing: 'ease-out-cubic' }, 100],
    ['a spring', { easing: spring({ stiffness: 200, damping: 30 }) }, 150],
    ['a delay', { duration: 100, delay: 96, easing: 'ease-in-out' }, 196],
  ])('keeps the pace of %s', async (_, transition, expected) => {
    const stage = await headless();
    expect(Math.abs(follow(stage, create(stage, transition)) - expected)).toBeLessThan(20);
  });
});

test('one interruption, and a change after the goal has rested, follow the easing as it is', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0, transition: { duration: 1000, easing: 'ease-in-quad' } });
  const moveAndRead = (x, ms) => sample(stage, actor.set({ x }) && [ms], () => actor.x)[0];
  expect([moveAndRead(100, 100), moveAndRead(201, 600), moveAndRead(173, 100)]).toEqual([1, 73, 74]);
});
