import fc from 'fast-check';
import { Actor, BoxLayout, Text } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { EVERY_SCRIPT, familyList } from '../fonts/faces.ts';
import { expectRefusal, headless } from '../headless.ts';
import { MONO, measure, textStage } from './measuring.ts';

/** A text in the monospaced font, so many characters wide. */
const columns = (stage, count, props) => new Text(stage, { font: MONO, lineHeight: 2, width: 6 * count + 1, ...props });

test('without a canvas, a text says that it needs one and leaves no actor', async () => {
  const stage = await headless();
  expectRefusal(() => new Text(stage, { text: 'Ace' }), 'unsupported', 'Text.useCanvas');
  expectRefusal(() => Text.useCanvas(stage, {}), 'invalid-value', '2D context');
  expect(stage.stats.actors).toBe(0);
});

test('a label asks for the size that the canvas measures, and follows its text and the em', async () => {
  const stage = await textStage();
  const label = new Text(stage, { text: 'Wave goodbye', font: 'italic bold 1.5em "DejaVu Serif"' });
  const expected = (size) => Object.values(measure(`italic bold ${size}px "DejaVu Serif"`, label.text)).map(Math.ceil);
  expect([label.width, label.height]).toEqual(expected(24));
  label.text = 'Hi';
  stage.fontSize = 20;
  expect([label.width, label.height]).toEqual(expected(30));
});

test('a label with exactly its natural width, at a fractional position, neither wraps nor ellipsizes', async () => {
  const stage = await textStage();
  const row = new Actor(stage, { layout: new BoxLayout({ spacing: 0.1 }) });
  const spacer = new Actor(row, { height: 1 });
  const labels = [{ wrap: true }, { ellipsize: 'end' }].map(
    (props) => new Text(row, { font: '13.3px serif', ...props }),
  );
  const position = fc.double({ min: 0, max: 30_000, noNaN: true });
  fc.assert(
    fc.property(fc.lorem({ maxCount: 6 }), position, (text, width) => {
      spacer.width = width;
      for (const label of labels) label.set({ text, marginLeft: 0.3 });
      for (const label of labels) expect(label.lines).toEqual([text]);
    }),
    { seed: 1 },
  );
});

test('wrapping text settles the size of its parent in one frame', async () => {
  const stage = await textStage();
  const card = new Actor(stage, { width: 61, layout: new BoxLayout({ orientation: 'vertical' }) });
  const text = new Text(card, { font: MONO, lineHeight: 2, wrap: true, xExpand: true, text: 'aaaa' });
  stage.tick(0);
  const heights = [];
  card.on('allocation-changed', ({ height }) => heights.push(height));
  text.text = 'aaaa bbbb cccc dddd eeee';
  stage.tick(16);
  expect(heights).toEqual([60]);
  stage.tick(16);
  expect(heights).toEqual([60]);
});

test.each([
  [{}, 'one two three four', ['one two', 'three', 'four']],
  [{}, 'exactly8 and   more', ['exactly8', 'and', 'more']],
  [{}, 'a incomprehensibly b', ['a', 'incompre', 'hensibly', 'b']],
  [{ wrapMode: 'word' }, 'a incomprehensibly b', ['a', 'incomprehensibly', 'b']],
  [{ wrapMode: 'char' }, 'one two three four', ['one two', 'three fo', 'ur']],
  [{}, 'a\r\n\n  b\n', ['a', '', '  b', '']],
  [{ maxLines: 2 }, 'one two three four', ['one two', 'three']],
  [{ maxLines: 2, ellipsize: 'end' }, 'one two three four', ['one two', 'three f…']],
  [{ maxLines: 1, ellipsize: 'end' }, 'one\ntwo', ['one…']],
  [{ height: 59, ellipsize: 'end' }, 'one two three four', ['one two', 'three f…']],
  [{ height: 60, ellipsize: 'end' }, 'one two three four', ['one two', 'three', 'four']],
  [{ wrap: false, ellipsize: 'end' }, 'abcdefghijkl', ['abcdefg…']],
  [{ wrap: false, ellipsize: 'start' }, 'abcdefghijkl', ['…fghijkl']],
  [{ wrap: false, ellipsize: 'middle' }, 'abcdefghijkl', ['abcd…jkl']],
  [{ wrap: false, ellipsize: 'end', width: 0 }, 'abc', ['…']],
  [{ width: 0 }, 'ab c', ['a', 'b', 'c']],
])('eight columns with %j set %j', async (props, text, lines) => {
  expect(columns(await textStage(), 8, { wrap: true, text, ...props }).lines).toEqual(lines);
});

test('at any width, lines hold whole graphemes, lose only spaces, and fit', async () => {
  const stage = await textStage();
  const font = `14px ${familyList(EVERY_SCRIPT)}`;
  const actor = new Text(stage, { font, wrap: true });
  const parts = fc.constantFrom(
    'word',
    ' ',
    'e\u0301',
    '👩‍👩‍👧‍👦',
    '🇩🇪',
    '日本',
    '。',
    'שלום',
    'مرحبا',
    '12',
    '-',
    '\n',
  );
  const graphemes = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const inked = (texts) => texts.flatMap(graphemes).filter((grapheme) => grapheme.trim());
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 30, size: 'max' }), fc.nat(200), (chosen, width) => {
      actor.set({ text: chosen.join(''), width });
      expect(inked(actor.lines)).toEqual(inked([actor.text]));
      const plain = actor.lines.filter((line) => /^[ -~]{2,}$/.test(line.trimEnd()));
      for (const line of plain) expect(measure(font, line).width).toBeLessThan(width + 0.1);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a text that can give way asks for a small minimum, and its height follows the width', async () => {
  const text = new Text(await textStage(), { font: MONO, lineHeight: 2, text: 'aaa bbb ccc', wrap: true });
  expect(text.preferredWidth()).toEqual({ min: 1, natural: Math.ceil(measure(MONO, text.text).width) });
  expect([67, 45, 20].map((width) => text.preferredHeight(width).natural)).toEqual([20, 40, 60]);
  expect(text.set({ ellipsize: 'end' }).preferredHeight(20)).toEqual({ min: 20, natural: 60 });
  expect([text.truncated, text.set({ width: 20, maxLines: 2 }).truncated]).toEqual([false, true]);
});

test.each([
  ['start', 'ltr', 0],
  ['center', 'ltr', 20],
  ['end', 'ltr', 40],
  ['start', 'rtl', 40],
  ['end', 'rtl', 0],
  ['left', 'rtl', 0],
  ['right', 'rtl', 40],
])('%s alignment in %s text starts a line at %i', async (textAlign, textDirection, x) => {
  const text = new Text(await textStage(), { font: MONO, text: 'abcdefghij', width: 100, textAlign, textDirection });
  expect(text.caretRect(0).x).toBeCloseTo(x, 1);
});

test('justified lines reach both edges, but for the last', async () => {
  const text = columns(await textStage(), 10, { text: 'aa bb cc ddd ee', wrap: true, textAlign: 'justify' });
  expect([0, 3, 8, 15].map((offset) => Math.round(10 * text.caretRect(offset).x))).toEqual([0, 245, 610, 360]);
});

test('the first letter decides the direction, then the inherited one; a direction of its own wins', async () => {
  const stage = await textStage();
  const text = new Text(stage, { font: MONO, width: 100, text: 'שלום' });
  const startsRight = () => text.caretRect(0).x > 50;
  expect(startsRight()).toBe(true);
  text.textDirection = 'ltr';
  expect(startsRight()).toBe(false);
  text.set({ textDirection: 'inherit', text: '123' });
  expect(startsRight()).toBe(false);
  stage.textDirection = 'rtl';
  expect(startsRight()).toBe(true);
});

test('in mixed directions, points and offsets follow the visual order across spans', async () => {
  const text = new Text(await textStage(), { font: MONO, spans: ['ab ', { text: 'אב', color: 'red' }, 'גד e'] });
  const leftOf = { 2: ['ab'], 6: ['ab ', 'ד'], 5: ['ab ', 'גד'], 4: ['ab ', 'בגד'], 9: ['ab ', 'אבגד', ' e'] };
  for (const [offset, parts] of Object.entries(leftOf)) {
    const x = parts.reduce((sum, part) => sum + measure(MONO, part).width, 0);
    expect(text.caretRect(+offset).x).toBeCloseTo(x, 1);
    expect([text.offsetAt(x - 1, 5), text.offsetAt(x + 1, 5)]).toEqual([+offset, +offset]);
  }
});

test('spans and text replace each other, and a larger span makes its line higher', async () => {
  const text = new Text(await textStage(), { font: MONO, lineHeight: 2 });
  const heard = [];
  text.on('notify:text', (value) => heard.push(value));
  text.spans = ['a', { text: 'b', fontSize: '2em' }];
  expect([text.text, text.width, text.height, heard]).toEqual(['ab', 18, 40, ['ab']]);
  text.text = 'ab';
  expect([text.spans, text.width, text.height]).toEqual([['ab'], 12, 20]);
  expect(text.set({ spans: [] }).height).toBe(20);
});

test('bad fonts, spans and lengths are refused, and change nothing', async () => {
  const stage = await textStage();
  const text = new Text(stage, { name: 'title', text: 'kept' });
  for (const font of [
    'serif',
    '12px',
    '12px/2 serif',
    'bolt 12px serif',
    '12px Exo 2',
    '9999px serif',
    '0px serif',
    12,
  ]) {
    expectRefusal(() => text.set({ text: 'lost', font }), 'invalid-value', '"title"', 'font');
  }
  expectRefusal(
    () => text.set({ spans: ['a', { text: 'b', colour: 'red' }] }),
    'unknown-property',
    'spans[1]',
    '"color"',
  );
  expectRefusal(() => text.set({ spans: [{ color: 'red' }] }), 'invalid-value', 'spans[0]', 'text');
  expectRefusal(() => text.set({ text: 'x'.repeat(100_001) }), 'limit', '100000');
  expectRefusal(() => new Text(stage, { text: 'a', maxLines: 0 }), 'invalid-value', 'maxLines');
  expect([text.text, stage.stats.actors]).toEqual(['kept', 1]);
  text.destroy();
  for (const use of [() => text.lines, () => text.select(0), () => text.caretRect(0)]) expectRefusal(use, 'destroyed');
});

test('a text of the greatest length wraps, also as one word', async () => {
  const text = columns(await textStage(), 100, { wrap: true, text: 'abcdefghi '.repeat(10_000) });
  expect(text.height).toBe(1000 * 20);
  expect(text.set({ text: 'e\u0301'.repeat(50_000) }).height).toBe(500 * 20);
});

test('refreshFonts measures with the fonts that the canvas has by then', async () => {
  const stage = await headless();
  let advance = 5;
  const measureText = ({ length }) => ({
    width: advance * length,
    fontBoundingBoxAscent: 8,
    fontBoundingBoxDescent: 2,
  });
  Text.useCanvas(stage, { getContext: () => ({ measureText }) });
  const label = new Text(stage, { text: 'abcd' });
  expect(label.width).toBe(20);
  advance = 7;
  Text.refreshFonts(stage);
  expect(label.width).toBe(28);
  expectRefusal(() => Text.refreshFonts(null), 'invalid-value', 'stage');
});

test('a label that is one run has the size and the quads that its lines would give it', async () => {
  const stage = await textStage({ pixelRatio: 1.5 });
  const quadsOf = ({ $world: { ContentQuadList, ContentQuads }, entity }) => {
    const first = ContentQuadList.first[entity];
    return [...ContentQuads.box.subarray(4 * first, 4 * (first + ContentQuadList.length[entity]))];
  };
  const props = fc.record({
    text: fc.lorem({ maxCount: 4 }),
    width: fc.constantFrom('auto', 30, 200.4),
    height: fc.constantFrom('auto', 8, 50),
    wrap: fc.boolean(),
    ellipsize: fc.constantFrom('none', 'end'),
    textAlign: fc.constantFrom('start', 'center', 'end', 'left', 'right', 'justify'),
    lineHeight: fc.constantFrom('normal', 0.9, 1.7),
  });
  const [label, spanned] = [0, 1].map(() => new Text(stage, { font: '13px "DejaVu Sans"' }));
  fc.assert(
    fc.property(props, ({ text, ...rest }) => {
      label.set({ text, ...rest });
      // Spans always take the way through paragraphs and lines.
      spanned.set({ spans: [text], ...rest });
      stage.tick(0);
      expect([label.preferredWidth(), label.allocation]).toEqual([spanned.preferredWidth(), spanned.allocation]);
      expect(quadsOf(label)).toEqual(quadsOf(spanned));
      expect(quadsOf(label)).not.toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a label that keeps its width is painted anew without a layout, and one that does not moves its neighbour', async () => {
  const row = new Actor(await textStage(), { layout: new BoxLayout() });
  const [label, next] = [new Text(row, { text: '1 1', font: MONO }), new Actor(row, { width: 5 })];
  row.stage.tick(0);
  const measure = vi.spyOn(label.$textView, 'measure');
  label.text = '123';
  row.stage.tick(0);
  expect([measure.mock.calls, label.$world.ContentQuadList.length[label.entity], next.x]).toEqual([[], 3, 18]);
  for (const text of ['1234', '5678']) label.text = text;
  expect(next.x).toBe(24);
  label.text = '1234\n5';
  expect(label.height).toBeGreaterThan(20);
});
