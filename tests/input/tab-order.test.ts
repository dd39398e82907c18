import fc from 'fast-check';
import { Actor } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { headless } from '../headless.ts';

const inTreeOrder = (actor) => [actor, ...actor.children.flatMap(inTreeOrder)];

test('in any tree, the tab order is positive indices first and then tree order, forward and backward', async () => {
  const stage = await headless();
  const props = fc.record({
    focusable: fc.boolean(),
    visible: fc.constantFrom(true, true, true, false),
    tabIndex: fc.constantFrom(0, 0, 0, -1, 1, 2),
  });
  const trees = fc.array(fc.tuple(fc.nat(), fc.nat(), props), { maxLength: 30, size: 'max' });
  for (const tree of fc.sample(trees, { numRuns: 100, seed: 1 })) {
    const actors = [new Actor(stage)];
    for (const [parent, , each] of tree) actors.push(new Actor(actors[parent % actors.length], each));
    for (const [index, [, newParent]] of tree.entries()) {
      const [actor, parent] = [actors[index + 1], actors[newParent % actors.length]];
      if (!actor.contains(parent)) parent.addChild(actor, 0);
    }
    const expected = inTreeOrder(stage)
      .filter(({ focusable, mapped, tabIndex }) => focusable && mapped && tabIndex >= 0)
      .sort((a, b) => (a.tabIndex || 99) - (b.tabIndex || 99))
      .map(({ entity }) => entity);
    const walk = (direction) => {
      const visited = [];
      stage.keyFocus = null;
      while (stage.moveFocus(direction)) visited.push(stage.keyFocus.entity);
      return visited;
    };
    expect([walk('next'), walk('previous').reverse()]).toEqual([expected, expected]);
    actors[0].destroy();
  }
});

test('a step of the focus, and an edit that concerns no scope, look at no other control or scope', async () => {
  const stage = await headless();
  const buttons = Array.from({ length: 100 }, () => new Actor(stage, { role: 'button' }));
  const dialog = new Actor(stage, { visible: false, focusScope: true });
  const reads = [vi.spyOn(buttons[50], 'accessibleState', 'get'), vi.spyOn(dialog, 'mapped', 'get')];
  buttons[0].focus();
  stage.moveFocus('next');
  buttons[2].visible = false;
  buttons[3].destroy();
  expect([stage.keyFocus, ...reads.map((read) => read.mock.calls.length)]).toEqual([buttons[1], 0, 0]);
});
