import { column, table } from './world/table.ts';

/** The farthest column or row of a grid, either way from 0. */
export const MAX_GRID_LINE = 100_000;

/** The most columns or rows that one child of a grid may span. */
export const MAX_GRID_SPAN = 1000;

/** How an actor sits in its slot on one axis. Where two are packed, y's lies `ALIGN_BITS` above x's. */
export const Align = { auto: 0, fill: 1, start: 2, center: 3, end: 4 } as const;

/** The bits that one `Align` takes. */
export const ALIGN_BITS = 3;

/** Which algorithm lays an actor's children out, as it stands in `Layout.options`. */
export const Manager = { fixed: 0, bin: 1 << 10, box: 2 << 10, flow: 3 << 10, grid: 4 << 10, custom: 5 << 10 } as const;

/** The bits of `Layout.options`, which JavaScript writes. Of a pair, y's bit lies just above x's. */
export const Option = {
  /** Two of `Align`. */
  alignment: 63,
  /** A pair: it says whether it expands. */
  saysExpand: 1 << 6,
  /** A pair: what it says. */
  expand: 1 << 8,
  /** One of `Manager`. */
  manager: 7 << 10,
  widthForHeight: 1 << 13,
  leftToRight: 1 << 14,
  rightToLeft: 1 << 15,
  ignoreLayout: 1 << 16,
  /** Its class measures it. */
  measured: 1 << 17,
  /** Its content measures it, unless it has a manager. */
  contentMeasured: 1 << 18,
  /** It has an enabled constraint. */
  constrained: 1 << 19,
  /** One of its constraints changes its request. */
  adjusted: 1 << 20,
  /** Another actor's request is made from its own. */
  followed: 1 << 21,
  /** This and the next three are its manager's. */
  vertical: 1 << 22,
  /** A pair. */
  homogeneous: 1 << 23,
  packStart: 1 << 25,
  snapToGrid: 1 << 26,
  /** A pair: its children get the room that they would like, however little it has itself. */
  scrolls: 1 << 27,
} as const;

/** The bits of `Layout.state`, which the kernels keep. Of a pair, y's bit lies just above x's. */
export const LayoutState = {
  /** A pair: it expands, by its own word or a child's. */
  expands: 1,
  /** A pair: a child that takes part expands. */
  childExpands: 4,
  /** It is visible, and has not opted out of its parent's layout. */
  takesPart: 16,
  rightToLeft: 32,
  /** Something has asked what its children or its content want. A change rises no further than this bit. */
  asked: 64,
  /** Its row of `Requests` is valid. */
  cached: 128,
  /** It is queued to take its own position and natural size. */
  unplaced: 256,
  /** Its children are due new slots. */
  unarranged: 512,
  /** Its constraints are due to be applied. */
  unsolved: 1024,
} as const;

/** What every actor holds for layout. */
export const Layout = table('actor', {
  options: column('u32'),
  state: column('u16'),
  /** Its row of `LayoutParams`, or 0. */
  params: column('i32'),
});

/** Each id's row of `Requests`, or 0. The row stays with the id, so none is ever given back. */
export const RequestRows = table('actor-output', { row: column('i32') });

/** Cached requests, three an axis: minimum, natural, and the for-size that they answer. */
export const Requests = table('list', { entries: column('f32', { lanes: 24 }) });

/** A pool of what few actors have. Row 0 is all zeros. Lanes come in pairs, x then y. */
export const LayoutParams = table('list', {
  /** Left, top, right, bottom. */
  margin: column('f32', { lanes: 4 }),
  /** The set minimum sizes, then the natural ones; NaN where unset. */
  request: column('f32', { lanes: 4 }),
  /** Its manager's gaps between columns and between rows. */
  spacing: column('f32', { lanes: 2 }),
  /** The least and the greatest cell of its flow, along the flow. */
  cellRange: column('f32', { lanes: 2 }),
  /** The two of `Align` that its bin gives by default. */
  childAlignment: column('u8'),
  /** Its column and row in a grid, NaN where unset, then its spans. */
  cell: column('f32', { lanes: 4 }),
  /** What its placement in a table says, in the `alignment` and `expand` bits of `Option`. */
  cellOptions: column('u16'),
  /** The slot and default alignment that its constraints start from. */
  slot: column('f32', { lanes: 4 }),
  slotAlignment: column('u8'),
});

/** The actors that are `unplaced` or `unarranged`. */
export const LayoutQueue = table('list', { entity: column('i32') });

/** A stack of what the managers at work are sizing: children, or a grid's lines. */
export const Items = table('list', {
  entity: column('i32'),
  /** Minimum and natural. */
  request: column('f32', { lanes: 2 }),
  expands: column('u8'),
  start: column('f32'),
  size: column('f32'),
  /** Room for sorting. */
  key: column('f64'),
  /** A grid child's first column and row, then its spans. */
  cell: column('i32', { lanes: 4 }),
  /** The slot that a custom manager gives a child. */
  slot: column('f32', { lanes: 4 }),
});

/** Row 0 carries a request or a slot into or out of a kernel. */
export const LayoutExchange = table('list', { values: column('f32', { lanes: 4 }) });

/** What the layout kernels call out for. */
export const LayoutCall = {
  measure: 0,
  measureChildren: 1,
  arrangeChildren: 2,
  adjustRequest: 3,
  constrain: 4,
  listConstraints: 5,
  requestChanged: 6,
} as const;
