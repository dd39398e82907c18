import bidiFactory from 'bidi-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinerAt, resolveLevels, visualOrder } from '../../systems/text/bidi.ts';

const bidi = bidiFactory();
const textOf = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

test.each([
  ['a Latin letter', '1 a א', true, 0],
  ['a Hebrew letter', '1 א a', false, 1],
  ['an Adlam letter, of two code units', '\u{1e900} a', false, 1],
  ['the first letter after an isolate', '\u2066a\u2069 א', false, 1],
  ['the inherited direction, without a letter', '12 😀!', true, 1],
  ['the inherited direction, with letters only in an isolate', '\u2066a\u2069', true, 1],
])('a paragraph runs the way of %s', (_, text, rtl, level) => {
  expect(resolveLevels(text, rtl, false).level).toBe(level);
  expect(resolveLevels(text, !level, true).level).toBe(+!level);
});

test('runs stand in the order in which bidi-js puts their characters', () => {
  fc.assert(
    fc.property(textOf([...'abאבع12٣ (),\u2067\u2066\u2069'], 20), fc.boolean(), (text, rtl) => {
      const { levels } = resolveLevels(text, rtl, true);
      const order = visualOrder(Array.from(text, (_, index) => ({ index, level: levels?.[index] ?? 0 })));
      const expected = bidi.getReorderedIndices(text, bidi.getEmbeddingLevels(text, rtl ? 'rtl' : 'ltr'));
      expect(order.map(({ index }) => index)).toEqual(expected);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('an emoji is neutral: it neither decides a direction nor parts two Hebrew words', () => {
  const { level, levels } = resolveLevels('😀 אב 😀 גד', false, false);
  expect([level, ...new Set(levels)]).toEqual([1, 1]);
});

test('Arabic letters join across a cut, but not after alef or before a space', () => {
  expect([1, 2, 3, 4].map((at) => joinerAt('سلام ', at))).toEqual(['\u200d', '\u200d', '', '']);
});

test('a paragraph that is resolved in parts has the levels that it has as a whole', () => {
  const text = 'שלום, abc 12 - עולם 3.5% def! '.repeat(1000);
  expect(resolveLevels(text, false, false).levels).toEqual(bidi.getEmbeddingLevels(text, 'rtl').levels);
});
