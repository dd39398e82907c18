import { Actor, BindConstraint, BinLayout, BoxLayout, FlexLayout, GridLayout } from 'troupe-engine';
import { explainSize } from 'troupe-engine/inspector';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { RadialLayout, Words } from './extensions.ts';

test('a dialog that fills the screen is traced to the descendant that expands', async () => {
  const stage = (await headless()).set({ layout: new BinLayout() });
  const dialog = new Actor(stage, { padding: 10, layout: new BoxLayout({ orientation: 'vertical' }) });
  new Actor(new Actor(dialog, { layout: new BoxLayout() }), { name: 'slider', width: 200, height: 20, xExpand: true });
  expect(explainSize(dialog)).toEqual({
    width:
      'It is 640 wide. It asks for 220, which is what its children take under its BoxLayout, with 20 of padding. ' +
      "It fills a larger slot from its parent's BinLayout. " +
      'It expands because Actor "slider" inside it has xExpand: true. Set xExpand: false on it to stop that.',
    height:
      'It is 40 high. It asks for 40, which is what its children take under its BoxLayout, with 20 of padding. ' +
      "It gets that size from its parent's BinLayout.",
  });
});

const row = (props = {}) => new FlexLayout(props);

test.each([
  [
    row(),
    { naturalWidth: 50, placement: { grow: 1 } },
    'width',
    'It is 200 wide. Its naturalWidth is 50. Its row has room to spare, and with grow: 1 it takes 150 of that.',
  ],
  [row(), { maxWidth: 70, placement: { grow: 2 } }, 'width', 'with grow: 2 it takes 70 of that, up to its maxWidth.'],
  [row(), { naturalWidth: 500, minWidth: 250 }, 'width', 'with shrink: 1 it gives up 250, down to its minimum.'],
  [row(), { width: 500 }, 'width', 'Its width is set to 500, which is also its minimum. Its row leaves it that size.'],
  [
    row(),
    { minWidth: 60, placement: { basis: '10%' } },
    'width',
    'its basis of 20 instead. It cannot be less than its minimum of 60.',
  ],
  [row(), { width: 5, xExpand: true }, 'width', 'A flex container ignores xExpand. Set placement.grow'],
  [
    row(),
    {},
    'height',
    "It is 100 high. It sets no height, and has no children or content to measure. It stretches across its row, because its row's alignItems is 'stretch'.",
  ],
  [row(), { naturalHeight: 30 }, 'height', 'It does not stretch across its row, because it has a height of its own.'],
  [
    row({ direction: 'column' }),
    { placement: { alignSelf: 'center' } },
    'width',
    "It does not stretch, because its alignSelf is 'center'.",
  ],
  [
    null,
    { width: '50%', maxWidth: 80 },
    'width',
    'Its width is 50% of the 200 inside its parent, which is 100. Its maxWidth holds it to 80.',
  ],
  [null, { width: 90, maxWidth: 80 }, 'width', 'Its maxWidth of 80 gives way to its minimum.'],
  [null, { width: 5, padding: 10 }, 'width', 'Its padding alone takes 20.'],
  [
    null,
    { width: 80, aspectRatio: 2 },
    'height',
    'It asks for 40, which follows from its other side by its aspectRatio of 2.',
  ],
  [
    null,
    { xExpand: true },
    'width',
    'Its parent has a fixed layout, so it gets what it asks for. xExpand does nothing there.',
  ],
  [row(), { visible: false }, 'width', 'It is hidden'],
  [
    new BoxLayout(),
    { naturalWidth: 500 },
    'width',
    "There is room for only 200 in the slot from its parent's BoxLayout.",
  ],
  [new BoxLayout(), { xExpand: true }, 'height', 'a child that expands on one axis fills both. It has xExpand: true.'],
  [new GridLayout({ columnHomogeneous: true }), {}, 'width', 'A cell is as large as its column'],
  [new RadialLayout(), { width: 9 }, 'width', "It gets that size from its parent's RadialLayout."],
])('under %s, the size of a child with %j is explained', async (layout, props, side, words) => {
  const parent = new Actor(await headless(), { width: 220, height: 120, padding: 10, layout });
  expect(explainSize(new Actor(parent, props))[side]).toContain(words);
});

test("content, constraints and the stage are explained, whatever a subclass's own members are", async () => {
  const stage = await headless();
  const words = Object.defineProperty(new Words(stage, { count: 3 }), 'maxWidth', { value: 1 });
  expect(explainSize(words).width).toContain('It asks for 30, which is what its measure() method asks for.');
  words.naturalWidth = 5;
  expect(explainSize(words).width).toContain('What is inside it needs 10');
  words.addConstraint(new BindConstraint({ source: stage, coordinate: 'width' }));
  expect(explainSize(words).width).toMatch(/^It is 640 wide\..* Its BindConstraint.* then changes its slot\.$/);
  expect(explainSize(stage).height).toBe('It is 480 high. A stage follows its canvas, unless its height is set.');
  expectRefusal(() => explainSize(null), 'invalid-value', 'explainSize');
});
