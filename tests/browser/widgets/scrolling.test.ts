import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';
import { fingers } from '../touch.ts';

test('a list and a scroll view show their bars, and are driven by each kind of input', async () => {
  const page = await openPage({ width: 480, height: 240, hasTouch: true });
  await page.evaluate(async () => {
    const { Button, Label, ListView, pixelTheme, ScrollView, setTheme } = await importModule(
      '/tests/browser/widgets/scenes.ts',
    );
    window.stage = await troupe.createStage({ canvas, backgroundColor: '#14161c' });
    window.clicked = [];
    const shape = { width: 220, height: 220, y: 10, paddingRight: 18 };
    window.list = new ListView(stage, {
      ...shape,
      x: 10,
      accessibleName: 'Levels',
      count: 1e6,
      gap: 6,
      create(parent) {
        const button = new Button(parent);
        button.on('clicked', () => clicked.push(button.text));
        return button;
      },
      bind: (button, index) => button.set({ text: `Level ${index + 1}` }),
    });
    window.view = new ScrollView(stage, { ...shape, x: 250, accessibleName: 'Credits' });
    setTheme(view, pixelTheme);
    new Label(view, { text: 'Thanks to all who have played this game\n'.repeat(30) });
  });
  const read = (expression: string) => expect.poll(() => page.evaluate(expression));
  // The element of a control passes a copy of the press on to the canvas, which must keep its time.
  await page.evaluate(() => {
    addEventListener(
      'pointerdown',
      (event) => event.isTrusted && Object.assign(window, { pressedAt: event.timeStamp }),
      true,
    );
    stage.on('pointerdown', (event) => Object.assign(window, { heardAt: event.timeStamp }), { capture: true });
  });
  await page.getByRole('button', { name: 'Level 2', exact: true }).click();
  expect(await page.evaluate(() => heardAt - pressedAt)).toBe(0);
  const picture = await screenshot(page, 'scroll-views');
  expect([picture.at(224, 25), picture.at(224, 200)]).toEqual([
    [0x6f, 0x78, 0x8e],
    [0x14, 0x16, 0x1c],
  ]);

  await page.mouse.move(224, 25);
  await page.mouse.down();
  await page.mouse.move(224, 239);
  await page.mouse.up();
  await page.getByRole('button', { name: 'Level 1000000' }).click();
  await read('clicked').toEqual(['Level 2', 'Level 1000000']);
  const last = page.getByRole('listitem').last();
  expect([await last.getAttribute('aria-posinset'), await last.getAttribute('aria-setsize')]).toEqual([
    '1000000',
    '1000000',
  ]);

  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await read('view.scrollY').toBe(40);
  await page.mouse.move(300, 100);
  await page.mouse.wheel(0, -100);
  await read('view.scrollY').toBe(0);
  await (await fingers(page)).stroke([[300, 200]], [[300, 60]]);
  await read('view.scrollY').toBeGreaterThan(100);

  // Plain text follows a long motion only now and then, and is in its place once that ends.
  await page.evaluate(() => view.scrollTo([0, 50], { duration: 800 }).finished);
  const top = async () => (await page.getByText('Thanks to all').boundingBox()).y;
  await expect.poll(top).toBeCloseTo(10 - 50, 1);

  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const faults = await page.evaluate(async () =>
    (await axe.run(canvas.nextElementSibling, { rules: { region: { enabled: false } } })).violations.map(
      ({ id }) => id,
    ),
  );
  expect(faults).toEqual([]);
});
