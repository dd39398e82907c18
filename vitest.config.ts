import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { entryAliases } from './tools/entries.ts';

// Time-outs only catch hangs: they leave room for a busy machine that draws in software.
const shared = {
  cacheDir: '.cache/vitest',
  resolve: { alias: entryAliases() },
};

/** `npm test` leaves the packed package and the demos' pages to `npm run test:apps`, so that it stays under ten minutes. */
const apps =
  process.env.npm_lifecycle_event === 'test' ? ['tests/package/**', '**/*-demo.test.ts', '**/gallery.test.ts'] : [];

/** The package's test is the longest. Started late, it would end alone, with a core idle. */
class PackageFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => (moduleId.endsWith('/package.test.ts') ? 0 : 1);
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  ...shared,
  test: {
    // Tests spend much of their time waiting for the browser, so no core need be kept free.
    maxWorkers: '100%',
    sequence: { sequencer: PackageFirst },
    projects: [
      {
        ...shared,
        test: {
          name: 'node',
          // The engine has no module-level state, so files can share one import of it.
          isolate: false,
          include: ['tests/**/*.test.{ts,tsx}'],
          exclude: ['tests/browser/**', 'tests/browsers/**', 'tests/site/**', ...apps],
          env: { DISABLE_SYSTEM_FONTS_LOAD: '1' },
          setupFiles: 'tests/fonts/register.ts',
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
      {
        ...shared,
        test: {
          name: 'browser',
          // Each test has its own pages, so files can share Playwright and its connection.
          isolate: false,
          include: ['tests/browser/**/*.test.ts'],
          // A thousand tours of each demo take many minutes, so only `npm run fuzz` makes them.
          exclude: process.env.FUZZ === 'long' ? [] : ['**/demo-leaks.test.ts', ...apps],
          globalSetup: 'tests/browser/harness/global-setup.ts',
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
