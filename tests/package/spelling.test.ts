import { expect, test } from 'vitest';
import { readSpelling } from '../../components/world/spelling.ts';
import { spell } from '../../tools/spelling.ts';

const number = (value) => (value < 128 ? [value] : [128 + (value % 128), ...number(value >> 7)]);
const sized = (bytes) => [...number(bytes.length), ...bytes];
/** A header, a section of no meaning, and a code section. */
const moduleOf = (bodies) =>
  new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 2, 10, 10, 10, ...sized([bodies.length, ...bodies.flatMap(sized)])]);

test('functions of any size are read back as they were spelled, whatever instructions their bytes look like', () => {
  const everyByte = Array.from({ length: 256 }, (_, byte) => byte);
  const binaries = [
    moduleOf([
      everyByte,
      everyByte.flatMap((byte) => [0x20, byte, 0x22, 0x21, byte]),
      everyByte.flatMap((byte) => [0x41, byte, 0x11, 0x28, 2, 0x41, 0x84, byte, 0x28, 2]),
      everyByte.flatMap((byte) => [0xfd, 12, ...Array(4).fill([byte, 0x20, 1, 0x20]).flat(), 3]),
    ]),
    moduleOf([1, 0x20, 127, 128, 16383, 16384, 129].map((size) => Array(size).fill(11))),
  ];
  const { spellings, words } = spell(binaries);
  expect(spellings.map((spelling) => readSpelling(spelling, words))).toEqual(binaries);
});
