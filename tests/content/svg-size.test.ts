import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withSize } from '../../engine/features/content/svg-size.ts';
import { runs, timeout } from '../fuzzing.ts';

const resized = async (text) => (await withSize(new Blob([text]))).text();
const oneOf = fc.constantFrom;

/** What may stand before the root. Each has something that looks like a root. */
const prolog = fc.array(
  oneOf(
    '\r\n',
    '<?xml-stylesheet href="<svg width=1>"?>',
    '<!-- <svg width="1"> \' -->',
    '<!DOCTYPE svg [ <!ENTITY a "<svg width=\'1\'>"> <!-- " --> ]>',
  ),
  { maxLength: 4 },
);
const others = fc.subarray([' id="a>b"', '\r\n\tclass = \'width="1"\'', ' stroke-width="9"', ' x:width="9"']);

/** Attributes, and the size that CSS gives them. */
const sizes = oneOf(
  ['', 300, 150],
  [' width="1in" height=\'6pt\'', 96, 8],
  ['\nwidth = "40" viewBox="0,0 2,1"', 40, 20],
  [' height="100%" viewBox="0 0 1 1" width="auto"', 150, 150],
  [' height="1e999" width="0.2"', 1, 150],
);

test('the root gets the size that CSS gives it, whatever stands before it and in it, and the rest is kept', async () => {
  const property = fc.asyncProperty(prolog, others, sizes, oneOf('/>', ' ><g width="1"/></svg>'), async (...parts) => {
    const [before, attributes, [stated, width, height], end] = parts;
    const kept = stated.match(/ viewBox="[^"]*"/) ?? '';
    const file = (first, last) => `${before.join('')}<svg${first}${attributes.join('')}${last}${end}`;
    expect(await resized(`\ufeff${file('', stated)}`)).toBe(file(` width="${width}" height="${height}"`, kept));
  });
  await fc.assert(property, runs(200));
});

test('any text is left as it is, or gets one width and one height in whole pixels', { timeout }, async () => {
  const words = [...'<>/="\' \n', '<!', '<!--', '-->', '<?', '?>', '<svg', '\0', ' a="b"', ' width="', ' height="'];
  const values = ['1e999', '1e300', '1e-300', '-1', '0', '+.', '5em'];
  const attribute = fc.oneof(
    fc.tuple(oneOf('width', 'height'), oneOf(...values)).map(([name, value]) => ` ${name}="${value}"`),
    fc.tuple(oneOf(...values), oneOf(...values)).map((sides) => ` viewBox="0 0 ${sides.join(' ')}"`),
  );
  const debris = fc.array(oneOf(...words), { maxLength: 3 });
  const texts = fc.tuple(debris, oneOf('<svg'), fc.array(attribute, { maxLength: 3 }), debris, oneOf('>'));
  const outcomes = new Set();
  const property = fc.asyncProperty(texts, async (parts) => {
    const text = parts.flat().join('');
    const result = await resized(text);
    outcomes.add(result === text);
    if (result === text) return;
    expect(result).toMatch(/<[^\s<>]+ width="\d+" height="\d+"/);
    expect(await resized(result)).toBe(result);
  });
  await fc.assert(property, runs(500));
  expect(outcomes.size).toBe(2);
});

test.each([
  ['a root that starts too late', `${' '.repeat(65_536)}<svg/>`],
  ['a root within a declaration whose quote never ends', '<!"<svg>'],
  ['a name that the limit cuts', `${' '.repeat(65_533)}<svg width="5"/>`],
  ['a tag that is too long', `<svg a="${'b'.repeat(65_536)}" width="5"/>`],
  // A pattern that backtracks would take minutes over these.
  ...['<!', '<!"', '<!\'"', '<!--', '<?', '< '].map((piece) => [`a run of ${piece}`, piece.repeat(500_000)]),
  ['a run of spaces', `<svg${' '.repeat(1_000_000)}a`],
])('%s is left to the browser', async (_, text) => {
  expect((await resized(text)) === text).toBe(true);
});
