import fc from 'fast-check';
import JSON5 from 'json5';
import { expect, test } from 'vitest';
import { parse } from '../../engine/addons/script/syntax.ts';
import { runs } from '../fuzzing.ts';

/** The value, or the place of the fault. */
function ours(text: string) {
  try {
    return { value: parse(text).json };
  } catch ({ line, column }) {
    return { line, column };
  }
}

function theirs(text: string) {
  try {
    return { value: JSON5.parse(text) };
  } catch ({ lineNumber, columnNumber }) {
    // It counts a line feed as column 0 of the next line.
    if (columnNumber) return { line: lineNumber, column: columnNumber };
    return { line: lineNumber - 1, column: text.split('\n')[lineNumber - 2].length + 1 };
  }
}

const SAMPLES = [
  `// head\n{ a: 1,\n'b': [+.5, 5.,\n-0x1F, 1e-3,\n2.E+2, -0,], /* c */\n"c": null, }`,
  String.raw`{ $é_1: true, größe: 'a"\'\u00e9\b\f\n\r\t\q\\', 名: {}, a: [[], {}], a: 2, '__proto__': false }`,
  `\u00a0['one',\n"it's",\n0]\t// end`,
];
const PIECES = [...'{}[]:,"\'\\/*+-.019exuatn_ \n\t#é“', '//', '/*', '*/', '\\u0020', 'null', 'true', ''];

/**
 * What Clutter reads otherwise than JSON5: some escapes, numbers with a leading zero, a space after a sign, and a second
 * value. Also a comment left open, which is placed at its start.
 */
const DIFFERENT = /\\[\dxv\n]|(?<![\w.])0\d|[+-] |[\]}]\s*[[{]|\/\*(?![\s\S]*\*\/)/;

function startsWithEscapedLetter(text: string) {
  const code = /^\\u([\da-f]{4})/i.exec(text)?.[1];
  return code !== undefined && /\p{ID_Continue}/u.test(String.fromCharCode(Number.parseInt(code, 16)));
}

test.each(SAMPLES)('%j is read as the json5 package reads it', (text) => {
  expect(ours(text)).toEqual({ value: JSON5.parse(text) });
});

test('a backslash before any other character stands for that character, as in Clutter', () => {
  expect(ours('"\\x41\\q\\v\\\n"')).toEqual({ value: 'x41qv\n' });
});

test('an escaped letter in a bare key is refused at its backslash', () => {
  expect(ours('{\n a\\u9002: 1 }')).toEqual({ line: 2, column: 3 });
});

test("a damaged text has the json5 package's value, or its fault in the same place", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...SAMPLES), edits, fc.option(fc.nat(100)), (sample, changes, end) => {
    let text = sample;
    for (const [place, cut, piece] of changes) {
      const at = place % text.length;
      text = text.slice(0, at) + piece + text.slice(at + cut);
    }
    if (end !== null) text = text.slice(0, end);
    fc.pre(text.trim() !== '' && !DIFFERENT.test(text));
    const [found, expected] = [ours(text), theirs(text)];
    // Clutter allows a line break in a string, so the reader may get further than JSON5 does.
    const isBreak = expected.line && !text.split('\n')[expected.line - 1][expected.column - 1] && text.includes('\n');
    fc.pre(!isBreak || found.line === expected.line);
    const rest = found.line ? text.split('\n')[found.line - 1].slice(found.column - 1) : '';
    // JSON5 allows an escaped letter in a bare key. After any other backslash there, it finds the fault a little later.
    fc.pre(!startsWithEscapedLetter(rest));
    if (rest.startsWith('\\')) expect(found.line).toBe(expected.line);
    else expect(found, text).toEqual(expected);
  });
  fc.assert(property, runs(5000));
});
