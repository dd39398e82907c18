import { Actor, BindConstraint, BoxLayout, ClickAction, ScrollActor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { finger, press, record } from './devices.ts';

/** A view of 200 × 200 on rows of 50 that could shrink to 10. */
function list(parent, count, props = {}) {
  const layout = new BoxLayout({ orientation: 'vertical' });
  const view = new ScrollActor(parent, { width: 200, height: 200, layout, ...props });
  const row = { width: 200, minHeight: 10, naturalHeight: 50, role: 'button', reactive: true };
  return { view, rows: Array.from({ length: count }, (_, index) => new Actor(view, { name: `${index}`, ...row })) };
}

const wheel = (stage, deltaY) => stage.inject({ type: 'wheel', stageX: 20, stageY: 20, deltaY });

test('children keep their natural size, and scrolling shifts them without changing their allocations', async () => {
  const stage = await headless();
  const { view, rows } = list(stage, 20, { scrollY: 120 });
  stage.tick();
  expect([view.maxScrollX, view.maxScrollY, view.scrollY]).toEqual([0, 800, 120]);
  expect([rows[3].allocation.y, rows[3].allocation.height, stage.actorAt(5, 35)]).toEqual([150, 50, rows[3]]);
  expect(stage.actorAt(5, 250)).toBe(stage);
});

test('the offset stays in range, also when the content shrinks', async () => {
  const stage = await headless();
  const { view, rows } = list(stage, 20);
  const seen = [];
  view.on('notify:scrollY', (y) => seen.push(y));
  view.scrollY = 5000;
  for (const row of rows.slice(6)) row.destroy();
  stage.tick();
  expect([seen, stage.actorAt(5, 5)]).toEqual([[800, 100], rows[2]]);
  view.scrollMode = 'horizontal';
  expect(view.scrollY).toBe(0);
});

test('the wheel scrolls the innermost view that can move, and then leaves it to the page', async () => {
  const stage = await headless();
  const outer = list(stage, 1).view;
  const inner = list(outer, 5).view;
  inner.lower();
  expect([wheel(stage, -10), wheel(stage, 80), inner.scrollY, outer.scrollY]).toEqual([false, true, 50, 0]);
  expect([wheel(stage, 80), outer.scrollY, wheel(stage, 80)]).toEqual([true, 50, false]);
});

test('a fling coasts, and a press catches it without clicking', async () => {
  const stage = await headless();
  const { view, rows } = list(stage, 100);
  const log = record(
    rows.map((row) => row.addAction(new ClickAction())),
    'clicked',
    record(view.pan, 'pan-stopped'),
  );
  finger(stage, 1).down(20, 140).move(20, 120).move(20, 110).up();
  expect(view.scrollY).toBeCloseTo(30);
  stage.tick(100);
  const caught = view.scrollY;
  finger(stage, 2).down(20, 100).up();
  stage.tick(100);
  expect([caught > 100, view.scrollY, log.splice(0)]).toEqual([true, caught, ['pan-stopped']]);
  finger(stage, 3).down(20, 100).up();
  expect(log).toEqual(['clicked']);
});

test('a drag goes to the outer view when the inner one is at its end', async () => {
  const stage = await headless();
  const outer = list(stage, 4).view;
  const inner = list(outer, 5, { scrollY: 50 }).view;
  inner.lower();
  finger(stage, 1).down(20, 150).move(20, 120);
  expect([inner.scrollY, outer.scrollY]).toEqual([50, expect.closeTo(30)]);
});

test('scrollTo goes to a point, or just far enough to show an actor, at once or over time', async () => {
  const stage = await headless();
  const { view, rows } = list(stage, 20);
  const after = (target) => view.scrollTo(target) && Math.round(view.scrollY);
  expect([after({ x: 0, y: 75 }), after(rows[3]), after(rows[10]), after(rows[2])]).toEqual([75, 75, 350, 100]);
  const transition = view.scrollTo([0, 300], { duration: 100, easing: 'linear' });
  stage.tick(50);
  expect(view.scrollY).toBeCloseTo(200);
  wheel(stage, 10);
  stage.tick(50);
  expect([view.scrollY, await transition.finished]).toEqual([expect.closeTo(210), false]);
  expectRefusal(() => view.scrollTo(stage), 'not-a-child');
  expectRefusal(() => view.scrollTo('top'), 'invalid-value', 'scrollTo');
});

test('the focus is revealed through nested views, and keys scroll', async () => {
  const stage = await headless();
  const outer = list(stage, 4).view;
  const { view, rows } = list(outer, 10);
  rows[8].focus();
  expect([view.scrollY, outer.scrollY]).toEqual([expect.closeTo(250), expect.closeTo(200)]);
  press(stage, 'PageUp');
  expect([view.scrollY, outer.scrollY]).toEqual([expect.closeTo(75), expect.closeTo(200)]);
  view.set({ focusable: true }).focus();
  press(stage, 'End');
  press(stage, 'ArrowUp');
  expect([view.scrollY, stage.keyFocus]).toEqual([260, view]);
});

test('a constraint follows its source across the edge of a view that scrolls, in the same frame', async () => {
  const stage = await headless();
  const { view, rows } = list(stage, 20, { y: 30 });
  const follower = (parent, source) =>
    new Actor(parent, { ignoreLayout: true, constraints: [new BindConstraint({ source, coordinate: 'y' })] });
  const followers = [follower(stage, rows[3]), follower(view, rows[3]), follower(view, new Actor(stage, { y: 40 }))];
  const tops = () => followers.map(({ entity }) => stage.$world.Allocation.y[entity]);
  stage.tick();
  expect(tops()).toEqual([180, 150, 10]);
  view.scrollTo([0, 200], { duration: 100, easing: 'linear' });
  stage.tick(50);
  expect(tops()).toEqual([80, 150, 110]);
});

test('a right-to-left view starts at the right, and stays there until it is scrolled away', async () => {
  const stage = await headless({ textDirection: 'rtl' });
  const view = new ScrollActor(stage, { width: 200, height: 50, layout: new BoxLayout() });
  const add = () => new Actor(view, { width: 150, height: 50 });
  const first = add();
  const read = () => {
    stage.tick();
    return [view.scrollX, first.stageVertices()[1].x];
  };
  expect(read()).toEqual([0, 200]);
  add();
  expect(read()).toEqual([100, 200]);
  add();
  expect(read()).toEqual([250, 200]);
  stage.textDirection = 'ltr';
  expect(read()).toEqual([0, 150]);
  stage.textDirection = 'rtl';
  view.scrollX = 0;
  expect(read()).toEqual([0, 450]);
});
