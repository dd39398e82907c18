import { BinLayout } from 'troupe-engine';
import { expect, test } from 'vitest';
import { english } from '../../demos/inventory/languages/english.ts';
import { Game } from '../../demos/inventory/rules/game.ts';
import { createItems } from '../../demos/inventory/rules/items.ts';
import { shapeOf } from '../../demos/inventory/view/context.ts';
import { buildScreen } from '../../demos/inventory/view/screen.ts';
import { press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

test('the keys enter the grid at its first item before its tile has reached its place', async () => {
  const stage = await textStage({ width: 420, height: 720, layout: new BinLayout() });
  const game = new Game(createItems(5000));
  buildScreen(stage, { game, words: english, shape: shapeOf(stage) }, () => {});
  for (const key of ['Tab', '/']) press(stage, key);
  game.refine({ query: 'zz' });
  for (const ms of [16, 900]) stage.tick(ms);
  // No frame comes between these keys.
  for (let length = 0; length <= 8; length++) game.refine({ query: 'jade axe'.slice(0, length) });
  for (const key of ['Enter', 'ArrowRight']) press(stage, key);
  expect(stage.keyFocus.accessibleState.posInSet).toBe(2);
});
