// The widgets of a shop screen: a grid of wares between other controls, under tabs that filter it.
import { readFileSync } from 'node:fs';
import { Actor, FlexLayout } from 'troupe-engine';
import { Button, darkTheme, Label, ListView, setTheme, Tabs } from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { expectRefusal } from '../headless.ts';
import { pointer, press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

async function phone() {
  const stage = await textStage();
  const screen = new Actor(stage, { width: 390, layout: new FlexLayout({ direction: 'column' }) });
  const control = (name) => new Actor(screen, { name, height: 40, focusable: true });
  /** The name of what has the focus after each key. No frame runs between them. */
  const walk = (keys, fields = {}) =>
    keys.map((key) => {
      press(stage, key, fields);
      return stage.keyFocus.name;
    });
  return { stage, screen, control, walk };
}

async function shop(props = {}) {
  const { stage, screen, control, walk } = await phone();
  control('above');
  const list = new ListView(screen, {
    height: 300,
    count: 200,
    columns: 3,
    itemSize: 140,
    gap: 10,
    create: (parent) => new Actor(parent, { focusable: true, minHeight: 140 }),
    bind: (item, index) => item.set({ name: `${index}` }),
    ...props,
  });
  control('below');
  stage.tick(16);
  list.itemAt(0).focus();
  return { stage, list, walk };
}

const names = (length, nameAt) => Array.from({ length }, (_, index) => `${nameAt(index)}`);

test.each([140, null])('the arrows and Tab go through a grid by index, with an itemSize of %s', async (itemSize) => {
  const { stage, list, walk } = await shop({ itemSize });
  expect(walk(names(67, () => 'ArrowDown'))).toEqual([...names(66, (row) => 3 * row + 3), 'below']);
  list.itemAt(199).focus();
  expect(
    walk(
      names(200, () => 'Tab'),
      { shiftKey: true },
    ),
  ).toEqual([...names(199, (at) => 198 - at), 'above']);
  expect(walk(names(201, () => 'Tab'))).toEqual([...names(200, (at) => at), 'below']);
  list.itemAt(197).focus();
  expect(walk(['ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowLeft'])).toEqual(['197', '199', '199', '198']);
  expect(stage.keyFocus.localToStage(0, 140).y).toBe(340);
});

test('keys, a gamepad and moveFocus go on from an item that is scrolled away, past disabled ones', async () => {
  const bind = (item, index) => item.set({ name: `${index}`, disabled: index > 6 && index < 60 });
  const { stage, list, walk } = await shop({ bind });
  const moves = [
    () => walk(['ArrowDown']),
    () => stage.moveFocus('down'),
    () => walk(['ArrowDown'], { code: 'GamepadDown' }),
  ];
  const seen = moves.map((move) => {
    list.scrollY = 6000;
    stage.tick(16);
    move();
    return stage.keyFocus.name;
  });
  expect(seen).toEqual(['3', '6', '60']);
});

test('the controls of one item come before the next item', async () => {
  const create = (parent) => {
    const row = new Actor(parent, { layout: new FlexLayout() });
    for (const _ of 'ab') new Actor(row, { width: 50, focusable: true });
    return row;
  };
  const bind = (row, index) => row.children.map((child, at) => child.set({ name: `${index}${'ab'[at]}` }));
  const { walk } = await shop({ columns: 1, create, bind });
  expect(walk(['Tab', 'Tab', 'Tab', 'ArrowRight', 'ArrowDown', 'ArrowDown']).join()).toBe('0a,0b,1a,1b,2b,3b');
});

test('Home, End, Page Up and Page Down move the focus', async () => {
  const { list, walk } = await shop();
  expect(walk(['ArrowRight', 'PageDown', 'PageDown', 'PageUp', 'End', 'PageDown']).join()).toBe('1,7,13,7,199,199');
  expect(list.scrollY).toBe(list.maxScrollY);
  expect([walk(['PageUp', 'Home', 'PageUp']).join(), list.scrollY]).toEqual(['193,0,0', 0]);
});

test("the manual's list is one tab stop, which remembers its item", async () => {
  const { stage, screen, control } = await phone();
  const manual = readFileSync(new URL('../../docs/widgets.md', import.meta.url), 'utf8');
  const recipe = /const indices = .*?(?=^```)/ms.exec(manual)[0].replace('<Actor, number>', '');
  control('above').focus();
  new Function('stage', 'Button', 'ListView', recipe)(screen, Button, ListView);
  control('below');
  stage.tick(16);
  const seen = ['Tab', 'ArrowDown', 'Tab', 'Back', 'End', 'Back', 'Tab'].map((key) => {
    press(stage, key === 'Back' ? 'Tab' : key, { shiftKey: key === 'Back' });
    return stage.keyFocus.text ?? stage.keyFocus.name;
  });
  expect(seen.join()).toBe('1,4,below,4,200,above,200');
});

const labels = ['Everything', 'Weapons', 'Armour', 'Potions', 'Scrolls', 'Treasure'];

test.each(['ltr', 'rtl'])(
  'tabs that do not fit scroll, and show the selected one with its ring (%s)',
  async (textDirection) => {
    const { stage, screen } = await phone();
    setTheme(stage, darkTheme);
    const tabs = new Tabs(screen, { labels, selected: 5, textDirection });
    tabs.focus();
    const expectInView = () => {
      stage.tick(16);
      const tab = stage.keyFocus;
      expect([tab.accessibleName, tab.width]).toEqual([labels[tabs.selected], tab.preferredWidth().natural]);
      expect(tab.localToStage(-2, 0).x).toBeGreaterThanOrEqual(0);
      expect(tab.localToStage(tab.width + 2, 0).x).toBeLessThanOrEqual(390);
    };
    expectInView();
    expect(stage.keyFocus.parent.maxScrollX).toBeGreaterThan(0);
    for (const key of ['Home', ...names(6, () => 'ArrowRight'), ...names(6, () => 'ArrowLeft')]) {
      press(stage, key);
      expectInView();
    }
    tabs.labels = ['A', 'B'];
    stage.tick(16);
    expect(stage.keyFocus.width).toBe((390 - 3 * 4) / 2);
    pointer(stage)
      .down(textDirection === 'ltr' ? 300 : 90, 15)
      .up();
    expect(tabs.selected).toBe(1);
  },
);

test('tabs leave no gap for an empty page', async () => {
  const { stage, screen } = await phone();
  const tabs = new Tabs(screen, { labels });
  tabs.focus();
  const { height } = stage.keyFocus.parent;
  expect([tabs.height, height > 0]).toEqual([height, true]);
  const content = new Actor(tabs.pages[0], { height: 50 });
  expect(tabs.height).toBe(height + 16 + 50);
  content.destroy();
  expect(tabs.height).toBe(height);
});

test('a theme says which properties it cannot set, and a label wraps', async () => {
  const stage = await textStage();
  const theme = { parts: { tab: { placement: { shrink: 0 } } } };
  expectRefusal(
    () => setTheme(stage, theme),
    'unknown-property',
    'theme.parts.tab.placement',
    'none of styles, layout',
  );
  expect(new Label(stage).wrap).toBe(true);
});
