import { Actor, defineProperties, GridLayout, integerType, LayoutManager, loadScript, Placement } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { headless } from '../headless.ts';
import { actor, expectRefused } from './refusal.ts';

const leaf = (id, keys) => actor(id, { width: 10, height: 10, ...keys });
const edges = ({ allocation: { x, y, width, height } }) => [x, y, x + width, y + height];
const inside = (type, manager, children) =>
  actor('root', { width: 100, height: 60, 'layout-manager': { type: `Clutter${type}Layout`, ...manager }, children });

// The boxes and bins are as Clutter 1.26 gave them.
test.each([
  ['Box', {}, { 'layout::expand': true }, [45, 25, 55, 35]],
  ['Box', {}, { 'layout::expand': true, 'layout::x-fill': true }, [0, 25, 100, 35]],
  ['Box', {}, { 'layout::expand': true, 'layout::x-align': 1, 'layout::y_align': 'start' }, [90, 0, 100, 10]],
  ['Box', {}, { 'layout::y-fill': true }, [0, 0, 10, 60]],
  ['Box', {}, { 'layout::y-align': 'CLUTTER_BOX_ALIGNMENT_END' }, [0, 50, 10, 60]],
  ['Box', {}, { 'layout::expand': true, 'x-expand': true, 'layout::x-align': 'end' }, [0, 0, 100, 60]],
  [
    'Box',
    { vertical: true },
    { 'layout::expand': true, 'layout::x-fill': true, 'layout::x-align': 'end' },
    [0, 25, 100, 35],
  ],
  ['Bin', {}, { 'layout::x-align': 'fill', 'layout::y-align': 'end' }, [0, 50, 100, 60]],
  ['Bin', { 'y-align': 'fixed' }, { 'layout::x-align': 'fixed' }, [0, 0, 10, 10]],
  ['Bin', {}, { 'layout::x-align': 'start', 'x-expand': true }, [0, 25, 100, 35]],
  [
    'Table',
    {},
    { 'layout::expand': true, 'layout::x-fill': false, 'layout::x-align': 2, 'layout::y-align': 'end' },
    [90, 0, 100, 60],
  ],
])('a %s with %j puts a child with %j at %j', async (type, manager, keys, expected) => {
  expect(edges(loadScript(await headless(), inside(type, manager, [leaf('a', keys)])).get('a'))).toEqual(expected);
});

test('layout::expand does not make the box itself expand', async () => {
  const inner = actor('inner', {
    'layout-manager': { type: 'ClutterBoxLayout' },
    children: [leaf('a', { 'layout::expand': true })],
  });
  expect(edges(loadScript(await headless(), inside('Box', {}, [inner])).get('inner'))).toEqual([0, 25, 10, 35]);
});

test('enumerations take nicks, C names and Clutter’s numbers, and a manager may be shared by id', async () => {
  const constraints = [
    {
      type: 'ClutterSnapConstraint',
      source: 'b',
      'from-edge': 3,
      'to-edge': 'CLUTTER_SNAP_EDGE_RIGHT',
      offset: '1 em',
    },
    { type: 'ClutterAlignConstraint', name: 'middle', source: 'b', 'align-axis': 'CLUTTER_ALIGN_Y_AXIS', factor: 1 },
    'bind',
  ];
  const script = loadScript(await headless(), [
    actor('a', {
      constraints,
      'layout-manager': 'flow',
      'x-align': 3,
      'request-mode': 1,
      'text-direction': 2,
      margin: [1, '1em'],
    }),
    actor('b', { 'layout-manager': 'flow' }),
    { id: 'flow', type: 'ClutterFlowLayout', orientation: 'CLUTTER_FLOW_VERTICAL', 'max-row-height': -1 },
    { id: 'bind', type: 'ClutterBindConstraint', coordinate: 5, enabled: false },
  ]);
  const a = script.get('a');
  const [snap, align, bind] = a.constraints;
  expect([snap.fromEdge, snap.toEdge, snap.offset, align.axis, bind.coordinate]).toEqual([
    'left',
    'right',
    '1em',
    'y',
    'size',
  ]);
  expect([a.xAlign, a.requestMode, a.textDirection, a.margin]).toEqual([
    'end',
    'width-for-height',
    'rtl',
    [1, 16, 1, 16],
  ]);
  expect([a.layout.orientation, a.layout.maxRowHeight]).toEqual(['vertical', 'none']);
  expect(script.get('b').layout).toBe(a.layout);
});

test('of a size and a natural size the later one counts, as in Clutter', async () => {
  const keys = { width: 30, 'min-width': 10, height: 5, 'natural-height': 15 };
  const loaded = loadScript(await headless(), actor('a', keys)).get('a');
  expect([loaded.preferredWidth(), loaded.preferredHeight()]).toEqual([
    { min: 10, natural: 30 },
    { min: 5, natural: 15 },
  ]);
});

test.each(['M 0 0 L 100 50', 'line', { type: 'ClutterPath', description: 'M 0,0 L 100,50' }])(
  'a path may be %j',
  async (path) => {
    const source = [
      leaf('a', { constraints: { type: 'ClutterPathConstraint', path, offset: 0.5 } }),
      { id: 'line', type: 'ClutterPath', description: 'M 0 0 L 100 50' },
    ];
    expect(edges(loadScript(await headless(), source).get('a'))).toEqual([50, 25, 60, 35]);
  },
);

test('the stage’s own manager takes layout:: keys, and a failed load leaves its old manager and placements', async () => {
  const layout = new GridLayout();
  const stage = await headless({ layout });
  const old = new Actor(stage, { placement: { column: 3 } });
  const changed = vi.fn();
  layout.on('layout-changed', changed);
  const scene = (column) => ({
    type: 'ClutterStage',
    'layout-manager': { type: 'ClutterTableLayout' },
    children: [
      leaf('a', { 'layout::column': 0, 'layout::row': 0 }),
      leaf('b', { 'layout::column': column, 'layout::row': 1 }),
    ],
  });
  expectRefused(stage, scene('left'), ['in "b" at layout::column', 'whole number']);
  expectRefused(stage, [leaf('a', { 'layout::left-attach': 1 }), leaf('b', { 'layout::width': 0 })], ['in "b"']);
  expect([stage.layout === layout, old.placement.column, changed.mock.calls.length]).toEqual([true, 3, 0]);
  old.destroy();
  expect(edges(loadScript(stage, scene(1)).get('b'))).toEqual([10, 10, 20, 20]);
});

test('a user’s manager and container declare their own layout:: and child:: keys', async () => {
  class Seat extends Placement {
    static {
      defineProperties(Seat, { seatNumber: { type: integerType(), initial: 0 } });
    }
  }
  class Round extends LayoutManager {
    createPlacement(child) {
      return new Seat(child);
    }
  }
  class Table extends Actor {
    createChildProperties(child) {
      return new Seat(child);
    }
  }
  const stage = await headless();
  const types = { Round, Table };
  const scene = (keys) => ({ type: 'Table', 'layout-manager': { type: 'Round' }, children: [leaf('a', keys)] });
  const a = loadScript(stage, scene({ 'layout::seat-number': 2, 'child::seat_number': 3 }), { types }).get('a');
  expect([a.placement.seatNumber, a.childProperties.seatNumber]).toEqual([2, 3]);
  expectRefused(stage, scene({ 'child::seat-numbr': 3 }), ['Did you mean "seat-number"?'], { types });
});

const bound = (id, source) => leaf(id, { constraints: [{ type: 'ClutterBindConstraint', source }] });

test.each([
  ['a cycle of constraints', [bound('a', 'b'), bound('b', 'a')], ['in "b" at constraints', '"a" → ']],
  [
    'one constraint on two actors',
    [leaf('a', { constraints: ['c'] }), leaf('b', { constraints: ['c'] }), { id: 'c', type: 'ClutterBindConstraint' }],
    ['in "b"'],
  ],
  ['an actor for a manager', [leaf('a', { 'layout-manager': 'b' }), leaf('b')], ['not the ClutterActor "b"']],
  ['a manager for a child', leaf('a', { children: [{ type: 'ClutterBoxLayout' }] }), ['must be an actor']],
  [
    'another manager’s key',
    inside('Grid', {}, [leaf('a', { 'layout::left-atach': 1 })]),
    ['Did you mean "left-attach"?'],
  ],
  ['a number outside an enumeration', inside('Box', { orientation: 2 }, []), ['"horizontal", "vertical"']],
])('%s is refused', async (_, source, parts) => {
  expectRefused(await headless(), source, parts);
});
