import { Actor } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { enabledSystems } from '../../engine/frame.ts';
import { expectRefusal, headless } from '../headless.ts';
import { box, finger, pointer, record } from './devices.ts';

async function scene() {
  const stage = await headless({ name: 'stage' });
  const outer = box(stage, 'outer', [100, 100, 200, 200]);
  const inner = box(outer, 'inner', [50, 50, 50, 50]);
  const other = box(stage, 'other', [400, 100, 100, 100]);
  return { stage, outer, inner, other };
}

test('an event is captured down to its target and bubbles back, until it is stopped', async () => {
  const { stage, outer, inner } = await scene();
  const log = [];
  for (const actor of [stage, outer, inner]) {
    actor.on('pointerdown', (event) => log.push(`up ${event.currentTarget.name} ${event.target.name}`));
    actor.on('pointerdown', (event) => log.push(`down ${event.currentTarget.name}`), { capture: true });
  }
  pointer(stage).down(160, 160).up();
  const down = ['down stage', 'down outer', 'down inner'];
  expect(log.splice(0)).toEqual([...down, 'up inner inner', 'up outer inner', 'up stage inner']);
  outer.on('pointerdown', (event) => event.stopPropagation(), { capture: true });
  pointer(stage).down(160, 160);
  expect(log).toEqual(['down stage', 'down outer']);
});

test('an event has the fields of its record, and inject tells whether its default was prevented', async () => {
  const { stage, inner } = await scene();
  const seen = [];
  inner.on('wheel', (event) => seen.push(event) && event.preventDefault());
  expect(stage.inject({ type: 'wheel', stageX: 160, stageY: 170, deltaY: 3, shiftKey: true })).toBe(true);
  expect(stage.inject({ type: 'wheel', stageX: 1, stageY: 1 })).toBe(false);
  expect(seen).toMatchObject([{ stageX: 160, stageY: 170, deltaX: 0, deltaY: 3, shiftKey: true, ctrlKey: false }]);
});

test('enter and leave come for each actor that a pointer crosses, outermost in first and last out', async () => {
  const { stage, outer, inner, other } = await scene();
  const log = record([outer, inner, other], 'pointerenter pointerleave');
  const mouse = pointer(stage).move(160, 160);
  expect(log.splice(0)).toEqual(['outer pointerenter', 'inner pointerenter']);
  mouse.move(450, 150);
  expect(log.splice(0)).toEqual(['inner pointerleave', 'outer pointerleave', 'other pointerenter']);
  stage.inject({ type: 'pointerleave', stageX: 450, stageY: 150 });
  expect(log).toEqual(['other pointerleave']);
});

test('each finger enters and leaves by itself', async () => {
  const { stage, inner, other } = await scene();
  const log = [];
  for (const actor of [inner, other]) {
    for (const type of ['pointerenter', 'pointerleave'])
      actor.on(type, (e) => log.push([e.pointerId, type, actor.name]));
  }
  const first = finger(stage, 5).down(160, 160);
  finger(stage, 6).down(450, 150).cancel();
  first.move(450, 150).up();
  expect(log.map((entry) => entry.join(' '))).toEqual([
    '5 pointerenter inner',
    '6 pointerenter other',
    '6 pointerleave other',
    '5 pointerleave inner',
    '5 pointerenter other',
    '5 pointerleave other',
  ]);
});

test('an actor that stops being reactive or is hidden under a still pointer is left', async () => {
  const { stage, outer, inner } = await scene();
  pointer(stage).move(160, 160);
  const log = record([outer, inner], 'pointerenter pointerleave');
  stage.tick();
  inner.reactive = false;
  stage.tick();
  outer.visible = false;
  stage.tick();
  expect(log).toEqual(['outer pointerenter', 'inner pointerenter', 'inner pointerleave', 'outer pointerleave']);
});

test('moves are merged into one a frame, and never overtaken by a press', async () => {
  const { stage } = await scene();
  const log = [];
  for (const type of ['pointermove', 'pointerdown']) stage.on(type, (event) => log.push(`${type} ${event.stageX}`));
  const move = (stageX) => stage.inject({ type: 'pointermove', stageX, stageY: 1 });
  for (const x of [1, 2, 3]) move(x);
  stage.tick();
  for (const x of [4, 5]) move(x);
  pointer(stage).down(6, 1);
  stage.mergeMotion = false;
  for (const x of [7, 8]) move(x);
  expect(log).toEqual(['pointermove 3', 'pointermove 5', 'pointerdown 6', 'pointermove 7', 'pointermove 8']);
});

test('without motion events, moves go to the stage and nothing is entered, by mouse or touch', async () => {
  const { stage, inner } = await scene();
  const log = record([inner, stage], 'pointerenter pointerleave pointermove pointerdown');
  stage.motionEvents = false;
  pointer(stage).move(160, 160);
  finger(stage, 2).down(160, 160).move(165, 160).up();
  expect(log).toEqual(['stage pointermove', 'inner pointerdown', 'stage pointerdown', 'stage pointermove']);
});

test('presses close in time and place are counted', async () => {
  const { stage } = await scene();
  const counts = [];
  stage.on('pointerup', (event) => counts.push(event.clickCount));
  const mouse = pointer(stage);
  for (const [wait, x] of [
    [0, 10],
    [100, 12],
    [100, 12],
    [500, 12],
    [100, 40],
  ]) {
    stage.tick(wait);
    mouse.down(x, 10).up();
  }
  expect(counts).toEqual([1, 2, 3, 1, 1]);
});

test('a grab of one pointer lasts until its release, and a grab of all until it is let go', async () => {
  const { stage, inner, other } = await scene();
  const log = record([inner, other], 'pointermove pointerup');
  inner.on('pointerdown', (event) => inner.grabPointer(event.pointerId));
  const mouse = pointer(stage).down(160, 160).move(450, 150).up().move(451, 150);
  expect(log.splice(0)).toEqual(['inner pointermove', 'inner pointerup', 'other pointermove']);
  const letGo = inner.grabPointer();
  mouse.down(450, 150).up();
  letGo();
  inner.grabPointer();
  inner.destroy();
  mouse.down(450, 150).up();
  expect(log).toEqual(['inner pointerup', 'other pointerup']);
});

test('a blur cancels presses at the actors that were pressed, and releases keys', async () => {
  const { stage, inner } = await scene();
  const log = record(inner, 'pointercancel', record(stage, 'keyup'));
  pointer(stage).down(160, 160).move(10, 10);
  stage.inject({ type: 'keydown', key: 'w' });
  stage.inject({ type: 'blur' });
  stage.inject({ type: 'blur' });
  expect(log.sort()).toEqual(['inner pointercancel', 'stage keyup']);
});

test.each(['pointerenter', 'pointermove', 'pointerdown', 'pointerup', 'pointerleave'])(
  'a %s listener may destroy its actor, an ancestor or the stage',
  async (type) => {
    for (const victim of ['inner', 'outer', 'stage']) {
      const actors = await scene();
      const { stage, inner } = actors;
      inner.on(type, () => actors[victim].destroy());
      const steps = [
        ['pointermove', 160],
        ['pointerdown', 160],
        ['pointerup', 160],
        ['pointermove', 5],
      ];
      for (const [step, at] of steps) {
        if (!stage.destroyed) stage.inject({ type: step, stageX: at, stageY: at });
        if (!stage.destroyed) stage.tick();
      }
      expect(actors[victim].destroyed).toBe(true);
    }
  },
);

test('hover is picked only when someone listens, and the pointer or the scene has changed', async () => {
  const { stage, inner } = await scene();
  const picks = vi.spyOn(stage, 'actorAt');
  inner.on('pointerdown', () => {});
  const mouse = pointer(stage).move(160, 160);
  expect(picks).toHaveBeenCalledTimes(0);
  inner.on('pointerenter', () => {});
  mouse.move(161, 160);
  picks.mockClear();
  stage.tick(16);
  expect(picks).toHaveBeenCalledTimes(0);
  inner.x = 51;
  stage.tick(16);
  expect(picks).toHaveBeenCalledTimes(1);
});

test('an actor keeps no input state of its own, and a stage without listeners runs no input system', async () => {
  const stage = await headless();
  const plain = Object.keys(new Actor(stage));
  expect(Object.keys(new Actor(stage, { reactive: true }))).toEqual(plain);
  expect(Object.keys(stage.$world.resource(enabledSystems))).toEqual(['suggestCanvasSize']);
});

test('a bad record is refused with its field named, and listeners that inject for ever are stopped', async () => {
  const { stage } = await scene();
  expectRefusal(() => stage.inject({ type: 'pointerdwn' }), 'invalid-value', 'Did you mean "pointerdown"');
  expectRefusal(() => stage.inject({ type: 'pointerdown', stageX: 1 }), 'invalid-value', 'stageY');
  expectRefusal(
    () => stage.inject({ type: 'wheel', stageX: 1, stageY: 1, deltaY: Number.NaN }),
    'invalid-value',
    'deltaY',
  );
  expectRefusal(() => stage.inject({ type: 'keydown', key: 'a', shift: true }), 'unknown-property', '"shift"');
  stage.on('keydown', () => stage.inject({ type: 'keydown', key: 'a' }));
  stage.inject({ type: 'keydown', key: 'a' });
  expect(stage.errors.splice(0).map((error) => error.code)).toEqual(['limit']);
});

test('a headless stage supports nothing of a window', async () => {
  const stage = await headless({ title: 'Kept' });
  expect([stage.title, stage.supports('drawing'), stage.supports('cursor')]).toEqual(['Kept', false, false]);
  expectRefusal(() => stage.set({ fullscreen: true }), 'unsupported', "supports('fullscreen')");
  expectRefusal(() => stage.supports('tuch'), 'invalid-value', '"touch"');
});
