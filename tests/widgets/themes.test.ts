import fc from 'fast-check';
import { Actor, TroupeError } from 'troupe-engine';
import { Button, darkTheme, getTheme, Label, lightTheme, pixelTheme, setTheme, stylePart } from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { everyWidget } from '../browser/widgets/scenes.ts';
import { expectRefusal } from '../headless.ts';
import { pointer } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

test('the default theme follows the stage, and a theme holds for a subtree and for what moves into it', async () => {
  const stage = await textStage();
  const [group, shop] = [new Actor(stage), new Actor(stage)];
  const button = new Button(group, { text: 'Buy' });
  expect(button.backgroundColor).toBe(lightTheme.tokens.control);
  stage.backgroundColor = 'black';
  setTheme(shop, { tokens: { control: 'teal' } });
  expect(button.backgroundColor).toBe(darkTheme.tokens.control);
  shop.addChild(group);
  expect([button.backgroundColor, button.borderColor]).toEqual(['#008080', darkTheme.tokens.border]);
  setTheme(shop, null);
  expect(button.backgroundColor).toBe(darkTheme.tokens.control);
});

test('the themes are plain data, and a whole theme takes nothing from the one around it', async () => {
  const stage = await textStage();
  for (const theme of [darkTheme, lightTheme, pixelTheme]) expect(JSON.parse(JSON.stringify(theme))).toEqual(theme);
  setTheme(stage, pixelTheme);
  const [art, plain] = [new Button(stage), new Button(stage, { theme: lightTheme })];
  expect([art.content.slice, plain.content]).toEqual([[2, 2, 2, 2], null]);
  expect(new Button(stage).content).toBe(art.content);
});

test("a user's own values and styles outlast every theme, even one that is set during a hover", async () => {
  const stage = await textStage();
  const styles = { hovered: { scale: 2 } };
  const button = new Button(stage, { text: 'Go', backgroundColor: 'red', paddingLeft: 50, styles });
  const label = new Label(stage, { y: 200, fontSize: 40 });
  button.borderColor = 'lime';
  const mouse = pointer(stage).move(5, 5);
  for (const theme of [pixelTheme, darkTheme]) setTheme(stage, theme);
  expect([button.backgroundColor, button.borderColor, button.scale]).toEqual(['#ff0000', '#00ff00', 2]);
  mouse.move(600, 400);
  expect([button.padding, button.scale, button.content]).toEqual([[10, 18, 10, 50], 1, null]);
  expect([label.fontSize, label.color]).toEqual([40, darkTheme.tokens.text]);
});

test('a part of your own is styled, and a property that a theme drops gets its value back', async () => {
  const stage = await textStage();
  const card = stylePart(new Actor(stage, { rotation: 3 }), 'shop-card');
  setTheme(stage, { parts: { 'shop-card': { rotation: 9, width: 50, backgroundColor: '$accent' } } });
  expect([card.rotation, card.width, card.backgroundColor]).toEqual([9, 50, lightTheme.tokens.accent]);
  setTheme(stage, null);
  expect([card.rotation, card.width]).toEqual([3, 0]);
});

test('a wrong theme is refused with its place, and changes nothing', async () => {
  const stage = await textStage();
  const before = getTheme(stage);
  const loop = {};
  loop.tokens = loop;
  const wrong = [
    [{ colours: {} }, 'unknown-property', 'colours'],
    [{ parts: { buton: {} } }, 'unknown-property', 'buton'],
    [{ parts: { button: { color: 'red' } } }, 'unknown-property', 'theme.parts.button.color'],
    [{ parts: { button: { hovered: { opacity: 3 } } } }, 'invalid-value', 'theme.parts.button.hovered.opacity'],
    [{ parts: { tab: { borderColor: '$nope' } } }, 'invalid-value', '$nope'],
    [{ tokens: { accent: 'blu' } }, 'invalid-value', '"blu"'],
    [{ parts: { tab: { image: { pixels: ['ab', 'a'], palette: {} } } } }, 'invalid-value', 'image.pixels'],
    [loop, 'limit', 'nest'],
  ];
  for (const [theme, ...refusal] of wrong) expectRefusal(() => setTheme(stage, theme), ...refusal);
  expectRefusal(() => new Button(stage, { theme: wrong[0][0] }), 'unknown-property');
  expect([getTheme(stage) === before, stage.children]).toEqual([true, []]);
});

test('any data as a theme is either applied or refused whole', async () => {
  const stage = await textStage();
  everyWidget(stage);
  const names = 'hovered selected image pixels palette gap width opacity transition padding font layout placement';
  const key = fc.constantFrom(...names.split(' '), 'constructor', '__proto__', 'properties', 'duration', 'source');
  const leaf = fc.constantFrom(null, 0, 1, -5, '$accent', '$radius', 'red', '50%', ['ab'], true);
  const value = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.dictionary(key, tie('value'), { maxKeys: 2 })),
  })).value;
  const parts = fc.dictionary(fc.constantFrom('button', 'tab', 'label', 'sliderFill'), value, { maxKeys: 2 });
  const check = (parts) => {
    const before = getTheme(stage);
    try {
      setTheme(stage, { parts });
    } catch (error) {
      expect(error).toBeInstanceOf(TroupeError);
      expect(getTheme(stage), `${error}`).toBe(before);
    }
    stage.tick(16);
  };
  fc.assert(fc.property(parts, check), { numRuns: 400, seed: 1 });
});
