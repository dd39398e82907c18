import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShelfPacker } from '../../systems/render/atlas/shelves.ts';

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('whatever is taken and freed, bins are large enough, lie in the texture and do not overlap', () => {
  const side = fc.integer({ min: 1, max: 70 });
  fc.assert(
    fc.property(fc.array(fc.tuple(side, side, fc.boolean()), { maxLength: 60, size: 'max' }), (steps) => {
      const packer = new ShelfPacker(64, 200);
      const taken = [];
      for (const [width, height, frees] of steps) {
        if (frees && taken.length) packer.release(taken.shift());
        const bin = packer.take(width, height);
        if (!bin) continue;
        const spare = [bin.width - width, bin.height - height, 64 - bin.x - bin.width, 200 - bin.y - bin.height];
        expect(Math.min(...spare)).toBeGreaterThanOrEqual(0);
        expect(taken.filter((other) => overlap(bin, other))).toEqual([]);
        taken.push(bin);
      }
    }),
    { seed: 1 },
  );
});

test('equal squares fill a texture, and a freed one is used again', () => {
  const packer = new ShelfPacker(32, 32);
  const bins = Array.from({ length: 17 }, () => packer.take(8, 8));
  expect(bins.indexOf(undefined)).toBe(16);
  packer.release(bins[5]);
  expect(packer.take(8, 8)).toEqual({ x: 8, y: 8, width: 8, height: 8 });
});
