// Maps between a path's units and its actor's pixels.

/** A point of the path is multiplied by `zoom`, and then moved by `offset`. */
export interface Fit {
  zoom: number;
  offset: readonly number[];
}

const OWN_PIXELS: Fit = { zoom: 1, offset: [0, 0] };

/** Fits a view box into a size as SVG does by default: all of it, in proportion, and centred. */
export function fitViewBox(viewBox: readonly number[] | null, width: number, height: number): Fit {
  if (!viewBox) return OWN_PIXELS;
  const zoom = Math.max(0, Math.min(width / viewBox[2], height / viewBox[3]));
  const offset = [width, height].map((side, axis) => (side - viewBox[axis + 2] * zoom) / 2 - viewBox[axis] * zoom);
  return { zoom, offset };
}

/** Whether two fits put the path in the same place. */
export const isSameFit = (a: Fit, b: Fit): boolean =>
  a.zoom === b.zoom && a.offset[0] === b.offset[0] && a.offset[1] === b.offset[1];

/** A point or a box of the path, in the actor's pixels. */
export const fromPath = ({ zoom, offset }: Fit, coordinates: readonly number[]): number[] =>
  coordinates.map((value, at) => value * zoom + offset[at & 1]);

/** A point or a box of the actor, in the path's units. */
export const toPath = ({ zoom, offset }: Fit, coordinates: readonly number[]): number[] =>
  coordinates.map((value, at) => (value - offset[at & 1]) / zoom);
