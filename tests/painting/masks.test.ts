import { Actor, BackdropBlurEffect, Clone, DropShadowEffect, loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const box = (parent, props) =>
  new Actor(parent, { width: 100, height: 100, backgroundColor: 'red', reactive: true, ...props });

test.each([
  ['a child', (_, actor) => box(actor, { x: 50, width: 30 })],
  ['a sibling', (stage) => box(stage, { x: 150, width: 30 })],
  ['hidden', (stage) => box(stage, { x: 150, width: 30, visible: false })],
  ['outside the tree', (stage) => box(stage.world, { x: 50, width: 30 })],
  [
    'an empty box with a child',
    (stage) => box(new Actor(stage, { width: 300, height: 300 }), { x: 150, width: 30 }).parent,
  ],
])('an actor is picked only on its mask, which is %s and is not picked itself', async (_, makeMask) => {
  const stage = await headless();
  const actor = box(stage, { x: 100 });
  actor.mask = makeMask(stage, actor);
  const picks = () => [140, 160, 190].map((x) => stage.actorAt(x, 50, 'all'));
  expect(picks()).toEqual([stage, actor, stage]);
  actor.mask.translationX = 30;
  expect(picks()).toEqual([stage, stage, actor]);
});

test('a mask that is destroyed or replaced lets go, and one that masks nothing is an ordinary actor again', async () => {
  const stage = await headless();
  const [first, second] = [box(stage), box(stage, { y: 200 })];
  const mask = box(stage, { x: 200 });
  const seen = [];
  first.on('notify:mask', (now) => seen.push(now));
  first.mask = second.mask = mask;
  second.destroy();
  expect([stage.actorAt(50, 50), stage.actorAt(250, 50)]).toEqual([stage, stage]);
  first.mask = null;
  expect([stage.actorAt(50, 50), stage.actorAt(250, 50)]).toEqual([first, mask]);
  first.mask = mask;
  mask.destroy();
  stage.tick(0);
  expect([first.mask, stage.actorAt(50, 50), seen]).toEqual([null, first, [mask, null, mask, null]]);
  expectRefusal(() => first.set({ mask }), 'destroyed');
});

test('an actor cannot come to paint itself through masks and clones, and chains of them have a limit', async () => {
  const stage = await headless();
  const [a, b] = [box(stage, { name: 'a' }), box(stage, { name: 'b' })];
  const child = box(a);
  a.mask = b;
  for (const mask of [a, stage]) expectRefusal(() => a.set({ mask }), 'cycle', '"a"');
  for (const actor of [b, child]) expectRefusal(() => actor.set({ mask: a }), 'cycle');
  expectRefusal(() => b.addChild(a), 'cycle');
  expectRefusal(() => new Clone(b, { source: a }), 'cycle');
  expectRefusal(() => box(stage.world, { mask: stage }), 'invalid-value', 'the stage');
  expectRefusal(() => a.set({ mask: 'b' }), 'invalid-value', '"a"', 'mask', 'an actor');
  const foreign = await headless();
  expectRefusal(() => a.set({ mask: box(foreign) }), 'wrong-stage');
  let mask = a;
  for (let links = 1; links < 8; links++) mask = box(stage, { mask });
  expectRefusal(() => box(stage, { mask }), 'limit', '8');
  expect([a.mask, stage.actorAt(50, 50)]).toEqual([b, mask]);
});

test("a mask that is a child does not widen its parent's volume, and a shadow does", async () => {
  const stage = await headless();
  const actor = box(stage);
  actor.mask = box(actor, { width: 500 });
  expect(actor.paintVolume().max.x).toBe(100);
  actor.set({ mask: null, clipToAllocation: true, effects: [new DropShadowEffect({ x: 10, blur: 2 })] });
  expect(actor.paintVolume().max.x).toBe(116);
});

test('a scene file gives masks, shadows and glass, and they animate', async () => {
  const stage = await headless();
  const effects = [
    { id: 'shadow', type: 'DropShadowEffect', x: 2, y: '1em', blur: 3, color: '#00000080' },
    { id: 'glass', type: 'BackdropBlurEffect', radius: 5 },
  ];
  const script = loadScript(stage, [
    { id: 'photo', type: 'ClutterActor', mask: 'hole', effects },
    { id: 'hole', type: 'ClutterActor', mask: { id: 'inline', type: 'ClutterActor' } },
  ]);
  const [photo, hole, inline, shadow, glass] = ['photo', 'hole', 'inline', 'shadow', 'glass'].map((id) =>
    script.get(id),
  );
  expect([photo.mask, hole.mask, glass instanceof BackdropBlurEffect]).toEqual([hole, inline, true]);
  shadow.animate({ x: 4, blur: 5, color: '#000' }, { duration: 100, easing: 'linear' });
  glass.animate({ radius: 15 }, { duration: 100, easing: 'linear' });
  stage.tick(50);
  expect([shadow.x, shadow.y, shadow.blur, shadow.color, glass.radius]).toEqual([3, 16, 4, '#000000c0', 10]);
  expectRefusal(() => shadow.set({ blur: -1 }), 'invalid-value', 'DropShadowEffect', 'blur');
  expectRefusal(
    () => loadScript(stage, { id: 'a', type: 'ClutterActor', mask: 'a' }),
    'script-invalid',
    'in "a" at mask',
  );
});
