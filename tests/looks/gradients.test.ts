import fc from 'fast-check';
import { Actor, loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { runs } from '../fuzzing.ts';
import { expectRefusal, headless } from '../headless.ts';
import { gradient } from './samples.ts';

test('a gradient reads as CSS with its defaults spelt out, which gives the same gradient again', async () => {
  const actor = new Actor(await headless());
  const read = (backgroundGradient) => actor.set({ backgroundGradient }).backgroundGradient;
  expect(actor.backgroundGradient).toBe(null);
  expect(read(' Linear-Gradient(RED 0 20%, 30%,\nblue) ')).toBe(
    'linear-gradient(180deg, #ff0000 0%, #ff0000 20%, 30%, #0000ff)',
  );
  expect(read('radial-gradient(9px at right 2em top 0, red)')).toBe(
    'radial-gradient(circle 9px at calc(100% - 2em) 0px, #ff0000)',
  );
  expect([read('none'), read(null)]).toEqual([null, null]);
  fc.assert(
    fc.property(gradient, (css) => read(read(css)) === read(css)),
    runs(200),
  );
});

test('a bad gradient is refused with the word that is wrong, and the old one stays', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { name: 'sky', backgroundGradient: 'linear-gradient(red, blue)' });
  const reasons = {
    'linear-gradient(red, bleu)': '"bleu" in place of a colour',
    'linear-gradient(to middle, red, blue)': '"to middle" in place of a colour, an angle or a direction',
    'linear-gradient(red 10, blue)': '"10" in place of a stop',
    'linear-gradient(red, 10%)': 'between two colours',
    'linear-gradient(red,, blue)': 'lacks a colour',
    'linear-gradient(in oklch, red, blue)': '"oklch" in place of the colour space "srgb"',
    'linear-gradient(red, rgb(0 0 0)': 'parentheses',
    'radial-gradient(circle 50%, red, blue)': '"circle 50%"',
    'radial-gradient(at top 10px, red, blue)': '"top 10px" in place of a position',
    'conic-gradient(red 5px, blue)': '"5px"',
    red: 'Write one linear-gradient()',
    [`linear-gradient(${Array(65).fill('red')})`]: 'at most 64 stops',
    [`linear-gradient(red${' '.repeat(10_000)})`]: 'at most 10000 characters',
  };
  for (const [css, reason] of Object.entries(reasons))
    expectRefusal(
      () => actor.set({ backgroundGradient: css }),
      'invalid-value',
      '"sky": backgroundGradient must be',
      reason,
    );
  expect(actor.backgroundGradient).toBe('linear-gradient(180deg, #ff0000, #0000ff)');
  const file = '{ "type": "ClutterActor",\n "background-gradient": "linear-gradient(red, bleu)" }';
  expectRefusal(() => loadScript(stage, file), 'script-invalid', 'background-gradient', 'line 2', '"bleu"');
});

test('like gradients mix, one fades in from none, and unlike ones change halfway', async () => {
  const stage = await headless();
  const between = (from, to, ms = 50) => {
    const actor = new Actor(stage, { backgroundGradient: from });
    actor.animate({ backgroundGradient: to }, { duration: 100, easing: 'linear' });
    stage.tick(0);
    stage.tick(ms);
    return actor.backgroundGradient;
  };
  expect(
    between('linear-gradient(0deg, red, #000, blue)', 'linear-gradient(90deg, transparent, #888 10px, blue)'),
  ).toBe('linear-gradient(45deg, #ff000080, #444444 calc(25% + 5px), #0000ff)');
  const disc = 'radial-gradient(circle 10px at 0px 0px, #ff0000)';
  expect(between(disc, 'radial-gradient(30px at 8px 50%, red)')).toBe(
    'radial-gradient(circle 20px at 4px 25%, #ff0000)',
  );
  expect([between(null, disc), between(disc, null)]).toEqual(Array(2).fill(disc.replace('#ff0000', '#ff000080')));
  expect(between(disc, null, 100)).toBe(null);
  const bar = 'linear-gradient(90deg, #000000, #ffffff)';
  expect([between(disc, bar, 40), between(disc, bar, 60)]).toEqual([disc, bar]);
});

test('actors share the rows of one gradient, and give them back', async () => {
  const stage = await headless();
  const rows = () => stage.$world.memory.count('QuadExtras');
  const add = (angle) => new Actor(stage, { backgroundGradient: `linear-gradient(${angle}deg, red, blue)` });
  const first = add(0);
  const used = rows();
  for (let i = 0; i < 50; i++) add(0).destroy();
  first.destroy();
  for (let i = 1; i < 50; i++) add(i).destroy();
  expect(rows()).toBe(used);
});
