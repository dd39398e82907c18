import { column, table } from './world/table.ts';

/** The shapes of the named easings. Each comes as in, out and in-out. */
export const Curve = {
  quad: 0,
  cubic: 1,
  quart: 2,
  quint: 3,
  sine: 4,
  expo: 5,
  circ: 6,
  elastic: 7,
  back: 8,
  bounce: 9,
};

/** Every named easing. Its index is its id in the kernels: 0 for linear, and else 1 + 3 × curve + direction. */
export const easingNames = [
  'linear',
  ...Object.keys(Curve).flatMap((curve) => ['in', 'out', 'in-out'].map((direction) => `ease-${direction}-${curve}`)),
];

/** An easing's id is its index in `easingNames`, or this number plus its row in `Formulas`. */
export const NAMED_EASINGS = 31;

/** The kinds of easing that take parameters, numbered after the named easings. Each comment lists the parameters. */
export const FormulaKind = {
  /** The control points: x1, y1, x2 and y2. */
  bezier: 31,
  /** The number of steps, the number of jumps made at the start, and the number of all jumps. */
  steps: 32,
  /** The decay rate, the angular frequency (negative if it is overdamped) and the start velocity, all per iteration. */
  spring: 33,
  /** CSS's `linear()`. Each straight piece has a row with its start time, its value there and its slope. */
  stops: 34,
} as const;

/** A pool of the parametric easings in use. */
export const Formulas = table('list', {
  /** A `FormulaKind`. */
  kind: column('u8'),
  parameters: column('f32', { lanes: 4 }),
  /** The formula's next row, or 0. */
  next: column('i32'),
  /** In a formula's first row, how many clocks and segments use it. */
  users: column('i32'),
});
