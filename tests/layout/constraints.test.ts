import {
  Actor,
  AlignConstraint,
  BindConstraint,
  BoxLayout,
  Constraint,
  FlowLayout,
  PathConstraint,
  SnapConstraint,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { boxOf, SquareBelow } from './extensions.ts';

const square = { width: 10, height: 10 };
const follow = (source, props = {}) => new BindConstraint({ source, coordinate: 'position', ...props });

async function pair() {
  const stage = await headless();
  return [
    new Actor(stage, { name: 'a', ...square }),
    new Actor(stage, { name: 'b', x: 100, y: 50, width: 40, height: 20 }),
  ];
}

test('an actor follows its source in the frame in which that moves', async () => {
  const [actor, source] = await pair();
  actor.addConstraint(new AlignConstraint({ source, axis: 'both', factor: 0.5 }));
  const heard = [];
  actor.on('notify:x', (x) => heard.push(x));
  source.animate({ x: 200 }, { duration: 100, easing: 'linear' });
  actor.stage.tick(50);
  expect([heard, boxOf(actor)]).toEqual([[165], [165, 55, 10, 10]]);
});

test('two snaps stretch an actor, whose children are arranged in the result', async () => {
  const [actor, source] = await pair();
  const child = new Actor(actor.set({ layout: new BoxLayout() }), { xExpand: true });
  actor.constraints = [
    new SnapConstraint({ source, fromEdge: 'left', toEdge: 'right', offset: '1em' }),
    new SnapConstraint({ source: actor.stage, fromEdge: 'right', toEdge: 'right', offset: -4 }),
  ];
  expect([boxOf(actor), child.width, actor.preferredWidth().natural]).toEqual([[156, 0, 480, 10], 480, 10]);
  actor.stage.fontSize = 10;
  expect([actor.x, child.width]).toEqual([150, 486]);
});

test('a source anywhere in the tree is converted through allocations', async () => {
  const stage = await headless();
  const [left, right] = [new Actor(stage, { x: 10, y: 20 }), new Actor(stage, { x: 300, y: 5 })];
  const source = new Actor(right, { x: 1, y: 2 });
  new Actor(source, { width: 30, height: 40 });
  const actor = new Actor(left, { constraints: [follow(source, { coordinate: 'all' })] });
  expect(boxOf(actor)).toEqual([291, -13, 30, 40]);
  left.x = 0;
  right.y = 25;
  source.firstChild.x = 3;
  expect(boxOf(actor)).toEqual([301, 7, 33, 40]);
});

test('a chain of 20,000 is solved at once, against the order of the children', async () => {
  const stage = await headless();
  const chain = Array.from({ length: 20_000 }, () => new Actor(stage, square));
  for (let i = 1; i < chain.length; i++) chain[i - 1].addConstraint(follow(chain[i], { offset: 1 }));
  chain.at(-1).x = 6;
  expect(chain[0].x).toBe(20_005);
  expectRefusal(() => chain.at(-1).addConstraint(follow(chain[0])), 'cycle', '19989 more');
});

test('a constraint is found by its name, disabled and removed', async () => {
  const [actor, source] = await pair();
  const constraint = actor.addConstraint(follow(source, { name: 'pin' }));
  expect([actor.getConstraint('pin'), constraint.actor, actor.x]).toEqual([constraint, actor, 100]);
  constraint.enabled = false;
  expect(actor.x).toBe(0);
  constraint.set({ enabled: true, offset: 5 });
  expect(actor.x).toBe(105);
  actor.removeConstraint('pin');
  expect([actor.constraints, constraint.actor, actor.x]).toEqual([[], null, 0]);
  expect(new Actor(actor.stage, { constraints: [constraint] }).x).toBe(105);
});

test('a source that is destroyed leaves its constraint idle, also once its id is reused', async () => {
  const [actor, source] = await pair();
  const constraint = actor.set({ x: 3 }).addConstraint(follow(source));
  actor.stage.tick();
  source.destroy();
  const heir = new Actor(actor.stage, { x: 77 });
  expect([heir.entity, constraint.source, actor.allocation.x]).toEqual([source.entity, null, 3]);
  constraint.source = heir;
  expect(actor.allocation.x).toBe(77);
  expectRefusal(() => constraint.set({ source }), 'destroyed');
});

test('a cycle is refused however it would be made, and the error names its members', async () => {
  const [a, b] = await pair();
  const c = new Actor(a.stage, { name: 'c' });
  a.addConstraint(follow(b));
  b.addConstraint(follow(c));
  const spare = c.addConstraint(follow(a, { enabled: false }));
  const loop = 'Actor "c" → Actor "a" → Actor "b" → Actor "c"';
  expectRefusal(() => c.addConstraint(follow(a)), 'cycle', loop);
  expectRefusal(() => spare.set({ enabled: true }), 'cycle', loop);
  expectRefusal(() => Object.assign(c.addConstraint(follow(null)), { source: a }), 'cycle', loop);
  expectRefusal(() => a.addChild(c), 'cycle', loop);
  expectRefusal(() => c.addConstraint(follow(c)), 'cycle');
  expectRefusal(() => c.addConstraint(follow(new Actor(c))), 'cycle');
  expect([spare.enabled, c.parent, c.constraints.length]).toEqual([false, a.stage, 2]);
  spare.set({ enabled: true, source: new Actor(a.stage, { x: 9 }) });
  expect(a.x).toBe(9);
});

test('a constraint serves one actor, and takes sources from its own stage', async () => {
  const [actor, source] = await pair();
  const constraint = actor.addConstraint(follow(null));
  const stranger = await headless();
  expectRefusal(() => source.addConstraint(constraint), 'in-use', 'Actor "a"');
  expectRefusal(() => constraint.set({ source: stranger }), 'wrong-stage');
  expectRefusal(() => source.addConstraint(follow(stranger)), 'wrong-stage');
  expectRefusal(() => source.addConstraint({}), 'invalid-value', 'a list of different constraints');
  actor.destroy();
  expect(source.addConstraint(constraint).actor).toBe(source);
});

test("a path constraint puts the slot's origin at a fraction of the path's length", async () => {
  const [actor] = await pair();
  const constraint = actor.addConstraint(new PathConstraint({ path: 'M 10 10 h 30 V 80', offset: 0.5 }));
  expect(boxOf(actor)).toEqual([40, 30, 10, 10]);
  constraint.path = 'M 0 100 A 100 100 0 0 1 200 100';
  expect(actor.x).toBeCloseTo(100, 0);
  expect(actor.y).toBeCloseTo(0, 0);
  constraint.offset = 1;
  expect(actor.x).toBeCloseTo(200, 1);
  constraint.path = 'M 5 6';
  expect(boxOf(actor)).toEqual([5, 6, 10, 10]);
  for (const path of ['circle', 'L 1 1', 'M 0 0 L 5', 'M 0 0 L 1e999 0', 7])
    expectRefusal(() => constraint.set({ path }), 'invalid-value', 'SVG path data');
});

test('a custom constraint changes the slot and the request', async () => {
  const [, source] = await pair();
  const column = new Actor(source.stage, { y: 5, layout: new BoxLayout({ orientation: 'vertical' }) });
  const actor = new Actor(column, { naturalWidth: 30, constraints: [new SquareBelow({ sources: [source] })] });
  expect([boxOf(actor), column.height]).toEqual([[0, 65, 30, 30], 30]);
  source.height = 25;
  expect(actor.y).toBe(70);
  source.destroy();
  expect([boxOf(actor), column.height]).toEqual([[0, 0, 30, 0], 0]);
});

test('a manager that changes the first axis changes an adjusted request, even at a set size', async () => {
  const [actor, source] = await pair();
  actor.set({ width: 30, constraints: [new SquareBelow({ sources: [source] })] });
  expect(actor.allocation.height).toBe(30);
  expect(actor.set({ layout: new FlowLayout({ orientation: 'vertical' }) }).allocation.height).toBe(10);
});

test("a request that is made from a source's size follows it", async () => {
  class AsWide extends Constraint {
    adjustRequest(_actor, axis, request) {
      return axis === 'x' ? { min: 0, natural: this.sources[0].allocation.width } : request;
    }
  }
  const [actor, source] = await pair();
  actor.addConstraint(new AsWide({ sources: [source] }));
  expect(actor.allocation.width).toBe(40);
  source.width = 60;
  expect(actor.allocation.width).toBe(60);
});

test('a custom constraint is applied only after a change, and may fail or destroy its actor', async () => {
  let [calls, act] = [0, (_actor, slot) => ({ ...slot, x: 8 })];
  class Custom extends Constraint {
    constrain(actor, slot) {
      calls++;
      return act(actor, slot);
    }
  }
  const [actor, other] = await pair();
  const constraint = actor.addConstraint(new Custom());
  expect([actor.x, boxOf(other.set({ x: 1 }))[0], calls]).toEqual([8, 1, 1]);
  act = () => null;
  constraint.queueRelayout();
  expect(boxOf(actor)).toEqual([0, 0, 10, 10]);
  expect(other.stage.errors.splice(0)[0].message).toContain('Custom of Actor "a": a slot must be');
  act = (self, slot) => self.destroy() ?? slot;
  constraint.queueRelayout();
  other.stage.tick();
  expect([actor.destroyed, other.allocation.x]).toEqual([true, 1]);
});
