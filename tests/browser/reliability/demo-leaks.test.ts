import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../tools/entries.ts';
import { openDemo } from '../harness/index.ts';
import { heapGrowth, openCounters } from './counters.ts';
import { TOURS } from './tours.ts';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1000);
/** Pools, caches and the browser's own records fill up in the first rounds. */
const WARM_UP = Math.min(40, ROUNDS);
const ROUNDS_PER_COLLECTION = 5;
/** Live figures and pooled textures come and go with time. One that is kept in each round would be far more. */
const FEW = 8;

const demos = readdirSync(join(root, 'demos')).filter((name) => existsSync(join(root, 'demos', name, 'index.html')));

test.each(demos)(`%s leaves nothing behind after ${ROUNDS} tours of its screens`, { timeout: 0 }, async (demo) => {
  expect(Object.keys(TOURS), 'Each demo needs a tour').toContain(demo);
  const page = await openDemo(demo, { width: 1100, height: 600, query: demo === 'stress' ? '?count=100' : '' });
  const measure = await openCounters(page);
  // A new size makes a stage run a frame, by which it is found.
  await page.locator('canvas:visible').first().waitFor();
  await page.waitForTimeout(500);
  await page.setViewportSize({ width: 1100, height: 560 });
  const countStages = `import('/tests/browser/harness/frames.ts').then(({ stages }) => stages.size)`;
  await expect.poll(() => page.evaluate(countStages)).toBeGreaterThan(0);

  const visit = async (rounds) => {
    let stages = [];
    for (let left = rounds; left > 0; left -= ROUNDS_PER_COLLECTION) {
      const call = `visit('${demo}', ${Math.min(left, ROUNDS_PER_COLLECTION)})`;
      stages = await page.evaluate(`import('/tests/browser/reliability/visitor.ts').then(({ visit }) => ${call})`);
      // A weak map's table grows to hold all that has died since the last collection, and stays that large.
      await page.requestGC();
    }
    // The mirror and the inspector follow after a moment.
    await page.waitForTimeout(1000);
    return { stages, ...(await measure()) };
  };
  const early = await visit(WARM_UP);
  const start = performance.now();
  const late = await visit(ROUNDS);
  const growth = heapGrowth(early.heap, late.heap);
  const [before, after] = [early, late].map(({ heap, ...counts }) => JSON.stringify(counts));
  const seconds = Math.round((performance.now() - start) / 1000);
  console.info(`${demo}, ${seconds} s: ${before} → ${after}. The heap gained ${growth.bytes} bytes (${growth.kinds}).`);
  expect(late.stages).toEqual(early.stages);
  expect(late.listeners).toBeLessThanOrEqual(early.listeners);
  expect(late.nodes).toBeLessThanOrEqual(early.nodes + FEW);
  expect(late.gl).toBeLessThanOrEqual(early.gl + FEW);
  // One actor's handle or one listener that is kept in each of 1,000 rounds would be more.
  expect(growth.bytes, growth.kinds).toBeLessThan(40_000);
});
