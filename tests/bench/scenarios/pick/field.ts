import { createRandom, times } from '../../sequences.ts';

/** Small reactive squares scattered over a stage, and the points that are picked. */
export interface Field {
  count: number;
  width: number;
  height: number;
}

/** The side of a square. Most points then hit nothing or something early in the paint order, so neither engine can stop early. */
export const SIDE = 2;

/** The number of points that are picked in a frame. */
export const PICKS = 20;

/** Gives `count` random points on whole pixels, the same for every engine. */
export function scatter({ width, height }: Field, count: number, seed: number): [number, number][] {
  const random = createRandom(seed);
  return times(count, () => [random(width), random(height)]);
}

/** A contestant that picks `PICKS` new points a frame; `pick` returns the index of the square that it hits, or −1. */
export function picker(field: Field, pick: (x: number, y: number) => number) {
  const points = scatter(field, 1000, 7);
  const hits: number[] = [];
  return {
    frame() {
      for (let i = 0; i < PICKS; i++) {
        const [x, y] = points[hits.length % points.length];
        hits.push(pick(x + 0.5, y + 0.5));
      }
    },
    answer: () => hits,
  };
}
