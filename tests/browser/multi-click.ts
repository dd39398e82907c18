import type { Page } from 'playwright-core';

/** A double or triple click. Its presses carry their own times, so a busy machine cannot draw them apart. */
export async function multiClick(page: Page, x: number, y: number, count: number): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await page.mouse.move(x, y);
  const timestamp = Date.now() / 1000;
  for (let clickCount = 1; clickCount <= count; clickCount++) {
    for (const type of ['mousePressed', 'mouseReleased'] as const) {
      await session.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount, timestamp });
    }
  }
}
