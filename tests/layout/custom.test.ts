import {
  Actor,
  BinLayout,
  BoxLayout,
  Clone,
  defineProperties,
  FlowLayout,
  GridLayout,
  integerType,
  LayoutManager,
  Placement,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { contentSize, setMeasurer, setScrolling } from '../../systems/layout/index.ts';
import { expectRefusal, headless } from '../headless.ts';
import { boxesIn, boxOf, RadialLayout, Words } from './extensions.ts';

const square = { width: 10, height: 10 };

/** An actor of 10 × 10 that does something when it is first measured. */
function meddler(parent, act) {
  let done = false;
  class Meddler extends Actor {
    measure() {
      if (!done) {
        done = true;
        act(this);
      }
      return { min: 10, natural: 10 };
    }
  }
  return new Meddler(parent);
}

test('a radial layout nests inside a box, and holds one', async () => {
  const row = new Actor(await headless(), { layout: new BoxLayout() });
  new Actor(row, square);
  const dial = new Actor(row, { layout: new RadialLayout({ radius: '2em' }) });
  const inner = new Actor(dial, { layout: new BoxLayout() });
  for (const parent of [inner, inner, dial, dial, dial]) new Actor(parent, square);
  new Actor(dial, { ...square, visible: false });
  expect(boxOf(dial)).toEqual([10, 0, 84, 74]);
  expect(boxesIn(dial).slice(0, 4)).toEqual([
    [64, 32, 20, 10],
    [37, 64, 10, 10],
    [5, 32, 10, 10],
    [37, 0, 10, 10],
  ]);
  expect(boxOf(inner.lastChild)).toEqual([10, 0, 10, 10]);

  inner.placement.reach = 0;
  expect(boxOf(inner)).toEqual([32, 32, 20, 10]);
  row.stage.fontSize = 10;
  expect(row.width).toBe(70);
  dial.layout.radius = 100;
  expect(row.width).toBe(230);
});

test('a container keeps its own properties for each child, beside its manager', async () => {
  class Seat extends Placement {
    static {
      defineProperties(Seat, { number: { type: integerType(), initial: 0 } });
    }
  }
  class Hall extends Actor {
    createChildProperties(child) {
      return new Seat(child);
    }
  }
  const hall = new Hall(await headless());
  const guest = new Actor(hall, { childProperties: { number: 4 } });
  const heard = [];
  guest.childProperties.on('notify:number', (number) => heard.push(number));
  hall.layout = new GridLayout();
  guest.childProperties.number++;
  expect(heard).toEqual([5]);
  expect(hall.stage.addChild(guest).childProperties).toBe(null);
  expectRefusal(() => guest.set({ childProperties: { number: 1 } }), 'invalid-value', 'childProperties');
});

test("content that wraps changes its parent's size in the same frame", async () => {
  const column = new Actor(await headless(), { layout: new BoxLayout({ orientation: 'vertical' }), width: 40 });
  const words = new Words(column, { count: 4 });
  const below = new Actor(column, square);
  column.stage.tick();
  const heard = [];
  below.on('notify:y', (y) => heard.push(y));
  words.count = 9;
  column.stage.tick();
  expect([heard, column.height]).toEqual([[30], 40]);
});

test("a content's measurer answers unless the actor has a manager", async () => {
  const actor = new Actor(await headless());
  setMeasurer(actor.$world, actor.entity, () => ({ min: 0, natural: 25 }));
  expect(actor.width).toBe(25);
  expect(actor.set({ layout: new BinLayout() }).width).toBe(0);
  expect(actor.set({ layout: null }).width).toBe(25);
  setMeasurer(actor.$world, actor.entity, null);
  expect(actor.width).toBe(0);
});

test("a clone follows its hidden source's request", async () => {
  const stage = await headless();
  const source = new Actor(stage, { visible: false });
  const part = new Actor(source, square);
  const follower = new Clone(stage, { source });
  expect(follower.width).toBe(10);
  part.x = 5;
  expect(follower.width).toBe(15);
  source.destroy();
  expect(follower.width).toBe(0);
});

test('a scrolling actor asks for no minimum, and arranges its children at their natural length', async () => {
  const list = new Actor(await headless(), {
    layout: new BoxLayout({ orientation: 'vertical' }),
    naturalHeight: 15,
    width: 20,
  });
  setScrolling(list.$world, list.entity, false, true);
  const rows = [new Actor(list, { naturalHeight: 30 }), new Words(list, { count: 4 })];
  expect(list.preferredHeight()).toEqual({ min: 0, natural: 15 });
  expect([contentSize(list.$world, list.entity), rows[1].y]).toEqual([{ width: 20, height: 50 }, 30]);
  rows[1].count = 6;
  expect(contentSize(list.$world, list.entity).height).toBe(60);
});

test.each([
  ['throws', () => JSON.parse('{'), 'JSON'],
  ['answers with no number', () => ({ min: 0, natural: Number.NaN }), 'finite numbers'],
  ['asks for its own answer', (actor) => actor.preferredWidth() && undefined, 'asks for its own size'],
])('a measure that %s is reported, and counts as 0', async (_, answer, message) => {
  class Broken extends Actor {
    measure(axis) {
      return axis === 'x' ? answer(this) : { min: 0, natural: 0 };
    }
  }
  const row = new Actor(await headless(), { layout: new BoxLayout() });
  new Broken(row);
  expect(boxOf(new Actor(row, square))).toEqual([0, 0, 10, 10]);
  expect(row.stage.errors.splice(0)[0].message).toContain(message);
});

test.each([
  [[], 'a list of 1 slots'],
  [[{ x: 0, y: 0, width: Infinity, height: 1 }], 'finite numbers'],
])('a manager that returns the slots %j is reported', async (slots, message) => {
  class Broken extends LayoutManager {
    arrange() {
      return slots;
    }
  }
  const parent = new Actor(await headless(), { layout: new Broken() });
  expect(boxOf(new Actor(parent, square))).toEqual([0, 0, 0, 0]);
  expect(parent.stage.errors.splice(0)[0].message).toContain(message);
});

const meddling = {
  'destroys a later sibling': [(self) => self.nextSibling.destroy(), 2],
  'destroys an earlier sibling': [(self) => self.previousSibling.destroy(), 2],
  'destroys itself': [(self) => self.destroy(), 2],
  'moves a sibling away': [(self) => self.stage.addChild(self.nextSibling), 2],
  'adds a sibling': [(self) => new Actor(self.parent, square), 4],
  'grows the memory': [(self) => Array.from({ length: 3000 }, () => new Actor(self.world, { margin: 1 })), 3],
  'reads allocations and runs a frame': [(self) => boxOf(self.parent) && self.stage.tick(), 3],
};

test.each(Object.keys(meddling))('layout is right after a measure that %s', async (name) => {
  const [act, count] = meddling[name];
  for (const Layout of [BoxLayout, GridLayout, FlowLayout]) {
    const row = new Actor(await headless(), { layout: new Layout() });
    new Actor(row, square);
    meddler(row, act);
    new Actor(row, square);
    expect(row.width).toBe(10 * count);
    expect(boxesIn(row)).toEqual(Array.from({ length: count }, (_, index) => [10 * index, 0, 10, 10]));
  }
});

test('a measure may destroy its container, or the stage', async () => {
  const stage = await headless();
  const row = new Actor(stage, { layout: new RadialLayout() });
  meddler(new Actor(row, { layout: new GridLayout() }), (self) => self.parent.destroy());
  stage.tick();
  stage.errors.length = 0;
  expect([row.children, row.width]).toEqual([[], 100]);
  meddler(new Actor(stage, { layout: new BoxLayout() }), () => stage.destroy());
  stage.tick();
  expect(stage.destroyed).toBe(true);
});

test('a measure that always asks for another layout does not hang the frame', async () => {
  class Restless extends Actor {
    measure() {
      this.queueRelayout();
      return { min: 7, natural: 7 };
    }
  }
  expect(new Restless(await headless()).width).toBe(7);
});

test('managers nest as deep as the tree may be', async () => {
  const layouts = [
    new BoxLayout(),
    new GridLayout(),
    new RadialLayout({ radius: 0 }),
    new FlowLayout(),
    new BinLayout(),
    null,
  ];
  const stage = await headless();
  let parent = stage;
  for (let depth = 1; depth < 256; depth++) parent = new Actor(parent, { layout: layouts[depth % layouts.length] });
  new Words(parent, { count: 3 });
  expect(boxOf(stage.firstChild)).toEqual([0, 0, 30, 10]);
});
