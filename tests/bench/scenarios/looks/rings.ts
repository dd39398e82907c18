// The scene of rings that every contestant builds.
import { jewels } from '../../../../demos/shell/palette.ts';

export const canvas = { width: 600, height: 600 };
export const ring = { radius: 20, width: 8 };

/** Each ring's centre and colour. */
export const rings = Array.from({ length: 100 }, (_, index) => ({
  x: 30 + 60 * (index % 10),
  y: 30 + 60 * Math.floor(index / 10),
  color: jewels[index % jewels.length],
}));

/** A ring's sweep in a frame, in degrees. It changes by much, so that a stale picture cannot pass for the right one. */
export const sweepOf = (index: number, frame: number) => 10 + ((37 * index + 131 * frame) % 340);
