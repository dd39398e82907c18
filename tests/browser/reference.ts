/** For a page: the means to draw one scene on a stage and on a 2D canvas, and to compare the two. */
import { createStage } from 'troupe-engine';

/** A function that gives the same numbers between two bounds for the same seed. */
export function seeded(seed) {
  let state = seed;
  return (min, max) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return min + ((max - min) * state) / 2 ** 32;
  };
}

/** A new 2D context of the size of another canvas. */
export function context2d({ width, height }) {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  });
}

/** A white stage with a manual clock. */
export const whiteStage = (canvas) => createStage({ canvas, clock: 'manual', backgroundColor: 'white' });

/** The mean and the largest difference between the colour channels of two pictures, out of 255. */
export function difference(a, b) {
  let [sum, worst] = [0, 0];
  for (let at = 0; at < a.length; at++) {
    const off = at % 4 === 3 ? 0 : Math.abs(a[at] - b[at]);
    sum += off;
    worst = Math.max(worst, off);
  }
  return { mean: sum / (0.75 * a.length), worst };
}

/** How a stage's picture differs from a context's, laid on white. `ink` is how much that differs from white itself. */
export function compare(stage, context) {
  const { width, height } = context.canvas;
  const onWhite = context2d(context.canvas);
  onWhite.fillStyle = 'white';
  onWhite.fillRect(0, 0, width, height);
  onWhite.drawImage(context.canvas, 0, 0);
  const { data } = onWhite.getImageData(0, 0, width, height);
  const ink = difference(
    data,
    data.map(() => 255),
  ).mean;
  return { ...difference(stage.readPixels().data, data), ink };
}

/** Applies an actor's position, scale and rotation to a context. */
export function place(context, { x = 0, y = 0, scale = 1, rotation = 0 }) {
  context.translate(x, y);
  context.scale(scale, scale);
  context.rotate((rotation * Math.PI) / 180);
}

/** Loses a canvas's WebGL context, and waits until it is restored. */
export async function loseAndRestore(canvas) {
  const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  const after = (name, call) =>
    new Promise((resolve) => {
      canvas.addEventListener(name, () => setTimeout(resolve), { once: true });
      call();
    });
  await after('webglcontextlost', () => extension.loseContext());
  await after('webglcontextrestored', () => extension.restoreContext());
}
