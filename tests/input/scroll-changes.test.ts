// Scrolling along both axes and in both text directions, while the content changes.
import { Actor, BoxLayout, ClickAction, FlowLayout, ScrollActor, spring } from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { finger, pointer, press, record } from './devices.ts';

const LINEAR = { duration: 100, easing: 'linear' };

describe.each([
  { name: 'a column', orientation: 'vertical', textDirection: 'ltr' },
  { name: 'a row', orientation: 'horizontal', textDirection: 'ltr' },
  { name: 'a right-to-left row', orientation: 'horizontal', textDirection: 'rtl' },
])('$name', ({ orientation, textDirection }) => {
  const vertical = orientation === 'vertical';
  const rtl = textDirection === 'rtl';
  const [length, offset, range] = vertical ? ['height', 'scrollY', 'maxScrollY'] : ['width', 'scrollX', 'maxScrollX'];
  /** A distance towards the end of the content, as x and y. */
  const forward = (distance) => (vertical ? [0, distance] : [rtl ? -distance : distance, 0]);

  /** A view that expands to fill a stage of 200 × 200, on 40 items of 50. */
  async function scene() {
    const stage = await headless({ width: 200, height: 200, textDirection, layout: new BoxLayout() });
    const fill = { xExpand: true, yExpand: true };
    const page = new Actor(stage, { ...fill, layout: new BoxLayout() });
    const view = new ScrollActor(page, { ...fill, layout: new BoxLayout({ orientation }) });
    const add = () => new Actor(view, { width: 200, height: 200, [length]: 50, reactive: true });
    const items = Array.from({ length: 40 }, add);
    stage.tick();
    /** How far an item's start is from the view's start on the screen, after a frame. */
    const seenAt = (item, ms = 0) => {
      stage.tick(ms);
      const [topLeft, topRight] = item.stageVertices();
      return Math.round(vertical ? topLeft.y : rtl ? 200 - topRight.x : topLeft.x) + 0;
    };
    return { stage, page, view, items, add, seenAt };
  }

  test('keeps its place while it, its page or the canvas is hidden, or it is out of the tree', async () => {
    const { stage, page, view, items, seenAt } = await scene();
    view.scrollBy(...forward(1000));
    stage.tick();
    const before = view[offset];
    const log = record(view, `notify:${offset} notify:${range}`);
    for (const [hide, show] of [
      [() => view.set({ visible: false }), () => view.set({ visible: true })],
      [() => page.set({ visible: false }), () => page.set({ visible: true })],
      [() => stage.removeChild(page), () => stage.addChild(page)],
      [() => stage.set({ width: 0, height: 0 }), () => stage.set({ width: 200, height: 200 })],
    ]) {
      hide();
      stage.tick();
      expect(view[offset]).toBe(before);
      show();
      expect([seenAt(items[20]), log]).toEqual([0, []]);
    }
  });

  test('can be scrolled while it is hidden, and is clamped when it shows', async () => {
    const { stage, view, items, seenAt } = await scene();
    view.visible = false;
    stage.tick();
    view.scrollBy(...forward(1000));
    stage.tick();
    for (const item of items.slice(10)) item.destroy();
    view.visible = true;
    expect(seenAt(items[0])).toBe(-300);
  });

  test('shows the same items when others are appended or removed, or it is resized', async () => {
    const { stage, view, items, add, seenAt } = await scene();
    view.scrollBy(...forward(500));
    // The first of these come before any frame, as they do when a listener for the offset loads more.
    for (let count = 0; count < 20; count++) add();
    expect(seenAt(items[10])).toBe(0);
    add();
    expect(seenAt(items[10])).toBe(0);
    for (const item of items.slice(30)) item.destroy();
    expect(seenAt(items[10])).toBe(0);
    stage[length] = 300;
    expect(seenAt(items[10])).toBe(rtl ? -100 : 0);
  });

  test('pages by Page Up, Page Down and Space, and goes to its ends by Home and End', async () => {
    const { stage, view, items, seenAt } = await scene();
    view.focus();
    const after = (key, fields = {}) => [press(stage, key, fields), -seenAt(items[0]) + 0].join();
    expect([after('PageDown'), after(' '), after('PageUp'), after(' ', { shiftKey: true }), after('PageUp')]).toEqual([
      'true,175',
      'true,350',
      'true,175',
      'true,0',
      'false,0',
    ]);
    expect([after('End'), after('Home', { ctrlKey: true })]).toEqual(['true,1800', 'true,0']);
    items[0].focus();
    expect([after('End'), after('PageDown')]).toEqual(['false,0', 'true,175']);
  });

  test('shows the start of an item that is larger than the view', async () => {
    const { view, items, seenAt } = await scene();
    items[20][length] = 500;
    view.scrollTo(items[20]);
    expect(seenAt(items[20])).toBe(0);
  });

  test.each([
    ['an earlier item grows', ({ items }) => items[2].set({ [length]: 450 })],
    ['earlier items go', ({ items }) => items.slice(0, 5).map((item) => item.destroy())],
    ['items are appended', ({ add }) => Array.from({ length: 20 }, add)],
    ['the item moves to the end', ({ items }) => items[20].raise()],
    [
      'an earlier item grows until the last frame',
      ({ items }) => items[2].animate({ [length]: 450 }, { duration: 50 }),
    ],
  ])('an animated scroll ends on its item when %s', async (_, change) => {
    const all = await scene();
    const { stage, view, items, seenAt } = all;
    const transition = view.scrollTo(items[20], LINEAR);
    stage.tick(50);
    change(all);
    stage.tick(25);
    expect([seenAt(items[20], 25), await transition.finished]).toEqual([150, true]);
    items[10][length] = 100;
    expect(seenAt(items[20])).toBe(200);
  });

  test('an animated scroll follows an item that is pushed out of view, and outlives one that is destroyed', async () => {
    const { stage, view, items, seenAt } = await scene();
    view.scrollTo(items[2], { easing: spring() });
    items[0][length] = 550;
    expect(seenAt(items[2], 10_000)).toBe(150);
    view.scrollTo(items[20], LINEAR);
    stage.tick(50);
    items[20].destroy();
    expect(seenAt(items[21], 50)).toBe(150);
  });

  test('an animated scroll to a point does not jump when items are appended, and tells of each offset once', async () => {
    const { stage, view, items, add, seenAt } = await scene();
    const [x, y] = forward(1000);
    view.scrollTo([view.scrollX + x, y], LINEAR);
    stage.tick(25);
    const log = record(view, `notify:${offset}`);
    add();
    expect([seenAt(items[0], 25), seenAt(items[0], 50), log.length]).toEqual([-500, -1000, 2]);
  });

  test.each([
    ['a finger', ({ stage }) => finger(stage, 1).down(20, 20).up(), []],
    ['a mouse', ({ stage }) => pointer(stage).down(20, 20).up(), ['clicked']],
    ['an assignment', ({ view }) => view.set({ scrollX: view.scrollX, scrollY: view.scrollY }), []],
  ])('%s stops an animated scroll', async (_, interrupt, clicks) => {
    const all = await scene();
    const { stage, view, items, seenAt } = all;
    const actions = items.map((item) => item.addAction(new ClickAction()));
    const log = record(actions, 'clicked');
    const transition = view.scrollTo(items[23], LINEAR);
    stage.tick(50);
    interrupt(all);
    expect([seenAt(items[0], 50), await transition.finished, log]).toEqual([-500, false, clicks]);
  });

  test('a press that a child stops, or the wheel against the start, also stops an animation of the offset', async () => {
    const { stage, view, items, seenAt } = await scene();
    items[0].on('pointerdown', (event) => event.stopPropagation());
    const [deltaX, deltaY] = forward(-10);
    for (const interrupt of [
      () =>
        finger(stage, 1)
          .down(rtl ? 190 : 10, 10)
          .up(),
      () => stage.inject({ type: 'wheel', stageX: 10, stageY: 10, deltaX, deltaY }),
    ]) {
      view.animate({ [offset]: 900 }, LINEAR);
      interrupt();
      expect(seenAt(items[0], 100)).toBe(0);
    }
  });

  test('tells of its range once in each frame that changes it', async () => {
    const { stage, view, add } = await scene();
    const seen = [];
    view.on(`notify:${range}`, (value) => seen.push(value));
    for (const change of [
      () => [add(), add()],
      () => view.scrollBy(...forward(10)),
      () => stage.set({ [length]: 300 }),
      () => view.set({ scrollMode: 'none' }),
    ]) {
      change();
      stage.tick();
    }
    expect(seen).toEqual([1900, 1800, 0]);
    expectRefusal(() => view.set({ [range]: 1 }), 'unknown-property');
  });
});

// Chromium does the same with elements: a turn towards the user goes right in either direction, and never down.
test('the wheel with Shift scrolls sideways only, unless the system has turned it sideways already', async () => {
  const stage = await headless();
  const view = new ScrollActor(stage, { width: 200, height: 200 });
  const content = new Actor(view, { width: 1000, height: 1000 });
  const wheel = (deltas) => stage.inject({ type: 'wheel', stageX: 20, stageY: 20, shiftKey: true, ...deltas });
  expect([wheel({ deltaY: 50 }), wheel({ deltaX: 20 }), view.scrollX, view.scrollY]).toEqual([true, true, 70, 0]);
  content.width = 200;
  expect([wheel({ deltaY: 50 }), view.scrollY]).toEqual([false, 0]);
});

test('from inside a strip on a page, Page Down scrolls the page', async () => {
  const stage = await headless();
  const page = new ScrollActor(stage, { width: 200, height: 200 });
  const strip = new ScrollActor(new Actor(page, { width: 200, height: 900 }), { width: 200, height: 50 });
  new Actor(strip, { width: 900, height: 50 }).focus();
  press(stage, 'PageDown');
  expect([strip.scrollX, page.scrollY]).toEqual([0, 175]);
});

test('right-to-left content stays in place as it grows, in a box inside the view and at fixed positions', async () => {
  const stage = await headless({ textDirection: 'rtl' });
  for (const inBox of [true, false]) {
    const view = new ScrollActor(stage, { width: 200, height: 50 });
    const parent = inBox ? new Actor(view, { layout: new BoxLayout() }) : view;
    const add = () => new Actor(parent, { width: 100, height: 50, x: inBox ? 'auto' : 100 * parent.children.length });
    const [first] = Array.from({ length: 10 }, add);
    view.scrollBy(-300, 0);
    stage.tick();
    const before = first.stageVertices()[0].x;
    add();
    stage.tick();
    expect([view.maxScrollX, first.stageVertices()[0].x]).toEqual([900, expect.closeTo(before)]);
  }
});

test('a flow that would be one line at its natural size keeps its place while hidden', async () => {
  const stage = await headless({ width: 200, height: 200, layout: new BoxLayout() });
  const view = new ScrollActor(stage, {
    xExpand: true,
    scrollMode: 'vertical',
    layout: new FlowLayout(),
    scrollY: 1000,
  });
  for (let count = 0; count < 100; count++) new Actor(view, { width: 100, height: 50 });
  for (const visible of [true, false, true]) {
    view.visible = visible;
    stage.tick();
    expect(view.scrollY).toBe(1000);
  }
});

test('a listener for a range may destroy its view and others', async () => {
  const stage = await headless();
  const views = [0, 1].map(() => new ScrollActor(stage, { width: 10, height: 10 }));
  for (const view of views) new Actor(view, { width: 50, height: 50 });
  views[0].on('notify:maxScrollX', () => views.map((view) => view.destroy()));
  stage.tick();
  expect(stage.children).toEqual([]);
});
