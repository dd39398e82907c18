import { Actor, loadScript, readColumns, writeColumns } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const radiiOf = (actor) =>
  ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'].map((corner) => actor[`cornerRadius${corner}`]);
const linear = { duration: 100, easing: 'linear' } as const;

test('one to four lengths go to the corners as in CSS, and the shorthand reads as the first', async () => {
  const actor = new Actor(await headless());
  const forms = [
    [[5], [5, 5, 5, 5]],
    [
      [1, 2],
      [1, 2, 1, 2],
    ],
    [
      [1, 2, 3],
      [1, 2, 3, 2],
    ],
    [
      [4, '1em', 0.3, 1],
      [4, 16, 0.3, 1],
    ],
    ['8px 0 2em', [8, 0, 32, 0]],
    ['72 pt', [96, 96, 96, 96]],
    [7, [7, 7, 7, 7]],
  ];
  for (const [given, radii] of forms) {
    actor.cornerRadius = given;
    expect([actor.cornerRadius, radiiOf(actor)]).toEqual([radii[0], radii]);
  }
  for (const bad of [[], [1, 2, 3, 4, 5], [1, -2], [1, 'x'], '1px 2', '', Array(2)])
    expectRefusal(() => actor.set({ cornerRadius: bad }), 'invalid-value', 'cornerRadius must be', 'two to four');
});

test('a longhand changes one corner, and each corner keeps its unit', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { cornerRadius: '1em', cornerRadiusTopRight: 3, cornerRadiusBottomLeft: '2em' });
  stage.fontSize = 10;
  expect(radiiOf(actor)).toEqual([10, 3, 10, 20]);
  actor.cornerRadius = 4;
  stage.fontSize = 30;
  expect(radiiOf(actor)).toEqual([4, 4, 4, 4]);
});

test('columns read the first corner and write all four, and scene files take each form', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { cornerRadius: [1, 2, 3, 4] });
  const cornerRadius = [];
  readColumns(stage.world, [actor.entity], { cornerRadius });
  writeColumns(stage.world, [actor.entity], { cornerRadius });
  expect(radiiOf(actor)).toEqual([1, 1, 1, 1]);
  const script = loadScript(stage, {
    id: 'a',
    type: 'ClutterActor',
    'corner-radius': [1, '1em'],
    'corner-radius-bottom-left': 9,
  });
  expect(radiiOf(script.get('a'))).toEqual([1, 16, 1, 9]);
});

test('each corner animates from its own radius, and a list in animate() is keyframes', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { cornerRadius: 10 });
  const halfway = (props) => {
    actor.animate(props, linear);
    stage.tick(0);
    stage.tick(50);
    const radii = radiiOf(actor);
    stage.tick(50);
    return radii;
  };
  expect(halfway({ cornerRadius: '0 20px' })).toEqual([5, 15, 5, 15]);
  expect(halfway({ cornerRadius: 40 })).toEqual([20, 30, 20, 30]);
  expect(halfway({ cornerRadiusTopRight: 0 })).toEqual([40, 20, 40, 40]);
  expect(halfway({ cornerRadius: [0, 8] })).toEqual([4, 4, 4, 4]);
  actor.set({ transition: linear }).cornerRadius = [0, 2, 4, 6];
  stage.tick(0);
  stage.tick(50);
  expect(radiiOf(actor)).toEqual([4, 5, 6, 7]);
});

test('the shorthand and a longhand take over from each other', async () => {
  const stage = await headless();
  const takeovers = [
    [{ cornerRadius: 50 }, (actor) => actor.set({ cornerRadiusTopLeft: 3 }), [3, 0, 0, 0]],
    [{ cornerRadius: 50 }, (actor) => actor.animate({ cornerRadiusTopLeft: 3 }, { duration: 10 }), [3, 0, 0, 0]],
    [{ cornerRadiusTopLeft: 50 }, (actor) => actor.set({ cornerRadius: 3 }), [3, 3, 3, 3]],
    [{ cornerRadiusTopLeft: 50 }, (actor) => actor.animate({ cornerRadius: 3 }, { duration: 10 }), [3, 3, 3, 3]],
  ];
  for (const [older, takeOver, radii] of takeovers) {
    const actor = new Actor(stage);
    actor.animate(older, linear);
    takeOver(actor);
    for (const ms of [0, 50, 100]) stage.tick(ms);
    expect(radiiOf(actor)).toEqual(radii);
  }
});

test('picking follows each corner, of an actor and of a clip, and radii that do not fit shrink together', async () => {
  const stage = await headless();
  // These shrink to 100, 0, 20 and 0.
  const look = { width: 100, height: 100, cornerRadius: [200, 0, 40, 0] };
  const leaf = new Actor(stage, { ...look, reactive: true });
  const clipped = new Actor(new Actor(stage, { ...look, x: 200, clipToAllocation: true }), {
    width: 100,
    height: 100,
    reactive: true,
  });
  for (const [actor, left] of [
    [leaf, 0],
    [clipped, 200],
  ]) {
    const hits = (points) => points.map(([x, y]) => stage.actorAt(left + x, y) === actor);
    expect(
      hits([
        [30, 30],
        [99, 1],
        [1, 99],
        [94, 94],
      ]),
    ).toEqual([true, true, true, true]);
    expect(
      hits([
        [29, 29],
        [60, 5],
        [5, 60],
        [95, 95],
      ]),
    ).toEqual([false, false, false, false]);
  }
});
