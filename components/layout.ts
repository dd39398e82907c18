import { column, table } from './world/table.ts';

/** The largest column or row number in a grid. Its negative is the smallest. */
export const MAX_GRID_LINE = 100_000;

/** The most columns or rows that one child of a grid may span. */
export const MAX_GRID_SPAN = 1000;

/** How an actor sits in its slot on one axis. A packed alignment holds x's value, with y's `ALIGN_BITS` above it. */
export const Align = { auto: 0, fill: 1, start: 2, center: 3, end: 4 } as const;

/** The number of bits that one `Align` takes in a packed alignment. */
export const ALIGN_BITS = 3;

/** The algorithms that can lay out an actor's children: the values of `Layout.manager`. */
export const Manager = { fixed: 0, bin: 1, box: 2, flow: 3, grid: 4, custom: 5, flex: 6 } as const;

/** The bits of `LayoutParams.managerOptions`: the on-or-off parameters of a container's manager. */
export const ManagerOption = {
  /** The main axis is y. */
  vertical: 1,
  /** Per axis: all columns, or all rows, have the same size. */
  homogeneous: 1 << 1,
  /** A box or a flex container lays its children out from the far end. */
  packStart: 1 << 3,
  /** A flow gives all its children cells of one size. */
  snapToGrid: 1 << 4,
  /** A flex container breaks its children into lines. */
  wrap: 1 << 5,
  /** Those lines follow one another from the far end. */
  wrapReverse: 1 << 6,
} as const;

/**
 * The bits of `Layout.options`, which JavaScript writes. An option marked "per axis" takes two bits: the one named here
 * is for x, and `option << 1` is for y.
 */
export const Option = {
  /** The actor's `xAlign` and `yAlign`, as a packed alignment. */
  alignment: 63,
  /** Per axis: the user has set `xExpand` or `yExpand` to true or false, rather than `'auto'`. */
  hasExpand: 1 << 6,
  /** Per axis: the value of `xExpand` or `yExpand`. It is set only where `hasExpand` is. */
  expand: 1 << 8,
  /** The actor's height is chosen first, and its width is requested for that height. */
  widthForHeight: 1 << 10,
  /** With `rightToLeft`, the actor's own `textDirection`. If neither is set, it inherits its parent's. */
  leftToRight: 1 << 11,
  rightToLeft: 1 << 12,
  ignoreLayout: 1 << 13,
  /** The actor's class has a `measure` method. */
  measured: 1 << 14,
  /** The actor's content provides its request, unless the actor has a manager. */
  contentMeasured: 1 << 15,
  /** The actor has an enabled constraint. */
  constrained: 1 << 16,
  /** One of the actor's constraints adjusts its size request. */
  requestConstrained: 1 << 17,
  /** Another actor's request, such as a clone's, derives from this one's. See `LayoutCall.requestChanged`. */
  requestObserved: 1 << 18,
  /** Per axis: the actor scrolls, so its children get their natural size however small the actor is. */
  scrolls: 1 << 19,
  /** The actor has padding on some side. */
  padded: 1 << 21,
  /** The actor has an `aspectRatio`, or a `maxWidth` or `maxHeight` in pixels. */
  limited: 1 << 22,
  /** Per axis: one of the actor's lengths is a percentage of its parent's content box. */
  percentage: 1 << 23,
} as const;

/** The lanes of `LayoutParams.percent`. All but `basis` are pairs, for x and then y. */
export const PercentLane = { position: 0, size: 2, minimum: 4, natural: 6, maximum: 8, basis: 10 } as const;

/** The number of those lanes. */
export const PERCENT_LANES = 11;

/** The bits of `Layout.state`, which the kernels maintain. "Per axis" means the same as in `Option`. */
export const LayoutState = {
  /** Per axis: the actor expands, because the user said so or because a child does. */
  expands: 1,
  /** Per axis: a child that is in the actor's layout expands. */
  childExpands: 4,
  /** The actor is in its parent's layout: it is visible, and `ignoreLayout` is false. */
  inLayout: 16,
  /** The actor's text direction, whether its own or inherited, is right-to-left. */
  rightToLeft: 32,
  /** The request of the actor's children or content has been read. If not, a change below need not propagate up. */
  requestUsed: 64,
  /** The actor's row of `Requests` is up to date. */
  cacheValid: 128,
  /** The actor is queued to take its own position and natural size. */
  needsPlace: 256,
  /** The actor is queued to give its children new slots. */
  needsArrange: 512,
  /** The actor's constraints must be applied again. */
  needsSolve: 1024,
  /** Per axis: a child may have a percentage. The bit can outlast that child, so it must never change a result. */
  childPercentage: 2048,
  /** The actor's baseline has been read, so a change below must propagate up even if the actor's size is set. */
  baselineUsed: 8192,
} as const;

/** The layout data that every actor has. */
export const Layout = table('actor', {
  /** The actor's `Option` bits. */
  options: column('u32'),
  /** The actor's `LayoutState` bits. */
  state: column('u16'),
  /** The kind of the actor's layout manager: one of `Manager`. */
  manager: column('u8'),
  /** The actor's row of `LayoutParams`, or 0 if it has none. */
  params: column('i32'),
});

/** Each actor's row of `Requests`, or 0 for none. */
export const RequestRows = table('actor', { row: column('i32') });

/** A pool of caches of size requests: three entries for each axis. wasm/layout/request-cache.ts describes an entry. */
export const Requests = table('list', { entries: column('f32', { lanes: 24 }), nextFree: column('i32') });

/** A pool of the layout parameters that most actors do without. Row 0 is all zeros. Pairs of lanes are x, then y. */
export const LayoutParams = table('list', {
  /** The margins in pixels: left, top, right, bottom. */
  margin: column('f32', { lanes: 4 }),
  /** `minWidth`, `minHeight`, `naturalWidth` and `naturalHeight` in pixels; NaN where unset. */
  request: column('f32', { lanes: 4 }),
  /** The padding in pixels: left, top, right, bottom. */
  padding: column('f32', { lanes: 4 }),
  /** `maxWidth` and `maxHeight` in pixels; NaN where unset. */
  maxSize: column('f32', { lanes: 2 }),
  /** The width divided by the height; NaN if unset. */
  aspectRatio: column('f32'),
  /** The lengths that are percentages, by `PercentLane`; NaN where none. Each counts only while its pixels are unset. */
  percent: column('f32', { lanes: PERCENT_LANES }),
  /** The pixels that are added to each percentage, on the way between a length and a percentage in an animation. */
  percentOffset: column('f32', { lanes: PERCENT_LANES }),
  /** The `ManagerOption` bits of the actor's manager. */
  managerOptions: column('u16'),
  /** The gaps that the actor's manager leaves between columns and between rows, in pixels. */
  spacing: column('f32', { lanes: 2 }),
  /** For a flow layout, the smallest and the largest size of a cell along the main axis. */
  cellRange: column('f32', { lanes: 2 }),
  /** For a bin layout, the packed alignment of children that set none. */
  childAlignment: column('u8'),
  /** For a flex container, the `FlexAlign` of its items along a line, of its items across one, and of its lines. */
  justifyContent: column('u8'),
  alignItems: column('u8'),
  alignContent: column('u8'),
  /** For a child of a flex container, its placement. `basis` is in pixels, and NaN if unset. */
  grow: column('f32'),
  shrink: column('f32'),
  basis: column('f32'),
  alignSelf: column('u8'),
  /** For a child of a grid, its column, row, column span and row span; NaN where unset. */
  cell: column('f32', { lanes: 4 }),
  /** For a child of a table, its placement's alignment and expansion, in the same bits as in `Option`. */
  cellOptions: column('u16'),
  /** For a constrained actor, the slot from its parent's manager, before any constraint is applied. */
  slot: column('f32', { lanes: 4 }),
  /** The packed default alignment that came with `slot`. */
  slotAlignment: column('u8'),
});

/** The actors that have `LayoutState.needsPlace` or `needsArrange`. */
export const LayoutQueue = table('list', { entity: column('i32') });

/** A stack of scratch rows for the managers that are running. An item is a child, or a column or row of a grid. */
export const Items = table('list', {
  entity: column('i32'),
  /** The item's minimum and natural size on the axis being sized. */
  request: column('f32', { lanes: 2 }),
  expands: column('u8'),
  start: column('f32'),
  size: column('f32'),
  /** Scratch space for sorting the items. */
  key: column('f64'),
  /** For a child of a grid, its first column, first row, column span and row span. */
  cell: column('i32', { lanes: 4 }),
  /** The slot that a custom manager has given the child. */
  slot: column('f32', { lanes: 4 }),
});

/** One row that passes a request or a box between JavaScript and the layout kernels. */
export const LayoutExchange = table('list', { values: column('f32', { lanes: 4 }) });

/** The reasons for which the layout kernels call out to JavaScript. */
export const LayoutCall = {
  measure: 0,
  measureChildren: 1,
  arrangeChildren: 2,
  adjustRequest: 3,
  constrain: 4,
  listConstraints: 5,
  requestChanged: 6,
} as const;
