import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

const AMBER = '255,181,71';

test('the arena is played by mouse, touch and keyboard, and only what misses the HUD reaches the game', async () => {
  const page = await openPage({ width: 390, height: 600, hasTouch: true });
  // The page's clock moves only in `play`, so the monsters cannot win while a slow machine takes a screenshot.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto('/demos/arena/');
  const play = async (ms) => {
    for (let frame = 0; frame < ms / 250; frame++) await page.clock.fastForward(250);
  };
  const button = (name) => page.getByRole('button', { name, exact: true });
  const score = () => page.getByText(/^Score \d+$/).textContent();
  /** The middle of the hero's dot on the minimap, which is in the top right corner. */
  const hero = async () => {
    const picture = await screenshot(page, 'arena-demo');
    const found = [];
    for (let y = 0; y < 130; y++) {
      for (let x = 260; x < 390; x++) if (`${picture.at(x, y)}` === AMBER) found.push({ x, y });
    }
    return found[found.length >> 1];
  };
  await expect.poll(() => play(250).then(() => button('Play').count())).toBe(1);
  await page.evaluate(() => {
    window.presses = [];
    document.querySelector('canvas').addEventListener('pointerdown', (event) => presses.push(event.pointerType));
  });

  // The menu's first button has the focus, and its backdrop keeps a press from the game.
  await button('Play').and(page.locator(':focus')).waitFor();
  await page.mouse.click(20, 470);
  await button('Play').press('Enter');
  await play(500);
  const start = await hero();

  await page.touchscreen.tap(40, 270);
  await play(750);
  const left = await hero();
  expect(left.x).toBeLessThan(start.x - 10);
  await page.mouse.click(370, 270);
  await play(750);
  const right = await hero();
  expect(right.x).toBeGreaterThan(left.x + 10);
  await page.keyboard.down('ArrowDown');
  await play(750);
  await page.keyboard.up('ArrowDown');
  expect((await hero()).y).toBeGreaterThan(right.y + 10);
  await page.mouse.click(start.x, start.y);
  await play(1250);
  const back = await hero();
  expect(Math.hypot(back.x - start.x, back.y - start.y)).toBeLessThan(5);

  await button('Nova').tap();
  await page.keyboard.press('3');
  await play(500);
  expect(await page.getByRole('button', { name: /^(Nova|Mend), recharging$/ }).count()).toBe(2);
  expect(await score()).not.toBe('Score 0');

  await button('Pause').click();
  await play(500);
  await button('Start again').click();
  await play(500);
  expect([await score(), await button('Nova').count()]).toEqual(['Score 0', 1]);
  await page.keyboard.press('Escape');
  await play(250);
  expect(await page.getByRole('dialog', { name: 'Paused' }).count()).toBe(1);
  expect(await page.evaluate(() => presses)).toEqual(['touch', 'mouse']);
});
