import { type Distance, fraction } from '../css-distance.ts';

/** A colour at a place along a gradient, or a hint of where the colours on either side meet halfway. */
export interface GradientStop {
  /** A packed colour; undefined for a hint. */
  readonly color: number | undefined;
  /** Undefined if the stop is spread evenly between its neighbours. */
  readonly position: Distance | undefined;
}

/** The keywords that size a radial gradient by its box, in the order of `GradientSizing`. */
export const EXTENTS = ['closest-side', 'closest-corner', 'farthest-side', 'farthest-corner'];

/** A CSS gradient, parsed. It is never changed, and holds for a box of any size. */
export interface Gradient {
  /** A radial gradient is an `ellipse` or a `circle`. */
  readonly kind: 'linear' | 'ellipse' | 'circle' | 'conic';
  readonly repeating: boolean;
  /** A linear gradient's direction, or where a conic one starts, in turns clockwise from the top. */
  readonly angle: number;
  /** One of `EXTENTS` in place of `radii`, or a corner such as `top left` in place of `angle`, or empty. */
  readonly keyword: string;
  /** Along x and along y. */
  readonly center: readonly Distance[];
  readonly radii: readonly Distance[];
  readonly stops: readonly GradientStop[];
}

/**
 * Where a stop lies: `weight` of the way from the stop before it to `position`. Lengths and percentages can be put in
 * order only once the box is known, so the stops without a position are spread in this form.
 */
export function placeOfStop(stops: readonly GradientStop[], index: number): { position: Distance; weight: number } {
  let next = index;
  while (next > 0 && next < stops.length - 1 && !stops[next].position) next++;
  return { position: stops[next].position ?? fraction(next ? 1 : 0), weight: 1 / (next - index + 1) };
}
