import {
  Actor,
  ClickAction,
  DragAction,
  GestureAction,
  PanAction,
  RotateAction,
  SwipeAction,
  TapAction,
  ZoomAction,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { box, finger, pointer, press, record } from './devices.ts';

const GESTURE = 'gesture-begin gesture-progress gesture-end gesture-cancel';

async function withAction(action, props = {}) {
  const stage = await headless();
  const actor = box(stage, 'actor', [100, 100, 200, 200], { actions: [action], ...props });
  return { stage, actor, action, mouse: pointer(stage) };
}

test('a gesture begins at its threshold, and tells its deltas and its velocity in pixels a millisecond', async () => {
  const { action, mouse } = await withAction(new GestureAction({ threshold: 20 }));
  const log = record(action, GESTURE);
  mouse.down(150, 150).move(160, 150);
  expect([log, action.active]).toEqual([[], false]);
  mouse.move(170, 150).move(180, 156);
  expect(action.gesture).toMatchObject({ deltaX: 10, deltaY: 6, pressX: 150, velocityX: 1, velocityY: 0.2 });
  mouse.up();
  expect(log).toEqual(['gesture-begin', 'gesture-progress', 'gesture-progress', 'gesture-end']);
});

test('a gesture waits for its number of points', async () => {
  const { stage, action } = await withAction(new GestureAction({ points: 2 }));
  const first = finger(stage, 1).down(110, 110).move(150, 110);
  expect(action.gesture).toBe(null);
  finger(stage, 2).down(250, 110);
  first.move(170, 110);
  expect([action.active, action.gesture.stageX, action.gesture.deltaX]).toEqual([true, 210, 10]);
});

test.each([
  ['cancel()', ({ action }) => action.cancel()],
  ['disabling it', ({ action }) => action.set({ enabled: false })],
  ['removing it', ({ actor, action }) => actor.removeAction(action)],
  ['hiding its actor', ({ actor }) => actor.set({ visible: false })],
  ['destroying its actor', ({ actor }) => actor.destroy()],
  ['pointercancel', ({ mouse }) => mouse.cancel()],
  ['a blur', ({ stage }) => stage.inject({ type: 'blur' })],
])('%s cancels a gesture once', async (_, interrupt) => {
  const scene = await withAction(new GestureAction());
  scene.mouse.down(150, 150).move(170, 150);
  const log = record(scene.action, GESTURE);
  interrupt(scene);
  scene.mouse.move(190, 150).up();
  expect(log).toEqual(['gesture-cancel']);
});

test('the first gesture to begin wins: the one along its axis, else the innermost, unless it refuses', async () => {
  const stage = await headless();
  const outer = box(stage, 'outer', [0, 0, 400, 400], { actions: [new PanAction({ name: 'pan', axis: 'y' })] });
  const inner = box(outer, 'inner', [0, 0, 400, 400], { actions: [new SwipeAction({ name: 'swipe', axis: 'x' })] });
  const log = record([...outer.actions, ...inner.actions], 'gesture-end');
  const stroke = (x, y) =>
    pointer(stage)
      .down(200, 200)
      .move(200 + x, 200 + y)
      .move(300, 300)
      .up();
  stroke(30, 10);
  stroke(10, 30);
  inner.getAction('swipe').axis = 'both';
  stroke(10, 30);
  inner.getAction('swipe').on('gesture-begin', () => false);
  stroke(10, 30);
  expect(log).toEqual(['swipe gesture-end', 'pan gesture-end', 'swipe gesture-end', 'pan gesture-end']);
});

test('a click needs the main button and a release on its actor, and only the innermost clicks', async () => {
  const { stage, actor, action, mouse } = await withAction(new ClickAction({ name: 'outer' }));
  const inner = box(actor, 'inner', [0, 0, 50, 50]).addAction(new ClickAction({ name: 'inner' }));
  const log = record([action, inner], 'clicked');
  mouse.down(110, 110).up();
  mouse.down(200, 200, { button: 2 }).up();
  mouse.down(200, 200).move(500, 400);
  expect(action.pressed).toBe(false);
  mouse.up().down(200, 200).move(500, 400).move(250, 250);
  expect(action.pressed).toBe(true);
  mouse.up();
  expect([log.splice(0), action.pressed]).toEqual([['inner clicked', 'outer clicked'], false]);
  actor.set({ role: 'button' }).focus();
  expect([press(stage, 'Enter'), press(stage, ' ')]).toEqual([true, true]);
  actor.accessibleState = { disabled: true };
  press(stage, 'Enter');
  mouse.down(200, 200).up();
  expect(log).toEqual(['outer clicked', 'outer clicked']);
});

test('a long press is asked for, then activates in place of a click, or is cancelled', async () => {
  const { stage, action, mouse } = await withAction(new ClickAction({ longPressDuration: 300 }));
  const log = record(action, 'clicked long-press-query long-press long-press-cancel');
  const hold = (ms, x = 150) => {
    mouse.down(150, 150).move(x, 150, 0);
    stage.tick(ms);
    mouse.up();
    return log.splice(0).join();
  };
  expect(hold(300)).toBe('long-press-query,long-press');
  expect(hold(299)).toBe('long-press-query,long-press-cancel,clicked');
  expect(hold(300, 170)).toBe('long-press-query,long-press-cancel,clicked');
  action.on('long-press-query', () => false);
  expect(hold(300)).toBe('long-press-query,clicked');
});

test('a tap must stay in place', async () => {
  const { action, mouse } = await withAction(new TapAction());
  const log = record(action, 'tap');
  mouse.down(150, 150).move(154, 150).up();
  mouse.down(150, 150).move(190, 150).move(150, 150).up();
  expect(log).toEqual(['tap']);
});

test('a swipe names its direction, unless it is short or on its way back', async () => {
  const { action, mouse } = await withAction(new SwipeAction());
  const seen = [];
  action.on('swipe', ({ direction }) => seen.push(direction));
  for (const [x, y] of [
    [140, 210],
    [260, 190],
    [210, 140],
    [190, 260],
    [212, 200],
  ])
    mouse.down(200, 200).move(x, y).up();
  mouse.down(200, 200).move(400, 200).move(380, 200, 100).move(300, 200, 50).up();
  expect(seen).toEqual(['left', 'right', 'up', 'down']);
});

test('two fingers take over from a drag, and zoom and turn an actor about the point between them', async () => {
  const { stage, actor, action } = await withAction(new DragAction());
  actor.actions = [action, new ZoomAction(), new RotateAction()];
  const ends = record(action, 'drag-end');
  const first = finger(stage, 1).down(140, 150).move(150, 150);
  const second = finger(stage, 2).down(190, 150);
  const between = actor.stageToLocal(170, 150);
  second.move(170, 190);
  first.move(170, 110);
  expect([ends, actor.x]).toEqual([['drag-end'], 110]);
  expect([actor.scale, actor.rotation]).toEqual([expect.closeTo(2), expect.closeTo(90)]);
  expect(actor.localToStage(between.x, between.y)).toEqual({ x: expect.closeTo(170), y: expect.closeTo(150) });
});

test('a rotation counts on past half a turn', async () => {
  const { stage, actor } = await withAction(new RotateAction());
  finger(stage, 1).down(200, 200);
  finger(stage, 2).down(250, 200).move(200, 250).move(150, 200).move(200, 150);
  expect(actor.rotation).toBeCloseTo(270);
});

test('the wheel with Ctrl zooms within the limits, and a listener may refuse', async () => {
  const { stage, actor, action } = await withAction(new ZoomAction({ maxScale: 1.2 }));
  const wheel = (ctrlKey, deltaY) => stage.inject({ type: 'wheel', stageX: 150, stageY: 150, deltaY, ctrlKey });
  expect([wheel(false, -100), actor.scale, wheel(true, -100), actor.scale]).toEqual([false, 1, true, 1.2]);
  action.on('zoom', () => false);
  wheel(true, 100);
  expect(actor.scale).toBe(1.2);
});

test('a pan moves the children along its axis, and stops once', async () => {
  const { actor, action, mouse } = await withAction(new PanAction({ axis: 'auto' }));
  const child = new Actor(actor, { width: 10, height: 10 });
  const log = record(action, 'pan-stopped');
  mouse.down(150, 150).move(170, 152).move(180, 200).up();
  expect([child.stageVertices()[0], log]).toEqual([
    { x: expect.closeTo(130), y: expect.closeTo(100) },
    ['pan-stopped'],
  ]);
});

test.each([5, 16, 1000])('a pan coasts as far as its speed and deceleration say, in frames of %i ms', async (ms) => {
  const { stage, actor, action, mouse } = await withAction(
    new PanAction({ inertia: true, deceleration: 0.9, accelerationFactor: 2 }),
  );
  const log = record(action, 'pan-stopped');
  mouse.down(150, 150).move(160, 150).move(170, 150).up();
  expect([action.coasting, log]).toEqual([true, []]);
  for (let time = 0; time < 2000; time += ms) stage.tick(ms);
  // From 2 px/ms down to 0.02, losing a tenth each sixtieth of a second: 1.98 × 158.19 ms.
  expect([actor.childTransform[12] - 20, log]).toEqual([expect.closeTo(313.2, 0), ['pan-stopped']]);
});

test('a pan does not coast after a pause', async () => {
  const { stage, action, mouse } = await withAction(new PanAction({ inertia: true }));
  mouse.down(150, 150).move(190, 150);
  stage.tick(200);
  mouse.up();
  expect(action.coasting).toBe(false);
});

test('an action serves one actor at a time, and makes it reactive', async () => {
  const { stage, actor, action } = await withAction(new TapAction());
  const other = new Actor(stage);
  expectRefusal(() => other.addAction(action), 'in-use', 'actor');
  expectRefusal(() => other.addAction({}), 'invalid-value', 'actions');
  expectRefusal(() => new DragAction({ axis: 'z' }), 'invalid-value', 'axis');
  actor.destroy();
  expect([other.addAction(action).actor, other.reactive]).toEqual([other, true]);
});
