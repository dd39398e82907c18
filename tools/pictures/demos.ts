// Photographs the built demos for the gallery and the README: `npm run pictures`, or `npm run pictures -- layout` for one.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Canvas, createCanvas, type Image, loadImage } from '@napi-rs/canvas';
import { type Browser, chromium } from 'playwright-core';
import { preview } from 'vite';
import { palette } from '../../demos/shell/palette.ts';
import { capture } from '../../tests/browser/harness/capture.ts';
import { chromiumPath, OFFLINE, SOFTWARE_RENDERING } from '../../tests/browser/harness/chromium.ts';
import { root } from '../entries.ts';
import { advance, poses } from './poses.ts';

const demos = join(root, 'demos');
const pictures = join(demos, 'gallery/pictures');
const MAX_PICTURE_BYTES = 30_000;
const MAX_POSTER_BYTES = 190_000;

/** The room that a demo's panel takes beside its stage. It is left out of most pictures. */
const PANEL_WIDTH = 320;

/** Demos whose panel is part of the picture. */
const WITH_PANEL = ['playground'];

/** Demos that look better on a small stage. */
const CLOSE_UP = ['arena', 'layout', 'stress', 'surfaces'];

/** The demos in the README's picture. */
const POSTER = ['solitaire', 'inventory', 'desktop', 'playground'];

async function photograph(browser: Browser, url: string, name: string): Promise<Image> {
  const clip = {
    x: 0,
    y: 0,
    ...(CLOSE_UP.includes(name) ? { width: 768, height: 480 } : { width: 1120, height: 700 }),
  };
  const width = clip.width + (WITH_PANEL.includes(name) ? 0 : PANEL_WIDTH);
  const page = await browser.newPage({ viewport: { width, height: clip.height } });
  page.setDefaultTimeout(120_000);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto(`${url}${name}/`, { waitUntil: 'networkidle' });
  await advance(page, 3000);
  await poses[name]?.(page);
  const png = await capture(page, { clip });
  await page.close();
  return loadImage(png);
}

/** Lays pictures out as tiles of 8 by 5. */
function tiled(images: Image[], columns: number, width: number, gap: number): Canvas {
  const height = (width * 5) / 8;
  const canvas = createCanvas(columns * (width + gap) + gap, Math.ceil(images.length / columns) * (height + gap) + gap);
  const context = canvas.getContext('2d');
  Object.assign(context, { fillStyle: palette.raised, imageSmoothingQuality: 'high' });
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const [index, image] of images.entries()) {
    const [x, y] = [gap + (index % columns) * (width + gap), gap + Math.floor(index / columns) * (height + gap)];
    context.save();
    context.beginPath();
    context.roundRect(x, y, width, height, gap);
    context.clip();
    context.drawImage(image, x, y, width, height);
    context.restore();
  }
  return canvas;
}

/** Writes a picture at the best quality that fits. */
function save(canvas: Canvas, path: string, format: 'webp' | 'jpeg', maxBytes: number): void {
  let bytes = canvas.encodeSync(format, 90);
  for (let quality = 85; bytes.length > maxBytes && quality > 0; quality -= 5)
    bytes = canvas.encodeSync(format, quality);
  writeFileSync(path, bytes);
  console.log(`${path}: ${bytes.length} bytes`);
}

const all = readdirSync(demos).filter((name) => existsSync(join(demos, name, 'index.html')));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no demo "${unknown}". Choose from ${all.join(', ')}.`);
  process.exit(1);
}

// This may install a browser or fail, so it comes before the server starts.
const executablePath = chromiumPath();
const server = await preview({ root: demos, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({
  executablePath,
  args: [...SOFTWARE_RENDERING, ...OFFLINE, '--disable-gpu-compositing'],
});
try {
  mkdirSync(pictures, { recursive: true });
  const taken = new Map<string, Image>();
  for (const name of asked.length > 0 ? asked : all) {
    const image = await photograph(browser, server.resolvedUrls?.local[0] ?? '', name);
    taken.set(name, image);
    save(tiled([image], 1, 720, 0), join(pictures, `${name}.webp`), 'webp', MAX_PICTURE_BYTES);
  }
  const poster = POSTER.flatMap((name) => taken.get(name) ?? []);
  if (poster.length === POSTER.length)
    save(tiled(poster, 2, 720, 12), join(root, 'docs/picture.jpg'), 'jpeg', MAX_POSTER_BYTES);
} finally {
  await browser.close();
  await server.close();
}
