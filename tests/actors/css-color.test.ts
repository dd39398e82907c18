import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { colorsNamed } from 'culori/fn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colorType, formatColor } from '../../engine/values/color.ts';
import { runs } from '../fuzzing.ts';

extend([names]);

function readCssColor(text: string) {
  const packed = colorType.parse(text);
  return packed === undefined ? undefined : [0, 8, 16, 24].map((shift) => (packed >>> shift) & 255);
}

function theirs(text: string) {
  const color = colord(text);
  const { r, g, b, a } = color.rgba;
  return color.isValid() ? [r, g, b, a * 255].map(Math.round) : undefined;
}

test("CSS's 148 names and 'transparent' have colord's values, in any case", () => {
  const all = new Set([...Object.keys(colorsNamed), 'transparent']);
  expect(all.size).toBe(149);
  for (const name of all) expect(readCssColor(` ${name.toUpperCase()} `), name).toEqual(theirs(name));
});

test.each(['', 'blu', 'lue', 'constructor', 'red#ff0000 rosybrown', 'rgb()', 'rgb(1 2 3', 'rgb(1 2 3 /)'])(
  '%j is no colour',
  (text) => {
    expect(readCssColor(text)).toBeUndefined();
  },
);

test('more colours than the cache holds each read back as they were given', () => {
  for (const round of [1, 2]) {
    for (let i = 0; i < 2000; i++) {
      const text = `rgb(${i & 255} ${i >> 8} 7 / ${i % 2 ? 1 : 0.2})`;
      expect(formatColor(colorType.parse(text)), `${text} in round ${round}`).toBe(colord(text).toHex());
    }
  }
});

test('hex, rgb() and hsl() are read, or refused, as by colord', () => {
  const number = fc.oneof(
    fc.integer({ min: -400, max: 400 }),
    fc.nat(100),
    fc.constantFrom('.5', '+0.25', '1e2', '1.'),
  );
  const argument = (...units: string[]) => fc.tuple(number, fc.constantFrom(...units)).map((parts) => parts.join(''));
  const [first, other] = [argument('', '', '%', 'deg', 'rad', 'grad', 'TURN', 'px'), argument('', '%')];
  const name = fc.constantFrom('rgb', 'rgba', 'hsl', 'HSLA');
  const alpha = fc.option(fc.tuple(fc.constantFrom(',', '/', ' / ', ' '), other), { freq: 2 });
  const call = fc
    .tuple(name, first, other, other, fc.constantFrom(',', ' , ', ' '), alpha)
    .map(([kind, a, b, c, gap, last]) => `${kind}( ${[a, b, c].join(gap)}${last?.join('') ?? ''})`);
  const property = fc.property(fc.oneof(call, call, fc.stringMatching(/^#[0-9a-gA-F]{2,9}$/)), (text) => {
    expect(readCssColor(text), text).toEqual(theirs(text));
  });
  fc.assert(property, runs(10_000));
});
