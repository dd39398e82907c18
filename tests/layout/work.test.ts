import { Actor, BinLayout, BoxLayout, GridLayout } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { boxOf, RadialLayout, Words } from './extensions.ts';

// How much work layout does, counted in calls and never in time.

const square = { width: 10, height: 10 };

/** Moves an actor without telling layout, so that only a visit to it can show the move. */
function moveUnseen({ $world: world, entity }, x) {
  world.Geometry.x[entity] = x;
}

/** The width that layout has stored, which a read would bring up to date first. */
const storedWidth = ({ $world: world, entity }) => world.Allocation.width[entity];

test('10,000 rows that are added one by one are laid out once', async () => {
  const list = new Actor(await headless(), { layout: new BoxLayout({ orientation: 'vertical' }), width: 50 });
  const rows = Array.from({ length: 10_000 }, () => new Words(list, { count: 10 }));
  expect(rows.some((row) => row.measured)).toBe(false);
  list.stage.tick();
  expect(Math.max(...rows.map((row) => row.measured))).toBeLessThanOrEqual(2);
  expect(boxOf(rows[9999])).toEqual([0, 199_980, 50, 20]);
});

test.each([
  ['columns', () => new BoxLayout({ orientation: 'vertical' })],
  ['bins', () => new BinLayout()],
  ['grids', () => new GridLayout()],
  ['rows and columns', (depth) => new BoxLayout({ orientation: depth % 2 ? 'vertical' : 'horizontal' })],
])('30 nested %s measure their wrapping content no more often than 2 do', async (_, layoutAt) => {
  const count = async (levels) => {
    let parent = new Actor(await headless(), { layout: layoutAt(0), width: 200 });
    for (let depth = 1; depth < levels; depth++) parent = new Actor(parent, { layout: layoutAt(depth), margin: 1 });
    const words = new Words(parent, { count: 100 });
    expect(words.width).toBe(200 - 2 * (levels - 1));
    return words.measured;
  };
  expect(await count(30)).toBeLessThanOrEqual(await count(2));
});

test('a change stops rising where a size is set', async () => {
  const dial = new Actor(await headless(), { layout: new RadialLayout() });
  const panel = new Actor(dial, { layout: new BoxLayout(), width: 100, height: 50 });
  const [first, second] = [new Actor(panel, square), new Actor(panel, square)];
  dial.stage.tick();
  const before = dial.layout.arranged;
  first.width = 30;
  new Actor(panel, square).destroy();
  panel.layout.spacing = 1;
  expect([second.x, dial.layout.arranged]).toEqual([31, before]);
  panel.width = 'auto';
  expect([panel.width, dial.layout.arranged]).toEqual([41, before + 1]);
});

test('a subtree that keeps its size is not laid out again', async () => {
  const row = new Actor(await headless(), { layout: new BoxLayout() });
  const [first, dial] = [new Actor(row, square), new Actor(row, { layout: new RadialLayout() })];
  const words = new Words(dial);
  row.stage.tick();
  const before = [dial.layout.arranged, words.measured];
  first.width = 25;
  expect([dial.x, dial.layout.arranged, words.measured]).toEqual([25, ...before]);
});

test.each([
  ['sized', { width: 100, height: 100 }],
  ['unsized', {}],
])(
  'a child of a fixed layout that is %s moves, resizes, joins and leaves without a visit to its sibling',
  async (_, size) => {
    const group = new Actor(await headless(), size);
    const [child, sibling] = [new Actor(group, square), new Actor(group, square)];
    group.stage.tick();
    const before = storedWidth(group);
    moveUnseen(sibling, 500);
    for (const edit of [
      () => child.set({ x: 5 }),
      () => child.set({ width: 20 }),
      () => new Actor(group, square),
      () => child.destroy(),
    ]) {
      edit();
      group.stage.tick();
      expect([sibling.allocation.x, storedWidth(group)]).toEqual([0, before]);
    }
  },
);

test.each([
  ['a background', (group) => group.set({ backgroundColor: 'red' })],
  ['a border', (group) => group.set({ borderWidth: 1 })],
  ['a clip', (group) => group.set({ clipToAllocation: true })],
  ['a pivot', (group) => group.set({ pivot: [0.5, 0.5] })],
  ['an animated pivot', (group) => group.animate({ pivotX: 1 })],
  ['a manager', (group) => group.set({ layout: new BinLayout() })],
  ['input', (group) => group.set({ reactive: true })],
  ['a listener', (group) => group.on('allocation-changed', () => {})],
  ["its parent's layout", (group) => group.stage.set({ layout: new BinLayout() })],
])("an unsized container's size follows its children once %s depends on it", async (_, depend) => {
  const group = new Actor(await headless());
  const child = new Actor(group, square);
  group.stage.tick();
  depend(group);
  for (const x of [0, 30, 5]) {
    child.x = x;
    group.stage.tick(16);
    expect(storedWidth(group)).toBe(x + 10);
  }
});

test('an unset width animates from the size of the children', async () => {
  const group = new Actor(await headless());
  new Actor(group, { x: 30, ...square });
  group.stage.tick();
  group.animate({ width: 140 }, { duration: 100, easing: 'linear' });
  group.stage.tick(50);
  expect(group.width).toBe(90);
});
