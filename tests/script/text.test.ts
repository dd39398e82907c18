import { loadScript, Text } from 'troupe-engine';
import { expect, test } from 'vitest';
import { textStage } from '../text/measuring.ts';
import { expectRefused } from './refusal.ts';

const load = async (keys) => loadScript(await textStage(), { id: 't', type: 'ClutterText', ...keys }).get('t');

test('a ClutterText takes its keys under Clutter’s names', async () => {
  const text = await load({
    text: { translatable: true, string: '<b>' },
    color: 'Dark Red',
    position: [3, 4],
    ellipsize: 'PANGO_ELLIPSIZE_END',
    'line-wrap': true,
    'line-wrap-mode': 1,
    'line-alignment': 'center',
  });
  expect(text).toBeInstanceOf(Text);
  expect(text).toMatchObject({ text: '<b>', color: '#8b0000', x: 3, y: 4, ellipsize: 'end', wrap: true });
  expect(text).toMatchObject({ wrapMode: 'char', textAlign: 'center', backgroundColor: '#00000000' });
});

test.each([
  ['Sans Bold 12', '700 12pt sans-serif'],
  ['Sans 24px', '24px sans-serif'],
  ['DejaVu Serif, Serif Semi-Bold Italic 9.5', 'italic 600 9.5pt "DejaVu Serif", serif'],
  ['Exo 2 Condensed 10', 'condensed 10pt "Exo 2", sans-serif'],
  ['Monospace', '1em monospace'],
  ['', '1em sans-serif'],
])('the font name %j is %j', async (name, font) => {
  expect((await load({ 'font-name': name })).font).toBe(font);
});

test('a text is as large as in Clutter 1.26, to the rounding of its glyphs', async () => {
  const text = await load({ text: 'HHHH HHH', 'font-name': 'DejaVu Sans 40px' });
  expect(Math.abs(text.width - 223)).toBeLessThanOrEqual(1);
  expect(Math.abs(text.height - 48)).toBeLessThanOrEqual(2);
});

test('markup becomes spans, whichever key comes first', async () => {
  const text = await load({
    text: `a &amp; <b>b<i>&#x63;</i></b><span foreground='#ffff00000000' size="20480" underline="single"><big>d</big></span>`,
    'use-markup': true,
  });
  expect(text.spans).toEqual([
    { text: 'a & ' },
    { text: 'b', fontWeight: 'bold' },
    { text: 'c', fontWeight: 'bold', fontStyle: 'italic' },
    { text: 'd', color: '#ff0000', fontSize: '24.0000pt', underline: true },
  ]);
});

test.each([
  ['<b>a', 'never closes <b>'],
  ['<b>a</i>', '</i>'],
  ['<blink>a</blink>', '"blink"'],
  ['a < b', '&lt;'],
  ['a & b', '&amp;'],
  ['<span gravty="east">a</span>', '"gravty"'],
  ['<span color="nope">a</span>', '"nope"'],
])('the markup %j is refused at its key', async (text, part) => {
  expectRefused(await textStage(), { id: 't', type: 'ClutterText', 'use-markup': true, text }, [part, 'at text']);
});

test('an entry takes its keys under Clutter’s names, and counts its cursor in characters', async () => {
  const keys = { 'cursor-position': 2, 'selection-bound': 1, text: 'a😀b', editable: true, 'cursor-color': 'red' };
  const text = await load({ ...keys, 'max-length': 0, 'password-char': 42, 'cursor-size': 3 });
  expect(text).toMatchObject({ editable: true, multiline: false, selectedText: '😀', caretColor: '#ff0000' });
  expect(text).toMatchObject({ maxLength: Infinity, lines: ['***'], caretWidth: 3 });
  expect((await load({ editable: true, activatable: false })).multiline).toBe(true);
});
