import { expect, test } from 'vitest';
import { openPage } from '../browser/harness/index.ts';

test('widgets take the mouse and the keys', async () => {
  const page = await openPage({ width: 360, height: 680 });
  await page.evaluate(async () => {
    const { everyWidget } = await importModule('/tests/browser/widgets/scenes.ts');
    window.log = [];
    window.all = everyWidget(await troupe.createStage({ canvas, reducedMotion: true }), log);
  });
  for (const name of ['button', 'toggle', 'slider', 'field', 'select']) {
    const { x, y } = await page.evaluate(async (name) => {
      await new Promise(requestAnimationFrame);
      return all[name].localToStage(10 + 0.2 * (all[name].width - 20), all[name].height / 2);
    }, name);
    await page.mouse.click(Math.round(x), Math.round(y));
    if (name === 'field') await page.keyboard.press('a');
  }
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect
    .poll(() => page.evaluate(() => log.join(', ')))
    .toBe('button, toggle true, slider 20, field a, select Banana');
});
