/** Compares many small pictures at once: each case has a cell of the page, which the browser and a stage draw in turn. */
import fc from 'fast-check';
import { screenshot } from '../harness/index.ts';

export const CELL = { width: 128, height: 112, columns: 7, rows: 5 };
export const PAGE = { width: CELL.width * CELL.columns, height: CELL.height * CELL.rows };

/** Seeded pages of cases. Each case gets the `x` and `y` of its cell. FUZZ=long gives twenty times as many. */
export function pagesOf(arbitrary, pages = 2) {
  const length = CELL.columns * CELL.rows;
  const numRuns = length * pages * (process.env.FUZZ === 'long' ? 20 : 1);
  const cases = fc.sample(arbitrary, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns, unbiased: true });
  const placed = cases.map((sample, index) => ({
    ...sample,
    x: CELL.width * (index % CELL.columns) + 24,
    y: CELL.height * (Math.floor(index / CELL.columns) % CELL.rows) + 24,
  }));
  return Array.from({ length: numRuns / length }, (_, page) => placed.slice(length * page, length * (page + 1)));
}

/** The mean difference of each cell's channels, out of 255. */
function differences(a, b) {
  const ratio = a.width / PAGE.width;
  const sums = Array(CELL.columns * CELL.rows).fill(0);
  for (let at = 0; at < a.data.length; at++) {
    const [x, y] = [((at >> 2) % a.width) / ratio, (at >> 2) / a.width / ratio];
    sums[Math.floor(y / CELL.height) * CELL.columns + Math.floor(x / CELL.width)] += Math.abs(a.data[at] - b.data[at]);
  }
  return sums.map((sum) => sum / (3 * CELL.width * CELL.height * ratio ** 2));
}

/**
 * The cases whose pictures differ by 1 of 255 or more. Both functions run in the page: `drawReference` gets the cases and
 * has an empty element `reference` to fill, and `drawActors` gets them and has an empty `stage`.
 */
export async function mismatches(page, name, pages, drawReference, drawActors) {
  await page.evaluate(async () => {
    window.stage ??= await troupe.createStage({ canvas, clock: 'manual', backgroundColor: '#c8d0d8' });
    window.reference ??= document.body.appendChild(document.createElement('div'));
  });
  const found = [];
  for (const cases of pages) {
    await page.evaluate(() => {
      reference.style.cssText = 'position: fixed; inset: 0; background: #c8d0d8; font-size: 16px';
      reference.replaceChildren();
      for (const child of stage.children) child.destroy();
    });
    await page.evaluate(drawReference, cases);
    const expected = await screenshot(page, `${name}-expected`);
    await page.evaluate(drawActors, cases);
    await page.evaluate(async () => {
      reference.style.display = 'none';
      stage.tick(0);
      // WebKit's screenshot does not wait for a frame whose shader is still being compiled.
      stage.readPixels();
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    const means = differences(expected, await screenshot(page, name));
    found.push(...cases.map((sample, index) => ({ ...sample, mean: means[index] })).filter(({ mean }) => !(mean < 1)));
  }
  return found;
}
