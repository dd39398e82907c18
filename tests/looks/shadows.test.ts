import fc from 'fast-check';
import { Actor, loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { runs } from '../fuzzing.ts';
import { expectRefusal, headless } from '../headless.ts';
import { shadows } from './samples.ts';

test('shadows are given as CSS, as objects or as a list of them, and read as CSS', async () => {
  const stage = await headless();
  const actor = new Actor(stage);
  const read = (boxShadow) => actor.set({ boxShadow }).boxShadow;
  expect(actor.boxShadow).toBe(null);
  expect(read('RED 1px 2em inset')).toBe('inset 1px 2em 0px 0px #ff0000');
  expect(read('0 0 calc(1px + 1em)')).toBe('0px 0px calc(1px + 1em) 0px #000000');
  expect(read([{ y: 4, blur: '2 em', color: 0xff }, '1px 1px 0 -3px #0008'])).toBe(
    '0px 4px 2em 0px #0000ff, 1px 1px 0px -3px #00000088',
  );
  expect([read('none'), read([]), read(null)]).toEqual([null, null, null]);
  fc.assert(
    fc.property(shadows, (css) => read(read(css)) === read(css)),
    runs(100),
  );
  const props = { 'box-shadow': [{ x: 1, inset: true }, '0 1px red'], 'blend-mode': 'add', 'backface-visible': false };
  loadScript(stage, JSON.stringify({ type: 'ClutterStage', children: [{ type: 'ClutterActor', ...props }] }));
  const { boxShadow, blendMode, backfaceVisible } = stage.children.at(-1);
  expect([boxShadow, blendMode, backfaceVisible]).toEqual([
    'inset 1px 0px 0px 0px #000000, 0px 1px 0px 0px #ff0000',
    'add',
    false,
  ]);
});

test('a bad shadow is refused with what is wrong, and the old one stays', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { name: 'card', boxShadow: '1px 1px' });
  const reasons = [
    ['2px red', '"2px red" in place of two to four lengths'],
    ['0 0 -1px', 'blur must be a length of at least 0'],
    ['0 0 4 red', '"4" in place of a colour'],
    ['0 0 0 0 0', 'at most four lengths'],
    ['0 0 red blue', '"blue"'],
    ['0 0,', 'lacks'],
    [{ colour: 'red' }, '"color"'],
    [{ x: Number.NaN }, 'x must be a length'],
    [{ inset: 1 }, 'inset must be true or false'],
    [[{}, 3], 'CSS or an object'],
    [Array(33).fill({}), 'at most 32'],
  ];
  for (const [boxShadow, reason] of reasons)
    expectRefusal(() => actor.set({ boxShadow }), 'invalid-value', '"card": boxShadow must be', reason);
  expect(actor.boxShadow).toBe('1px 1px 0px 0px #000000');
  const file = '{ "type": "ClutterActor",\n "box-shadow": "0 0 bleu" }';
  expectRefusal(() => loadScript(stage, file), 'script-invalid', 'box-shadow', 'line 2', '"bleu"');
});

test('shadows mix pair by pair, grow out of nothing, and change halfway between inset and outer', async () => {
  const stage = await headless();
  const between = (from, to, ms = 50) => {
    const actor = new Actor(stage, { boxShadow: from });
    actor.animate({ boxShadow: to }, { duration: 100, easing: 'linear' });
    stage.tick(0);
    stage.tick(ms);
    return actor.boxShadow;
  };
  expect(between('0 2px 4px red', [{ y: 6, color: 'red' }, { spread: 8 }])).toBe(
    '0px 4px 2px 0px #ff0000, 0px 0px 0px 4px #00000080',
  );
  expect([between('4px 0', null), between('4px 0', null, 100)]).toEqual(['2px 0px 0px 0px #00000080', null]);
  expect(between('4px 0', 'inset 8px 0', 40)).toBe('4px 0px 0px 0px #000000');
  // A list of CSS is a list of keyframes, as in the Web Animations API.
  expect(between(null, ['10px 0', '20px 0'])).toBe('15px 0px 0px 0px #000000');
});

test('a shadow widens the paint volume, also around a clip to the box, and is neither laid out nor picked', async () => {
  const stage = await headless();
  const look = { width: 20, height: 20, boxShadow: '10px 0 0 1em', clipToAllocation: true, reactive: true };
  const card = new Actor(stage, { x: 50, y: 50, ...look });
  expect(card.paintVolume()).toMatchObject({ min: { x: -6, y: -16 }, max: { x: 46, y: 36 } });
  stage.fontSize = 20;
  expect(card.paintVolume()).toMatchObject({ min: { x: -10 }, max: { x: 50 } });
  expect([card.width, stage.actorAt(60, 60) === card, stage.actorAt(75, 60) === card]).toEqual([20, true, false]);
  card.clip = [0, 0, 10, 10];
  expect(card.paintVolume()).toMatchObject({ min: { x: 0 }, max: { x: 10 } });
});

test('the rows of shadows are given back', async () => {
  const stage = await headless();
  const cycle = () => new Actor(stage, { boxShadow: '0 0, 1px 1px' }).set({ boxShadow: '0 0' }).destroy();
  cycle();
  const used = stage.$world.memory.count('Shadows');
  for (let i = 0; i < 20; i++) cycle();
  expect(stage.$world.memory.count('Shadows')).toBe(used);
});
