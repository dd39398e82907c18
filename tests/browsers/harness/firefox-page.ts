import { connect, type KeyInput } from 'puppeteer-core';
import { inject } from 'vitest';
import type { Driver } from './page.ts';

/** Opens a tab of Firefox. */
export async function openInFirefox(url: string, width: number, height: number, pixelRatio: number): Promise<Driver> {
  const browser = await connect({ browserWSEndpoint: inject('browserEndpoint'), protocol: 'webDriverBiDi' });
  const page = await browser.newPage();
  await page.setViewport({ width, height, deviceScaleFactor: pixelRatio });
  await page.goto(url);
  return {
    evaluate: (source) => page.evaluate(source) as Promise<string>,
    screenshot: () => page.screenshot(),
    move: (x, y) => page.mouse.move(x, y),
    button: (direction, button) => page.mouse[direction]({ button }),
    click: (x, y, button, count) => page.mouse.click(x, y, { button, count }),
    wheel: (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    key: (direction, key) => page.keyboard[direction](key as KeyInput),
    async close() {
      await page.close();
      await browser.disconnect();
    },
  };
}
