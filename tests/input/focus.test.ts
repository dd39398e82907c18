import { Actor, BindingPool } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { box, finger, pointer, press, record, walk } from './devices.ts';

const buttons = (parent, names, y = 0) =>
  [...names].map((name, index) => box(parent, name, [100 * index, y, 80, 40], { role: 'button' }));

test('keys go to the stage, or to the actor with the focus and its ancestors, or to a grab', async () => {
  const stage = await headless({ name: 'stage' });
  const [a, b] = buttons(stage, 'ab');
  const log = record([stage, a, b], 'keydown focus blur');
  press(stage, 'x');
  stage.keyFocus = a;
  press(stage, 'x');
  expect(log.splice(0)).toEqual(['stage keydown', 'stage blur', 'a focus', 'a keydown', 'stage keydown']);
  const letGo = b.grabKeys();
  press(stage, 'Tab');
  letGo();
  expect([log, stage.keyFocus]).toEqual([['b keydown', 'stage keydown'], a]);
});

test('Tab follows tabIndex and then the tree, skips what is hidden or disabled, and lets go at the end', async () => {
  const stage = await headless();
  const [a, b, c, d, e] = buttons(stage, 'abcdef');
  b.visible = false;
  c.accessibleState = { disabled: true };
  d.tabIndex = -1;
  e.tabIndex = 1;
  a.raise();
  expect(walk(stage, 'Tab Tab Tab')).toBe('efa');
  expect(press(stage, 'Tab')).toBe(false);
  expect(walk(stage, 'Tab Tab', { shiftKey: true })).toBe('fe');
  expect(press(stage, 'Tab', { shiftKey: true })).toBe(false);
});

test('arrows move the focus as things lie on the screen, but leave the page its keys until then', async () => {
  const stage = await headless();
  const [, , c] = buttons(stage, 'abc');
  buttons(stage, 'def', 100);
  expect(press(stage, 'ArrowDown')).toBe(false);
  expect(walk(stage, 'ArrowDown', { code: 'GamepadDown' })).toBe('a');
  expect(walk(stage, 'ArrowRight ArrowDown ArrowRight ArrowUp ArrowUp ArrowLeft')).toBe('befccb');
  c.translationX = -400;
  expect(walk(stage, 'ArrowLeft ArrowLeft')).toBe('ac');
});

test('a listener that stops or prevents a key keeps the focus where it is', async () => {
  const stage = await headless();
  const [a] = buttons(stage, 'ab');
  a.focus();
  a.on('keydown', (event) => (event.key === 'Tab' ? event.preventDefault() : event.stopPropagation()));
  expect([press(stage, 'Tab'), press(stage, 'ArrowRight'), stage.keyFocus]).toEqual([true, false, a]);
});

test('a scope takes the focus, holds it, and gives it back, also when scopes are stacked', async () => {
  const stage = await headless();
  const [a, b] = buttons(stage, 'ab');
  b.focus();
  const dialog = new Actor(stage, { name: 'dialog', focusScope: true, visible: false });
  buttons(dialog, 'cd', 200);
  expect(stage.keyFocus).toBe(b);
  dialog.visible = true;
  expect(stage.keyFocus.name + walk(stage, 'Tab Tab ArrowUp ArrowRight')).toBe('cdccd');
  pointer(stage).down(10, 10).up();
  expect([a.focus(), stage.keyFocus.name]).toEqual([false, 'd']);
  expectRefusal(() => stage.set({ keyFocus: a }), 'invalid-value', 'focus scope', 'dialog');
  const alert = new Actor(stage, { focusScope: true });
  buttons(alert, 'e', 300);
  stage.tick();
  expect(stage.keyFocus.name).toBe('e');
  alert.destroy();
  expect(stage.keyFocus.name).toBe('d');
  dialog.visible = false;
  expect(stage.keyFocus).toBe(b);
});

test('the focus returns to the stage when its actor is hidden, removed or destroyed', async () => {
  const stage = await headless();
  const [a, b, c] = buttons(stage, 'abc');
  const seen = [];
  stage.on('notify:keyFocus', (actor) => seen.push(actor.name || '-'));
  for (const [actor, lose] of [
    [a, () => a.set({ visible: false })],
    [b, () => stage.removeChild(b)],
    [c, () => c.destroy()],
  ]) {
    actor.focus();
    lose();
  }
  expect(seen.join('')).toBe('a-b-c-');
  expectRefusal(() => stage.set({ keyFocus: a }), 'invalid-value', 'not showing');
});

test('a blur listener may send the focus elsewhere', async () => {
  const stage = await headless();
  const [a, b, c] = buttons(stage, 'abc');
  a.focus();
  const log = record([a, b, c], 'focus blur');
  a.on('blur', () => c.focus());
  expect([b.focus(), log]).toEqual([false, ['a blur', 'c focus']]);
});

test('a mouse focuses as it presses, and a finger as it lifts in place', async () => {
  const stage = await headless();
  const [a, b] = buttons(stage, 'ab');
  const visible = [];
  a.on('focus', (event) => visible.push(event.focusVisible));
  pointer(stage).down(10, 10);
  expect([stage.keyFocus, visible]).toEqual([a, [false]]);
  finger(stage, 2).down(110, 10).move(110, 90).up();
  expect(stage.keyFocus).toBe(a);
  finger(stage, 3).down(110, 10).up();
  expect(stage.keyFocus).toBe(b);
  pointer(stage).down(500, 400);
  expect(stage.keyFocus).toBe(stage);
});

test('a misspelt accessible state is refused', async () => {
  const stage = await headless();
  expectRefusal(() => new Actor(stage, { accessibleState: { cheked: true } }), 'unknown-property', '"checked"');
  expectRefusal(() => new Actor(stage, { accessibleState: { checked: {} } }), 'invalid-value', 'accessibleState');
});

test('the actors of a class share bindings, which can be found, overridden, blocked and removed', async () => {
  const stage = await headless();
  const log = [];
  class Piece extends Actor {
    constructor(name) {
      super(stage, { name });
      const install = (pool) =>
        pool.install('undo', 'Ctrl+Z', (actor, _, action) => log.push(`${actor.name} ${action}`));
      BindingPool.forClass(stage, Piece, install).attach(this);
    }
  }
  const [a, b] = [new Piece('a'), new Piece('b')];
  const pool = BindingPool.find(stage, 'Piece');
  const undo = (actor, more = {}) => actor.focus() && press(stage, 'z', { ctrlKey: true, ...more });
  expect([undo(a), undo(b), undo(b, { shiftKey: true }), pool.findAction('ctrl+z')]).toEqual([
    true,
    true,
    false,
    'undo',
  ]);
  pool.block('undo');
  expect(undo(a)).toBe(false);
  pool.unblock('undo');
  pool.override('Ctrl+Z', () => log.push('other') && false);
  expect(undo(a)).toBe(false);
  pool.remove('Ctrl+Z');
  undo(a);
  expect(log).toEqual(['a undo', 'b undo', 'other']);
  expect(BindingPool.find(await headless(), 'Piece')).toBe(null);
});

test('a shortcut names a key, a code or a symbol, and mistakes are refused', async () => {
  const stage = await headless();
  const log = [];
  const pool = new BindingPool(stage, 'game');
  for (const keys of ['KeyW', '?', 'Ctrl++', 'Space']) pool.install(keys, keys, (_, __, action) => log.push(action));
  pool.attach(stage);
  press(stage, 'z', { code: 'KeyW' });
  press(stage, '?', { shiftKey: true });
  press(stage, '+', { ctrlKey: true });
  press(stage, ' ');
  expect(log).toEqual(['KeyW', '?', 'Ctrl++', 'Space']);
  expectRefusal(() => pool.install('x', 'Crtl+S', () => {}), 'invalid-value', 'Crtl+S');
  expectRefusal(() => pool.install('x', 'space', () => {}), 'in-use', 'Space');
  expectRefusal(() => pool.block('Spaec'), 'invalid-value', 'Did you mean "Space"');
  expectRefusal(() => new BindingPool(stage, 'game'), 'in-use');
});

test('the focus that comes back from a dialog is visible after a key, and not after a press', async () => {
  const stage = await headless();
  const [opener] = buttons(stage, 'a');
  opener.focus();
  const visible = [];
  opener.on('focus', ({ focusVisible }) => visible.push(focusVisible));
  for (const answer of [() => finger(stage, 1).down(10, 110).up(), () => press(stage, 'Enter')]) {
    const dialog = new Actor(stage, { focusScope: true });
    buttons(dialog, 'b', 100);
    stage.tick();
    answer();
    dialog.destroy();
    stage.tick();
  }
  expect(visible).toEqual([false, true]);
});
