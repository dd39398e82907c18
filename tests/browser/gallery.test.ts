import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../tools/entries.ts';
import { openPage, screenshot } from './harness/index.ts';

const demos = join(root, 'demos');
const read = (path) => readFileSync(join(demos, path), 'utf8');
const folders = readdirSync(demos).filter((name) => existsSync(join(demos, name, 'index.html')));
const titleOf = (folder) => read(`${folder}/index.html`).match(/<title>(.*)<\/title>/)[1];
const mainOf = (folder) => join(folder, read(`${folder}/index.html`).match(/src="(.*main\.tsx?)"/)[1]);
const address = { host: '127.0.0.1', port: 0 };

function scratchFolder() {
  const folder = mkdtempSync(join(root, '.cache/gallery-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function visit(server, size) {
  onTestFinished(() => server.close());
  const page = await openPage({ ...size, reducedMotion: 'reduce' });
  await page.goto(server.resolvedUrls.local[0]);
  const follow = (name) => page.getByRole('link', { name, exact: true }).click();
  return { page, follow, code: () => page.locator('code').textContent() };
}

test('built, and served from a subfolder, the gallery leads to each source, on to its demo, and back', async () => {
  const site = { root: demos, logLevel: 'error', build: { outDir: scratchFolder() } } as const;
  await build(site);
  const server = await preview({ ...site, base: '/some/folder/', preview: address });
  const { page, follow, code } = await visit(server, { width: 1000, height: 600 });
  const home = page.url();
  for (const folder of folders) {
    await follow(`Source of ${titleOf(folder)}`);
    expect(await code()).toBe(read(mainOf(folder)));
    await follow('Run it →');
    await page.locator('canvas:visible').first().waitFor();
    expect(await page.title()).toBe(titleOf(folder));
    await page.getByRole('link', { name: 'Troupe' }).dispatchEvent('click');
    await page.waitForURL(home);
  }
}, 300_000);

test('as npm start serves it, the gallery has the showcase first, pictures and sources, and fits a phone', async () => {
  const options = {
    cacheDir: scratchFolder(),
    optimizeDeps: { noDiscovery: true },
    server: { ...address, watch: null },
  };
  const server = await (await createServer({ root: demos, logLevel: 'error', ...options })).listen();
  const { page, follow, code } = await visit(server, { width: 390, height: 844 });
  const links = await page.locator('h3 a').evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  expect(links.slice(0, 6)).toEqual([
    './solitaire/',
    './inventory/',
    './front-end/',
    './desktop/',
    './playground/',
    './stress/',
  ]);
  expect(links.toSorted()).toEqual(folders.map((folder) => `./${folder}/`).sort());
  const widths = () => page.locator('li img').evaluateAll((all) => all.map((image) => image.naturalWidth));
  await expect.poll(widths, { message: 'Each demo needs a picture: npm run pictures' }).toEqual(folders.map(() => 720));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await screenshot(page, 'gallery-phone');

  await follow('Source of Solitaire');
  for (const file of ['rules/game.ts', 'index.html', '../shell/theme.css']) {
    await follow(file);
    await expect.poll(code).toBe(read(`solitaire/${file}`));
  }
  await screenshot(page, 'gallery-source-phone');
});
