import {
  type Actor,
  BinLayout,
  BoxLayout,
  FixedLayout,
  FlowLayout,
  GridLayout,
  type LayoutManager,
  TableLayout,
} from 'troupe-engine';
import type { Panel } from '../shell/index.ts';
import { RadialLayout } from './radial-layout.ts';

/** One manager on show. */
export interface Showing {
  summary: string;
  layout: LayoutManager;
  /** The control for each of its properties: the largest number, the words to choose from, or a switch. */
  options: Record<string, number | string[] | 'switch'>;
  /** What it needs to know about a child. */
  place?(child: Actor, index: number): void;
}

const orientation = ['horizontal', 'vertical'];
const alignments = ['fill', 'start', 'center', 'end'];
const gaps = { columnSpacing: 8, rowSpacing: 8 };
const gapOptions = { columnSpacing: 40, rowSpacing: 40 };

/** The first child covers four cells of a grid of four columns, and the rest fill in around it. */
function cell(index: number) {
  if (index === 0) return { column: 0, row: 0, columnSpan: 2, rowSpan: 2 };
  const free = index + (index < 3 ? 1 : 3);
  return { column: free % 4, row: Math.floor(free / 4) };
}

export const showings = {
  Flow: {
    summary: 'Children stand in lines, and a new line starts when there is no more room.',
    layout: new FlowLayout(gaps),
    options: { orientation, ...gapOptions, snapToGrid: 'switch', homogeneous: 'switch' },
  },
  Box: {
    summary: 'One row or one column. Short of room, children shrink toward their minimum.',
    layout: new BoxLayout({ spacing: 8 }),
    options: { orientation, spacing: 40, homogeneous: 'switch', packStart: 'switch' },
  },
  Grid: {
    summary: 'Columns and rows. The first child spans two of each.',
    layout: new GridLayout(gaps),
    options: { ...gapOptions, columnHomogeneous: 'switch', rowHomogeneous: 'switch' },
    place: (child, index) => child.set({ placement: cell(index) }),
  },
  Table: {
    summary: 'The grid under its older names. Here every cell expands, and every other child fills its cell.',
    layout: new TableLayout(gaps),
    options: gapOptions,
    place(child, index) {
      const fill = index % 2 === 0;
      child.set({ placement: { ...cell(index), xExpand: true, yExpand: true, xFill: fill, yFill: fill } });
    },
  },
  Bin: {
    summary: 'Children lie on top of one another, each aligned in the whole container.',
    layout: new BinLayout(),
    options: { xAlign: alignments, yAlign: alignments },
  },
  Fixed: {
    summary: 'Children stay at their own x and y. This is the default.',
    layout: new FixedLayout(),
    options: {},
    place: (child, index) => child.set({ x: 18 * index, y: 18 * index }),
  },
  Radial: {
    summary: 'A manager written in this demo, with two methods: measure and arrange.',
    layout: new RadialLayout(),
    options: { start: 360, sweep: 360 },
  },
} satisfies Record<string, Showing>;

/** Adds a control for each of a manager's options, named as in the API. */
export function addOptions(panel: Panel, { layout, options }: Showing): void {
  for (const [name, kind] of Object.entries(options)) {
    const value = Reflect.get(layout, name);
    const change = (next: unknown) => layout.set({ [name]: next });
    if (kind === 'switch') panel.toggle(name, value, change);
    else if (typeof kind === 'number') panel.slider(name, { min: 0, max: kind, value }, change);
    else panel.select(name, kind, change).value = value;
  }
}
