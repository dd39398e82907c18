import { Actor, ScrollActor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { finger } from './devices.ts';

async function scene(props = {}, side = 'height') {
  const stage = await headless();
  const view = new ScrollActor(stage, { width: 200, height: 200, bounce: true, ...props });
  const content = new Actor(view, { width: 200, height: 200, [side]: 600 });
  const shown = () => content.localToStage(0, 0)[side === 'height' ? 'y' : 'x'];
  const frames = (count) => Array.from({ length: count }, () => stage.tick(16) ?? shown());
  return { stage, view, shown, frames };
}

test.each(['height', 'width'])(
  'content that is pulled past its start along the %s resists, and springs back',
  async (side) => {
    const { stage, view, shown, frames } = await scene({}, side);
    const at = (way) => (side === 'height' ? [50, way] : [way, 50]);
    const touch = finger(stage, 1)
      .down(...at(20))
      .move(...at(120));
    const pulled = shown();
    expect(pulled).toBeGreaterThan(20);
    expect(pulled).toBeLessThan(50);
    expect([view.scrollX, view.scrollY]).toEqual([0, 0]);
    // Going back undoes the pull before it scrolls.
    touch.move(...at(10));
    expect(shown()).toBeCloseTo(-10, 3);
    touch
      .move(...at(120))
      .move(...at(120), 500)
      .up();
    const way = frames(60);
    expect(way).toEqual(way.toSorted((a, b) => b - a));
    expect(way.at(-1)).toBe(0);
  },
);

test('a fling overshoots the end by a part of the view, and comes to rest there', async () => {
  const { stage, view, frames } = await scene({ scrollY: 200 });
  finger(stage, 1).down(50, 190).move(50, 130).move(50, 70).move(50, 10).up();
  const way = frames(80);
  expect(Math.min(...way)).toBeLessThan(-405);
  expect(Math.min(...way)).toBeGreaterThan(-431);
  expect([way.at(-1), view.scrollY]).toEqual([-400, 400]);
});

test('at its end, a bouncing view leaves the drag to a view around it', async () => {
  const { stage, view } = await scene();
  const outer = new ScrollActor(stage, { width: 200, height: 150, scrollY: 40 });
  outer.addChild(view);
  finger(stage, 1).down(50, 20).move(50, 50);
  expect([outer.scrollY, view.childTransform?.[13] ?? 0]).toEqual([10, 0]);
});

test('virtual content gives the range, and leaves the children in place', async () => {
  const { stage, view, shown } = await scene({ virtualHeight: 4e9, scrollY: 3e9 + 0.25 });
  stage.tick(0);
  expect([view.maxScrollY, view.scrollY, shown()]).toEqual([4e9 - 200, 3e9 + 0.25, 0]);
  view.scrollTo(new Actor(view, { y: 230, width: 10, height: 20 }));
  expect(view.scrollY).toBe(3e9 + 50.25);
});
