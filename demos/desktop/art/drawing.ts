/** A number from 0 to 1 that looks random, and is the same on every visit. */
export const scatter = (seed: number): number => Math.abs(Math.sin(seed * 127.1 + 3.7) * 43758.5453) % 1;

/** The box of a circle around a point. */
export const around = (x: number, y: number, radius: number) => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

/** The look of a `Shape` that is round strokes on a square of 100 units. */
export const glyph = { viewBox: '0 0 100 100', strokeWidth: 6.5, lineCap: 'round', lineJoin: 'round' } as const;

/** Keeps art that never changes as one image, which spares much work on a machine with no GPU. */
export const still = { offscreenRedirect: 'always' } as const;
