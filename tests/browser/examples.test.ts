/** Each block of TypeScript in the manual is a module that may assume a ready `stage`, and a `canvas` without one. A
 * default export is a React component, which is mounted. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../tools/entries.ts';
import { compileAsUser } from '../manual/compiling.ts';
import { examples, usesHost } from '../manual/pages.ts';
import { sampleFiles } from '../manual/sample-files.ts';
import { openPage } from './harness/index.ts';

const GLOBALS = `declare const stage: import('troupe-engine').Stage;
declare const canvas: HTMLCanvasElement;`;

let folder: string;
const fileOf = ({ page, line, language }) => `${basename(page, '.md')}-${line}.${language}`;

beforeAll(() => {
  mkdirSync(join(root, '.cache'), { recursive: true });
  folder = mkdtempSync(join(root, '.cache/examples-'));
  for (const example of examples) {
    const exports = /^const stage\b/m.test(example.code) ? 'export { stage };' : 'export {};';
    // Blank lines make an error's line that of the page.
    writeFileSync(join(folder, fileOf(example)), '\n'.repeat(example.line - 1) + example.code + exports);
  }
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the examples compile strictly against the published types, which lack what is internal', () => {
  writeFileSync(join(folder, 'globals.d.ts'), GLOBALS);
  expect(compileAsUser(folder)).toEqual([]);
});

/** Runs in the page: one example on a fresh stage, and then two seconds of its frames. */
async function runExample(url: string) {
  const canvases = [0, 1].map(() => document.createElement('canvas'));
  document.body.replaceChildren(...canvases);
  const given = await troupe.createStage({ canvas: canvases[1] });
  Object.assign(window, { stage: given, canvas: canvases[0] });
  const logged = [];
  const errors = [];
  console.log = (value) => logged.push(value);
  console.warn = console.error = (error) => errors.push(String(error));
  try {
    const { stage = given, default: App } = await importModule(url);
    if (App) await (await importModule('/tests/browser/react/page.tsx')).showExample(App);
    for (const ms of [0, 100, 1900]) {
      stage.tick(ms);
      // What waits for a promise must run while the stage lives.
      await new Promise((resolve) => setTimeout(resolve));
    }
    stage.destroy();
  } catch (error) {
    errors.push(String(error));
  }
  given.destroy();
  return { logged, errors };
}

test('the examples run without an error, and log what their comments say', async () => {
  const page = await openPage();
  for (const [name, body] of Object.entries(sampleFiles()))
    await page.route(`**/${name}`, (route) => route.fulfill({ body }));
  expect(examples.map(({ page }) => page)).toContain('README.md');
  // The recipes for other renderers have loops of their own, and tests/browser/embedding runs each on a page to itself.
  for (const example of examples.filter(({ code }) => !usesHost(code))) {
    const place = `${example.page}:${example.line}`;
    const { logged, errors } = await page.evaluate(runExample, `/.cache/${basename(folder)}/${fileOf(example)}`);
    expect.soft(errors, place).toEqual([]);
    for (const [, value] of example.code.matchAll(/^console\.log\(.*\); \/\/ (.+)$/gm)) {
      expect.soft(logged, place).toContainEqual(new Function(`return ${value}`)());
    }
  }
});
