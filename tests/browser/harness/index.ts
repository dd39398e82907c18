/**
 * Browser tests are tests/browser/**\/*.test.ts. They run in Node and drive Chromium with Playwright:
 *
 *     test('a red actor paints red', async () => {
 *       const page = await openPage({ width: 200, height: 100 });
 *       await page.evaluate(async () => {
 *         window.stage = await troupe.createStage({ canvas, clock: 'manual' });
 *         new troupe.Actor(stage, { width: 50, height: 50, backgroundColor: 'red' });
 *         stage.tick(0);
 *       });
 *       expect((await screenshot(page, 'red-actor')).at(25, 25)).toEqual([255, 0, 0]);
 *     });
 *
 * - `openPage` gives a blank page with three globals: `troupe` (the package), `canvas` (it fills the viewport) and
 *   `importModule('/tests/browser/scene.ts')`, which stands in for `import()` and loads any file of the repository.
 * - `openDemo('stress')` opens demos/stress/, and `openDemo('')` the list of demos. A demo draws only for screenshots.
 * - A test that depends on glyphs or their widths names a bundled font: `openPage({ fonts: ['Cousine'] })`.
 * - Open pages inside a test or `beforeEach`. Each is a new document, which is closed when the test ends.
 * - A console error, an uncaught exception or a WebGL error fails the test, unless `expectError` announced it.
 * - Tests in tests/browsers use this harness too, and run in Chromium, Firefox and WebKit: see docs/architecture.md.
 */
import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import { loadFonts } from './fonts.ts';
import { drawOnDemand } from './screenshot.ts';
import { borrowPage } from './tabs.ts';

export { callFrames, type Pixels, screenshot } from './screenshot.ts';

/** The viewport in CSS pixels, and any of Playwright's context options, such as `hasTouch` or `reducedMotion`. */
export interface PageOptions extends BrowserContextOptions {
  width?: number;
  height?: number;
  pixelRatio?: number;
  /** Families of tests/fonts/faces.ts to load before the test goes on. */
  fonts?: string[];
  /** Whether stages with their own clocks draw only for screenshots. A large canvas is slow to draw in software. */
  onDemand?: boolean;
}

/** The browser engine that the test runs in. */
export const engine = (): 'chromium' | 'firefox' | 'webkit' => inject('engine') ?? 'chromium';

// Chromium reports a misused WebGL call as a mere warning.
const WEBGL_ERROR = /INVALID_(ENUM|VALUE|OPERATION|FRAMEBUFFER_OPERATION)/;

const expectedErrors = new WeakMap<Page, RegExp[]>();

/** An open page, with the function that closes it and gives the errors that it reported. */
interface OpenedPage {
  page: Page;
  close(): Promise<string[]>;
}

function watchErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(`${error.name}: ${error.message}\n${error.stack}`));
  page.on('crash', () => errors.push('The page crashed.'));
  page.on('console', (message) => {
    const text = message.text();
    if (message.type() === 'error' || WEBGL_ERROR.test(text)) errors.push(`${text} (${message.location().url})`);
  });
  return errors;
}

function checkErrors(errors: string[], expected: RegExp[]): void {
  const unexpected = errors.filter((error) => !expected.some((pattern) => pattern.test(error)));
  const absent = expected.filter((pattern) => !errors.some((error) => pattern.test(error)));
  if (unexpected.length > 0) expect.fail(`The page reported errors:\n${unexpected.join('\n')}`);
  if (absent.length > 0) expect.fail(`The page never reported ${absent.join(' or ')}.`);
}

async function openInChromium(
  path: string,
  { width, height, pixelRatio, ...options }: PageOptions,
): Promise<OpenedPage> {
  const { page, handle, giveBack } = await borrowPage({ width, height }, { deviceScaleFactor: pixelRatio, ...options });
  const errors = watchErrors(page);
  await page.goto(path);
  return {
    page: handle,
    async close() {
      // A round trip lets the last errors arrive. It may fail or hang, if the test closed or froze the page.
      const answers = await Promise.race([
        page.evaluate('true').catch(() => false),
        delay(5000, false, { ref: false }),
      ]);
      await giveBack(Boolean(answers) && errors.length === 0);
      return errors;
    },
  };
}

async function open(path: string, { fonts, onDemand, pixelRatio = 1, ...options }: PageOptions): Promise<Page> {
  const opening =
    engine() === 'chromium' ? openInChromium : (await import('../../browsers/harness/page.ts')).openPortablePage;
  const { page, close } = await opening(path, { pixelRatio, ...options });
  const expected: RegExp[] = [];
  expectedErrors.set(page, expected);
  onTestFinished(async () => checkErrors(await close(), expected));
  if (fonts) await loadFonts(page, fonts);
  if (onDemand) await drawOnDemand(page);
  return page;
}

/** A blank page, 400 × 300 unless told otherwise, with the globals `troupe`, `canvas` and `importModule`. */
export const openPage = (options: PageOptions = {}) => open('/', { width: 400, height: 300, ...options });

/** The page of demos/`name`, 1024 × 640 unless told otherwise. `query` is a search string such as `'?count=10'`. */
export function openDemo(name: string, { query = '', ...options }: PageOptions & { query?: string } = {}) {
  return open(`/demos/${name && `${name}/`}${query}`, { width: 1024, height: 640, onDemand: true, ...options });
}

/** Lets the page report errors that match `pattern`, and fails the test if it reports none. */
export function expectError(page: Page, pattern: RegExp): void {
  expectedErrors.get(page).push(pattern);
}
