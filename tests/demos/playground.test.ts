import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readText } from '../../demos/playground/files.ts';
import { tokenise } from '../../demos/playground/tokens.ts';

test('colouring tells keys, types, strings, values and comments apart', () => {
  const [line] = tokenise(`{ type: "ClutterText", "text": 'a // b', x: -1.5 } // "c"`);
  expect(line.filter(({ kind }) => kind !== 'plain').map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'key type:',
    'type "ClutterText"',
    'key "text":',
    "string 'a // b'",
    'key x:',
    'value -1.5',
    'comment // "c"',
  ]);
});

test('colouring loses no character and no line of any text', () => {
  const unit = fc.constantFrom(...'"\'\\/*\n\u2028 :a1{<🂡');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (source) => {
      expect(tokenise(source).map((line) => line.map(({ text }) => text).join(''))).toEqual(source.split('\n'));
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test('a file is read as UTF-8, or as UTF-16 in either order, with or without a mark', async () => {
  for (const text of ['{ é\r\n}', '\uFEFF{ é\r\n}']) {
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      expect(await readText(new Blob([bytes]))).toBe('{ é\n}');
    }
  }
});

test.each([
  ['a picture', new Uint8Array([0x89, 0x50, 0x4e, 0x47]), 'not UTF-8'],
  ['an archive', 'PK\x03\x04\0\0', 'not text'],
  ['a huge file', ' '.repeat(1_000_001), '1 MB'],
  ['a file of very many lines', '\n'.repeat(10_000), '10,000 lines'],
])('%s is refused with the reason', async (_, content, reason) => {
  await expect(readText(new Blob([content]))).rejects.toThrow(reason);
});
