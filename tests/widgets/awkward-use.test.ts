import { Actor, Box, FlexLayout, getActor, Rect } from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { MAX_TEXT_LENGTH } from '../../engine/features/text/props.ts';
import { expectRefusal } from '../headless.ts';
import { finger, pointer, press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

const { Button, Dialog, Label, ListView, Menu, RadioGroup, ScrollView, Select, Slider, Tabs, Toggle, Tooltip } =
  widgets;

const rectOf = (actor) => Box.toRect(Box.fromVertices(actor.stageVertices()));
const middleOf = (actor) => Object.values(Rect.center(rectOf(actor)));
const many = Array.from({ length: 30 }, (_, index) => `Option ${index}`);

test('a widget takes exactly as long a text as a Text does, also in several options', async () => {
  const stage = await textStage();
  const longest = 'a '.repeat(MAX_TEXT_LENGTH / 2);
  const button = new Button(stage, { text: longest });
  expectRefusal(() => button.set({ text: `${longest}a` }), 'limit', 'Button');
  expect(button.text).toBe(longest);
  expect(new Select(stage, { options: [longest, longest.toUpperCase()] }).options.length).toBe(2);
});

test("a popup keeps its user's size limits, also those that are assigned while it is open", async () => {
  const stage = await textStage();
  const dialog = new Dialog(stage, { maxWidth: '50%', maxHeight: '10em' });
  new Actor(dialog, { naturalHeight: 900, minHeight: 0 });
  const menu = new Menu(stage, { items: many, maxHeight: 120 });
  menu.show();
  stage.tick(200);
  expect(menu.height).toBe(120);
  menu.close();
  dialog.show();
  stage.tick(200);
  expect([dialog.width, dialog.height]).toEqual([320, 160]);
  dialog.set({ maxWidth: 200, textDirection: 'rtl' });
  stage.tick(16);
  expect(dialog.width).toBe(200);
  dialog.close();
  stage.fontSize = 20;
  expect([dialog.maxWidth, dialog.maxHeight, dialog.textDirection]).toEqual([200, 200, 'rtl']);
});

test('a popup that had to shrink to the stage gets its limit back with its unit', async () => {
  const stage = await textStage();
  const dialog = new Dialog(stage, { maxHeight: '100em' });
  dialog.show();
  stage.tick(200);
  expect(dialog.maxHeight).toBeLessThan(stage.height);
  dialog.close();
  stage.fontSize = 20;
  expect(dialog.maxHeight).toBe(2000);
});

test('a menu without items stays closed, however it is asked to open', async () => {
  const stage = await textStage();
  const button = new Button(stage, { text: 'Recent' });
  const menu = new Menu(button, { items: [null] });
  button.focus();
  for (const open of [() => menu.show(), () => button.emit('clicked'), () => menu.set({ visible: true })]) {
    open();
    stage.tick(200);
    expect([menu.open, menu.visible, stage.keyFocus]).toEqual([false, false, button]);
  }
  menu.items = ['Harbour'];
  menu.show();
  expect(menu.open).toBe(true);
});

test('a dialog that is shown again as it gives the focus back still belongs to its parent', async () => {
  const stage = await textStage();
  const screen = new Actor(stage);
  const opener = new Button(screen, { text: 'Open' });
  const dialog = new Dialog(screen);
  new Button(dialog, { text: 'Yes' });
  opener.focus();
  dialog.show();
  opener.on('focus', () => void dialog.show(), { once: true });
  dialog.close();
  stage.tick(200);
  expect([dialog.open, dialog.mapped]).toEqual([true, true]);
  dialog.close();
  expect([dialog.parent, stage.children]).toEqual([screen, [screen]]);
});

test("a dialog's backdrop covers a stage that has padding and a layout", async () => {
  const stage = await textStage({ padding: 40, layout: new FlexLayout() });
  const dialog = new Dialog(stage, { title: 'Sure?', visible: true });
  stage.tick(200);
  expect(rectOf(stage.actorAt(100, 100))).toEqual({ x: 0, y: 0, width: 640, height: 480 });
  expect(middleOf(dialog)).toEqual([expect.closeTo(320, -0.3), expect.closeTo(240, -0.3)]);
});

test('a tooltip with nothing to say does not show', async () => {
  const stage = await textStage();
  const tooltip = new Tooltip(new Button(stage, { text: 'Go' }), { text: 'Hint', visible: true });
  expect(tooltip.open).toBe(true);
  tooltip.text = '';
  expect([tooltip.open, tooltip.mapped]).toEqual([false, false]);
  tooltip.visible = true;
  expect([tooltip.open, tooltip.mapped]).toEqual([false, false]);
});

test('a tooltip stays while the pointer goes from a child of its target to the target', async () => {
  const stage = await textStage();
  const card = new Actor(stage, { x: 100, y: 100, width: 100, height: 100 });
  new Actor(card, { width: 20, height: 20, reactive: true });
  const tooltip = new Tooltip(card, { text: 'Hint', delay: 0 });
  const mouse = pointer(stage).move(110, 110);
  stage.tick(16);
  expect(tooltip.open).toBe(true);
  mouse.move(150, 150);
  stage.tick(1000);
  expect(tooltip.open).toBe(true);
});

test('tooltips and toasts come and go on a paused stage, and a toast follows a new duration', async () => {
  const stage = await textStage({ paused: true });
  const button = new Button(stage, { x: 100, y: 100, text: 'Save' });
  const tooltip = new Tooltip(button, { text: 'Hint' });
  const toast = widgets.showToast(stage, 'Saved', { duration: 0 });
  const mouse = pointer(stage).move(...middleOf(button));
  stage.tick(600);
  expect([tooltip.open, toast.open]).toEqual([true, true]);
  toast.duration = 300;
  mouse.move(0, 0);
  stage.tick(400);
  expect([tooltip.open, toast.destroyed]).toEqual([false, true]);
});

test("a toast's text is given to screen readers while its time runs, also on a paused stage", async () => {
  const stage = await textStage({ paused: true });
  const toast = widgets.showToast(stage, 'Saved');
  // A widget's own parts are not among its `children`.
  const actors = Array.from({ length: 20 }, (_, entity) => getActor(stage.world, entity));
  const label = actors.find((actor) => actor?.text === 'Saved' && actor !== toast);
  expect(label.role).toBe('');
  stage.tick(200);
  expect([label.role, toast.open]).toEqual(['none', true]);
});

test('a view on a paused stage scrolls by the wheel, keys and the focus, and returns from beyond its end', async () => {
  const stage = await textStage({ paused: true });
  const layout = new FlexLayout({ direction: 'column' });
  const view = new ScrollView(stage, { width: 200, height: 200, scrollMode: 'vertical', layout });
  const buttons = many.map((text) => new Button(view, { text }));
  const wait = () => Array.from({ length: 40 }, () => stage.tick(50));
  stage.tick(0);
  finger(stage, 1).down(50, 20).move(50, 80).move(50, 150).up();
  wait();
  expect(rectOf(buttons[0]).y).toBe(0);
  stage.inject({ type: 'wheel', stageX: 50, stageY: 50, deltaY: 100 });
  wait();
  expect(view.scrollY).toBe(100);
  buttons[0].focus();
  for (let step = 0; step < 10; step++) press(stage, 'Tab');
  wait();
  expect(rectOf(buttons[10]).y).toBeLessThan(200);
  const before = view.scrollY;
  press(stage, 'PageDown');
  wait();
  expect(view.scrollY).toBeGreaterThan(before);
});

test.each([{ disabled: true }, { visible: false }])(
  'a control that gets %j while pressed does nothing',
  async (off) => {
    const stage = await textStage();
    const makers = [
      (parent) => new Button(parent, { text: 'Go' }),
      (parent) => new Toggle(parent, { text: 'Music' }),
      (parent) => new Slider(parent, { value: 50 }),
      (parent) => new Select(parent, { options: many }),
      (parent) => new RadioGroup(parent, { options: ['Easy'] }),
      (parent) => new Tabs(parent, { labels: ['One', 'Two', 'Three'] }),
    ];
    for (const make of makers) {
      for (const device of ['mouse', 'key']) {
        const panel = new Actor(stage);
        const widget = make(panel);
        const [x, y] = middleOf(widget);
        const mouse = pointer(stage);
        widget.focus();
        if (device === 'mouse') mouse.down(x, y);
        else stage.inject({ type: 'keydown', key: ' ' });
        const heard = [];
        widget.on(widget instanceof Button ? 'clicked' : 'change', (value) => heard.push(value));
        panel.set(off);
        if (device === 'mouse') mouse.move(x + 4, y).up();
        else stage.inject({ type: 'keyup', key: ' ' });
        expect([heard, widget.pressed, !!widget.open], `${widget} by ${device}`).toEqual([[], false, false]);
        panel.destroy();
      }
    }
  },
);

test('widgets with empty lists take every key, and a list that is emptied while scrolled fills again', async () => {
  const stage = await textStage();
  const bind = (item, index) => item.set({ text: `${index}` });
  const list = new ListView(stage, { count: 500, create: (parent) => new Label(parent), bind });
  stage.tick(0);
  list.scrollToIndex(499);
  list.count = 0;
  const menuButton = new Button(stage);
  const menu = new Menu(menuButton);
  for (const widget of [list, new Select(stage), new RadioGroup(stage), new Tabs(stage), menuButton]) {
    widget.focus();
    for (const key of ['ArrowDown', 'End', 'PageUp', 'a', 'Enter', 'ArrowLeft', 'Escape']) press(stage, key);
    stage.tick(16);
  }
  expect([menu.open, list.scrollY, list.itemAt(0)]).toEqual([false, 0, null]);
  list.count = 3;
  stage.tick(16);
  expect([list.itemAt(0).text, rectOf(list.itemAt(0)).y]).toEqual(['0', 0]);
});

test('open popups follow a change of the theme and of the text direction', async () => {
  const stage = await textStage();
  const screen = new Actor(stage);
  const select = new Select(screen, { x: 200, options: ['a', 'b'], width: 200 });
  select.show();
  const list = select.accessibleState.controls;
  widgets.setTheme(screen, { tokens: { surface: 'teal', text: 'red' } });
  screen.textDirection = 'rtl';
  stage.tick(200);
  const [label, tick] = select.accessibleState.activeDescendant.children;
  expect([list.backgroundColor, list.opacity, label.color]).toEqual(['#008080', 1, '#ff0000']);
  expect(rectOf(label).x).toBeGreaterThan(rectOf(tick).x);
});
