import { defineConfig } from 'vitest/config';
import { entryAliases, root } from '../../tools/entries.ts';

/** Files of tests/browser that run in every engine too. */
const ALSO = ['masks', 'shapes', 'drawing', 'content/canvas', 'looks/css', 'looks/ellipses', 'looks/pixels'];

const shared = { root, cacheDir: '.cache/vitest', resolve: { alias: entryAliases() } };

export default defineConfig({
  ...shared,
  test: {
    // WebKit's driver has one window, and in Firefox only one window has the keys.
    maxWorkers: 1,
    projects: ['chromium', 'firefox', 'webkit'].map((engine) => ({
      ...shared,
      test: {
        name: engine,
        provide: { engine },
        isolate: false,
        include: ['tests/browsers/**/*.test.ts', ...ALSO.map((name) => `tests/browser/${name}.test.ts`)],
        globalSetup:
          engine === 'chromium' ? 'tests/browser/harness/global-setup.ts' : `tests/browsers/harness/${engine}.ts`,
        testTimeout: 120_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 15_000 } },
      },
    })),
  },
});
