import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

test.each([1, 1.25, 1.5, 1.75])(
  'borders cover the same device pixels as in CSS, at a ratio of %d',
  async (pixelRatio) => {
    const page = await openPage({ width: 240, height: 160, pixelRatio });
    const boxes = [0.3, 1, 1.5, 2, 3].flatMap((borderWidth, row) =>
      [0, 1, 2, 3, 4, 5].map((at) => ({
        x: 4 + 37 * at,
        y: 4 + 31 * row + (at % 2),
        width: 21 + at,
        height: 25 - at,
        borderWidth,
      })),
    );
    await page.evaluate(async (boxes) => {
      const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
      for (const box of boxes) new troupe.Actor(stage, box);
      stage.tick(0);
    }, boxes);
    const ours = await screenshot(page, `borders-${pixelRatio}`);
    await page.evaluate(
      ([boxes, ratio]) => {
        // An emulated pixel ratio is applied after layout. With a zoom, layout counts device pixels, as on a real display.
        const holder = document.body.appendChild(document.createElement('div'));
        holder.style = `position: fixed; left: 0; top: 0; width: 240px; height: 160px; background: white; zoom: ${ratio}; transform: scale(${1 / ratio}); transform-origin: 0 0`;
        for (const { x, y, width, height, borderWidth } of boxes) {
          const place = `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
          holder.appendChild(document.createElement('div')).style =
            `position: absolute; box-sizing: border-box; ${place}; border: ${borderWidth}px solid black`;
        }
      },
      [boxes, pixelRatio],
    );
    const css = await screenshot(page, `borders-css-${pixelRatio}`);
    expect(new Set(ours.data)).toEqual(new Set([0, 255]));
    expect(ours.data.filter((value, at) => value !== css.data[at]).length).toBe(0);
  },
);
