import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

test('the inspector picks among 100,000 actors, shows text as text, and follows the scene', async () => {
  const page = await openPage({ width: 800, height: 700 });
  await page.evaluate(async () => {
    const { Actor, createStage } = troupe;
    const { inspect } = await importModule('/engine/addons/inspector/index.ts');
    window.stage = await createStage({ canvas, backgroundColor: '#0c0d18' });
    const crowd = new Actor(stage, { name: 'crowd', x: 40 });
    for (let i = 0; i < 100_000; i++) new Actor(crowd);
    const look = { backgroundColor: 'tomato', rotation: 10, reactive: true };
    window.card = new Actor(crowd, { name: '<img src=x>', x: 60, y: 100, width: 120, height: 160, ...look });
    window.presses = 0;
    stage.on('pointerdown', () => presses++);
    window.inspector = inspect(stage);
  });
  const shown = (name) => page.locator(`tr:has(th:text-is("${name}")) td`).last().textContent();
  const selected = page.getByRole('treeitem', { selected: true });
  await page.getByRole('button', { name: 'Pick' }).click();
  await page.mouse.click(140, 180);
  expect(await selected.textContent()).toBe('Actor "<img src=x>"');
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.getByRole('treeitem').count()).toBeLessThan(40);
  expect(await shown('allocation')).toBe('120 × 160 at 60, 100');
  expect(await page.locator('details p').first().textContent()).toContain('It is 120 wide. Its width is set to 120');
  expect(await shown('backgroundColor')).toBe('"#ff6347"');
  expect(await shown('layout')).toMatch(/ms$/);
  expect(await page.evaluate(() => [presses, inspector.selected === card])).toEqual([0, true]);
  await screenshot(page, 'inspector');

  await page.evaluate(() => card.set({ width: 90 }) && 0);
  await expect.poll(() => shown('allocation')).toBe('90 × 160 at 60, 100');
  await page.getByRole('tree').press('ArrowLeft');
  // The rows are read as the key is handled, before a scroll event could put them right.
  await page.getByRole('tree').evaluate((tree) => {
    tree.addEventListener('keydown', () => {
      window.rows = [...tree.querySelectorAll('[role=treeitem]')].map((row) => row.textContent);
    });
  });
  await page.getByRole('tree').press('ArrowLeft');
  expect(await page.evaluate(() => rows)).toEqual(['▾Stage #1', '▸Actor "crowd"']);
  await page.evaluate(() => inspector.selected.destroy());
  await expect.poll(() => page.getByRole('treeitem').count()).toBe(1);
  await page.mouse.click(140, 180);
  expect(await page.evaluate(() => [presses, inspector.selected])).toEqual([1, null]);
  await page.evaluate(() => stage.destroy());
  expect(await page.getByRole('tree').count()).toBe(0);
});
