import { Actor, ClickAction, DragAction, loadScript, ScrollActor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { box, finger, pointer, press, record } from './devices.ts';

const statesOf = (actor) => ['hovered', 'pressed', 'focusVisible'].filter((name) => actor[name]).join(' ');

async function scene(props = {}) {
  const stage = await headless();
  const panel = box(stage, 'panel', [0, 0, 300, 300]);
  const button = box(panel, 'button', [10, 10, 50, 50], { role: 'button', ...props });
  const log = record(button.addAction(new ClickAction()), 'clicked');
  return { stage, panel, button, log, mouse: pointer(stage) };
}

test('a mouse hovers and presses an actor and its ancestors, and a press rests while it is away', async () => {
  const { panel, button, mouse } = await scene();
  const heard = [];
  for (const name of ['hovered', 'pressed']) button.on(`notify:${name}`, (on) => heard.push(`${name} ${on}`));
  mouse.move(20, 20);
  expect([statesOf(button), statesOf(panel)]).toEqual(['hovered', 'hovered']);
  mouse.down(20, 20).move(100, 100);
  expect([statesOf(button), statesOf(panel)]).toEqual(['', 'hovered pressed']);
  mouse.move(20, 20).up();
  expect(heard.join()).toBe(
    'hovered true,pressed true,hovered false,pressed false,hovered true,pressed true,pressed false',
  );
  mouse.down(20, 20, { button: 2 });
  expect(button.pressed).toBe(false);
});

test('hovered is right when it is first read, and when the scene moves under the pointer', async () => {
  const { stage, button, mouse } = await scene();
  mouse.move(20, 20);
  expect(button.hovered).toBe(true);
  button.styles = { hovered: { opacity: 0.5 } };
  expect(button.opacity).toBe(0.5);
  button.x = 200;
  stage.tick(16);
  expect([button.hovered, button.opacity]).toEqual([false, 1]);
});

test('a finger presses without hovering, until a scroll takes it; a drag keeps its own actor pressed', async () => {
  const stage = await headless();
  const view = new ScrollActor(stage, { width: 100, height: 100 });
  const row = box(view, 'row', [0, 0, 100, 400], { styles: { pressed: { opacity: 0.5 } } });
  const touch = finger(stage, 2).down(50, 80);
  expect([statesOf(row), row.opacity]).toEqual(['pressed', 0.5]);
  touch.move(50, 40);
  expect([statesOf(row), row.opacity]).toEqual(['', 1]);
  touch.up();
  const knob = box(stage, 'knob', [200, 0, 20, 20], { actions: [new DragAction({ axis: 'x' })] });
  touch.down(210, 10).move(250, 10).move(260, 200);
  expect(knob.pressed).toBe(true);
  touch.cancel();
  expect(knob.pressed).toBe(false);
});

test('keys and a gamepad press the focused control, and show the focus that a pointer hides', async () => {
  const { stage, button, mouse } = await scene({ styles: { pressed: { scale: 2 }, focusVisible: { borderWidth: 3 } } });
  press(stage, 'Tab');
  for (const key of [{ key: ' ' }, { key: 'Enter', code: 'GamepadA' }]) {
    stage.inject({ type: 'keydown', ...key });
    expect([statesOf(button), button.scale, button.borderWidth]).toEqual(['pressed focusVisible', 2, 3]);
    stage.inject({ type: 'keyup', ...key });
    expect([statesOf(button), button.scale]).toEqual(['focusVisible', 1]);
  }
  stage.inject({ type: 'keydown', key: ' ' });
  stage.keyFocus = null;
  expect([button.scale, button.borderWidth]).toEqual([1, 0]);
  mouse.down(20, 20).up();
  expect([stage.keyFocus, button.borderWidth]).toEqual([button, 0]);
  press(stage, 'a');
  expect(button.borderWidth).toBe(3);
});

test('disabled holds for a subtree, takes the focus from it and cancels its gestures', async () => {
  const { stage, panel, button, log, mouse } = await scene({ styles: { disabled: { opacity: 0.4 } } });
  mouse.down(20, 20);
  panel.disabled = true;
  expect([statesOf(button), button.opacity, button.disabled, stage.keyFocus]).toEqual(['', 0.4, false, stage]);
  mouse.up().down(20, 20).up();
  press(stage, 'Tab');
  expect([button.focus(), stage.keyFocus, log]).toEqual([false, stage, []]);
  expectRefusal(() => stage.set({ keyFocus: button }), 'invalid-value', 'disabled');
  stage.addChild(button);
  expect([button.opacity, button.focus()]).toEqual([1, true]);
  panel.addChild(button);
  expect([button.opacity, stage.keyFocus]).toEqual([0.4, stage]);
});

test('styles animate by the transition, and return to the same value however often they are interrupted', async () => {
  const { stage, button, mouse } = await scene({
    transition: { duration: 100, easing: 'linear' },
    styles: { hovered: { opacity: 0, backgroundColor: 'red' } },
    backgroundColor: 'blue',
  });
  const blue = button.backgroundColor;
  mouse.move(20, 20);
  stage.tick(50);
  expect(button.opacity).toBeCloseTo(0.5);
  for (let round = 0; round < 3; round++) mouse.move(100, 100, 30).move(20, 20, 30);
  mouse.move(100, 100);
  stage.tick(200);
  expect([button.opacity, button.backgroundColor]).toEqual([1, blue]);
});

test('a property returns to what it was assigned or animated to meanwhile, and keeps its unit or stays unset', async () => {
  const stage = await headless({ fontSize: 10 });
  const styles = { disabled: { opacity: 0.5, width: 70, height: 70, rotation: 5, x: 1 } };
  const actor = new Actor(stage, { styles, disabled: true, naturalWidth: 30, height: '2em', opacity: 0.9 });
  expect([actor.opacity, actor.width]).toEqual([0.5, 70]);
  actor.opacity = 0.8;
  expect(actor.opacity).toBe(0.5);
  actor.animate({ rotation: 90 }, { duration: 10 });
  actor.animate({ x: 40 }, { duration: 1000 });
  for (const ms of [0, 50]) stage.tick(ms);
  actor.set({ disabled: false, naturalWidth: 35 });
  stage.fontSize = 20;
  expect([actor.opacity, actor.width, actor.height, actor.rotation, actor.x]).toEqual([0.8, 35, 40, 90, 40]);
});

test('the later state wins, combinations win over their parts, and a part follows its source', async () => {
  const { button, mouse } = await scene({
    styles: { disabled: { z: 5 }, pressed: { z: 4 }, checked: { z: 2, hovered: { z: 3 } }, hovered: { z: 1 } },
  });
  const label = new Actor(button, { styles: { source: button, checked: { z: 7 } } });
  const seen = [
    () => mouse.move(20, 20),
    () => button.set({ accessibleState: { checked: true } }),
    () => mouse.down(20, 20),
    () => mouse.up().move(200, 200),
    () => button.set({ disabled: true }),
    () => button.set({ styles: null }),
  ].map((step) => step() && button.z);
  expect([seen, label.z, label.reactive]).toEqual([[1, 3, 4, 2, 5, 0], 7, false]);
});

test('bad styles and assignments to states are refused, and scene files can give styles', async () => {
  const { stage, button } = await scene();
  expectRefusal(() => button.set({ styles: { hover: {} } }), 'unknown-property', '"hovered"');
  expectRefusal(() => button.set({ styles: { hovered: { opacity: 2 } } }), 'invalid-value', 'opacity');
  expectRefusal(() => button.set({ styles: { hovered: { styles: null } } }), 'invalid-value', 'cannot set styles');
  expectRefusal(() => Object.assign(button, { hovered: true }), 'invalid-value', 'cannot be set');
  expect(button.styles).toBe(null);
  const file = { id: 'a', type: 'ClutterActor', styles: { disabled: { scale: 2 } }, disabled: true, scale: 3 };
  const loaded = loadScript(stage, JSON.stringify([file])).get('a');
  expect([loaded.scale, loaded.set({ disabled: false }).scale]).toEqual([2, 3]);
});

test('a subclass that assigns a member named as a state keeps it', async () => {
  class Key extends Actor {
    constructor(parent) {
      super(parent);
      this.pressed = 3;
    }
  }
  expect(new Key(await headless()).pressed).toBe(3);
});
