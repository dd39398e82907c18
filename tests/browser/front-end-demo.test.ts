import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

/** The front end alone on a stage of this size. */
async function openFrontEnd(width, height) {
  const page = await openPage({ width, height });
  await page.evaluate(async () => {
    const { FrontEnd } = await importModule('/demos/front-end/front-end.ts');
    window.stage = await troupe.createStage({ canvas, reducedMotion: true });
    window.frontEnd = new FrontEnd(stage);
  });
  return { page, button: (name) => page.getByRole('button', { name, exact: true }) };
}

test('a player changes a setting and a key, finds their rank, and buys a thing', async () => {
  const { page, button } = await openFrontEnd(390, 700);
  await button('Settings').click();
  await page.getByRole('radio', { name: 'Story' }).click();
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Settings');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await button('Forward: W').click();
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('KeyS');
  await button('Back: W').waitFor();
  await button('Back').click();
  await button('Leaderboard').click();
  await button('Find me').click();
  await page.getByText('★ Wren').waitFor();
  await button('Back').click();
  await button('Shop').click();
  await button('Ember blade: 300 gold').click();
  await button('Buy').click();
  await page.getByText('1,200 gold').waitFor();
  const { difficulty, keys } = await page.evaluate(() => frontEnd.profile);
  expect([difficulty, keys.Forward]).toEqual(['Story', 'KeyS']);
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const rules = { region: { enabled: false } };
  const faults = await page.evaluate(
    async (rules) => (await axe.run(canvas.nextElementSibling, { rules })).violations,
    rules,
  );
  expect(faults.map(({ id }) => id)).toEqual([]);
});

test.each([
  [390, 700, 'Pixel'],
  [768, 430, 'Light'],
  [1600, 1080, 'Dark'],
])('at %i × %i, in the theme %s, no screen reaches past the sides of the stage', async (width, height, theme) => {
  const { page } = await openFrontEnd(width, height);
  for (const name of ['Title', 'Settings', 'Key bindings', 'Leaderboard', 'Shop']) {
    const outside = await page.evaluate(
      ([theme, name]) => {
        frontEnd.setTheme(theme);
        if (name !== 'Title') frontEnd.show(name);
        stage.tick(0);
        const all = (actor) => (actor.visible ? [actor, ...actor.children.flatMap(all)] : []);
        const isOutside = (actor) => actor.stageVertices().some(({ x }) => x < -0.5 || x > stage.width + 0.5);
        return all(stage).filter(isOutside).map(String);
      },
      [theme, name],
    );
    expect(outside).toEqual([]);
    await screenshot(page, `front-end-${width}-${name.replace(' ', '-')}`);
  }
});
