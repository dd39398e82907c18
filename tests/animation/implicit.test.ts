import { Actor, BindConstraint, BoxLayout, Timeline } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { record, sample, second } from './recording.ts';

test('with a transition set, assignments animate, reading gives the current value, and they remove themselves', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { transition: second, x: 20 });
  actor.set({ x: 120, visible: false, opacity: 1, constraints: [] });
  expect([actor.x, actor.visible, stage.stats.transitions]).toEqual([20, false, 1]);
  stage.tick(500);
  actor.x = 120;
  expect(sample(stage, [250], () => actor.x)).toEqual([95]);
  actor.x = 15;
  expect(sample(stage, [500, 500], () => [actor.x, actor.allocation.x])).toEqual([
    [55, 55],
    [15, 15],
  ]);
  expect([actor.getTransition('x'), stage.stats.transitions]).toEqual([null, 0]);
});

test('properties limits what animates', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0, transition: { ...second, properties: ['scale'] } });
  actor.set({ x: 10, scaleY: 3 });
  expect(sample(stage, [500], () => [actor.x, actor.scaleY])).toEqual([[10, 2]]);
  expectRefusal(() => actor.set({ x: 1, transition: { properties: ['opacty'] } }), 'unknown-property', '"opacity"');
  expectRefusal(() => actor.set({ x: 1, transition: { duration: -1 } }), 'invalid-value', 'duration');
  expect([actor.x, actor.transition.duration]).toEqual([10, 1000]);
});

test('saved easing states nest, and one of no duration stops a transition', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 0, y: 0, z: 0 });
  actor.saveEasingState(second);
  actor.set({ x: 100, z: 100 });
  actor.saveEasingState({ duration: 0 });
  actor.z = 1;
  actor.restoreEasingState();
  actor.y = 10;
  actor.restoreEasingState();
  actor.opacity = 0;
  expect(sample(stage, [500], () => [actor.x, actor.y, actor.z, actor.opacity])).toEqual([[50, 5, 1, 0]]);
  expectRefusal(() => actor.restoreEasingState(), 'invalid-value', 'saveEasingState');
});

async function row() {
  const stage = await headless();
  const box = new Actor(stage, { layout: new BoxLayout() });
  const [a, b, c] = [second, second, null].map((transition) => new Actor(box, { width: 100, height: 20, transition }));
  stage.tick(0);
  return { stage, box, a, b, c, xs: () => [a.x, b.x, c.x] };
}

test('children move to a new order by their own easing state, but not to their first box', async () => {
  const { stage, a, xs } = await row();
  expect([xs(), stage.stats.transitions]).toEqual([[0, 100, 200], 0]);
  a.raise();
  const log = record(a, ['transition-stopped']);
  expect(sample(stage, [0, 250, 750], xs)).toEqual([
    [0, 100, 100],
    [50, 75, 100],
    [200, 0, 100],
  ]);
  expect(log).toEqual(['transition-stopped allocation']);
});

test('a layout transition follows a user’s easing', async () => {
  const { stage, a } = await row();
  a.transition = { duration: 1000, easing: (t) => t * t };
  a.raise();
  expect(sample(stage, [0, 500, 500], () => a.x)).toEqual([0, 50, 200]);
});

test('a layout transition is retargeted by a new manager, and not restarted by a layout with the same result', async () => {
  const { stage, box, a, b } = await row();
  a.raise();
  sample(stage, [0, 500], () => box.queueRelayout());
  expect(sample(stage, [0, 250], () => a.x)).toEqual([100, 150]);
  box.layout = new BoxLayout({ orientation: 'vertical' });
  expect(sample(stage, [0, 500, 500], () => [a.x, a.y, Math.round(b.x)])).toEqual([
    [150, 0, 25],
    [75, 20, 0],
    [0, 40, 0],
  ]);
});

test('a size animates, with its own children laid out on the way and its constraints following', async () => {
  const stage = await headless();
  const box = new Actor(stage, { width: 200, height: 10, layout: new BoxLayout({ homogeneous: true }) });
  const [, half] = [0, 1].map(() => new Actor(box, { xExpand: true, transition: second, layout: new BoxLayout() }));
  const inner = new Actor(half, { xExpand: true });
  const shadow = new Actor(stage, { constraints: [new BindConstraint({ source: half, coordinate: 'x' })] });
  stage.tick(0);
  box.width = 400;
  expect(sample(stage, [0, 500, 500], () => [half.width, inner.width, shadow.x])).toEqual([
    [100, 100, 100],
    [150, 150, 150],
    [200, 200, 200],
  ]);
});

test('a layout transition that is stopped or turned off lands on its box, and a new or shown child takes its box at once', async () => {
  const { stage, box, a, b, xs } = await row();
  a.raise();
  sample(stage, [0, 500], xs);
  a.removeAllTransitions();
  b.transition = null;
  expect(sample(stage, [0, 100], xs)).toEqual([
    [200, 0, 100],
    [200, 0, 100],
  ]);
  a.visible = false;
  stage.tick(0);
  a.visible = true;
  const moved = new Actor(stage, { x: 500, width: 10, transition: second });
  stage.tick(0);
  box.addChild(moved);
  expect(sample(stage, [0], () => [a.allocation.x, moved.allocation.x, stage.stats.transitions])).toEqual([
    [200, 300, 0],
  ]);
});

test('the stage scales and pauses time for all', async () => {
  const stage = await headless({ timeScale: 0.5 });
  const actor = new Actor(stage, { x: 0 });
  actor.animate({ x: 100 }, second);
  expect(sample(stage, [400], () => actor.x)).toEqual([20]);
  stage.paused = true;
  expect([sample(stage, [400], () => actor.x), stage.$world.awake]).toEqual([[20], false]);
  stage.set({ paused: false, timeScale: 3 });
  expect(sample(stage, [100], () => actor.x)).toEqual([50]);
  expectRefusal(() => stage.set({ timeScale: -1 }), 'invalid-value', 'timeScale');
});

test('reduced motion skips to the end, but for essential transitions and bare timelines', async () => {
  const stage = await headless({ reducedMotion: true });
  const actor = new Actor(stage, { x: 0, y: 0 });
  const log = record(actor.animate({ x: 100 }, second));
  actor.animate({ opacity: 0 }, { repeat: Infinity, autoReverse: true });
  actor.animate({ y: 100 }, { ...second, essential: true });
  const timer = new Timeline(stage, second).play();
  stage.tick(100);
  expect([actor.x, actor.opacity, actor.y, timer.elapsed, stage.stats.transitions]).toEqual([100, 1, 10, 100, 2]);
  expect(log).toEqual(['started', 'completed 1', 'stopped true']);
});

test('a box that layout gave earlier in a frame does not undo a size whose transition ends in that frame', async () => {
  const stage = await headless();
  const actor = new Actor(stage);
  stage.tick(0);
  actor.set({ transition: { duration: 50 }, width: 10, height: 10, layout: new BoxLayout() });
  stage.tick(1000);
  stage.tick(1000);
  expect(actor.allocation).toEqual({ x: 0, y: 0, width: 10, height: 10 });
});
