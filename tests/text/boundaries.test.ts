import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lastPassing } from '../../base/search.ts';
import { graphemeBoundaries, lineBreaks } from '../../systems/text/boundaries.ts';

const graphemes = new Intl.Segmenter();
const words = new Intl.Segmenter(undefined, { granularity: 'word' });
const textOf = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

test('a long text has the graphemes that it has when segmented whole', () => {
  const parts = ['a', '👩‍👩‍👧‍👦', '🇩', '🇪', '\u0301', '\u0301'.repeat(300), '👍', '🏽', 'क्षि', '\r\n', '한'];
  fc.assert(
    fc.property(textOf(parts, 200), (text) => {
      const whole = [...Array.from(graphemes.segment(text), ({ index }) => index), text.length];
      expect(graphemeBoundaries(text, graphemes)).toEqual(whole);
    }),
    { seed: 1, numRuns: 40 },
  );
});

// Each bar is a break that Unicode's annex 14 allows.
test.each([
  'one |two  |three',
  'well-|known |-5 |1,000.50 |$9 |(a) |it’s',
  '10\xa0km |a\u2060b |a\u200b|b |soft\xad|ly',
  '「日|本|語」|で|す。|次、|へ',
  '안|녕 |하|세|요',
  'hi|👩‍👩‍👧‍👦|🇩🇪|👍🏽!',
  'ภาษา|ไทย|ง่าย',
  'مرحبا |بالعالم',
  'wait|—|what',
])('a line may end at the bars of %s', (marked) => {
  const text = marked.replaceAll('|', '');
  const breaks = lineBreaks(text, graphemeBoundaries(text, graphemes), words);
  expect(breaks.map((end, i) => text.slice(breaks[i - 1] ?? 0, end)).join('|')).toBe(marked);
});

test('the search finds the last passing index from any guess', () => {
  for (let last = 1; last <= 12; last++) {
    for (let guess = -1; guess < 15; guess++) expect(lastPassing(2, 12, (i) => i <= last, guess)).toBe(last);
  }
});
