import { createCanvas } from '@napi-rs/canvas';
import {
  Actor,
  AlignConstraint,
  BinLayout,
  BoxLayout,
  FlexLayout,
  FlowLayout,
  GridLayout,
  ImageContent,
  LayoutManager,
  loadScript,
  ScrollActor,
  TableLayout,
  Text,
} from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { boxesIn, boxOf, Words } from './extensions.ts';

/** A user's manager that knows nothing of padding or percentages. */
class Corner extends LayoutManager {
  measure(_container, [child], axis) {
    return axis === 'x' ? child.preferredWidth() : child.preferredHeight();
  }

  arrange(_container, [child], size) {
    this.size = size;
    return [{ x: 0, y: 0, width: child.preferredWidth().natural, height: child.preferredHeight().natural }];
  }
}

const managers = [
  ['no manager', () => null],
  ['a bin', () => new BinLayout()],
  ['a box', () => new BoxLayout()],
  ['a flow', () => new FlowLayout()],
  ['a grid', () => new GridLayout()],
  ['a table', () => new TableLayout()],
  ['flex', () => new FlexLayout()],
  ["a user's manager", () => new Corner()],
];
const sizeOf = (actor) => boxOf(actor).slice(2);
const linear = { duration: 100, easing: 'linear' };

describe.each(managers)('under %s', (_, layout) => {
  test('padding goes around the children', async () => {
    const parent = new Actor(await headless(), { padding: [1, 2, 3, 4], layout: layout() });
    const child = new Actor(parent, { width: 30, height: 20 });
    expect([sizeOf(parent), boxOf(child)]).toEqual([
      [36, 24],
      [4, 1, 30, 20],
    ]);
    parent.textDirection = 'rtl';
    parent.paddingLeft = '1em';
    expect([sizeOf(parent), boxOf(child), parent.padding]).toEqual([
      [48, 24],
      [16, 1, 30, 20],
      [1, 2, 3, 16],
    ]);
  });

  test('a percentage follows the content box, and counts as unset while the parent measures itself', async () => {
    const parent = new Actor(await headless(), { width: 220, height: 120, padding: 10, layout: layout() });
    const child = new Actor(parent, { width: '50%', height: '25%' });
    expect(sizeOf(child)).toEqual([100, 25]);
    parent.set({ width: 420, paddingTop: 30 });
    expect(sizeOf(child)).toEqual([200, 20]);
    child.set({ maxWidth: '10%', minHeight: '50%' });
    expect([sizeOf(child), child.maxWidth, child.minHeight]).toEqual([[40, 40], 40, 40]);
    parent.width = 'auto';
    expect(parent.preferredWidth()).toEqual({ min: 20, natural: 20 });
  });

  test('content wraps at its maximum width, and an aspect ratio gives the other side', async () => {
    const stage = await headless();
    const parents = [0, 1].map(() => new Actor(stage, { layout: layout() }));
    const words = new Words(parents[0], { count: 10, maxWidth: 50, padding: 5 });
    const tile = new Actor(parents[1], { height: 30, aspectRatio: 2 });
    expect([parents[0], words, parents[1], tile].map(sizeOf)).toEqual([
      [50, 40],
      [50, 40],
      [60, 30],
      [60, 30],
    ]);
  });
});

test("a user's manager arranges in the content box", async () => {
  const parent = new Actor(await headless(), { width: 100, height: 50, padding: 5, layout: new Corner() });
  expect([new Actor(parent).x, parent.layout.size]).toEqual([5, { width: 90, height: 40 }]);
});

test('positions count from the content box, but the pixels of an actor that ignores layout from the edge', async () => {
  const parent = new Actor(await headless(), { width: 220, height: 120, padding: 10 });
  for (const ignoreLayout of [false, true]) new Actor(parent, { x: '50%', y: 7, width: 5, height: 5, ignoreLayout });
  expect(boxesIn(parent)).toEqual([
    [110, 17, 5, 5],
    [110, 7, 5, 5],
  ]);
});

test('percentages follow a parent that is resized by a tween, a constraint or its other children', async () => {
  const stage = await headless();
  const group = new Actor(stage);
  const [wide, half] = [new Actor(group, { width: 80, height: 10 }), new Actor(group, { width: '50%' })];
  const centred = new Actor(stage, {
    width: '25%',
    constraints: [new AlignConstraint({ source: stage, axis: 'x', factor: 0.5 })],
  });
  expect([half.width, centred.x, centred.width]).toEqual([40, 240, 160]);
  wide.animate({ width: 180 }, linear);
  stage.width = 400;
  stage.tick(50);
  expect([half.width, centred.x, centred.width]).toEqual([65, 150, 100]);
});

test('pixels replace a percentage, and unsetting them does not bring it back', async () => {
  const actor = new Actor(await headless(), { width: '50%', minHeight: '50%' });
  expect(sizeOf(actor)).toEqual([320, 240]);
  actor.width = 10;
  actor.minHeight = 5;
  expect(sizeOf(actor)).toEqual([10, 5]);
  expect(sizeOf(actor.set({ width: 'auto', minHeight: 'auto' }))).toEqual([0, 0]);
});

test('a maximum holds back a child that expands, and the others take the rest', async () => {
  const row = new Actor(await headless(), { width: 300, height: 40, layout: new BoxLayout() });
  new Actor(row, { xExpand: true, maxWidth: 50, maxHeight: 10 });
  new Actor(row, { xExpand: true });
  expect(boxesIn(row)).toEqual([
    [0, 0, 50, 10],
    [50, 0, 250, 40],
  ]);
});

test('a minimum wins over a maximum, and no size is less than the padding', async () => {
  const stage = await headless();
  expect(sizeOf(new Actor(stage, { width: 90, maxWidth: 50, minHeight: 30, maxHeight: 20 }))).toEqual([90, 30]);
  expect(sizeOf(new Actor(stage, { width: 5, maxHeight: 5, padding: 10 }))).toEqual([20, 20]);
});

test('an actor with an aspect ratio that fills its slot takes the largest box of that shape', async () => {
  const frame = new Actor(await headless(), { width: 400, height: 100, layout: new BinLayout() });
  const video = new Actor(frame, { aspectRatio: 2, xExpand: true, yExpand: true });
  expect(sizeOf(video)).toEqual([200, 100]);
  frame.height = 500;
  expect(sizeOf(video)).toEqual([400, 200]);
});

test('a scroll actor scrolls its padding, and a percentage there is a share of the view', async () => {
  const view = new ScrollActor(await headless(), {
    width: 120,
    height: 70,
    padding: 10,
    scrollMode: 'horizontal',
    layout: new FlexLayout(),
  });
  for (const props of [{ width: '100%' }, { placement: { basis: '100%' } }, { naturalWidth: 100 }])
    new Actor(view, props);
  expect(boxesIn(view)).toEqual([10, 110, 210].map((x) => [x, 10, 100, 50]));
  expect(view.maxScrollX).toBe(200);
  view.width = 220;
  expect(view.maxScrollX).toBe(300);
});

test('a text and an image are measured inside their padding, and carets count from the actor', async () => {
  const stage = await headless();
  Text.useCanvas(stage, createCanvas(1, 1));
  const props = { text: 'one two three', font: '20px Cousine', wrap: true };
  const [plain, padded] = [
    new Text(stage, { ...props, width: 100 }),
    new Text(stage, { ...props, width: 140, padding: [5, 10, 15, 30] }),
  ];
  const caret = plain.caretRect(10);
  expect([padded.height, padded.lines]).toEqual([plain.height + 20, plain.lines]);
  expect(padded.caretRect(10)).toEqual({ ...caret, x: caret.x + 30, y: caret.y + 5 });
  expect(padded.offsetAt(caret.x + 30, caret.y + 6)).toBe(10);
  const content = new ImageContent({
    source: { data: new Uint8Array(32), width: 4, height: 2 },
    keepAspectRatio: true,
  });
  expect(sizeOf(new Actor(stage, { content, width: 50, padding: 5 }))).toEqual([50, 30]);
});

describe('animation', () => {
  test.each([
    [{ width: '10%' }, { width: '50%' }, [64, 192, 320]],
    [{ width: 100 }, { width: '50%' }, [100, 210, 320]],
    [{ width: '50%' }, { width: 100 }, [320, 210, 100]],
    [{ width: '50%', naturalWidth: 20 }, { width: 'auto' }, [320, 170, 20]],
    [{ naturalWidth: 500, maxWidth: 100 }, { maxWidth: '50%' }, [100, 210, 320]],
    [{ naturalWidth: 500 }, { maxWidth: 100 }, [500, 300, 100]],
    [{ naturalWidth: 500, maxWidth: 100 }, { maxWidth: 'none' }, [100, 300, 500]],
    [{ padding: 0 }, { padding: 20 }, [0, 20, 40]],
    [{ height: 10, aspectRatio: 1 }, { aspectRatio: 3 }, [10, 20, 30]],
  ])('from %j to %j', async (from, to, widths) => {
    const stage = await headless();
    const actor = new Actor(stage, from);
    actor.animate(to, linear);
    const step = (ms) => {
      stage.tick(ms);
      return actor.width;
    };
    expect([0, 50, 50].map(step)).toEqual(widths);
  });

  test('a percentage follows its parent on the way, at the end, and after going there and back', async () => {
    const stage = await headless();
    const [going, returning] = [0, 1].map(() => new Actor(stage, { width: '10%' }));
    going.transition = { ...linear, properties: ['width'] };
    going.width = '50%';
    returning.animate({ width: 300 }, { duration: 25, repeat: 1, autoReverse: true });
    stage.tick(50);
    stage.width = 1000;
    expect([going.width, returning.width]).toEqual([300, 100]);
    stage.tick(50);
    stage.width = 200;
    expect([going.width, returning.width]).toEqual([100, 20]);
  });

  test('an unset position starts from where the actor is, inside the padding', async () => {
    const stage = await headless();
    const child = new Actor(new Actor(stage, { padding: 10 }), { width: 5, height: 5 });
    child.animate({ x: 100 }, linear);
    stage.tick(50);
    expect(child.allocation.x).toBe(60);
  });

  test("a state's style gives a percentage back", async () => {
    const stage = await headless();
    const actor = new Actor(stage, { width: '50%', styles: { disabled: { width: 10 } } });
    actor.disabled = true;
    stage.tick();
    expect(actor.width).toBe(10);
    actor.disabled = false;
    stage.width = 100;
    stage.tick();
    expect(actor.width).toBe(50);
  });
});

test('a scene file sets flex, padding, limits and percentages', async () => {
  const loaded = loadScript(await headless(), {
    id: 'row',
    type: 'ClutterActor',
    position: ['10%', 0],
    size: ['50%', 100],
    padding: [0, '1em'],
    'layout-manager': { type: 'FlexLayout', gap: 8, 'justify-content': 'space-between', wrap: 'reverse' },
    children: [
      { type: 'ClutterActor', 'max-width': '25%', 'layout::grow': 1 },
      { type: 'ClutterActor', 'aspect-ratio': 2, 'layout::basis': '50%', 'layout::align-self': 'center' },
    ],
  });
  const row = loaded.get('row');
  expect([boxOf(row), ...boxesIn(row)]).toEqual([
    [64, 0, 320, 100],
    [16, 0, 72, 100],
    [160, 14, 144, 72],
  ]);
});

test('bad values are refused, and change nothing', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { width: '50%' });
  for (const props of [
    { padding: -1 },
    { padding: '5%' },
    { maxWidth: '-5%' },
    { aspectRatio: 0 },
    { height: '1e9%' },
    { x: '%' },
  ]) {
    expectRefusal(() => actor.set({ width: 1, ...props }), 'invalid-value', Object.keys(props)[0]);
  }
  expectRefusal(() => stage.set({ width: '50%' }), 'invalid-value', 'no parent');
  expect([actor.width, actor.maxWidth, actor.aspectRatio]).toEqual([320, 'none', 'auto']);
});

test.each(['padding', 'margin'])('%s takes several lengths in one string, as CSS writes them', async (name) => {
  const stage = await headless();
  const forms = [
    ['8px 1em', [8, 16, 8, 16]],
    [' 1px 0  3px ', [1, 0, 3, 0]],
    ['1px 2px 3px 4px', [1, 2, 3, 4]],
    ['0', [0, 0, 0, 0]],
    ['2 em', [32, 32, 32, 32]],
  ];
  for (const [text, sides] of forms) {
    expect(new Actor(stage, { [name]: text })[name]).toEqual(sides);
    expect(loadScript(stage, { type: 'ClutterActor', id: 'a', [name]: text }).get('a')[name]).toEqual(sides);
  }
  const actor = new Actor(stage);
  for (const text of ['', '8 16', '0 auto', '1px -1px', '0 0 0 0 0']) {
    expectRefusal(() => actor.set({ [name]: text }), 'invalid-value', name);
  }
  actor.animate({ [name]: '8px 16px' }, { duration: 100, easing: 'linear' });
  stage.tick(50);
  expect(actor[name]).toEqual([4, 8, 4, 8]);
});
