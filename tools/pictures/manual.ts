// Photographs examples of the manual: `npm run pictures:manual -- text-looks` runs the block of code that stands right
// above `![…](pictures/text-looks.png)`, and saves what it shows. The picture `tutorial` is of that whole page's program.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { palette } from '../../demos/shell/palette.ts';
import { capture } from '../../tests/browser/harness/capture.ts';
import { chromiumPath, OFFLINE, SOFTWARE_RENDERING } from '../../tests/browser/harness/chromium.ts';
import { fontEnvironment, loadFonts } from '../../tests/browser/harness/fonts.ts';
import { serveRepository } from '../../tests/browser/harness/server.ts';
import { examples, TUTORIAL } from '../../tests/manual/pages.ts';
import { root } from '../entries.ts';

/** The milliseconds for which an example runs before its picture is taken. */
const MOMENT = 2000;

/** The code of each example that has a picture, by the picture's name. */
const programs = new Map(examples.flatMap(({ picture, code }) => (picture ? [[picture, code] as const] : [])));
programs.set('tutorial', `${examples.find(({ page }) => page === TUTORIAL)?.code}export { stage };`);

/** Runs in the page. The tutorial makes its own stage, whose timers need many frames, and the picture is all of that stage. */
const RUN_TUTORIAL = `async (url) => {
  canvas.style.cssText = 'display: block; width: 560px; height: 340px';
  const { stage } = await importModule(url);
  for (let ms = 0; ms < ${MOMENT}; ms += 100) stage.tick(100);
  stage.paused = true;
  stage.tick(0);
  return { width: stage.width, height: stage.height };
}`;

/** Runs in the page. It returns the size that holds the stage's children, with the margin that they have at the top left. */
const RUN_EXAMPLE = `async (url) => {
  window.stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: '${palette.raised}' });
  await importModule(url);
  for (const ms of [0, ${MOMENT}]) stage.tick(ms);
  const boxes = stage.children.map((child) => child.allocation);
  const span = (start, size) => Math.max(...boxes.map((box) => box[start] + box[size])) + Math.min(...boxes.map((box) => box[start]));
  return { width: span('x', 'width'), height: span('y', 'height') };
}`;

async function photograph(browser: Browser, url: string, name: string): Promise<void> {
  const module = `.cache/picture-${name}.ts`;
  writeFileSync(join(root, module), programs.get(name) ?? '');
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  try {
    await page.goto(url);
    await loadFonts(page, ['Noto Sans']);
    const run = name === 'tutorial' ? RUN_TUTORIAL : RUN_EXAMPLE;
    const size = await page.evaluate<{ width: number; height: number }>(`(${run})('/${module}')`);
    await capture(page, { path: join(root, `docs/pictures/${name}.png`), clip: { x: 0, y: 0, ...size } });
  } finally {
    rmSync(join(root, module));
    await page.close();
  }
}

const asked = process.argv.slice(2);
if (!asked.length || asked.some((name) => !programs.has(name))) {
  console.error(`Name some of these pictures: ${[...programs.keys()].join(', ')}.`);
  process.exit(1);
}
mkdirSync(join(root, '.cache'), { recursive: true });
const server = await serveRepository();
const browser = await chromium.launch({
  executablePath: chromiumPath(),
  args: [...SOFTWARE_RENDERING, ...OFFLINE],
  env: await fontEnvironment(),
});
try {
  for (const name of asked) await photograph(browser, server.url, name);
} finally {
  await browser.close();
  await server.close();
}
