import { Actor, FlexLayout } from 'troupe-engine';
import { Button, ListView, ScrollView } from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { createRandom } from '../bench/sequences.ts';
import { expectRefusal } from '../headless.ts';
import { finger, pointer, press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

const settle = (stage) => {
  for (let frame = 0; frame < 60; frame++) stage.tick(16);
};
const topOf = (actor) => actor.localToStage(0, 0).y;

async function view(props = {}) {
  const stage = await textStage();
  const layout = new FlexLayout({ direction: props.scrollMode === 'horizontal' ? 'row' : 'column' });
  const view = new ScrollView(stage, { width: 200, height: 200, scrollMode: 'vertical', layout, ...props });
  const rows = Array.from({ length: 10 }, () => new Actor(view, { width: 100, height: 100 }));
  stage.tick(0);
  return { stage, view, rows };
}

test('a scroll bar takes no room and stays in place; its thumb is dragged, and its track pages', async () => {
  const { stage, view: scroller, rows } = await view();
  expect([scroller.children, scroller.maxScrollY]).toEqual([rows, 800]);
  const mouse = pointer(stage).down(195, 20).move(195, 300).up();
  expect(scroller.scrollY).toBe(800);
  stage.tick(0);
  mouse.down(195, 10).up();
  expect(scroller.scrollY).toBe(800 - 175);
  scroller.scrollBars = 'none';
  stage.tick(0);
  mouse.down(195, 10).up();
  expect(scroller.scrollY).toBe(800 - 175);
});

test('a view takes a theme of its own, as any widget does', async () => {
  const { stage, view: scroller } = await view({ theme: { parts: { scrollBar: { minWidth: 40 } } } });
  pointer(stage).down(165, 190).up();
  expect(scroller.scrollY).toBe(175);
  scroller.theme = null;
  stage.tick(0);
  pointer(stage).down(165, 190).up();
  expect(scroller.scrollY).toBe(175);
});

test('right to left, the vertical bar is at the left', async () => {
  const { stage, view: scroller } = await view({ textDirection: 'rtl' });
  pointer(stage).down(195, 190).up();
  expect(scroller.scrollY).toBe(0);
  pointer(stage).down(5, 190).up();
  expect(scroller.scrollY).toBe(175);
});

test.each([100, 'children', [100, 200, 300, 400, 500]])('a view with the snap points %j rests at one', async (snap) => {
  const { stage, view: scroller } = await view({ snap });
  finger(stage, 1).down(50, 190).move(50, 120).move(50, 120, 500).up();
  settle(stage);
  expect(scroller.scrollY).toBe(100);
  // Even a small turn of the wheel leads on to the next point.
  stage.inject({ type: 'wheel', stageX: 50, stageY: 50, deltaY: 10 });
  settle(stage);
  expect(scroller.scrollY).toBe(200);
  scroller.focus();
  press(stage, 'ArrowUp');
  settle(stage);
  expect(scroller.scrollY).toBe(100);
  finger(stage, 1).down(50, 190).move(50, 180).move(50, 170).move(50, 160).up();
  settle(stage);
  expect(scroller.scrollY).toBe(300);
  scroller.scrollY = 33;
  settle(stage);
  expect(scroller.scrollY).toBe(33);
});

test('a right-to-left strip snaps from its right end', async () => {
  const { stage, view: strip } = await view({ scrollMode: 'horizontal', textDirection: 'rtl', snap: 150 });
  finger(stage, 1).down(20, 50).move(140, 50).move(140, 50, 500).up();
  settle(stage);
  expect(strip.scrollX).toBe(800 - 150);
});

test('a view is a tab stop only if it scrolls and nothing in it takes the focus', async () => {
  const { stage, view: scroller } = await view();
  press(stage, 'Tab');
  expect(stage.keyFocus).toBe(scroller);
  stage.focus();
  const button = new Button(scroller, { text: 'Go' });
  stage.tick(0);
  press(stage, 'Tab');
  expect([stage.keyFocus, scroller.scrollY]).toEqual([button, scroller.maxScrollY]);
});

/** A list whose items show `data[index]` as their name, and are as high as `heightOf` says. */
async function list(props, heightOf = () => 10) {
  const stage = await textStage();
  const made = [];
  const list = new ListView(stage, {
    width: 200,
    height: 200,
    create: (parent) => made[made.push(new Actor(parent)) - 1],
    bind: (item, index) => item.set({ name: `${props.data?.[index] ?? index}`, naturalHeight: heightOf(index) }),
    ...Object.fromEntries(Object.entries(props).filter(([name]) => name !== 'data')),
  });
  stage.tick(0);
  const nameAt = (x, y) => stage.actorAt(x, y, 'all') && made.find((item) => item.mapped && covers(item, x, y))?.name;
  return { stage, list, made, nameAt };
}

function covers(item, x, y) {
  const point = item.stageToLocal(x, y);
  return point.x >= 0 && point.y >= 0 && point.x < item.width && point.y < item.height;
}

test('a list of a million rows keeps few items, and places its last rows exactly', async () => {
  const { stage, list: rows, made } = await list({ count: 1e6, itemSize: 33 });
  expect([rows.maxScrollY, topOf(rows.itemAt(2)), rows.itemAt(2).width, rows.itemAt(50)]).toEqual([
    33e6 - 200,
    66,
    200,
    null,
  ]);
  rows.scrollToIndex(999_999);
  expect([topOf(rows.itemAt(999_999)), rows.itemAt(999_999).name]).toEqual([167, '999999']);
  for (let step = 1; step < 20; step++) {
    rows.scrollBy(0, -0.25);
    stage.tick(16);
    expect(topOf(rows.itemAt(999_998))).toBe(134 + step / 4);
  }
  expect(made.length).toBeLessThan(11);
});

test('columns share the width, with gaps and padding, from the right in right-to-left', async () => {
  const { stage, list: grid } = await list({ count: 10, itemSize: 100, columns: 3, gap: 15, padding: 10 });
  const boxOf = (index) => [
    grid.itemAt(index).localToStage(0, 0).x,
    topOf(grid.itemAt(index)),
    grid.itemAt(index).width,
  ];
  expect([boxOf(0), boxOf(5), grid.maxScrollY]).toEqual([[10, 10, 50], [140, 125, 50], 465 - 200]);
  stage.textDirection = 'rtl';
  stage.tick(0);
  expect(boxOf(0)).toEqual([140, 10, 50]);
});

test('measured rows abut, and none jumps while those above it are measured', async () => {
  const heightOf = (index) => 20 + ((index * 7) % 50);
  const { stage, list: rows, nameAt } = await list({ count: 1e6 }, heightOf);
  rows.scrollToIndex(500_000);
  expect(topOf(rows.itemAt(500_000))).toBe(0);
  for (let step = 0; step < 40; step++) {
    const index = Number(nameAt(50, 5));
    const before = topOf(rows.itemAt(index));
    rows.scrollBy(0, -90);
    stage.tick(16);
    expect(topOf(rows.itemAt(index))).toBe(before + 90);
    expect(topOf(rows.itemAt(index - 1))).toBe(before + 90 - heightOf(index - 1));
  }
  rows.focus();
  press(stage, 'End');
  stage.tick(16);
  expect(topOf(rows.itemAt(999_999)) + heightOf(999_999)).toBe(200);
  rows.scrollToIndex(1234, { align: 'end', duration: 200 });
  settle(stage);
  expect(topOf(rows.itemAt(1234)) + heightOf(1234)).toBe(200);
  press(stage, 'Home');
  stage.tick(16);
  expect(topOf(rows.itemAt(0))).toBe(0);
});

test.each([30, null])('with an itemSize of %s, a list holds its place as items come and go above', async (itemSize) => {
  const data = Array.from({ length: 2000 }, (_, index) => index);
  const { stage, list: rows } = await list({ count: data.length, itemSize, data }, (index) => 20 + (data[index] % 30));
  const random = createRandom(3);
  rows.scrollToIndex(1000);
  rows.scrollBy(0, -7);
  stage.tick(0);
  const item = rows.itemAt(1000);
  for (let step = 0; step < 100; step++) {
    const [index, removed, added] = [random(data.indexOf(1000) - 10), random(5), random(5)];
    data.splice(index, removed, ...Array.from({ length: added }, () => 5000 + random(1000)));
    rows.splice(index, removed, added);
    if (step % 3) stage.tick(16);
    if (step % 3)
      expect([rows.count, rows.itemAt(data.indexOf(1000)), item.name, topOf(item)]).toEqual([
        data.length,
        item,
        '1000',
        7,
      ]);
  }
  rows.count = 3;
  stage.tick(0);
  expect([rows.scrollY, topOf(rows.itemAt(0)), rows.itemAt(3)]).toEqual([0, 0, null]);
});

test('Tab and a gamepad walk through recycled buttons in order, and the focused one is not recycled', async () => {
  const stage = await textStage();
  const rows = new ListView(stage, {
    width: 200,
    height: 200,
    count: 1000,
    itemSize: 50,
    create: (parent) => new Button(parent),
    bind: (button, index) => button.set({ text: `${index}` }),
  });
  stage.tick(0);
  for (let index = 0; index < 30; index++) {
    if (index < 15) press(stage, 'Tab');
    else press(stage, 'ArrowDown', { code: 'GamepadDown' });
    stage.tick(16);
    expect([stage.keyFocus.text, topOf(stage.keyFocus)]).toEqual([`${index}`, Math.min(150, 50 * index)]);
  }
  rows.scrollToIndex(900);
  stage.tick(16);
  expect(stage.keyFocus.text).toBe('29');
});

test('a hidden list scrolls to its index once it shows', async () => {
  const { stage, list: rows } = await list({ count: 100, visible: false });
  rows.scrollToIndex(50, { align: 'center' });
  rows.visible = true;
  stage.tick(0);
  expect(topOf(rows.itemAt(50))).toBe(95);
});

test('a list refuses what is not one of its indices, and reports a create that returns no item once', async () => {
  const { stage, list: rows } = await list({ count: 10 });
  expectRefusal(() => rows.scrollToIndex(10), 'invalid-value', 'from 0 to 9', 'not 10');
  expectRefusal(() => rows.splice(8, 3), 'invalid-value', 'the number removed', 'from 0 to 2');
  expectRefusal(() => rows.set({ itemSize: 0 }), 'invalid-value', 'itemSize');
  expectRefusal(() => rows.set({ snap: 0 }), 'invalid-value', 'snap');
  rows.create = () => {};
  settle(stage);
  expect(stage.errors.splice(0).map(({ message }) => message)).toEqual([
    expect.stringContaining('create must return an item'),
  ]);
});
