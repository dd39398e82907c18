import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { callFrames, openDemo, screenshot } from './harness/index.ts';
import { fingers } from './touch.ts';

async function open(options = {}) {
  const page = await openDemo('gestures', options);
  await page.getByRole('button', { name: 'Reset' }).waitFor();
  /** The centre of what a mirror node stands for. */
  const centre = async (role, name) => {
    const { x, y, width, height } = await page.getByRole(role, { name, exact: true }).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  return { page, centre, status: () => page.locator('main').getByRole('status').textContent() };
}

/** What Chromium itself gives to assistive technology, as "role name". */
async function accessibilityTree(page) {
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  return nodes.filter((node) => !node.ignored).map((node) => `${node.role.value} ${node.name?.value}`);
}

test('the gestures demo has the expected roles and names, and axe finds no violation, also in its dialog', async () => {
  const { page, status } = await open();
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const violations = () =>
    page.evaluate(async () => (await axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
  const regions = ['Drag', 'Pinch', 'Swipe', 'Scroll'].flatMap((name) => [`region ${name}`, `heading ${name}`]);
  const controls = ['button Store Ruby', 'image Mosaic', 'button Ace: next card', 'checkbox Quest 40', 'button Reset'];
  expect(await accessibilityTree(page)).toEqual(expect.arrayContaining([...regions, ...controls]));
  expect(await violations()).toEqual([]);

  for (const key of [...Array(6).fill('Tab'), ...Array(7).fill('ArrowDown'), 'Space']) await page.keyboard.press(key);
  await expect.poll(status).toBe('Quest 8 done');
  expect(await page.getByRole('checkbox', { checked: true }).first().getAttribute('aria-label')).toBe('Quest 8');
  await screenshot(page, 'gestures-demo');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => accessibilityTree(page)).toContain('alertdialog Put everything back?');
  expect(await violations()).toEqual([]);
  await screenshot(page, 'gestures-demo-dialog');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect.poll(status).toBe('Everything is back');
});

test('on a phone, fingers drop a gem, swipe and hold the card, and pinch the picture', async () => {
  const { page, centre, status } = await open({ width: 390, height: 760, hasTouch: true, isMobile: true });
  const hand = await fingers(page);
  const region = await page.getByRole('region', { name: 'Drag' }).boundingBox();
  await hand.stroke([await centre('button', 'Store Emerald')], [[90, region.y + region.height - 40]]);
  await expect.poll(status).toBe('Emerald stored');
  const [x, y] = await centre('button', 'Ace: next card');
  await hand.down([x, y]);
  await expect.poll(status).toBe('Ace held');
  await hand.up();
  // On a busy machine, the swipe's press could last long enough to hold the card again.
  await callFrames(page, 'setTimeStopped', true);
  await hand.stroke([[x + 30, y]], [[x - 50, y]]);
  await callFrames(page, 'setTimeStopped', false);
  await expect.poll(status).toBe('King dealt');
  const [left, top] = await centre('img', 'Mosaic');
  await hand.stroke(
    [
      [left, top - 30],
      [left, top + 30],
    ],
    [
      [left + 45, top],
      [left - 45, top],
    ],
  );
  const mosaic = () => page.getByRole('img', { name: 'Mosaic' }).boundingBox();
  await expect.poll(async () => Math.round((await mosaic()).width)).toBe(1.5 * 132);
  await screenshot(page, 'gestures-demo-phone');
});

test('in a low window, each exhibit stays inside its region, and the gems clear the chest', async () => {
  const { page } = await open({ width: 768, height: 480 });
  const bottom = async (role, name) => {
    const { y, height } = await page.getByRole(role, { name, exact: true }).boundingBox();
    return y + height;
  };
  const room = async (region, role, name) => (await bottom('region', region)) - (await bottom(role, name));
  await expect.poll(() => room('Pinch', 'img', 'Mosaic')).toBeGreaterThan(10);
  expect(await room('Swipe', 'button', 'Ace: next card')).toBeGreaterThan(10);
  // The chest is 72 pixels high to a gem's 44, and has a margin of 12 under it.
  const gem = await page.getByRole('button', { name: 'Store Ruby' }).boundingBox();
  expect(await room('Drag', 'button', 'Store Ruby')).toBeGreaterThan(12 + (gem.height * 72) / 44);
});
