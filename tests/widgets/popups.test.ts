import { Actor, Box, FlexLayout, Rect } from 'troupe-engine';
import { Button, Dialog, Label, Menu, Select, setTheme, showToast, Toast, Tooltip } from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { pointer, press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

const rectOf = (actor) => Box.toRect(Box.fromVertices(actor.stageVertices()));
const middleOf = (actor) => Object.values(Rect.center(rectOf(actor)));
const isOnStage = (actor) => Rect.contains(rectOf(actor.stage), rectOf(actor));
const isOnTop = (actor) => actor.contains(actor.stage.actorAt(...middleOf(actor)));
const many = Array.from({ length: 60 }, (_, index) => `Option ${index}`);

test('popups fade in over the time that their theme gives, and show at once on a paused stage', async () => {
  const stage = await textStage();
  const button = new Button(stage, { text: 'Go' });
  const popups = [
    new Dialog(button),
    new Menu(button, { items: ['Cut'] }),
    new Tooltip(button, { text: 'Hint' }),
    new Toast(button, { text: 'Saved', opacity: 0.5 }),
  ];
  for (const popup of popups) {
    const { opacity } = popup;
    popup.show();
    stage.tick(16);
    expect(popup.opacity > 0 && popup.opacity < opacity, `${popup} at ${popup.opacity}`).toBe(true);
    popup.close();
    expect(popup.opacity).toBe(opacity);
    stage.paused = true;
    popup.show();
    expect([popup.mapped, popup.opacity]).toEqual([true, opacity]);
    popup.close();
    stage.paused = false;
  }
});

test('closed popups take no room and lie over nothing, also after they have been open', async () => {
  const stage = await textStage();
  const row = new Actor(stage, { layout: new FlexLayout({ gap: 10 }) });
  const button = new Button(row, { text: 'Go' });
  const before = [row.width, row.height];
  const popups = [Dialog, Menu, Tooltip, Toast].map((Class) => new Class(row));
  popups[1].items = ['Cut'];
  popups[2].text = 'Hint';
  for (const popup of popups) {
    popup.show();
    expect([popup.open, popup.mapped, row.width, row.height]).toEqual([true, true, ...before]);
    popup.close();
  }
  expect([row.children, stage.children, isOnTop(button)]).toEqual([[button, ...popups], [row], true]);
  expect([stage.actorAt(320, 240), row.width, row.height]).toEqual([stage, ...before]);
});

test.each([
  [0, 0],
  [600, 0],
  [0, 450],
  [600, 450],
])('popups from a clip at %i, %i are on top, on the stage and in their theme', async (x, y) => {
  const stage = await textStage();
  const clip = new Actor(stage, { x, y, width: 40, height: 30, clipToAllocation: true });
  new Actor(stage, { x: 100, y: 100, width: 400, height: 280, reactive: true, zIndex: 99 });
  setTheme(clip, { tokens: { surface: 'teal', text: 'teal' } });
  const select = new Select(clip, { options: many, value: 'Option 50' });
  const button = new Button(clip, { text: 'Go' });
  const text = 'Long words '.repeat(30);
  const others = [new Menu(button, { items: many }), new Tooltip(button, { text }), new Toast(clip, { text })];
  for (const widget of [select, ...others, new Dialog(clip, { title: text })]) {
    widget.show();
    stage.tick(200);
    const popup = widget === select ? select.accessibleState.controls : widget;
    expect([isOnStage(popup), isOnTop(popup), popup.backgroundColor], `${widget}`).toEqual([true, true, '#008080']);
    if (widget === select) expect(isOnTop(select.accessibleState.activeDescendant)).toBe(true);
    widget.close();
  }
});

test('a dialog is modal and as large as its body, follows the stage, and gives the focus back', async () => {
  const stage = await textStage({ layout: new FlexLayout() });
  const opener = new Button(stage, { text: 'Open' });
  const dialog = new Dialog(stage, { title: 'Sure?' });
  const body = [new Label(dialog, { text: 'Really', yExpand: true }), new Button(dialog, { text: 'Yes' })];
  opener.focus();
  const result = dialog.show();
  stage.tick(200);
  expect([dialog.children, stage.keyFocus, isOnTop(opener), opener.focus()]).toEqual([body, body[1], false, false]);
  expect([dialog.width, dialog.height < 200]).toEqual([440, true]);
  stage.set({ width: 300, height: 900 });
  stage.tick(0);
  expect([isOnStage(dialog), stage.actorAt(1, 899) === stage]).toEqual([true, false]);
  expect(middleOf(dialog)[1]).toBeCloseTo(450, -0.5);
  dialog.close(7);
  expect([await result, stage.keyFocus]).toEqual([7, opener]);
  const again = dialog.show();
  dialog.destroy();
  expect([await again, stage.children, stage.keyFocus]).toEqual([undefined, [opener], opener]);
});

test('Escape closes only the topmost of a list, a dialog and the dialog below it', async () => {
  const stage = await textStage();
  const outer = new Dialog(stage, { visible: true });
  const inner = new Dialog(outer);
  const select = new Select(inner, { options: many });
  inner.show();
  select.show();
  stage.tick(200);
  expect(isOnTop(select.accessibleState.activeDescendant)).toBe(true);
  const seen = [1, 2, 3].map(() => press(stage, 'Escape') && [select, inner, outer].filter(({ open }) => open).length);
  expect(seen).toEqual([2, 1, 0]);
});

test('a list closes at a press outside, at a second click, and when its owner is hidden or disabled', async () => {
  const stage = await textStage();
  const panel = new Actor(stage);
  const select = new Select(panel, { options: ['a', 'b'] });
  const menu = new Menu(new Button(panel, { x: 200, text: 'Go' }), { items: ['a'] });
  for (const [widget, owner] of [
    [select, select],
    [menu, menu.parent],
  ]) {
    const click = (x, y) => pointer(stage).down(x, y).up();
    const ways = [
      () => click(600, 400),
      () => click(...middleOf(owner)),
      () => panel.set({ visible: false }),
      () => panel.set({ disabled: true }) && stage.tick(0),
    ];
    for (const way of ways) {
      panel.set({ visible: true, disabled: false });
      click(...middleOf(owner));
      expect(widget.open).toBe(true);
      way();
      expect(widget.open, `${widget} ${way}`).toBe(false);
    }
  }
});

test('a tooltip waits for the pointer to rest, can be hovered, and takes no click from an ancestor', async () => {
  const stage = await textStage();
  const button = new Button(stage, { x: 100, y: 100 });
  const icon = new Actor(button, { width: 20, height: 20 });
  const tooltip = new Tooltip(icon, { text: 'Hint' });
  let clicks = 0;
  button.on('clicked', () => clicks++);
  const mouse = pointer(stage).move(...middleOf(icon));
  const openAfter = (ms) => {
    stage.tick(ms);
    return tooltip.open;
  };
  expect([openAfter(400), openAfter(200)]).toEqual([false, true]);
  mouse.move(...middleOf(tooltip));
  expect(openAfter(1000)).toBe(true);
  mouse.move(0, 0);
  expect(openAfter(1000)).toBe(false);
  mouse.down(...middleOf(icon)).up();
  expect([clicks, openAfter(1000), icon.accessibleState.description]).toEqual([1, false, 'Hint']);
});

test('toasts stand above one another, wait while they are hovered, and are gone afterwards', async () => {
  const stage = await textStage({ reducedMotion: true });
  const [older, newer] = ['One', 'Two'].map((text) => showToast(stage, text, { duration: 1000 }));
  stage.tick(0);
  expect(older.y + older.height).toBeLessThan(newer.y);
  const mouse = pointer(stage).move(...middleOf(newer));
  stage.tick(2000);
  expect([older.destroyed, newer.destroyed]).toEqual([true, false]);
  mouse.move(0, 0);
  stage.tick(1001);
  expect(stage.children).toEqual([]);
});

test.each(['before', 'after'])('a dialog and its controls show on a stage that is paused %s it opens', async (when) => {
  const stage = await textStage();
  const dialog = new Dialog(stage, { title: 'Paused' });
  const button = new Button(dialog, { text: 'Resume' });
  stage.paused = when === 'before';
  dialog.show();
  stage.paused = true;
  const plain = button.backgroundColor;
  const { x, y } = button.localToStage(5, 5);
  pointer(stage).move(x, y);
  expect([dialog.opacity, stage.stats.transitions]).toEqual([1, 0]);
  expect(button.backgroundColor).not.toBe(plain);
});

test.each([
  ['top', 'ltr', 300, [0, -1]],
  ['bottom', 'ltr', 300, [0, 1]],
  ['end', 'ltr', 300, [1, 0]],
  ['end', 'rtl', 300, [-1, 0]],
  ['start', 'ltr', 300, [-1, 0]],
  ['start', 'ltr', 20, [1, 0]],
])('a tooltip for the side %s, in %s text at x = %i, lies toward %j', async (side, textDirection, x, way) => {
  const stage = await textStage();
  const target = new Actor(stage, { x, y: 200, width: 40, height: 40, textDirection });
  const tooltip = new Tooltip(target, { side, width: 100, height: 60 });
  tooltip.set({ text: 'Hint' }).show();
  stage.tick(200);
  // Half of each one's size, and the gap of 6.
  expect(middleOf(tooltip)).toEqual([x + 20 + 76 * way[0], 220 + 56 * way[1]]);
});

test('a select of 2,000 options fills in only the rows that are seen, wherever keys and the wheel lead', async () => {
  const stage = await textStage();
  const options = Array.from({ length: 2000 }, (_, index) => `Option ${index}`);
  const select = new Select(stage, { options, value: 'Option 1500' });
  select.show();
  const list = select.accessibleState.controls;
  const rows = list.firstChild.children;
  const [x, y] = middleOf(list);
  const wheel = () => stage.inject({ type: 'wheel', stageX: x, stageY: y, deltaY: 20_000 });
  for (const move of [() => {}, () => press(stage, 'End'), () => press(stage, 'Home'), wheel]) {
    move();
    stage.tick(16);
    const seen = rows.filter((row) => Math.abs(middleOf(row)[1] - y) < list.height / 2);
    expect(seen.length).toBeGreaterThan(8);
    expect(seen.map((row) => row.firstChild?.text)).toEqual(seen.map((row) => options[rows.indexOf(row)]));
  }
  expect(new Set(rows.map((row) => row.height)).size).toBe(1);
  expect(rows.filter((row) => row.firstChild).length).toBeLessThan(100);
  const under = stage.actorAt(x, y).accessibleName;
  pointer(stage).down(x, y).up();
  expect(select.value).toBe(under);
});
