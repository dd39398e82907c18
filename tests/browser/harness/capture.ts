import { setTimeout as delay } from 'node:timers/promises';
import type { Locator, Page, PageScreenshotOptions } from 'playwright-core';

/** What Chromium answers when it has no frame of the page to copy yet, which is rare, and mostly just after a navigation. */
const NO_FRAME_YET = /Unable to capture screenshot/;

/** The waits before asking again. The page's own frames cannot be awaited, since a test may have stopped its clock. */
const PAUSES_MS = [50, 250, 1000, 3000];

/** A PNG of a page or an element. It asks again while Chromium has no frame, and passes any other error on at once. */
export async function capture(target: Page | Locator, options: PageScreenshotOptions, pauses = PAUSES_MS) {
  for (const pause of pauses) {
    try {
      return await target.screenshot(options);
    } catch (error) {
      if (!NO_FRAME_YET.test(String(error))) throw error;
      await delay(pause);
    }
  }
  return target.screenshot(options);
}
