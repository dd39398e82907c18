import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';

const box = { width: 40, height: 40, pivot: [0.5, 0.5], reactive: true };

test.each([0, 100])('the side of a card that faces the viewer is picked, with %i more descendants', async (count) => {
  const stage = await headless();
  const card = new Actor(stage, { ...box, x: stage.width / 2 - 20, y: stage.height / 2 - 20, reactive: false });
  const front = new Actor(card, { ...box, backfaceVisible: false });
  new Actor(front, { ...box, name: 'portrait' });
  const back = new Actor(card, { ...box, name: 'back', backfaceVisible: false, rotationY: 180 });
  for (let i = 0; i < count; i++) new Actor(card);
  const seen = (props) => card.set(props) && stage.actorAt(stage.width / 2, stage.height / 2)?.name;
  expect([0, 80, 100, 180, 280].map((rotationY) => seen({ rotationY }))).toEqual([
    'portrait',
    'portrait',
    'back',
    'back',
    'portrait',
  ]);
  // A mirror image is not a back, and two half turns make a front.
  expect([seen({ rotationY: 0, scaleX: -1 }), seen({ scaleX: 1, rotationX: 180, rotationY: 180 })]).toEqual([
    'portrait',
    'portrait',
  ]);
  back.backfaceVisible = true;
  expect(seen({})).toBe('back');
  back.set({ backfaceVisible: false }).destroy();
  expect([seen({}), seen({ rotationX: 0 }) === 'portrait']).toEqual(['portrait', false]);
});

test('under perspective, the side that is seen depends on where the actor is', async () => {
  const stage = await headless();
  const wall = new Actor(stage, { ...box, y: stage.height / 2 - 20, rotationY: 90, backfaceVisible: false });
  for (const x of [20, stage.width - 60]) {
    const [left, right] = wall.set({ x }).stageVertices();
    const middle = wall.localToStage(20, 20);
    expect(stage.actorAt(middle.x, middle.y) === wall).toBe(right.x > left.x);
  }
});
