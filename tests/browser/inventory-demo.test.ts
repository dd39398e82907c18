import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { openDemo, screenshot } from './harness/index.ts';

// The hoard starts with an Iron Helm of power 37 and a potion of 18. The hero starts with 168 health and 148 defence.

async function open(options) {
  const page = await openDemo('inventory', options);
  const main = page.locator('main');
  const cursor = main.getByRole('option');
  await cursor.waitFor();
  return {
    page,
    main,
    cursor,
    news: () => main.getByRole('status').first().textContent(),
    count: () => main.getByRole('status').last().textContent(),
    place: async () => Number(await cursor.getAttribute('aria-posinset')),
    focused: () => page.evaluate(() => document.activeElement.getAttribute('aria-label')),
    health: () => main.getByRole('meter', { name: 'Health' }).getAttribute('aria-valuenow'),
  };
}

async function centre(locator): Promise<[number, number]> {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** The greatest step in brightness from one pixel to the next, along a row. */
function sharpness(pixels, { x, y, width, height }) {
  const row = Array.from({ length: width }, (_, step) => pixels.at(x + step, y + height / 2)[1]);
  return Math.max(...row.slice(1).map((green, step) => Math.abs(green - row[step])));
}

test('a mouse gets a tooltip, drags a helm onto the hero, and drinks in a dialog over the blurred scene', async () => {
  const { page, main, cursor, news, health } = await open({ width: 1100, height: 560, reducedMotion: 'reduce' });
  const [x, y] = await centre(cursor);
  await page.mouse.move(x, y);
  await expect.poll(() => main.getByRole('tooltip').textContent()).toMatch(/Iron Helm.*37 Defence/);
  const offset = async () => {
    const [tile, tip] = [await cursor.boundingBox(), await main.getByRole('tooltip').boundingBox()];
    return [tip.x - tile.x - tile.width, Math.floor(Math.abs(tip.y + tip.height / 2 - y))].map(Math.round);
  };
  // The gap is 6, and the tile grows by 2.7 under the mouse.
  await expect.poll(offset).toEqual([9, 0]);

  await page.mouse.down();
  await page.mouse.move(190, 280, { steps: 3 });
  await page.mouse.up();
  await main.getByRole('button', { name: /^Head: Iron Helm/ }).waitFor();
  await main.getByRole('img', { name: 'Defence: 185' }).waitFor();

  const title = await main.getByRole('heading').boundingBox();
  expect(sharpness(await screenshot(page, 'inventory-demo'), title)).toBeGreaterThan(80);
  await page.mouse.click(x, y);
  const drink = main.getByRole('dialog', { name: /Potion/ }).getByRole('button', { name: 'Drink' });
  await drink.waitFor();
  // Dimming alone would leave steps of more than 35.
  await expect.poll(async () => sharpness(await screenshot(page, 'inventory-demo-dialog'), title)).toBeLessThan(10);
  await page.mouse.click(...(await centre(drink)));
  await expect.poll(health).toBe('186');
  expect(await news()).toMatch(/^Drank .* Potion/);
});

test('keys alone search, walk the grid, equip and turn it right to left, and axe finds no violation', async () => {
  const { page, main, cursor, news, count, place, focused } = await open({
    width: 420,
    height: 720,
    reducedMotion: 'reduce',
  });
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await press('Tab /');
  await page.keyboard.type('zz');
  await expect.poll(count).toBe('0 items');
  await press('Escape');
  await page.keyboard.type('jade axe');
  await press('Enter ArrowRight');
  await expect.poll(place).toBe(2);
  expect(await focused()).toMatch(/^Jade Axe/);
  await press('End');
  await expect.poll(async () => `${await place()} items`).toBe(await count());
  await press('Enter');
  await expect.poll(focused).toBe('Equip');
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const violations = await page.evaluate(async () => (await axe.run('main')).violations.map(({ id }) => id));
  expect(violations).toEqual([]);
  await press('Enter');
  await expect.poll(news).toMatch(/^Equipped Jade Axe/);
  expect(await focused()).toMatch(/^Jade Axe/);

  await press(`/ Escape ${'Shift+Tab '.repeat(8)}Enter`);
  await main.getByRole('listbox', { name: 'الحقيبة' }).waitFor();
  expect(await focused()).toBe('English');
  await press('/ Enter');
  const [first] = await centre(cursor);
  await press('ArrowLeft');
  await expect.poll(place).toBe(2);
  await expect.poll(async () => first - (await centre(cursor))[0]).toBeGreaterThan(60);
  expect(first).toBeGreaterThan(340);
  await screenshot(page, 'inventory-demo-arabic');
});

test('a gamepad alone changes the tab, spells a search, equips and fights', async () => {
  const { page, main, news, focused, health } = await open({ width: 390, height: 700, reducedMotion: 'reduce' });
  // Chromium has no way to emulate a gamepad, so the page is given one. A button is down for one poll.
  await page.evaluate(() => {
    window.presses = [];
    navigator.getGamepads = () => {
      const down = presses.shift();
      return [{ buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: index === down })), axes: [0, 0] }];
    };
    dispatchEvent(new Event('gamepadconnected'));
  });
  const BUTTONS = { A: 0, B: 1, X: 2, R1: 5, Select: 8, Up: 12, Down: 13, Left: 14, Right: 15 };
  const push = async (names) => {
    const presses = names.split(' ').flatMap((name) => [BUTTONS[name], -1]);
    await page.evaluate((more) => window.presses.push(...more), presses);
    await page.waitForFunction(() => !window.presses.length);
  };
  await push('Down R1 Select');
  await expect.poll(focused).toBe('a');
  await main.getByRole('button', { name: 'Weapons', pressed: true }).waitFor();
  // The letters are eight to a row, so x ends the third.
  await push(`A Down Down ${'Right '.repeat(7)}A B`);
  await expect.poll(() => main.getByRole('textbox').or(main.getByRole('searchbox')).inputValue()).toBe('ax');
  await push('X');
  await expect.poll(news).toMatch(/^Equipped \w+ Axe/);
  await push('Up Up Right Up Up Up Up');
  expect(await focused()).toBe('Fight');
  await push('A');
  await expect.poll(health).toBe('132');
});

test('on a phone, a held item is dragged up to the hero, a tab re-flows the grid, and a flick coasts', async () => {
  const { page, main, cursor, news, place } = await open({ width: 390, height: 844, hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  /** A finger through points of x, y and milliseconds. They carry their own times, so a busy machine cannot slow it. */
  const stroke = async (...points) => {
    const start = Date.now();
    const send = (type, touchPoints, ms) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (start + ms) / 1000 });
    for (const [index, [x, y, ms]] of points.entries()) await send(index ? 'touchMove' : 'touchStart', [{ x, y }], ms);
    await send('touchEnd', [], points.at(-1)[2]);
  };
  const [x, y] = await centre(cursor);
  await stroke([x, y, 0], [x, y - 60, 400], [x + 100, 170, 500]);
  await expect.poll(news).toMatch(/^Equipped Iron Helm/);

  await page.touchscreen.tap(...(await centre(main.getByRole('button', { name: 'Charms' }))));
  await expect.poll(() => cursor.getAttribute('aria-label')).toMatch(/Ring|Amulet/);
  await screenshot(page, 'inventory-demo-phone');
  // The finger travels two rows of five.
  await stroke([200, 700, 0], [200, 660, 16], [200, 620, 32], [200, 570, 48]);
  await expect.poll(place).toBeGreaterThan(40);
});

test('a search re-flows thousands of tiles, and animates only those near the view', async () => {
  const { page, count } = await open({ width: 420, height: 720 });
  // The demo keeps its stage to itself, but every actor that it animates knows it.
  await page.evaluate(`(async () => {
    const { name } = performance.getEntriesByType('resource').find(({ name }) => name.includes('/troupe-engine.js'));
    const { Actor, addSystem } = await import(name);
    const { animate } = Actor.prototype;
    window.most = 0;
    Actor.prototype.animate = function (...values) {
      const { stage } = this;
      addSystem(stage.world, 'announce', () => void (most = Math.max(most, stage.stats.transitions)));
      Actor.prototype.animate = animate;
      return animate.apply(this, values);
    };
  })()`);
  for (const key of ['Tab', '/', 's']) await page.keyboard.press(key);
  await expect.poll(count).toMatch(/^[1-3],\d+ items/);
  const most = await page.evaluate(() => window.most);
  expect(most).toBeGreaterThan(20);
  expect(most).toBeLessThan(500);
});
