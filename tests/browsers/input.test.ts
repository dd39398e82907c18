import { expect, test } from 'vitest';
import { openScene } from '../browser/input-scene.ts';

test('the mouse hovers, clicks, drags and scrolls, and keys reach the focused actor', async () => {
  const { page, taken } = await openScene();
  await page.evaluate(() => {
    window.view = list(stage, 20);
    window.card = box(stage, 'card', [250, 20, 60, 60], { focusable: true });
    card.addAction(new troupe.DragAction());
    record(card, 'pointerenter');
    card.on('keydown', ({ key, shiftKey }) => void log.push(`${key} ${shiftKey}`));
    stage.tick(0);
  });
  await page.mouse.click(100, 75);
  await page.mouse.move(280, 50);
  expect(await taken()).toEqual(['row 1 clicked', 'card pointerenter']);
  await page.mouse.down();
  await page.mouse.move(320, 150, { steps: 4 });
  await page.mouse.up();
  await taken();
  expect(await page.evaluate(() => [card.x, card.y])).toEqual([290, 120]);

  await page.evaluate(() => card.focus());
  await taken();
  await page.keyboard.press('a');
  await page.keyboard.press('Shift+Home');
  expect(await taken()).toEqual(['a false', 'Shift true', 'Home true']);

  await page.evaluate(() => addEventListener('wheel', ({ deltaY }) => log.push(deltaY), true));
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => log[0] > 0 && Math.abs(view.scrollY - log[0]) < 0.5)).toBe(true);
});

test('a field takes a click, typing, selection by keys, deletion and Enter', async () => {
  const { page, taken } = await openScene({ fonts: ['Cousine'] });
  await page.evaluate(() => {
    const props = { name: 'field', x: 20, y: 20, width: 300, font: '20px Cousine', text: 'one two', editable: true };
    window.field = new troupe.Text(stage, props);
    record(field, 'activate');
    stage.tick(0);
  });
  const read = (name) => expect.poll(() => page.evaluate((name) => field[name], name));
  // Each character is 12 pixels wide.
  await page.mouse.click(20 + 3 * 12 + 2, 30);
  await page.keyboard.type(' and');
  await read('text').toBe('one and two');
  await page.keyboard.press('Shift+End');
  await read('selectedText').toBe(' two');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await read('text').toBe('one and');
  expect(await taken()).toEqual(['field activate']);
});
