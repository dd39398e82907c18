import { BitmapFont } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal } from '../headless.ts';
import { blank, fontJson, fontText, fontXml, savedForms } from './samples.ts';

const open = (file) => new BitmapFont(file, [blank(32, 8), blank(32, 8)]);

/** The JSON that a converter makes of the XML form. */
function convertedJson() {
  const { pages, info, common, chars, kernings } = fontJson();
  const page = pages.map((file, id) => ({ id: `${id}`, file }));
  return { font: { info, common, pages: { page }, chars: { char: chars }, kernings: { kerning: kernings[0] } } };
}

test.each([
  ['text', fontText()],
  ['XML', fontXml()],
  ['JSON', JSON.stringify(fontJson(), null, 1)],
  ['converted JSON', JSON.stringify(convertedJson(), null, 1)],
])('the %s form gives its metrics, glyphs and kerning, however it is saved', (_, text) => {
  for (const [form, file] of Object.entries({ text, ...savedForms(text) })) {
    const font = open(file);
    expect(font, form).toMatchObject({ name: 'Pixel Café', size: 8, lineHeight: 10, base: 8 });
    expect(font.glyph('😀')).toEqual({ page: 1, x: 2, y: 1, width: 7, height: 6, xOffset: -1, yOffset: 1, advance: 8 });
    expect([...' AV".<B'].map((character) => font.glyph(character)?.advance)).toEqual([3, 6, 7, 4, 2, 4, undefined]);
    expect([font.kerning('A', 'V'), font.kerning('V', 'A')]).toEqual([-2, 0]);
  }
});

test('a fault is refused with its place', () => {
  const cases = [
    [fontText().replace('xadvance=7', 'xadvance=wide'), 'line 8: xadvance must be a number'],
    [fontText().split('xoffset=1')[0], 'line 8: xoffset must be a number from -16384 to 16384, but it is missing'],
    [fontXml().replace('page="1"', 'page="2"'), 'line 15: page must be the id of a page'],
    [fontXml().replace('</font>', ''), 'cut short'],
    [fontText().replace('id=1', 'id=0'), 'the id of no other page'],
    [fontText().replace('x=14', 'x=30'), 'the glyph 60 reaches to 33, 7, but its image is 32 × 8'],
    [{ ...fontJson(), chars: [{ id: 65 }] }, 'chars[0].x must be a number'],
    ['Dear diary', 'no "common" record'],
  ];
  for (const [file, message] of cases) expectRefusal(() => open(file), 'invalid-value', message as string);
});

test('a font that would be drawn wrongly is refused, with the way to export it', () => {
  expectRefusal(() => open(Uint8Array.of(66, 77, 70, 3, 1)), 'unsupported', 'binary form', 'as text, XML or JSON');
  expectRefusal(() => open(fontText().replace('packed=0', 'packed=1')), 'unsupported', 'each colour channel');
  expectRefusal(() => open({ ...fontJson(), distanceField: { fieldType: 'msdf' } }), 'unsupported', 'distance field');
});

test('each limit is refused by its number, and long runs of one piece take no time', () => {
  expectRefusal(() => open(fontText() + 'char id=1\n'.repeat(100_000)), 'limit', '100000 glyphs');
  expectRefusal(() => open({ ...fontJson(), kernings: new Array(500_001) }), 'limit', '500000 kerning pairs');
  expectRefusal(() => open({ ...fontJson(), pages: Array(257).fill('a.png') }), 'limit', '256 pages');
  // A pattern that backtracks would take minutes over one of these, or run out of stack.
  for (const piece of ['a', ' ', '\n', '<', '< ', '<!--', 'a="', "a='", '&#', '</font ']) {
    const run = piece.repeat(1_000_000);
    for (const file of [`info ${run}`, `<font></font><info ${run}`, run])
      expectRefusal(() => open(file), 'invalid-value');
  }
});
