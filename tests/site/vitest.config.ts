import { defineConfig } from 'vitest/config';
import { root } from '../../tools/entries.ts';

export default defineConfig({
  root,
  cacheDir: '.cache/vitest',
  test: {
    include: ['tests/site/*.test.ts'],
    testTimeout: 600_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
