import { createCanvas } from '@napi-rs/canvas';
import { Actor, BinLayout, BoxLayout, FlexLayout, ScrollActor, Text } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { boxesIn, boxOf, Words } from './extensions.ts';

// The algorithm itself is compared with Chromium, in tests/conformance and tests/browser/layout.

const widthsIn = (actor) => actor.children.map((child) => child.width);

test("the manager and the placement have CSS's defaults, and refuse other words", async () => {
  const layout = new FlexLayout();
  const { placement } = new Actor(new Actor(await headless(), { layout }));
  expect(layout).toMatchObject({
    direction: 'row',
    wrap: false,
    gap: 0,
    justifyContent: 'flex-start',
    alignItems: 'stretch',
    alignContent: 'stretch',
  });
  expect(placement).toMatchObject({ grow: 0, shrink: 1, basis: 'auto', alignSelf: 'auto' });
  expectRefusal(() => layout.set({ justifyContent: 'space-betwen' }), 'invalid-value', 'space-between');
  expectRefusal(() => placement.set({ grow: -1 }), 'invalid-value', 'grow');
});

test('a child shrinks to what it asks for at least, and not at all from a width in pixels', async () => {
  const row = new Actor(await headless(), { width: 10, layout: new FlexLayout() });
  new Words(row, { count: 9 });
  new Words(row, { count: 9, minWidth: 0 });
  new Actor(row, { width: 30 });
  new Actor(new Actor(row, { layout: new FlexLayout() }), { naturalWidth: 200, minWidth: 20 });
  expect(widthsIn(row)).toEqual([10, 0, 30, 20]);
});

test('a scroll actor in nested columns shrinks to the room that is left', async () => {
  const column = () => new FlexLayout({ direction: 'column' });
  const body = new Actor(new Actor(await headless(), { width: 50, height: 100, layout: column() }), {
    layout: column(),
  });
  new Actor(body, { height: 30 });
  const view = new ScrollActor(body, { scrollMode: 'vertical', layout: column() });
  new Actor(view, { naturalHeight: 500 });
  expect([boxOf(view), view.maxScrollY]).toEqual([[0, 30, 50, 70], 430]);
});

test("a child's expansion does not rise through a flex container", async () => {
  const stage = (await headless()).set({ layout: new BinLayout() });
  const dialog = new Actor(stage, { layout: new FlexLayout() });
  new Actor(dialog, { width: 40, height: 20, xExpand: true, yExpand: true });
  expect(boxOf(dialog)).toEqual([300, 230, 40, 20]);
  dialog.layout = new BoxLayout();
  expect(boxOf(dialog)).toEqual([0, 0, 640, 480]);
});

test('a placement ends with its parent', async () => {
  const stage = await headless();
  const [first, second] = [0, 1].map(() => new Actor(stage, { width: 100, layout: new FlexLayout() }));
  const child = new Actor(first, { naturalWidth: 10, placement: { grow: 1, basis: '50%' } });
  expect(child.width).toBe(100);
  second.addChild(child);
  expect([child.width, child.placement.grow, child.placement.basis]).toEqual([10, 0, 'auto']);
});

test('gaps, factors and a basis animate, and follow the font size', async () => {
  const stage = await headless();
  const row = new Actor(stage, { width: 200, height: 10, layout: new FlexLayout({ gap: '1em' }) });
  const [first, second] = [new Actor(row, { placement: { basis: '2em' } }), new Actor(row)];
  stage.fontSize = 10;
  expect([first.width, second.x]).toEqual([20, 30]);
  const linear = { duration: 100, easing: 'linear' };
  row.layout.animate({ gap: 30 }, linear);
  first.placement.animate({ basis: '50%' }, linear);
  second.placement.animate({ grow: 1 }, linear);
  stage.tick(50);
  expect(boxesIn(row)).toEqual([
    [0, 0, 60, 10],
    [80, 0, 60, 10],
  ]);
});

test('a baseline follows a change of font inside a child whose size is set', async () => {
  const stage = await headless();
  Text.useCanvas(stage, createCanvas(1, 1));
  const row = new Actor(stage, { layout: new FlexLayout({ alignItems: 'baseline' }) });
  const box = new Actor(row, { width: 10, height: 100 });
  const card = new Actor(row, { width: 90, height: 60, padding: 5, layout: new FlexLayout() });
  const label = new Text(card, { text: 'A', font: '10px Cousine', paddingTop: 2, width: 40, height: 50 });
  // Cousine's ascent is 0.833 em, and the box stands on the baseline.
  expect(card.y).toBeCloseTo(box.height - 7 - 8.33, 0);
  label.font = '30px Cousine';
  expect(card.y).toBeCloseTo(box.height - 7 - 25, 0);
});

test.each(['stretch', 'center', 'baseline'])(
  'with %s, deep nesting measures wrapping content no more often',
  async (alignItems) => {
    const count = async (levels) => {
      let parent = await headless();
      for (let level = 0; level < levels; level++) {
        const layout = new FlexLayout({ direction: level % 2 ? 'column' : 'row', alignItems });
        parent = new Actor(parent, { layout, padding: 1, maxWidth: 300 });
      }
      const words = new Words(parent, { count: 100 });
      expect(words.width).toBe(300 - 2 * levels);
      return words.measured;
    };
    expect(await count(40)).toBeLessThanOrEqual(await count(4));
  },
);
