import { expect, test } from 'vitest';
import { readSpelling } from '../../components/world/spelling.ts';
import { spell } from '../../tools/spelling.ts';

test('any bytes are read back as they were spelled, whatever instructions they look like', () => {
  const everyByte = Array.from({ length: 256 }, (_, byte) => byte);
  const binaries = [
    everyByte,
    everyByte.flatMap((byte) => [0x20, byte, 0x22, 0x21, byte]),
    everyByte.flatMap((byte) => [0x41, byte, 0x11, 0x28, 2, 0x41, 0x84, byte, 0x28, 2]),
    everyByte.flatMap((byte) => [0xfd, 12, ...Array(4).fill([byte, 0x20, 1, 0x20]).flat(), 3]),
    [],
  ].map((bytes) => new Uint8Array(bytes));
  const { spellings, words } = spell(binaries);
  expect(spellings.map((spelling) => readSpelling(spelling, words))).toEqual(binaries);
});
