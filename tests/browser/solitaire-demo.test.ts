import { expect, test } from 'vitest';
import { FIRST_DEAL, hint } from '../../demos/solitaire/rules/advice.ts';
import { nameOf } from '../../demos/solitaire/rules/cards.ts';
import { Game } from '../../demos/solitaire/rules/game.ts';
import { openDemo, screenshot } from './harness/index.ts';
import { fingers } from './touch.ts';

async function open(options) {
  const page = await openDemo('solitaire', options);
  const button = (name) => page.getByRole('button', { name });
  /** A point in the strip at the top of a card, which shows in a column too, once the card has come to rest. */
  const grip = async (name): Promise<[number, number]> => {
    for (let last = ''; ; ) {
      const box = await button(name).evaluate(async (node) => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        return node.getBoundingClientRect().toJSON();
      });
      if (JSON.stringify(box) === last) return [box.x + box.width / 2, box.y + 8];
      last = JSON.stringify(box);
    }
  };
  const dealt = async () => {
    const columns = async () =>
      (await Promise.all([6, 7].map((n) => button(`column ${n}`).boundingBox()))).map(({ y }) => y);
    await expect.poll(async () => (await columns()).reduce((sixth, seventh) => seventh - sixth)).toBeGreaterThan(0);
    await page.waitForTimeout(600);
  };
  await dealt();
  return { page, button, grip, status: () => page.locator('main').getByRole('status').textContent() };
}

test('the first deal is played to the victory with a mouse, and another is dealt', async () => {
  const { page, button, grip, status } = await open({ width: 760, height: 520 });
  const setSpeed = (timeScale) =>
    page.evaluate(`import('/tests/browser/harness/frames.ts').then(({ stages }) => {
      for (const stage of stages) stage.timeScale = ${timeScale};
    })`);
  const game = new Game(FIRST_DEAL);
  let stacks = 0;
  while (!game.decided) {
    const move = hint(game);
    const onto = move !== 'draw' && game.runFrom(move.card).length > 1 && move.to.cards.at(-1);
    game.play(move);
    // The victory follows the last move by itself, and at that speed its cascade would be over in a second.
    if (game.decided) await setSpeed(1);
    if (move === 'draw') await page.mouse.click(...(await grip('Stock')));
    else if (onto) {
      await page.mouse.move(...(await grip(nameOf(move.card))));
      const target = await grip(nameOf(onto));
      await page.mouse.down();
      await page.mouse.move(...target, { steps: 3 });
      await page.mouse.up();
      stacks++;
    } else await page.mouse.click(...(await grip(nameOf(move.card))));
    if (!game.decided) await page.getByText(new RegExp(`· +${game.moves} move`)).waitFor();
    // The harness finds a stage by its frames, and the deal may have ended before it looked.
    if (game.moves === 1) await setSpeed(10);
  }
  expect(stacks).toBeGreaterThan(0);
  await page.getByRole('dialog', { name: 'You won' }).waitFor();
  expect(await status()).toBe('A cascade of 2,704 cards');
  // The foot of the table is bare, also of the wreath, so paper there is the cascade's.
  const paper = async () => {
    const { at } = await screenshot(page, 'solitaire-victory');
    return Array.from({ length: 440 }, (_, x) => at(x, 500)).filter(([red]) => red > 200).length;
  };
  await expect.poll(paper).toBeGreaterThan(5);
  await page.keyboard.press('Enter');
  await button('Stock, 24 left').waitFor();
  expect(page.url()).toMatch(/\?deal=\d+$/);
  expect(page.url()).not.toContain(`=${FIRST_DEAL}`);
});

test('on a phone a finger drags a card, a wrong drop goes back, and a move is undone', async () => {
  const { page, button, grip, status } = await open({ width: 390, height: 844, hasTouch: true, isMobile: true });
  const hand = await fingers(page);
  const { card, to } = hint(new Game(FIRST_DEAL));
  const home = await grip(nameOf(card));
  await hand.stroke([home], [[200, 600]]);
  await expect.poll(() => grip(nameOf(card))).toEqual(home);
  expect(await button('Undo').isDisabled()).toBe(true);

  await hand.stroke([home], [await grip(`column ${to.index + 1}`)]);
  await button(`${nameOf(card)}, column ${to.index + 1}`).waitFor();
  await screenshot(page, 'solitaire-phone');
  await page.touchscreen.tap(...(await grip('Undo')));
  await expect.poll(status).toBe('Move taken back');
  await expect.poll(() => grip(nameOf(card))).toEqual(home);
});

test('the address chooses the deal, and keys play it under reduced motion', async () => {
  const { page, button, status } = await open({ query: '?deal=87', reducedMotion: 'reduce', width: 760, height: 520 });
  const game = new Game(87);
  const { card } = hint(game);
  await button(nameOf(card)).focus();
  await page.keyboard.press('h');
  await expect.poll(status).toContain(`Hint: ${nameOf(card)} to`);
  await page.keyboard.press('Enter');
  await expect.poll(status).toMatch(new RegExp(`^${nameOf(card)} to`));
  await page.keyboard.press('u');
  await button(`${nameOf(card)}, column ${game.pileOf(card).index + 1}`).waitFor();
});
