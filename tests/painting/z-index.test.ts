import { Actor, BoxLayout, writeColumns } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';

const square = (parent, props) => new Actor(parent, { width: 10, height: 10, reactive: true, ...props });

/** The actors at a point from the top down, found by picking and hiding each in turn. */
function pile(stage) {
  const found = [];
  for (let top = stage.actorAt(5, 5); top !== stage; top = stage.actorAt(5, 5)) found.push(top.set({ visible: false }));
  for (const actor of found) actor.visible = true;
  return found;
}

test.each([5, 300])('%i siblings are picked in the order of zIndex, with ties in tree order', async (count) => {
  const stage = await headless();
  const values = [0, -0, 1, -1, 0.5, -1e9, 1e9, 1e-30, 256, 257];
  const actors = Array.from({ length: count }, (_, i) => square(stage, { zIndex: values[(i * 7) % values.length] }));
  const expected = () => actors.toSorted((a, b) => a.zIndex - b.zIndex).reverse();
  expect(pile(stage).map(String)).toEqual(expected().map(String));
  actors[2].zIndex = 3e9;
  actors[3].zIndex = 0;
  expect(pile(stage).map(String)).toEqual(expected().map(String));
  for (const actor of actors) actor.zIndex = 0;
  expect(pile(stage).map(String)).toEqual(actors.toReversed().map(String));
});

test('a child stays within its parent’s place in the order', async () => {
  const stage = await headless();
  const child = square(square(stage), { zIndex: 100 });
  const later = square(stage);
  expect(stage.actorAt(5, 5)).toBe(later);
  child.parent.zIndex = 1;
  expect(stage.actorAt(5, 5)).toBe(child);
});

test('zIndex leaves layout and children alone', async () => {
  const stage = await headless();
  const row = new Actor(stage, { layout: new BoxLayout() });
  const cards = [2, 1, 0].map((zIndex) => square(row, { zIndex }));
  expect(row.children).toEqual(cards);
  expect(cards.map(({ x }) => x)).toEqual([0, 10, 20]);
});

test('zIndex can be animated and written in bulk, and refuses what is no number', async () => {
  const stage = await headless();
  const [rising, other] = [square(stage), square(stage, { zIndex: 5 })];
  rising.animate({ zIndex: 10 }, { duration: 100, easing: 'linear' });
  stage.tick(0);
  stage.tick(40);
  expect(stage.actorAt(5, 5)).toBe(other);
  stage.tick(20);
  expect(stage.actorAt(5, 5)).toBe(rising);
  stage.tick(100);
  writeColumns(stage.world, [other.entity], { zIndex: Object.assign([], { [other.entity]: 11 }) });
  expect(stage.actorAt(5, 5)).toBe(other);
  expect(() => other.set({ zIndex: Number.NaN })).toThrow(/zIndex must be a finite number/);
});

test('a crowd that is sorted anew in every frame keeps its families together, while some come, go and hide', async () => {
  const stage = await headless();
  let seed = 1;
  const random = (range) => {
    seed = (seed * 48271) % 2147483647;
    return seed % range;
  };
  const addFamily = (parent) => {
    const head = square(parent, { zIndex: random(50) });
    for (let left = random(4); left > 0; left--) square(head, { zIndex: random(3) });
  };
  const paintOrder = (actor) =>
    actor.children
      .filter((child) => child.visible)
      .toSorted((a, b) => a.zIndex - b.zIndex)
      .flatMap((child) => [child, ...paintOrder(child)]);
  const crowds = [square(stage), square(stage)];
  for (let i = 0; i < 80; i++) addFamily(crowds[i % 4 ? 0 : 1]);
  for (let frame = 0; frame < 30; frame++) {
    const heads = crowds.flatMap((crowd) => crowd.children);
    for (const head of heads) head.zIndex = random(50);
    for (const child of heads[random(heads.length)].children) child.zIndex = random(3);
    heads[random(heads.length)].visible = frame % 2 === 0;
    crowds[random(2)].addChild(heads[random(heads.length)]);
    heads[random(heads.length)].destroy();
    addFamily(crowds[random(2)]);
    // Making an actor unreactive edits no list, so the order that is read is the one that the sort has left.
    const found = [];
    for (let top = stage.actorAt(5, 5); top !== stage; top = stage.actorAt(5, 5))
      found.push(top.set({ reactive: false }));
    for (const actor of found) actor.reactive = true;
    expect(found.map(String)).toEqual(paintOrder(stage).reverse().map(String));
  }
});
