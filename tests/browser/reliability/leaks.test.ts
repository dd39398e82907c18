import { expect, test } from 'vitest';
import { openPage } from '../harness/index.ts';
import { heapGrowth, openCounters } from './counters.ts';

/** A page with the churning functions, and what reads its counters. */
async function openChurn() {
  const page = await openPage({ width: 64, height: 64 });
  return { page, measure: await openCounters(page) };
}

test('1,000 rounds of building and destroying a rich scene leave nothing behind', { timeout: 600_000 }, async () => {
  const { page, measure } = await openChurn();
  const play = (from, to) =>
    page.evaluate(
      async ([from, to]) => {
        window.stage ??= await troupe.createStage({ canvas, clock: 'manual' });
        for (let round = from; round < to; round++) churn.playRound(stage, round);
        stage.tick(16);
        return stage.stats;
      },
      [from, to],
    );
  const early = await play(0, 100);
  const { heap, ...counts } = await measure();
  const late = await play(100, 1100);
  const { heap: lateHeap, ...lateCounts } = await measure();
  expect([late.actors, late.transitions, late.memoryBytes]).toEqual([0, 0, early.memoryBytes]);
  expect(counts.gl).toBeGreaterThan(0);
  expect(lateCounts).toEqual(counts);
  // One actor's handle that is kept in each round would be more.
  expect(heapGrowth(heap, lateHeap).bytes / 1000).toBeLessThan(40);
});

test('200 stages leave nothing behind', { timeout: 600_000 }, async () => {
  const { page, measure } = await openChurn();
  const play = (count) =>
    page.evaluate(async (count) => {
      window.memories = [];
      const owned = new Set();
      for (let round = 0; round < count; round++) {
        const { memory, kinds } = await churn.playStage(canvas, round);
        memories.push(memory);
        owned.add(kinds);
        // A new weak reference keeps its target until the task ends.
        await new Promise((resolve) => setTimeout(resolve));
      }
      return [...owned];
    }, count);
  await play(10);
  const { heap, ...counts } = await measure();
  expect(await play(200)).toEqual(['Buffer,Framebuffer,Program,Texture,VertexArray']);
  const { heap: lateHeap, ...lateCounts } = await measure();
  expect(await page.evaluate(() => memories.filter((memory) => memory.deref()).length)).toBe(0);
  expect(lateCounts).toEqual({ ...counts, gl: 0 });
  // Its weak reference is all that a stage should leave.
  expect(heapGrowth(heap, lateHeap).bytes / 200).toBeLessThan(200);
});
