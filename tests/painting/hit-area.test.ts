import { Actor, loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const icon = (parent, props) => new Actor(parent, { x: 100, y: 100, width: 20, height: 20, reactive: true, ...props });

test.each([
  ['a plain actor', {}],
  ['a render group', { offscreenRedirect: 'always' }],
  ['an actor out of its plane', { z: 0.001 }],
])('a rectangle takes the place of the box of %s', async (_, props) => {
  const stage = await headless();
  const actor = icon(stage, props);
  const row = () => [85, 95, 105, 115, 125, 135].map((x) => Number(stage.actorAt(x, 110) === actor)).join('');
  expect(row()).toBe('001100');
  actor.hitArea = [-10, -10, 40, 40];
  expect([row(), actor.hitArea]).toEqual(['011110', { x: -10, y: -10, width: 40, height: 40 }]);
  actor.hitArea = { x: 10, y: 0, width: 30, height: 20 };
  expect(row()).toBe('000111');
  actor.set({ rotation: 180, x: 120, y: 120 });
  expect(row()).toBe('111000');
  actor.hitArea = null;
  expect([row(), actor.hitArea]).toEqual(['001100', null]);
});

test('a hit area is found when its box is far out of view, and is cut by clips', async () => {
  const stage = await headless();
  const frame = new Actor(stage, { width: 50, height: 50 });
  const actor = icon(frame, { x: -5000, hitArea: [5000, -100, 100, 100] });
  for (let frames = 0; frames < 6; frames++) stage.tick(16);
  expect([stage.actorAt(25, 25), stage.actorAt(75, 25)]).toEqual([actor, actor]);
  frame.clipToAllocation = true;
  expect([stage.actorAt(25, 25), stage.actorAt(75, 25)]).toEqual([actor, stage]);
});

test('a function gets points of the box in its own coordinates, and lets the rest through', async () => {
  const stage = await headless();
  const below = icon(stage, { width: 100, height: 100 });
  const asked = [];
  const left = icon(stage, { scale: 2, hitArea: (x) => x < 10 });
  const top = icon(stage, { scale: 2, hitArea: (x, y) => asked.push([x, y]) && y < 10 });
  const child = icon(top, { x: 15, y: 15, width: 2, height: 2 });
  const picks = [105, 125].flatMap((y) => [105, 125].map((x) => stage.actorAt(x, y)));
  expect(picks).toEqual([top, top, left, below]);
  expect([stage.actorAt(131, 131), stage.actorAt(150, 105), asked.length]).toEqual([child, below, 4]);
  expect(asked[1]).toEqual([12.5, 2.5]);
});

test('a function that throws, picks or destroys is a miss, and the pick goes on', async () => {
  const stage = await headless();
  const below = icon(stage);
  icon(stage, { hitArea: () => JSON.parse('{') });
  icon(stage, { hitArea: () => stage.actorAt(110, 110) === below });
  const doomed = icon(stage, {
    hitArea() {
      for (let i = 0; i < 3000; i++) new Actor(stage.world);
      doomed.destroy();
      return true;
    },
  });
  expect(stage.actorAt(110, 110)).toBe(below);
  expect(stage.errors.splice(0).map((error) => error.code ?? error.name)).toEqual(['busy', 'SyntaxError']);
});

test('a still pointer enters a hit area that grows under it', async () => {
  const stage = await headless();
  const actor = icon(stage, { hitArea: [0, 0, 20, 20] });
  const seen = [];
  for (const type of ['pointerenter', 'pointerleave']) actor.on(type, () => seen.push(type));
  stage.inject({ type: 'pointermove', stageX: 135, stageY: 110 });
  actor.animate({ hitArea: [0, 0, 60, 20] }, { duration: 100, easing: 'linear' });
  stage.tick(25);
  expect([actor.hitArea.width, seen]).toEqual([30, []]);
  stage.tick(75);
  actor.set({ x: 120, hitArea: () => true });
  stage.tick(0);
  actor.hitArea = () => false;
  stage.tick(0);
  expect(seen).toEqual(['pointerenter', 'pointerleave']);
});

test('a scene file sets it, and a bad value is refused by name', async () => {
  const stage = await headless();
  const actor = loadScript(stage, { id: 'a', type: 'ClutterActor', 'hit-area': [1, 2, 3, 4] }).get('a');
  expectRefusal(() => actor.set({ hitArea: [1, 2] }), 'invalid-value', '"a"', 'hitArea', 'a function');
  expect(actor.hitArea).toEqual({ x: 1, y: 2, width: 3, height: 4 });
});
