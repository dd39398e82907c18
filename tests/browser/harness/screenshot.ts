import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { inject } from 'vitest';
import { root } from '../../../tools/entries.ts';
import { capture } from './capture.ts';

/** A picture, in device pixels. */
export interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha bytes, row by row from the top. */
  data: Uint8Array;
  /** The red, green and blue of one device pixel, from 0 to 255. */
  at(x: number, y: number): [number, number, number];
}

const drawnOnDemand = new WeakSet<Page>();

/** Calls a function of frames.ts in a page. */
export const callFrames = (page: Page, name: string, value?: boolean) =>
  page.evaluate(`import('/tests/browser/harness/frames.ts').then((frames) => frames.${name}(${value ?? ''}))`);

/** Makes a page's stages draw only for its screenshots. */
export async function drawOnDemand(page: Page): Promise<void> {
  drawnOnDemand.add(page);
  await callFrames(page, 'pauseDrawing');
}

/** What the page shows now. It is also saved as `name`.png in .cache/screenshots, or in the engine's folder there. */
export async function screenshot(page: Page, name: string): Promise<Pixels> {
  const path = join(root, '.cache/screenshots', inject('engine') ?? '', `${name}.png`);
  if (drawnOnDemand.has(page)) await callFrames(page, 'resumeDrawing');
  const { width, height, data } = PNG.sync.read(await capture(page, { path }));
  if (drawnOnDemand.has(page)) await callFrames(page, 'pauseDrawing');
  return {
    width,
    height,
    data,
    at(x, y) {
      if (!(x >= 0 && x < width && y >= 0 && y < height)) {
        throw new RangeError(`(${x}, ${y}) is outside the ${width} × ${height} screenshot "${name}".`);
      }
      const start = (Math.floor(y) * width + Math.floor(x)) * 4;
      return [data[start], data[start + 1], data[start + 2]];
    },
  };
}
