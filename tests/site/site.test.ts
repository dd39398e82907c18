/** Tests what `npm run test:site` has built for the path /troupe/. It leaves screenshots in .cache/site/. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { root } from '../../tools/entries.ts';
import { liveExamplesOf } from '../../website/examples/live.ts';
import { readExports } from '../../website/reference/exports.ts';
import { capture } from '../browser/harness/capture.ts';
import { chromiumPath, OFFLINE, SOFTWARE_RENDERING } from '../browser/harness/chromium.ts';
import { fontEnvironment } from '../browser/harness/fonts.ts';
import { pages, usesHost } from '../manual/pages.ts';
import { fileAt, serveFolder } from './static-host.ts';

const BASE = '/troupe/';
const site = join(root, 'site');
const [LAPTOP, PHONE] = [
  { width: 1440, height: 900 },
  { width: 390, height: 780 },
];

const htmlOf = (page: string) => page.replace('README', 'index').replace(/md$/, 'html');
const htmlFiles = readdirSync(site, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.html'))
  .map((path) => path.replaceAll('\\', '/'));

let host: Awaited<ReturnType<typeof serveFolder>>;
let browser: Browser;

beforeAll(async () => {
  host = await serveFolder(site, BASE);
  browser = await chromium.launch({
    executablePath: chromiumPath(),
    args: [...SOFTWARE_RENDERING, ...OFFLINE, '--disable-gpu-compositing'],
    env: await fontEnvironment(),
  });
});

afterAll(async () => {
  await browser?.close();
  host?.close();
});

/** Opens a page. The test fails if it, or a frame in it, has an error, misses a file or asks another host for one. */
async function open(path: string, viewport = LAPTOP): Promise<Page> {
  const page = await browser.newPage({ baseURL: host.url, viewport });
  const errors = [];
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${message.location().url}: ${message.text()}`),
  );
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(host.url) && errors.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(path);
  // The site's script may start after the page has loaded. Until then buttons do nothing, and then it scrolls to the top.
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app'));
  return page;
}

const save = (page: Page | Locator, name: string) => capture(page, { path: join(root, `.cache/site/${name}.png`) });

/** Has each page and frame mark its body once it has drawn with WebGL. */
const markDrawing = (page: Page) =>
  page.addInitScript(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawElements = function (...values) {
      document.body.classList.add('has-drawn');
      drawElements.apply(this, values);
    };
  });

/** Scrolls to an example, and waits until it has started. */
async function show(page: Page, id: string): Promise<Locator> {
  const example = page.locator(`[data-example="${id}"]`);
  await example.locator('.screen').evaluate((screen) => screen.scrollIntoView({ block: 'center' }));
  await page.locator(`[data-example="${id}"][data-started=true]`).waitFor();
  return example;
}

test('every link and picture leads to a file, and to an anchor that it has', () => {
  const texts = new Map(htmlFiles.map((path) => [join(site, path), readFileSync(join(site, path), 'utf8')]));
  const links = htmlFiles.flatMap((path) =>
    Array.from(
      texts.get(join(site, path)).matchAll(/<\w[^<>]* (?:href|src)="(?!https?:|data:)([^"]+)"/g),
      ([, link]) => ({ path, link }),
    ),
  );
  expect(links).toContainEqual({ path: 'docs/reference/layout.html', link: './actors.html#Actor' });
  const dead = links.filter(({ path, link }) => {
    const { pathname, hash } = new URL(link, host.url + path);
    const file = fileAt(site, BASE, pathname);
    return !existsSync(file) || (hash && !texts.get(file).includes(` id="${hash.slice(1)}"`));
  });
  expect(dead).toEqual([]);
});

test('the reference has a heading for every export, and for every member of a class', () => {
  const html = htmlFiles
    .filter((path) => path.includes('/reference/'))
    .map((path) => readFileSync(join(site, path), 'utf8'));
  const ids = new Set(Array.from(html.join('').matchAll(/<h[23] id="([^"]+)"/g), ([, id]) => id));
  const missing = readExports().flatMap(({ name, kind, bases, members }) => [
    ...(ids.has(name) ? [] : [name]),
    ...members
      .filter((member) => kind === 'class' && ![name, ...bases].some((owner) => ids.has(`${owner}-${member.name}`)))
      .map((member) => `${name}.${member.name}`),
  ]);
  expect(missing).toEqual([]);
});

test.each([
  ['backfaceVisible', 'docs/reference/actors.html#Actor-backfaceVisible'],
  ['Adding a property', 'docs/architecture.html#adding-a-property'],
])('a search for "%s" leads to its heading', async (words, address) => {
  const page = await open('');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill(words);
  const first = page.locator('.VPLocalSearchBox .result').first();
  await expect.poll(() => first.getAttribute('href')).toBe(BASE + address);
  await save(page, 'search');
  await first.click();
  const heading = page.locator(address.replace(/.*#/, '#'));
  await expect.poll(async () => (await heading.boundingBox()).y).toBeLessThan(300);
  await save(page, `found-${words}`);
});

// All of them take minutes, and tests/browser runs each from its source.
test('examples start when they come into view, draw, and leave the focus alone', async () => {
  const all = process.env.EXAMPLES === 'all';
  const page = await open('');
  await markDrawing(page);
  for (const source of pages) {
    const chosen = liveExamplesOf(source).filter(({ code }, index) => all || index === 0 || usesHost(code));
    if (chosen.length === 0) continue;
    // The site's own router is much quicker than a fresh page.
    const link = page.locator(`a[href="${BASE}${htmlOf(source).replace('index.html', '')}"]`).first();
    await link.dispatchEvent('click');
    for (const { id } of chosen) {
      const example = await show(page, id);
      const drawn = example.frameLocator('iframe').locator('.has-drawn');
      await drawn.waitFor({ state: 'attached' }).catch(() => {});
      expect.soft(await drawn.count(), `${id} draws`).toBe(1);
      expect(await page.evaluate(() => document.activeElement.tagName), id).not.toBe('IFRAME');
      if (all) await save(example.locator('.screen'), `examples/${id}`);
    }
  }
});

test("the README's example lies beside its code, takes a click, restarts, and stops out of view", async () => {
  const page = await open('');
  const example = await show(page, liveExamplesOf('README.md')[0].id);
  const [code, screen] = [await example.locator('pre').boundingBox(), await example.locator('.screen').boundingBox()];
  expect(screen.x).toBeGreaterThan(code.x + code.width);
  /** The number of ivory cards across the middle of the example. */
  const cards = async () => {
    const { data } = PNG.sync.read(
      await capture(page, { clip: { ...screen, y: screen.y + screen.height / 2, height: 1 } }),
    );
    return data.toString('hex').match(/(fffff0ff){40,}/g)?.length;
  };
  await expect.poll(cards).toBe(3);
  await save(page, 'home');
  await page.mouse.click(screen.x + screen.width / 2, screen.y + screen.height / 2);
  await page.mouse.move(0, 0);
  await expect.poll(cards).toBe(2);
  await example.getByRole('button', { name: 'Restart' }).dispatchEvent('click');
  await expect.poll(cards).toBe(3);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect.poll(() => page.locator('iframe').count()).toBe(0);
});

test('four examples run at most, however many are in view', async () => {
  const page = await open('docs/layout.html', { width: 1440, height: 9000 });
  await expect.poll(() => page.locator('[data-started=true]').count()).toBe(4);
  // The browser tells the examples in any order that they are in view, so any four may be running.
  const id = await page.locator('[data-started=false]').first().getAttribute('data-example');
  await page.locator(`[data-example="${id}"]`).getByRole('button', { name: 'Run', exact: true }).click();
  await page.locator(`[data-example="${id}"][data-started=true]`).waitFor();
  expect(await page.locator('iframe').count()).toBe(4);
});

test('the manual leads to the gallery, whose demos open, and the gallery leads back', async () => {
  const page = await open('docs/architecture.html', { width: 1024, height: 640 });
  await page.locator('.diagram').getByText('Canvas').scrollIntoViewIfNeeded();
  await save(page, 'diagram');
  await page.getByRole('link', { name: 'Demos', exact: true }).click();
  await page.getByRole('link', { name: 'Solitaire', exact: true }).waitFor();
  const demos = await page.locator('h3 a').evaluateAll((links) => links.map((link) => link.href));
  expect(demos).toHaveLength(htmlFiles.filter((path) => /^demos\/.+\/index/.test(path)).length);
  await page.getByRole('link', { name: 'Read the manual' }).click();
  await page.getByRole('heading', { name: 'The manual' }).waitFor();
  await page.setViewportSize(PHONE);
  // tests/browser looks at what the demos draw. Here it is enough that their built pages get as far as drawing.
  await markDrawing(page);
  for (const demo of demos) {
    await page.goto(demo);
    await page.locator('.has-drawn').waitFor({ state: 'attached' });
  }
});

test('no page is wider than a phone', async () => {
  const page = await open('', PHONE);
  await show(page, liveExamplesOf('README.md')[0].id);
  await save(page, 'phone');
  // A page has its whole layout without its scripts.
  const still = await browser.newPage({ baseURL: host.url, viewport: PHONE, javaScriptEnabled: false });
  onTestFinished(() => still.close());
  for (const path of htmlFiles.filter((path) => !/^(demos|examples)\//.test(path))) {
    await still.goto(path);
    expect.soft(await still.evaluate(() => document.documentElement.scrollWidth), path).toBe(PHONE.width);
  }
});
