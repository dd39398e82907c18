// The examples' own test shows that they run. This shows that two of them do what their pages promise.
import * as troupe from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { pointer, press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';
import { blocksOf } from './pages.ts';

/** Runs the block of a page that has some words, and returns its variables of these names. */
function runRecipe(stage, page, words, names) {
  const { code } = blocksOf(page).find((block) => block.code.includes(words));
  const scope = { ...troupe, ...widgets, stage };
  const body = `${code.replace(/^import .*$/gm, '')}\nreturn { ${names} };`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

test('a raised card stays up under a pointer at its lower edge, and at its new upper edge', async () => {
  const stage = await textStage();
  const { card } = runRecipe(stage, 'docs/input.md', 'source: slot', 'card');
  const mouse = pointer(stage);
  const risesAt = (y) =>
    Array.from({ length: 40 }, (_, step) => mouse.move(80 + (step % 2), y, 16) && -card.translationY);
  const atLowerEdge = risesAt(190);
  expect(atLowerEdge).toEqual(atLowerEdge.toSorted((a, b) => a - b));
  expect([atLowerEdge.at(-1), Math.min(...risesAt(35)), Math.abs(risesAt(300).at(-1))]).toEqual([30, 30, 0]);
});

test('the pause menu moves while the game stands still, and the game goes on afterwards', async () => {
  const stage = await textStage();
  const { ship, menu } = runRecipe(stage, 'docs/animation.md', 'whilePaused: true', 'ship, menu');
  stage.tick(100);
  pointer(stage).down(10, 10).up();
  const [x, rotation] = [ship.x, ship.rotation];
  expect(menu.translationY).toBe(-40);
  stage.tick(500);
  expect([ship.x, ship.rotation, menu.translationY, menu.opacity]).toEqual([x, rotation, 0, 1]);
  press(stage, 'Enter');
  await Promise.resolve();
  stage.tick(100);
  expect([ship.x, ship.rotation]).toEqual([expect.closeTo(x + 5), expect.closeTo(rotation + 18)]);
});
