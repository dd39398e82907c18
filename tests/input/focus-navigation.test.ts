import { Actor, FlexLayout, ScrollActor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { pointer, walk } from './devices.ts';

const column = () => new FlexLayout({ direction: 'column' });
const rows = (parent, names) =>
  [...names].map((name) => new Actor(parent, { name, width: 100, height: 50, focusable: true }));

test('the arrows reach what is scrolled away before they leave a view, and enter it where it shows', async () => {
  const stage = await headless({ layout: column() });
  const [top] = rows(stage, 'T');
  const view = new ScrollActor(stage, {
    width: 100,
    height: 100,
    layout: new FlexLayout({ direction: 'column', gap: 30 }),
  });
  const inside = rows(view, 'abcde');
  rows(stage, 'B');
  top.focus();
  expect(walk(stage, 'ArrowDown '.repeat(7).trim())).toBe('abcdeBB');
  expect(walk(stage, 'ArrowUp '.repeat(7).trim())).toBe('edcbaTT');
  inside[4].focus();
  view.scrollY = 0;
  expect(walk(stage, 'ArrowDown ArrowDown ArrowUp')).toBe('BBb');
});

test.each([
  ['disabled', (actor) => actor.set({ disabled: true })],
  ['hidden', (actor) => actor.set({ visible: false })],
  ['removed', (actor) => actor.parent.removeChild(actor)],
  ['destroyed', (actor) => actor.destroy()],
])('the keys go on from a control that has been %s', async (_, lose) => {
  const stage = await headless();
  const moves = [
    ['Tab', false, 'd'],
    ['Tab', true, 'b'],
    ['ArrowDown', false, 'd'],
    ['ArrowUp', false, 'b'],
  ];
  for (const [key, shiftKey, expected] of moves) {
    const panel = new Actor(stage, { layout: column() });
    const [, , c] = rows(panel, 'abcde');
    c.focus();
    lose(c);
    expect(stage.keyFocus).toBe(stage);
    expect(walk(stage, key, { shiftKey })).toBe(expected);
    panel.destroy();
  }
});

test('the place outlasts its neighbours and a hidden parent, and a press or stage.focus() forgets it', async () => {
  const stage = await headless({ layout: column() });
  const [, b, c, d] = rows(stage, 'abcd');
  const panel = new Actor(stage);
  const [e] = rows(panel, 'ef');
  const [g] = rows(stage, 'gh');
  c.focus();
  c.destroy();
  b.destroy();
  expect(walk(stage, 'Tab')).toBe('d');
  e.focus();
  panel.visible = false;
  expect(walk(stage, 'Tab')).toBe('g');
  g.disabled = true;
  stage.focus();
  expect(walk(stage, 'Tab Tab')).toBe('ad');
  d.disabled = true;
  pointer(stage).down(400, 10).up();
  expect(walk(stage, 'ArrowDown Tab')).toBe('-a');
});

test('a game keeps its arrows after stage.focus(), and once its menu has gone', async () => {
  const stage = await headless({ layout: column() });
  const [, play] = rows(stage, 'ap');
  stage.focus();
  expect(walk(stage, 'ArrowDown')).toBe('-');
  play.focus();
  play.destroy();
  expect(walk(stage, 'ArrowUp')).toBe('-');
  const menu = new Actor(stage);
  rows(menu, 'm')[0].focus();
  menu.visible = false;
  expect(walk(stage, 'ArrowUp Tab')).toBe('-a');
});
