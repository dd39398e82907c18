import {
  Actor,
  BindingPool,
  ClickAction,
  DragAction,
  DropAction,
  PanAction,
  ScrollActor,
  ZoomAction,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { box, finger, pointer, press, record } from './devices.ts';

const ctrl = { ctrlKey: true };

test.each([
  ['Russian', 'я', 'KeyZ', ctrl, 'Ctrl+Z'],
  ['Russian with Shift', 'Я', 'KeyZ', { ...ctrl, shiftKey: true }, 'Ctrl+Shift+Z'],
  ['Russian with Alt too', 'я', 'KeyZ', { ...ctrl, altKey: true }, 'Ctrl+Alt+Z'],
  ['Russian without a modifier', 'ц', 'KeyW', {}, 'W'],
  ['Russian punctuation', 'х', 'BracketLeft', ctrl, 'Ctrl+['],
  ['Russian, where its own letter is bound', 'ы', 'KeyS', ctrl, 'Ctrl+ы'],
  ['Greek', 'ζ', 'KeyZ', ctrl, 'Ctrl+Z'],
  ['a Thai vowel sign', 'ั', 'KeyY', ctrl, 'Ctrl+Y'],
  ['Option on a Mac', 'å', 'KeyA', { altKey: true }, 'Alt+A'],
  ['a dead key on a Mac', 'Dead', 'KeyE', { altKey: true }, 'Alt+E'],
  ['a French digit', '&', 'Digit1', ctrl, 'Ctrl+1'],
  ['a digit with Shift', '!', 'Digit1', { ...ctrl, shiftKey: true }, 'Ctrl+Shift+1'],
  ['German, which swaps two letters', 'y', 'KeyZ', ctrl, 'Ctrl+Y'],
  ['Dvorak, which has punctuation there', ';', 'KeyZ', ctrl, undefined],
  ['Polish AltGr, as Ctrl and Alt', 'ż', 'KeyZ', { ...ctrl, altKey: true }, undefined],
  ['Czech AltGr, with no modifier', 'ě', 'KeyW', {}, undefined],
])('a shortcut is found under the layout: %s', async (_, key, code, modifiers, expected) => {
  const stage = await headless();
  const pool = new BindingPool(stage, 'all');
  const ran = [];
  const letters = ['Ctrl+Z', 'Ctrl+Shift+Z', 'Ctrl+Alt+Z', 'Ctrl+Y', 'Ctrl+S', 'Ctrl+ы', 'W', 'Alt+A', 'Alt+E'];
  for (const shortcut of [...letters, 'Ctrl+[', 'Ctrl+1', 'Ctrl+Shift+1']) {
    pool.install(shortcut, shortcut, () => ran.push(shortcut));
  }
  pool.attach(stage);
  press(stage, key, { code, ...modifiers });
  expect(ran).toEqual(expected ? [expected] : []);
});

/** Each step is a key's name after + for its press or - for its release, and then the modifiers that the event has. */
test.each([
  ['a key that goes up under ⌘', ['+d', '+Meta meta', '-Meta'], '+d +Meta -d -Meta'],
  ['a key that is typed under ⌘', ['+Meta meta', '+d meta', '-Meta'], '+Meta +d -d -Meta'],
  ['a key that is typed twice under ⌘', ['+Meta meta', '+z meta', '+z meta', '-Meta'], '+Meta +z -z +z -z -Meta'],
  [
    'a key whose release comes after all',
    ['+Meta meta', '+d meta', '-Meta', '-d', '+d', '-d'],
    '+Meta +d -d -Meta +d -d',
  ],
  [
    'Shift, which outlasts ⌘',
    ['+Shift shift', '+Meta shift meta', '-Meta shift', '-Shift'],
    '+Shift +Meta -Meta -Shift',
  ],
  [
    'modifiers that a system shortcut swallows',
    ['+Meta meta', '+Shift shift meta', '+a'],
    '+Meta +Shift -Meta -Shift +a',
  ],
  ["a gamepad's button, which outlasts ⌘", ['+GamepadX', '+Meta meta', '-Meta'], '+GamepadX +Meta -Meta'],
  ['a key that Ctrl does not hide', ['+Control ctrl', '+d ctrl', '-Control', '-d'], '+Control +d -Control -d'],
])('every press has one release: %s', async (_, steps, expected) => {
  const stage = await headless();
  const log = [];
  stage.on('keydown', ({ key }) => log.push(`+${key}`));
  stage.on('keyup', ({ key }) => log.push(`-${key}`));
  for (const [first, ...modifiers] of steps.map((step) => step.split(' '))) {
    const held = Object.fromEntries(modifiers.map((modifier) => [`${modifier}Key`, true]));
    stage.inject({ type: first[0] === '+' ? 'keydown' : 'keyup', key: first.slice(1), code: first.slice(1), ...held });
  }
  expect(log.join(' ')).toBe(expected);
});

test('gestures follow the main button through a chord, and listeners get the events of the DOM', async () => {
  const stage = await headless();
  const card = box(stage, 'card', [0, 0, 100, 100], { actions: [new DragAction(), new ClickAction()] });
  const log = record(card.actions, 'drag-begin drag-end clicked', record(card, 'pointerdown pointerup'));
  const send = (type, stageX, button, buttons) => {
    stage.inject({ type, stageX, stageY: 10, button, buttons });
    if (button < 0) stage.tick();
  };
  send('pointerdown', 10, 0, 1);
  send('pointermove', 30, -1, 1);
  send('pointermove', 30, 2, 3);
  send('pointermove', 40, -1, 3);
  send('pointermove', 40, 0, 2);
  send('pointermove', 90, -1, 2);
  expect([card.x, log.splice(0)]).toEqual([30, ['card pointerdown', 'drag-begin', 'drag-end']]);
  send('pointermove', 90, 0, 3);
  send('pointermove', 90, 0, 2);
  send('pointerup', 90, 2, 0);
  expect(log).toEqual(['clicked', 'card pointerup']);
});

test('a disabled actor disables its descendants, and ends the gestures that are under way on them', async () => {
  const stage = await headless();
  const panel = new Actor(stage);
  const button = box(panel, 'button', [0, 0, 100, 100], { role: 'button' });
  const click = button.addAction(new ClickAction());
  const log = record(click, 'clicked long-press', record(button, 'activate'));
  const setDisabled = (disabled) => panel.set({ accessibleState: { disabled } });
  const mouse = pointer(stage);
  for (const wait of [0, 1000]) {
    setDisabled(false);
    mouse.down(10, 10);
    setDisabled(true);
    stage.tick(wait);
    mouse.up();
  }
  press(stage, 'Enter');
  stage.keyFocus = null;
  mouse.down(10, 10).up();
  expect([log, click.pressed, press(stage, 'Tab'), stage.keyFocus]).toEqual([[], false, false, stage]);

  const drops = record(button.addAction(new DropAction()), 'over-in drop');
  box(stage, 'card', [200, 0, 50, 50], { actions: [new DragAction()] });
  mouse.down(210, 10).move(10, 10).up();
  expect(drops).toEqual([]);
});

test('a dragged actor stays under a still pointer while its view scrolls, and finds the drop target there', async () => {
  const stage = await headless();
  const view = new ScrollActor(stage, { width: 200, height: 200 });
  const drop = box(view, 'slot', [0, 300, 200, 700]).addAction(new DropAction());
  const card = box(view, 'card', [0, 0, 50, 50], { actions: [new DragAction()] });
  const log = record(card.actions, 'drag-motion', record(drop, 'over-in'));
  pointer(stage).down(10, 10).move(10, 60);
  stage.inject({ type: 'wheel', stageX: 10, stageY: 60, deltaY: 300 });
  stage.tick();
  stage.tick();
  expect([card.stageVertices()[0].y, log]).toEqual([expect.closeTo(50), ['drag-motion', 'drag-motion', 'over-in']]);
});

test.each([DragAction, PanAction])(
  'after a pinch, the finger that is left goes on with %o, and clicks nothing',
  async (Move) => {
    const stage = await headless();
    const photo = box(stage, 'photo', [0, 0, 400, 400], { actions: [new Move(), new ZoomAction(), new ClickAction()] });
    const marker = new Actor(photo);
    const log = record(photo.actions[2], 'clicked');
    const first = finger(stage, 1).down(100, 100);
    finger(stage, 2).down(200, 100).move(300, 100).up();
    const before = marker.localToStage(0, 0).y;
    first.move(100, 150).up();
    expect([marker.localToStage(0, 0).y - before, log]).toEqual([expect.closeTo(50), []]);
  },
);
