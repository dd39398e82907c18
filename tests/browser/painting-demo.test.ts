import { expect, test } from 'vitest';
import { openDemo, screenshot } from './harness/index.ts';

/** How many pixels are the demo's amber. */
function countAmber({ data }) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += +(data[i] === 255 && data[i + 1] === 181 && data[i + 2] === 71);
  return count;
}

test('the painting demo shows its pictures, each topic and the overlay, also after a lost context', async () => {
  const page = await openDemo('painting', { width: 1260, height: 940, onDemand: false });
  const amber = (name) => async () => countAmber(await screenshot(page, `painting-${name}`));
  await expect.poll(amber('everything'), { timeout: 60_000 }).toBeGreaterThan(6000);

  await page.getByLabel('Show').selectOption('Text');
  await expect.poll(amber('text'), { timeout: 60_000 }).toBeLessThan(3000);

  await page.getByLabel('Show').selectOption('Clips, clones and effects');
  await page.getByLabel('Paint volumes').check();
  await page.getByRole('button', { name: 'Lose the WebGL context' }).click();
  await page.waitForFunction(() => !document.querySelector('canvas').getContext('webgl2').isContextLost());
  await expect.poll(amber('restored'), { timeout: 60_000 }).toBeGreaterThan(3500);
});
