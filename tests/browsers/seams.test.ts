import { expect, test } from 'vitest';
import { openPage, screenshot } from '../browser/harness/index.ts';

const TRANSFORMS = [
  { rotation: 5 },
  { rotation: 45, scale: 0.83 },
  { rotation: 90, translationX: 0.5 },
  { scale: 1.17, translationX: 0.3, translationY: 0.6 },
  { rotation: -20, scaleX: -1, cornerRadius: 8 },
  { rotationY: 35, rotation: 10 },
];
const FITS = [{ slice: 10 }, { slice: [7, 0.2, 0, 12], density: 1.5 }, { slice: 10, density: 0.2 }, { repeat: 'both' }];

test.each([1, 2])(
  'a nine-slice or a tiling of one colour looks like a plain box, at a ratio of %d',
  async (pixelRatio) => {
    const page = await openPage({ width: 600, height: 400, pixelRatio });
    const shoot = async (name) => {
      await page.evaluate(
        async ([transforms, fits, name]) => {
          const { open, swatches } = await importModule('/tests/browser/content/scene.ts');
          window.stage ??= await open();
          for (const child of stage.children) child.destroy();
          for (const [row, fit] of fits.entries()) {
            // Half opaque, so that an overlap shows as a gap does.
            const content = new troupe.ImageContent({ source: swatches([['#000']], 30), ...fit });
            const look = { opacity: 0.5, ...(name === 'boxes' ? { backgroundColor: '#000' } : { content }) };
            for (const [column, transform] of transforms.entries()) {
              const box = { x: 20 + 100 * column, y: 25 + 100 * row, width: 61, height: 47, pivot: [0.5, 0.5] };
              new troupe.Actor(stage, { ...box, ...transform, ...look });
            }
          }
          stage.tick(0);
        },
        [TRANSFORMS, FITS, name],
      );
      return screenshot(page, `seams-${name}-${pixelRatio}`);
    };
    const [images, boxes] = [await shoot('images'), await shoot('boxes')];
    expect(Math.abs(images.at(50 * pixelRatio, 50 * pixelRatio)[0] - 127.5)).toBeLessThan(2);
    // A seam is up to 32 levels deep. The outer edges fade a little differently in perspective, and beside a thin slice.
    const wrong = [];
    for (let at = 0; at < images.data.length; at += 4) {
      const around = [0, -4, 4, -4 * boxes.width, 4 * boxes.width];
      const tolerance = around.every((step) => boxes.data[at + step] < 130) ? 2 : 48;
      if (Math.abs(images.data[at] - boxes.data[at]) > tolerance)
        wrong.push([(at / 4) % images.width, Math.floor(at / 4 / images.width)]);
    }
    expect(wrong.slice(0, 10).join(' ')).toBe('');
  },
);
