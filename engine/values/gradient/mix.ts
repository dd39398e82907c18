import { type Distance, mixDistances } from '../css-distance.ts';
import type { StoredMix } from '../value-type.ts';
import { type Gradient, type GradientStop, placeOfStop } from './gradient.ts';

/** Whether two gradients differ only in their numbers and colours. */
const canInterpolate = (a: Gradient, b: Gradient) =>
  a.kind === b.kind &&
  a.repeating === b.repeating &&
  a.keyword === b.keyword &&
  a.stops.length === b.stops.length &&
  a.stops.every(({ color }, index) => (color === undefined) === (b.stops[index].color === undefined));

/** A stop's position, also if it was given none. */
function positionOf(stops: readonly GradientStop[], index: number): Distance {
  const { position, weight } = placeOfStop(stops, index);
  return weight < 1 ? mixDistances(positionOf(stops, index - 1), position, weight) : position;
}

/** A gradient like this one, but all of one packed colour. */
export const withColor = (gradient: Gradient, color: number): Gradient => ({
  ...gradient,
  stops: gradient.stops.map((stop) => (stop.color === undefined ? stop : { ...stop, color })),
});

/** The gradient at `progress` between two others. If their forms differ, it changes halfway, as in CSS. */
export function mixGradients(from: Gradient, to: Gradient, progress: number, mixColors: StoredMix<number>): Gradient {
  if (!canInterpolate(from, to)) return progress < 0.5 ? from : to;
  const mixPair = (name: 'center' | 'radii') =>
    from[name].map((distance, axis) => mixDistances(distance, to[name][axis], progress));
  return {
    ...to,
    angle: from.angle + (to.angle - from.angle) * progress,
    center: mixPair('center'),
    radii: mixPair('radii'),
    stops: from.stops.map(({ color, position }, index) => ({
      color: color === undefined ? color : mixColors(color, to.stops[index].color as number, progress),
      position:
        (position ?? to.stops[index].position) &&
        mixDistances(positionOf(from.stops, index), positionOf(to.stops, index), progress),
    })),
  };
}
