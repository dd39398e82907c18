import { expect, test } from 'vitest';
import { openPage } from '../harness/index.ts';

/** Opens a page, and returns the function that runs a case of cases.tsx there. */
async function openCases() {
  const page = await openPage();
  return (name) => page.evaluate(async (name) => (await importModule('/tests/browser/react/cases.tsx'))[name](), name);
}

test('<Stage> makes one stage under StrictMode, updates it, keeps it while hidden, and destroys it', async () => {
  const run = await openCases();
  expect(await run('lifetime')).toEqual({
    first: [1, 'only', 20, 100, 'hud'],
    reset: [null, 16, 120],
    kept: true,
    canvases: 1,
    destroyed: [true, true],
    // StrictMode holds inside the stage too.
    log: ['effect', 'cleanup', 'effect', 'cleanup'],
    left: 0,
  });
  expect(await run('earlyUnmount')).toBe(true);
  expect(await run('frames')).toBe(1);
});

test('contexts, Suspense and error boundaries work across <Stage>', async () => {
  const run = await openCases();
  expect(await run('contexts')).toEqual(['knight default', 'wizard default']);
  expect(await run('suspense')).toEqual({
    seen: ['Loading', 'hero true', 'Loading', 'plain true', 'Loading'],
    same: true,
    mounts: 1,
    destroyed: true,
  });
  expect(await run('errors')).toEqual(
    ['No such level', 'opacity must be', 'fontSize must be', 'clock must be'].map((part) =>
      expect.stringContaining(part),
    ),
  );
});
