import { expect } from 'vitest';
import { openPage, screenshot } from '../browser/harness/index.ts';

const CELL = 100;
const COLUMNS = 8;
const HALF = 3 * CELL;

/**
 * A page whose top half is a stage, and whose bottom half shows the same with `img` elements. Its globals are `stage`,
 * `files` (image-files.ts) and `pair(name, contentProps, actorProps, imgAttributes)`, which fills the next cell of both.
 */
export async function openComparison(pixelRatio = 1) {
  const page = await openPage({ width: COLUMNS * CELL, height: 2 * HALF, pixelRatio });
  await page.evaluate(
    async ([cell, columns, half]) => {
      window.files = await importModule('/tests/browsers/image-files.ts');
      window.stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
      window.names = [];
      window.pair = async (name, props, look, attributes) => {
        const index = names.push(name) - 1;
        const [x, y] = [cell * (index % columns) + 2, cell * Math.floor(index / columns) + 2];
        const content = props instanceof troupe.ImageContent ? props : new troupe.ImageContent(props);
        const actor = new troupe.Actor(stage, { x, y, content, ...look });
        const image = document.body.appendChild(await files.img(attributes));
        image.style.cssText += `position: absolute; left: ${x}px; top: ${y + half}px`;
        await Promise.all([content.ready, image.decode()]);
        return actor;
      };
    },
    [CELL, COLUMNS, HALF],
  );

  /** Runs a frame, and expects that in each cell, at most a share of the `img`'s ink is more than some levels off. */
  async function expectAlike(name: string, { levels, share = 0 }: { levels: number; share?: number }) {
    const names = await page.evaluate(async () => {
      stage.tick(0);
      await new Promise(requestAnimationFrame);
      return window.names;
    });
    const { at } = await screenshot(page, `${name}-${pixelRatio}`);
    const side = CELL * pixelRatio;
    for (const [index, name] of names.entries()) {
      let [ink, wrong] = [0, 0];
      for (let pixel = 0; pixel < side * side; pixel++) {
        const x = side * (index % COLUMNS) + (pixel % side);
        const y = side * Math.floor(index / COLUMNS) + Math.floor(pixel / side);
        const [ours, theirs] = [at(x, y), at(x, y + HALF * pixelRatio)];
        ink += Math.min(...theirs) < 250;
        wrong += ours.some((channel, i) => Math.abs(channel - theirs[i]) > levels);
      }
      expect.soft(ink, name).toBeGreaterThan(100);
      expect.soft(wrong / ink, name).toBeLessThanOrEqual(share);
    }
  }
  return { page, expectAlike };
}
