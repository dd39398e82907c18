/** The sweeps of sizes, layout managers, placements and constraints. */
import * as troupe from 'troupe-engine';
import { block, CHOICES, card, each, FLAGS, fill, given, PLACE } from './scenes.ts';

const { Actor, BinLayout, BoxLayout, FlexLayout, FlowLayout, GridLayout, TableLayout } = troupe;

const SIZE = { width: 70, height: 56 };
const GAPS = [0, 5];

/** A manager in a container that has a size, and in one that asks the manager for its height. */
const managing = (Manager, count, base = {}) =>
  [SIZE, { maxWidth: 70 }].map((size) => (parent, props) => {
    const layout = new Manager({ ...base, ...props });
    const container = fill(new Actor(parent, { ...size, backgroundColor: 'silver', layout }), count);
    if (layout instanceof GridLayout || layout instanceof TableLayout) {
      for (const child of container.children.slice(3)) child.set({ placement: { row: 1, column: 1 } });
    }
    return layout;
  });

/** The placement of a child that has siblings. */
const placed = (Manager, count, base = {}) => [
  (parent, props) => {
    const container = fill(new Actor(parent, { ...SIZE, layout: new Manager() }), count);
    if (Manager !== FlexLayout) container.lastChild.set({ placement: { row: 1, column: 1 } });
    return block(container, { minWidth: 2, placement: { ...base, ...props } }).placement;
  },
];

const constraining = (Constraint, base) => [
  (parent, props, { two }) => {
    const constraint = new Constraint({
      ...(Constraint !== troupe.PathConstraint && { source: two }),
      ...base,
      ...props,
    });
    card(parent, { constraints: [constraint] });
    return constraint;
  },
];

/** Between two siblings, in a container that takes its size from them. */
const inRow = (Manager) => (parent, props) => {
  const row = new Actor(parent, { x: 8, y: 8, layout: new Manager(), backgroundColor: 'silver' });
  const actor = fill(new Actor(fill(row, 1), { backgroundColor: 'teal', layout: new BoxLayout(), ...props }), 2);
  fill(row, 1);
  return actor;
};

const withRoom = (Manager) => (parent, props) => block(new Actor(parent, { ...PLACE, layout: new Manager() }), props);

/** A row that has too little room, so that the minimum sizes count. */
const squeezed = (orientation) => (parent, props) =>
  block(fill(new Actor(parent, { width: 20, height: 20, layout: new BoxLayout({ orientation }) }), 2), props);

/** It asks for half of the size that it gets on the other axis. */
class Halving extends Actor {
  measure(_, forSize) {
    return { min: 0, natural: forSize > 0 ? forSize / 2 : 30 };
  }
}

const tracks = { orientation: CHOICES, columnSpacing: GAPS, rowSpacing: GAPS };
const cells = { column: [0, 2], row: [0, 2], columnSpan: [1, 2], rowSpan: [1, 2] };
const source = [null, ({ one }) => one, ({ two }) => two];

export const layoutSweeps = [
  {
    scenes: [inRow(BoxLayout), inRow(FlexLayout)],
    values: {
      ...each('width height', ['auto', 22]),
      ...each('minWidth minHeight naturalWidth naturalHeight', ['auto', 40]),
      ...each('maxWidth maxHeight', ['auto', 10]),
      ...each('margin marginTop marginRight marginBottom marginLeft', [0, 5]),
      ...each('padding paddingTop paddingRight paddingBottom paddingLeft', [0, 5]),
      ...each('visible ignoreLayout', FLAGS),
      aspectRatio: ['auto', 0.7, 1],
      textDirection: CHOICES,
      layout: [null, () => new BinLayout(), () => new FlexLayout({ direction: 'column' })],
    },
  },
  { scenes: [squeezed('horizontal'), squeezed('vertical')], values: each('minWidth minHeight', [0, 11]) },
  {
    scenes: [withRoom(BoxLayout), given(withRoom(BinLayout), { xAlign: 'fill', yAlign: 'end' })],
    values: { ...each('xAlign yAlign', CHOICES), xExpand: ['auto', true, false] },
  },
  {
    scenes: [
      (parent, props) =>
        block(new Actor(parent, { ...PLACE, layout: new BoxLayout({ orientation: 'vertical' }) }), props),
    ],
    values: { yExpand: ['auto', true, false] },
  },
  { scenes: [withRoom(FlexLayout)], values: { placement: [{ grow: 0 }, { grow: 1 }] } },
  { scenes: [(parent, props) => new Halving(parent, props)], values: { requestMode: CHOICES } },
  { scenes: managing(BinLayout, 3), values: { xAlign: CHOICES, yAlign: CHOICES } },
  {
    scenes: managing(BoxLayout, 3),
    values: { orientation: CHOICES, spacing: GAPS, homogeneous: FLAGS, packStart: FLAGS },
  },
  {
    scenes: managing(FlexLayout, 6, { wrap: true }),
    values: {
      direction: CHOICES,
      wrap: [...FLAGS, 'reverse'],
      gap: GAPS,
      rowGap: GAPS,
      columnGap: GAPS,
      justifyContent: CHOICES,
      alignItems: CHOICES,
      alignContent: CHOICES,
    },
  },
  {
    scenes: managing(FlowLayout, 5),
    values: {
      ...tracks,
      snapToGrid: FLAGS,
      homogeneous: FLAGS,
      minColumnWidth: [0, 30],
      maxColumnWidth: ['none', 9],
    },
  },
  {
    scenes: managing(FlowLayout, 5, { orientation: 'vertical' }),
    values: { minRowHeight: [0, 20], maxRowHeight: ['none', 6] },
  },
  { scenes: managing(GridLayout, 4), values: { ...tracks, columnHomogeneous: FLAGS, rowHomogeneous: FLAGS } },
  { scenes: managing(TableLayout, 4), values: { columnSpacing: GAPS, rowSpacing: GAPS } },
  { scenes: placed(FlexLayout, 2), values: { grow: [0, 1], basis: ['auto', 30, '50%'], alignSelf: CHOICES } },
  { scenes: placed(FlexLayout, 5), values: { shrink: [1, 0, 3] } },
  { scenes: placed(GridLayout, 3, { column: 0, row: 0 }), values: cells },
  { scenes: placed(TableLayout, 3, { column: 0, row: 0 }), values: cells },
  {
    scenes: placed(TableLayout, 3, { column: 3, row: 2, xFill: false, yFill: false, xExpand: true, yExpand: true }),
    values: { ...each('xExpand yExpand xFill yFill', FLAGS), ...each('xAlign yAlign', CHOICES) },
  },
  {
    scenes: constraining(troupe.AlignConstraint, {}),
    values: { enabled: FLAGS, source, sources: [[], ({ one }) => [one]], axis: CHOICES, factor: [0, 1] },
  },
  { scenes: constraining(troupe.BindConstraint, {}), values: { source, coordinate: CHOICES, offset: GAPS } },
  {
    scenes: constraining(troupe.SnapConstraint, {}),
    values: { source, fromEdge: ['left', 'right'], toEdge: ['left', 'right'], offset: GAPS },
  },
  {
    scenes: constraining(troupe.PathConstraint, { path: 'M 0 0 L 40 20', offset: 0.5 }),
    values: { path: ['M 0 0 L 40 20', 'M 0 0 V 40'], offset: [0, 1] },
  },
];
