import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, test } from 'vitest';
import { parse } from '../../engine/addons/script/syntax.ts';

/** The value, or the line of the fault. */
function ours(text: string) {
  try {
    return { value: parse(text).json };
  } catch ({ line }) {
    return { line };
  }
}

function theirs(text: string) {
  try {
    return { value: JSON5.parse(text) };
  } catch ({ lineNumber, columnNumber }) {
    // It counts a line feed as column 0 of the next line.
    return { line: lineNumber - (columnNumber ? 0 : 1) };
  }
}

const SAMPLES = [
  `// head\n{ a: 1,\n'b': [+.5, 5.,\n-0x1F, 1e-3,\n2.E+2, -0,], /* c */\n"c": null, }`,
  String.raw`{ $é_1: true, größe: 'a"\'\u00e9\b\f\n\r\t\q\\', 名: {}, a: [[], {}], a: 2, '__proto__': false }`,
  `\u00a0['one',\n"it's",\n0]\t// end`,
];
const PIECES = [...'{}[]:,"\'\\/*+-.019exuatn_ \n\t#é“', '//', '/*', '*/', '\\u0020', 'null', 'true', ''];

/** Escapes that Clutter reads otherwise than JSON5, and a comment left open, which is placed at its start. */
const DIFFERENT = /\\[\dxv\n]|\/\*(?![\s\S]*\*\/)/;

test.each(SAMPLES)('%j is read as the json5 package reads it', (text) => {
  expect(ours(text)).toEqual({ value: JSON5.parse(text) });
});

test('a backslash before any other character stands for that character, as in Clutter', () => {
  expect(ours('"\\x41\\q\\v\\\n"')).toEqual({ value: 'x41qv\n' });
});

test("a damaged text has the json5 package's value, or its fault on the same line", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...SAMPLES), edits, fc.option(fc.nat(100)), (sample, changes, end) => {
    let text = sample;
    for (const [place, cut, piece] of changes) {
      const at = place % text.length;
      text = text.slice(0, at) + piece + text.slice(at + cut);
    }
    if (end !== null) text = text.slice(0, end);
    fc.pre(text.trim() !== '' && !DIFFERENT.test(text));
    expect(ours(text), text).toEqual(theirs(text));
  });
  fc.assert(property, { numRuns: 5000 });
});
