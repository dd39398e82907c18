import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { Transform } from '../../components/transform.ts';
import { isTransformed } from '../../engine/features/surfaces/combine.ts';
import { headless } from '../headless.ts';

test('an actor counts as transformed whenever a property of its transform changes its matrix', async () => {
  const stage = await headless();
  const plain = new Actor(stage, { width: 40, height: 30 });
  expect(isTransformed(plain)).toBe(false);
  // The memory grows in between.
  for (let i = 0; i < 20_000; i++) new Actor(stage);
  const numbers = Object.entries(Transform.columns).filter(([, { property }]) =>
    /^(number|length)$/.test(`${property}`),
  );
  expect(numbers.length).toBeGreaterThan(10);
  for (const [name] of numbers) {
    const actor = new Actor(stage, { width: 40, height: 30, [name]: 0.5 });
    // Depth alone does not move the corners of a flat actor, so a scale on z is seen on a raised child.
    const [seen, usual] = [actor, plain].map((parent) => new Actor(parent, { x: 5, y: 5, z: 9 }).stageVertices()[0]);
    const moved = Math.hypot(seen.x - usual.x, seen.y - usual.y) > 1e-3;
    expect(isTransformed(actor), name).toBe(moved);
  }
});
