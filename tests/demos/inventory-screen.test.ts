import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { BinLayout, Text } from 'troupe-engine';
import { expect, test } from 'vitest';
import { arabic } from '../../demos/inventory/languages/arabic.ts';
import { english } from '../../demos/inventory/languages/english.ts';
import { Game } from '../../demos/inventory/rules/game.ts';
import { createItems } from '../../demos/inventory/rules/items.ts';
import { buildScreen } from '../../demos/inventory/view/screen.ts';
import { headless } from '../headless.ts';
import { pointer, press } from '../input/devices.ts';

const descendants = (actor) => actor.children.flatMap((child) => [child, ...descendants(child)]);

async function open(count) {
  const stage = await headless({ width: 960, height: 640, layout: new BinLayout() });
  Text.useCanvas(stage, createCanvas(1, 1));
  const game = new Game(createItems(count));
  const rebuild = (words = english) => {
    stage.firstChild?.destroy();
    buildScreen(stage, { game, words, shape: 'large' }, () => rebuild(words === english ? arabic : english));
  };
  rebuild();
  stage.tick(0);
  stage.tick(2000);
  return { stage, game, rebuild };
}

test('after a search, an item that stays glides to the first place, and the scene comes to rest', async () => {
  const { stage, game } = await open(60);
  const tiles = descendants(stage).find(({ role }) => role === 'listbox').firstChild.children;
  const potion = tiles[game.items.findIndex(({ kind }) => kind === 'potion')];
  const [from, to] = [potion.allocation.x, tiles[0].allocation.x];
  game.refine({ query: 'potion' });
  stage.tick(0);
  stage.tick(60);
  expect(potion.allocation.x).toBeGreaterThan(to);
  expect(potion.allocation.x).toBeLessThan(from);
  stage.tick(2000);
  expect([potion.allocation.x, tiles[0].visible, stage.stats.transitions]).toEqual([to, false, 0]);
});

test('gear that is dragged from its slot comes off over the bag, and stays on anywhere else', async () => {
  const { stage, game } = await open(60);
  const helm = game.items.find(({ kind }) => kind === 'helm');
  game.use(helm);
  const slot = descendants(stage).find(({ accessibleName }) => accessibleName.startsWith('Head:'));
  const { x, y } = slot.localToStage(20, 20);
  pointer(stage).down(x, y).move(200, 300).up();
  expect(game.worn.get('head')).toBe(helm);
  pointer(stage).down(x, y).move(600, 400).up();
  expect([game.worn.size, slot.accessibleName]).toEqual([0, 'Head: empty']);
});

test('any run of keys, drags, searches and changes of language raises no error and leaves no actor behind', async () => {
  const { stage, game, rebuild } = await open(60);
  const mouse = pointer(stage);
  const place = fc.tuple(fc.nat(47), fc.nat(31)).map(([x, y]) => [20 * x + 10, 20 * y + 10]);
  const keys =
    'Tab Enter Escape ArrowUp ArrowDown ArrowLeft ArrowRight End PageUp GamepadX GamepadY GamepadR1 GamepadSelect';
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...keys.split(' ')).map((key) => () => press(stage, key, { code: key })) },
    place.map(
      ([x, y]) =>
        () =>
          mouse.move(x, y).down(x, y).up(),
    ),
    fc.tuple(place, place).map(
      ([from, to]) =>
        () =>
          mouse
            .up()
            .down(...from)
            .move(...to),
    ),
    fc.constantFrom(
      () => mouse.up(),
      () => stage.tick(200),
      () => rebuild(),
    ),
    fc.constantFrom('', 'zz', 'helm').map((query) => () => game.refine({ query })),
  );
  for (const act of fc.sample(step, { numRuns: 600, seed: 1 })) {
    act();
    stage.tick(16);
    expect(stage.errors).toEqual([]);
  }
  mouse.up();
  stage.firstChild.destroy();
  game.fight();
  stage.tick(16);
  expect([stage.stats.actors, stage.stats.transitions]).toEqual([0, 0]);
});
