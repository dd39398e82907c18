import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openDemo, screenshot } from './harness/index.ts';

const readout = (page, label) => page.locator('.control', { hasText: label }).locator('.value').textContent();

/** The share of pixels in the top left 300 × 300 that differ between two screenshots. */
function changedShare(first, second) {
  let changed = 0;
  for (let y = 0; y < 300; y++) {
    for (let x = 0; x < 300; x++) if (first.at(x, y)[0] !== second.at(x, y)[0]) changed++;
  }
  return changed / 300 ** 2;
}

test('the stress demo animates its swarm, and follows the scene and count controls', async () => {
  const page = await openDemo('stress', { query: '?count=1000', width: 1100, height: 760, onDemand: false });
  await expect.poll(() => readout(page, 'Actors on stage')).toBe('1,000');
  expect(await readout(page, 'Draw calls')).toBe('1');
  const before = await screenshot(page, 'stress-desktop');
  expect(changedShare(before, await screenshot(page, 'stress-desktop'))).toBeGreaterThan(0.01);

  await page.getByLabel('Scene').selectOption('Ten to a parent');
  await expect.poll(() => readout(page, 'Actors on stage')).toBe('1,100');
  await page.getByRole('slider').press('Home');
  await expect.poll(() => readout(page, 'Actors on stage')).toBe('110');
});

test('on a phone the controls unfold, and a search ends in results that can be saved', async () => {
  const page = await openDemo('stress', {
    query: '?count=1000',
    width: 360,
    height: 640,
    hasTouch: true,
    onDemand: false,
  });
  const search = page.getByRole('button', { name: 'Find the most' });
  expect(await search.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Controls' }).tap();
  await search.tap();
  await page.getByRole('button', { name: 'Stop the search' }).tap();
  await page.getByText('The search was stopped').waitFor();
  await search.tap();
  await page.getByText('squares hold 60 frames a second here').waitFor();
  await screenshot(page, 'stress-phone');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save results').tap()]);
  await download.saveAs('.cache/stress.json');
  const { searches } = JSON.parse(readFileSync('.cache/stress.json', 'utf8'));
  expect(searches).toHaveLength(1);
  const [{ most, trials }] = searches;
  const held = trials.filter((trial) => trial.framesPerSecond >= 57).map((trial) => trial.actors);
  expect(trials.length).toBeGreaterThan(1);
  expect(most).toBe(Math.max(0, ...held));
});

test('the list of demos leads to the stress demo', async () => {
  const page = await openDemo('');
  await screenshot(page, 'demos');
  await page.getByRole('link', { name: 'Stress', exact: true }).click();
  await page.getByRole('heading', { name: 'Stress', level: 1 }).waitFor();
});
