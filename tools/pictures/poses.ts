import type { Page } from 'playwright-core';

/** Lets time pass. A page's clock moves only here, so a slow machine catches the same moment as a fast one. */
export async function advance(page: Page, ms: number, frames = 4): Promise<void> {
  for (let frame = 0; frame < frames; frame++) await page.clock.fastForward(Math.round(ms / frames));
}

/** What is done in a demo before its picture is taken. */
export const poses: Record<string, (page: Page) => Promise<void>> = {
  async solitaire(page) {
    await page.getByRole('button', { name: 'Play it for me' }).dispatchEvent('click');
    for (let step = 0; step < 40 && !(await page.getByText(/ 13 moves/).count()); step++) await advance(page, 120, 1);
    await page.getByRole('button', { name: 'Undo' }).dispatchEvent('click');
    await advance(page, 1000);
    const king = await page.getByRole('button', { name: /^King of clubs/ }).boundingBox();
    if (!king) throw new Error('The king of clubs is not in play.');
    await page.mouse.move(king.x + 40, king.y + 8);
    await page.mouse.down();
    for (let step = 1; step <= 8; step++) {
      await page.mouse.move(king.x + 40 - step * 62, king.y + step * 17);
      await advance(page, 40, 1);
    }
  },
  async arena(page) {
    await page.getByRole('button', { name: 'Play', exact: true }).dispatchEvent('click');
    await advance(page, 2000, 16);
    await page.keyboard.press('1');
    await advance(page, 280);
  },
  async layout(page) {
    await page.getByLabel('Manager').selectOption('Radial');
    for (const [name, value] of Object.entries({ Width: '100', Height: '100', Count: '12' })) {
      await page.getByRole('slider', { name, exact: true }).fill(value);
    }
    await advance(page, 2000);
  },
  async surfaces(page) {
    await page.getByLabel('Surface', { exact: true }).selectOption('Page turn');
    await advance(page, 3000);
    await page.locator('button.primary').dispatchEvent('click');
    await advance(page, 300);
  },
  async 'front-end'(page) {
    await page.getByRole('button', { name: 'Shop' }).dispatchEvent('click');
    await advance(page, 1000);
  },
  systems: (page) => advance(page, 5000, 100),
};
