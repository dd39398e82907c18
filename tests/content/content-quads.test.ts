import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { reserveContentQuads } from '../../systems/batch/content-quads.ts';
import { headless } from '../headless.ts';

test("actors' runs of content quads never overlap, and freed runs are used again", async () => {
  const stage = await headless();
  const world = stage.$world;
  const actors = Array.from({ length: 20 }, () => new Actor(stage));
  for (let round = 0; round < 200; round++) {
    const rows = actors.flatMap(({ entity }, index) => {
      const count = (index * 7 + round * 3) % 17;
      const first = reserveContentQuads(world, entity, count);
      return Array.from({ length: count }, (_, offset) => first + offset);
    });
    expect(new Set(rows).size).toBe(rows.length);
  }
  // No run has room for more than 16 quads, and each of the five size classes could hold a run for every actor.
  expect(world.memory.count('ContentQuads')).toBeLessThan(20 * 32);
});
