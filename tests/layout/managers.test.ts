import {
  Actor,
  BindConstraint,
  BinLayout,
  BoxLayout,
  FixedLayout,
  FlowLayout,
  GridLayout,
  TableLayout,
} from 'troupe-engine';
import { describe, expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { boxesIn, boxOf, Words } from './extensions.ts';

async function container(props, ...children) {
  const parent = new Actor(await headless(), props);
  for (const child of children) new Actor(parent, child);
  return parent;
}

const sized = (width, height, props = {}) => ({ width, height, ...props });
const xs = (parent) => parent.children.map((child) => child.allocation.x);
const widths = (parent) => parent.children.map((child) => child.allocation.width);

describe('where Clutter differs', () => {
  test('a child that does not expand is still aligned as it says', async () => {
    const box = await container({ layout: new BoxLayout(), height: 100 }, sized(20, 10, { yAlign: 'end' }));
    const bin = await container({ layout: new BinLayout(), ...sized(100, 100) }, sized(20, 10, { xAlign: 'start' }));
    expect([...boxesIn(box), ...boxesIn(bin)]).toEqual([
      [0, 90, 20, 10],
      [0, 45, 20, 10],
    ]);
  });

  test("a homogeneous box's children get their natural size", async () => {
    const box = await container(
      { layout: new BoxLayout({ homogeneous: true, spacing: 4 }) },
      { minWidth: 10, naturalWidth: 50 },
      { minWidth: 10, naturalWidth: 30 },
    );
    expect(box.preferredWidth()).toEqual({ min: 24, natural: 104 });
    expect([xs(box), widths(box)]).toEqual([
      [0, 64],
      [50, 30],
    ]);
  });

  test('a homogeneous grid does not count its empty rows', async () => {
    const layout = new GridLayout({ rowHomogeneous: true, rowSpacing: 5 });
    const grid = await container(
      { layout },
      sized(10, 20, { placement: { column: 0, row: 0 } }),
      sized(10, 30, { placement: { column: 0, row: 7 } }),
    );
    expect(boxesIn(grid)).toEqual([
      [0, 0, 10, 30],
      [0, 35, 10, 30],
    ]);
    expect(grid.height).toBe(65);
  });

  test("a grid line's natural size is never below its minimum", async () => {
    const grid = await container(
      { layout: new GridLayout() },
      sized(40, 10, { placement: { column: 0, row: 0, columnSpan: 2 } }),
      { minWidth: 20, naturalWidth: 60, placement: { column: 1, row: 1 } },
    );
    expect(grid.preferredWidth()).toEqual({ min: 40, natural: 70 });
  });

  test('a fixed layout does not count its hidden children', async () => {
    const fixed = await container(
      { layout: new FixedLayout() },
      sized(10, 10),
      sized(10, 10, { x: 90, visible: false }),
    );
    expect(fixed.width).toBe(10);
  });

  test("a bin's request includes a child's position", async () => {
    const bin = await container({ layout: new BinLayout() }, sized(20, 10, { x: 30 }));
    expect([boxOf(bin), ...boxesIn(bin)]).toEqual([
      [0, 0, 50, 10],
      [30, 0, 20, 10],
    ]);
  });

  test('a flow asks for one line, and for the minimums of the lines that it will have', async () => {
    const child = { width: 30, minHeight: 5, naturalHeight: 20 };
    const flow = await container({ layout: new FlowLayout({ columnSpacing: 2, rowSpacing: 3 }) }, child, child, child);
    expect(flow.preferredWidth()).toEqual({ min: 30, natural: 94 });
    expect(flow.preferredHeight()).toEqual({ min: 5, natural: 20 });
    expect(flow.preferredHeight(62)).toEqual({ min: 13, natural: 43 });
  });

  test('a flow of a set size still makes its lines as thick as their children', async () => {
    const flow = await container(
      { layout: new FlowLayout({ orientation: 'vertical' }), ...sized(200, 20) },
      sized(30, 20),
      sized(40, 20),
    );
    expect(boxesIn(flow)).toEqual([
      [0, 0, 30, 20],
      [30, 0, 40, 20],
    ]);
  });

  test.each([GridLayout, FlowLayout])('right-to-left mirrors a %o', async (Layout) => {
    const parent = await container(
      { layout: new Layout(), width: 100, textDirection: 'rtl' },
      sized(20, 10),
      sized(20, 10),
    );
    expect(xs(parent)).toEqual([80, 60]);
  });

  test('margins that are larger than the slot leave a room of 0', async () => {
    const bin = await container({ layout: new BinLayout({ xAlign: 'fill' }), width: 10 }, { margin: [0, 8] });
    expect(boxesIn(bin)).toEqual([[8, 0, 0, 0]]);
  });
});

describe('requests', () => {
  test('a size sets both parts, and natural is never below minimum', async () => {
    const actor = await container({ minWidth: 30, naturalWidth: 20 });
    expect(actor.preferredWidth()).toEqual({ min: 30, natural: 30 });
    expect(actor.set({ width: 5 }).preferredWidth()).toEqual({ min: 5, natural: 5 });
    expect(actor.set({ width: 'auto', minWidth: 'auto' }).preferredWidth()).toEqual({ min: 0, natural: 20 });
    expect([actor.minWidth, actor.naturalWidth]).toEqual(['auto', 20]);
  });

  test('margins are added to a request, and taken off its for-size', async () => {
    const words = new Words(await headless(), { count: 6, margin: [1, 2, 3, 8] });
    expect(words.preferredWidth()).toEqual({ min: 20, natural: 70 });
    expect(words.preferredHeight(40)).toEqual({ min: 24, natural: 24 });
    expect(words.preferredHeight(39)).toEqual({ min: 34, natural: 34 });
    expect(boxOf(words)).toEqual([8, 1, 60, 10]);
  });

  test('margin takes one to four lengths, as in CSS', async () => {
    const actor = await container({});
    const read = (margin) => actor.set({ margin }).margin;
    expect([5, [1, 2], [1, 2, 3], [1, 2, 3, '1em']].map(read)).toEqual([
      [5, 5, 5, 5],
      [1, 2, 1, 2],
      [1, 2, 3, 2],
      [1, 2, 3, 16],
    ]);
    for (const margin of [[], -1, [1, 2, 3, 4, 5], 'wide'])
      expectRefusal(() => read(margin), 'invalid-value', 'margin');
    expectRefusal(() => actor.preferredHeight(Number.NaN), 'invalid-value', 'forWidth');
  });

  test('width-for-height asks for the width at the height found', async () => {
    class Banner extends Actor {
      measure(axis, forSize) {
        const size = axis === 'y' ? 30 : 2 * (forSize ?? 0);
        return { min: 0, natural: size };
      }
    }
    const bin = await container({ layout: new BinLayout(), ...sized(100, 20) });
    expect(boxOf(new Banner(bin, { requestMode: 'width-for-height' }))).toEqual([30, 0, 40, 20]);
  });

  test('an actor expands if a visible child does, unless it says otherwise', async () => {
    const box = await container({ layout: new BoxLayout(), width: 100 }, sized(10, 10));
    const [holder] = box.children;
    const child = new Actor(holder, { xExpand: true });
    const widthAfter = (actor, props) => actor.set(props) && holder.allocation.width;
    expect([
      widthAfter(child, {}),
      widthAfter(child, { visible: false }),
      widthAfter(child, { visible: true }),
    ]).toEqual([100, 10, 100]);
    expect(widthAfter(holder, { xExpand: false })).toBe(10);
  });

  test('text direction is inherited, also from a new parent', async () => {
    const box = await container({ layout: new BoxLayout(), width: 100 }, sized(10, 10));
    new Actor(box.stage, { textDirection: 'rtl' }).addChild(box);
    expect(xs(box)).toEqual([90]);
    expect(xs(box.set({ textDirection: 'ltr' }))).toEqual([0]);
  });

  test('an actor that opts out keeps its own place and takes up no room', async () => {
    const box = await container(
      { layout: new BoxLayout() },
      sized(10, 10),
      sized(50, 50, { x: 3, ignoreLayout: true }),
      sized(10, 10),
    );
    expect([box.width, xs(box)]).toEqual([20, [0, 3, 10]]);
  });

  test('hidden actors and trees outside the stage are laid out at their natural size', async () => {
    const box = await container(
      { layout: new BoxLayout(), width: 99 },
      { visible: false, xExpand: true, layout: new BoxLayout({ spacing: 1 }) },
    );
    for (const parent of [box.firstChild, new Actor(box.world, { layout: new BoxLayout({ spacing: 1 }) })]) {
      for (const width of [10, 20]) new Actor(parent, sized(width, 5));
      expect([boxOf(parent), xs(parent)]).toEqual([
        [0, 0, 31, 5],
        [0, 11],
      ]);
    }
  });

  test.each([BinLayout, BoxLayout, FlowLayout, GridLayout])(
    'a %o of natural size never shaves a fraction off a child',
    async (Layout) => {
      const parent = await container({ layout: new Layout() });
      const words = new Words(parent, { xExpand: true });
      for (let count = 1; count < 60; count++) {
        words.set({ count, x: count * 0.37, margin: [0, 0.1, 0, count * 0.13] });
        expect(words.width).toBeGreaterThanOrEqual(10 * count);
        expect([words.height, parent.height]).toEqual([10, 10]);
      }
    },
  );

  test('a box of natural size gives fractional children their natural sizes', async () => {
    const sizes = [33.3, 0.1, 71.7, 12.9];
    const box = await container(
      { layout: new BoxLayout({ spacing: 0.7 }) },
      ...sizes.map((naturalWidth) => ({ naturalWidth })),
    );
    expect(widths(box)).toEqual(sizes);
  });
});

describe('managers at run time', () => {
  test('one manager serves many actors, and a change reaches them all', async () => {
    const layout = new BoxLayout();
    const boxes = [
      await container({ layout }, sized(10, 10), sized(10, 10)),
      await container({ layout }, sized(5, 5), sized(5, 5)),
    ];
    const heard = [];
    layout.on('layout-changed', (manager) => heard.push(manager));
    layout.on('notify:spacing', (spacing) => heard.push(spacing));
    layout.spacing = 4;
    layout.spacing = 4;
    expect(heard).toEqual([layout, 4]);
    expect(boxes.map(xs)).toEqual([
      [0, 14],
      [0, 9],
    ]);
    boxes[0].destroy();
    expect(xs(boxes[1].set({ layout: layout.set({ spacing: 1 }) }))).toEqual([0, 6]);
  });

  test('children return to their own positions when the manager goes', async () => {
    const parent = await container({ layout: new BoxLayout() }, sized(10, 10, { x: 40 }), sized(10, 10, { x: 7 }));
    expect(xs(parent)).toEqual([0, 10]);
    expect(xs(parent.set({ layout: null }))).toEqual([40, 7]);
  });

  test('layout notifies an unset x and width, once a frame', async () => {
    const box = await container({ layout: new BoxLayout(), width: 100 }, sized(10, 10), { xExpand: true });
    const heard = [];
    for (const signal of ['notify:x', 'notify:width', 'allocation-changed'])
      box.lastChild.on(signal, (value) => heard.push(value));
    box.firstChild.width = 20;
    box.firstChild.width = 30;
    box.stage.tick();
    box.stage.tick();
    expect(heard).toEqual([30, 70, { x: 30, y: 0, width: 70, height: 10 }]);
  });

  test("units follow the stage's font size and resolution", async () => {
    const box = await container(
      { layout: new BoxLayout({ spacing: '1em' }) },
      { minWidth: '72pt', marginLeft: '2em' },
      { naturalWidth: '2.54cm' },
    );
    expect([xs(box), widths(box)]).toEqual([
      [32, 144],
      [96, 96],
    ]);
    box.stage.set({ fontSize: 10, resolution: 200 });
    expect([xs(box), widths(box)]).toEqual([
      [20, 230],
      [200, 200],
    ]);
    box.firstChild.marginLeft = 3;
    box.stage.fontSize = 20;
    expect(xs(box)).toEqual([3, 223]);
  });

  test('a bad parameter is refused, and nothing changes', async () => {
    const layout = new BoxLayout({ spacing: 2 });
    expectRefusal(
      () => layout.set({ spacing: 5, orientation: 'verticle' }),
      'invalid-value',
      'BoxLayout',
      'Did you mean "vertical"',
    );
    expect(layout.spacing).toBe(2);
    expectRefusal(() => new FlowLayout({ rowSpacing: -1 }), 'invalid-value', 'rowSpacing');
    const actor = await container({});
    expectRefusal(() => actor.set({ layout: BoxLayout }), 'invalid-value', 'a layout manager');
  });
});

describe('placement', () => {
  test('children without a place follow the last one', async () => {
    const grid = await container(
      { layout: new GridLayout() },
      sized(10, 10),
      sized(10, 10, { placement: { column: 1, row: 1 } }),
      sized(10, 10),
    );
    expect(boxesIn(grid).map(([x, y]) => [x, y])).toEqual([
      [0, 0],
      [10, 10],
      [20, 10],
    ]);
    grid.layout.orientation = 'vertical';
    expect(boxOf(grid.lastChild)).toEqual([10, 20, 10, 10]);
  });

  test('a change is signalled and laid out', async () => {
    const grid = await container(
      { layout: new GridLayout() },
      sized(10, 10),
      sized(20, 10, { placement: { column: 1 } }),
    );
    const heard = [];
    grid.firstChild.placement.on('notify:column', (column) => heard.push(column));
    grid.layout.on('layout-changed', () => heard.push('layout'));
    grid.firstChild.placement.column = 2;
    expect([heard, xs(grid)]).toEqual([
      [2, 'layout'],
      [20, 0],
    ]);
  });

  test('it is dropped when the child leaves or the manager is swapped', async () => {
    const grid = await container({ layout: new GridLayout() }, { placement: { column: 3, rowSpan: 2 } });
    const child = grid.firstChild;
    const old = child.placement;
    grid.removeChild(child);
    expect(child.placement).toBe(null);
    expect(grid.addChild(child).placement).toMatchObject({ column: 'auto', rowSpan: 1 });
    child.placement = { column: 4 };
    grid.layout = new GridLayout();
    expect(child.placement.column).toBe('auto');
    expectRefusal(() => old.set({ column: 1 }), 'destroyed', 'dropped');
  });

  test('a place that cannot be kept is refused, and leaves no actor behind', async () => {
    const grid = await container({ layout: new GridLayout() });
    expectRefusal(() => new Actor(grid, { placement: { colum: 1 } }), 'unknown-property', 'Did you mean "column"');
    expectRefusal(() => new Actor(grid, { placement: { rowSpan: 1001 } }), 'invalid-value', 'from 1 to 1000');
    expectRefusal(() => new Actor(grid, { placement: { row: 1e6 } }), 'invalid-value', '100000');
    expectRefusal(() => new Actor(grid.stage, { placement: { row: 1 } }), 'invalid-value', 'grid or a table');
    expect(grid.stage.stats.actors).toBe(1);
  });

  test('a table appends exactly one row for −1, also after its last has gone', async () => {
    const table = await container({ layout: new TableLayout() }, { placement: { column: 0, row: 0, rowSpan: 2 } });
    const append = () => new Actor(table, { placement: { column: 0, row: -1 } });
    const rows = [append(), append()].map((child) => child.placement.row);
    table.lastChild.destroy();
    expect([...rows, append().placement.row]).toEqual([2, 3, 3]);
    table.lastChild.placement.row = 100_000;
    expectRefusal(append, 'limit', 'at most 100001 rows');
  });

  test("a table's placement expands, fills and aligns, unless the child says otherwise", async () => {
    const table = await container(
      { layout: new TableLayout(), width: 100 },
      sized(10, 10),
      sized(20, 10, { placement: { xExpand: true } }),
    );
    const child = table.lastChild;
    expect(boxOf(child)).toEqual([10, 0, 90, 10]);
    expect(boxOf(child.set({ placement: { xFill: false } }))).toEqual([45, 0, 20, 10]);
    expect(boxOf(child.set({ placement: { xAlign: 'end' } }))).toEqual([80, 0, 20, 10]);
    expect(boxOf(child.set({ xAlign: 'fill', xExpand: false }))).toEqual([10, 0, 20, 10]);
  });
});

test("a manager's spacing, a margin and a constraint's offset animate", async () => {
  const box = await container({ layout: new BoxLayout() }, sized(10, 10), sized(10, 10));
  const bind = new BindConstraint({ source: box.lastChild });
  const follower = new Actor(box.stage, { constraints: [bind] });
  const timing = { duration: 100, easing: 'linear' };
  box.layout.animate({ spacing: '1em' }, timing);
  box.firstChild.animate({ marginLeft: 4 }, timing);
  bind.animate({ offset: 10 }, timing);
  box.stage.tick(50);
  expect([xs(box), follower.x]).toEqual([[2, 20], 25]);
});
