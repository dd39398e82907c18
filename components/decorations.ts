import { column, table } from './world/table.ts';

/** Each actor's row of `Decorations`, or 0. */
export const Decorated = table('actor', { row: column('i32') });

/** A pool with what few actors have, so that a plain one pays for a single column. Row 0 stays empty. */
export const Decorations = table('list', {
  /** The row of `QuadExtras` with a radius for each corner. It counts only while `Style.cornerRadius` is NaN. */
  radii: column('i32'),
  /** The first row in `QuadExtras` of the gradient over the background colour, or 0. */
  backgroundGradient: column('i32'),
  /** The same for the gradient that fills a shape, and multiplies the `FILLED` and `FILLED_GLYPH` content quads. */
  fillGradient: column('i32'),
  /** The row of `Shadows` with the lowest of its box shadows, or 0, and how many it has. */
  firstShadow: column('i32'),
  shadowCount: column('i32'),
  /** For an `Ellipse`: its arc's middle and half its sweep, in radians clockwise from the top, half its stroke's width, and a `LineCap`. */
  arc: column('f32', { lanes: 4 }),
  /** An ellipse's packed colours. It has a quad for each that is not 0. */
  fillColor: column('u32'),
  strokeColor: column('u32'),
  /** Its row of `OneSided` plus 1, or 0 if its back is visible. */
  oneSided: column('i32'),
  /** Whether it is one-sided, and was turned away from the viewer at the last scene update. */
  facesAway: column('u8'),
});

/** How an arc's stroke ends. */
export const LineCap = { butt: 0, round: 1, square: 2 } as const;

/** A pool of box shadows. Each actor's are a linked list, in paint order. */
export const Shadows = table('list', {
  /** The offset's x and y, the blur's standard deviation, and the spread, all in pixels. */
  geometry: column('f32', { lanes: 4 }),
  color: column('u32'),
  inset: column('u8'),
  next: column('i32'),
});

/** A blur reaches so many standard deviations. What lies further is under half a level of 255. */
export const BLUR_REACH = 3;

/** The actors whose `backfaceVisible` is false, in no order. */
export const OneSided = table('list', { entity: column('i32') });

/**
 * The texels that quads refer to by row, where their attributes have no room. All kinds share this one table, since a
 * shader has no sampler to spare. Row 0 stays empty.
 * - Radii are one texel of floats, clockwise from the top left corner, and not yet fitted to any box.
 * - A gradient is a run of texels; see `GradientTexel`. It holds for a box of any size, so actors share it.
 */
export const QuadExtras = table('list', { words: column('u32', { lanes: 4 }) });

/** The texels of a gradient. All words are floats, except a stop's colour. */
export const GradientTexel = {
  /** A `GradientKind`, a `GradientSizing`, the number of stops (negative if they repeat), and the angle in radians. */
  head: 0,
  /** The centre's x and y as fractions of the box, and the pixels to add to them. */
  center: 1,
  /** The radii, in the same form. For `GradientSizing.toCorner`, the fractions are that corner's signs. */
  radii: 2,
  /**
   * From here on, one a stop: a fraction of the gradient's length, the pixels to add, a weight and a packed colour. The
   * stop lies that weight of the way from the stop before it to that place. A hint has the weight −1.
   */
  stops: 3,
} as const;

/** The shape of a gradient. */
export const GradientKind = { linear: 0, ellipse: 1, circle: 2, conic: 3 } as const;

/** Where a gradient's direction or size comes from: its own numbers, or its box. */
export const GradientSizing = {
  given: 0,
  closestSide: 1,
  closestCorner: 2,
  farthestSide: 3,
  farthestCorner: 4,
  toCorner: 5,
} as const;

/** The most stops and hints in a gradient. The fragment shader walks through them. */
export const MAX_STOPS = 64;
