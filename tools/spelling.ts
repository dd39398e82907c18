/**
 * Spells binaries as printable text, which components/world/spelling.ts reads. No character straddles two bytes as in
 * base64, so a server's gzip or brotli finds the binary's own repeats, and nothing need be inflated.
 */
import { FirstAddress, LETTERS, Mark, type Spelling, STEPS, WORDS } from '../components/world/spelling.ts';
import { PHRASES } from './phrases.ts';

const HEADER_BYTES = 8;
const CODE_SECTION = 10;

// Bytes that only look like one of these are read back all the same.
/** The lanes of a `v128.const` that are all alike. */
const SAME_LANES = /(?<=\xfd\f)([^\u0100-\uffff]{4})\1\1\1/g;
/** The operand of `local.get`, `local.set` or `local.tee`. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are bytes
const LOCAL = /(?<=[\x20-\x22])[\x00-\x3f]/g;
/** The operand of an `i32.const` before an `i32.load`, if it may be a column's word of the directory. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are bytes
const COLUMN = /(?<=\x41)[\x80-\xff][\x10-\x1f](?=\x28\x02)/g;

const textOf = (byte: number) => String.fromCharCode(byte);
const bytesOf = (word: string) => Array.from(word, (character) => character.charCodeAt(0));

/** A binary as a character a byte, with marks for the sizes of its functions, which the reader can count. */
function withoutSizes(binary: Uint8Array): string {
  const characters = Array.from(binary, textOf);
  let at = HEADER_BYTES;
  const readNumber = (): number => (binary[at] < 128 ? binary[at++] : binary[at++] - 128 + 128 * readNumber());
  while (binary[at++] !== CODE_SECTION) {
    const size = readNumber();
    at += size;
  }
  readNumber();
  for (let left = readNumber(); left; left--) {
    const start = at;
    const size = readNumber();
    if (size < 128 ** 2) {
      characters.fill(textOf(Mark.size), start, at);
      characters[at + size - 1] += textOf(Mark.end);
    }
    at += size;
  }
  return characters.join('');
}

/** Takes out the operands that make the same instructions look different, and spells them apart. */
function separate(binary: Uint8Array) {
  let [locals, columns, last] = ['', '', 0];
  const code = withoutSizes(binary)
    .replace(SAME_LANES, `$1${textOf(Mark.sameLanes)}`)
    .replace(LOCAL, (operand) => {
      locals += LETTERS[operand.charCodeAt(0)];
      return textOf(Mark.local);
    })
    .replace(COLUMN, (operand) => {
      const [low, high] = bytesOf(operand);
      if (low % 4) return operand;
      const word = (low - FirstAddress.low) / 4 + 32 * (high - FirstAddress.high);
      const step = word - last + 1;
      columns += step >= 0 && step < STEPS ? LETTERS[step] : LETTERS[STEPS + (word >> 4)] + LETTERS[word % 16];
      last = word;
      return textOf(Mark.column);
    });
  return { code, locals, columns };
}

/** Cuts code into the longest phrases that fit, and single bytes between them. */
function toWords(code: string): string[] {
  const phrases = PHRASES.map((bytes) => String.fromCharCode(...bytes)).sort((a, b) => b.length - a.length);
  const words: string[] = [];
  for (let at = 0; at < code.length; ) {
    const word = phrases.find((phrase) => code.startsWith(phrase, at)) ?? code[at];
    words.push(word);
    at += word.length;
  }
  return words;
}

function byFrequency(words: string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([word]) => word);
}

/** The spelling of each binary, and the bytes of the word that each letter stands for. */
export function spell(binaries: Uint8Array[]): { spellings: Spelling[]; words: number[][] } {
  const parts = binaries.map(separate);
  const codes = parts.map(({ code }) => toWords(code));
  const common = byFrequency(codes.flat()).slice(0, WORDS);
  const pair = (byte: number) => LETTERS[WORDS + Math.floor(byte / WORDS)] + LETTERS[byte % WORDS];
  const write = (word: string): string =>
    LETTERS[common.indexOf(word)] ?? (word[1] ? Array.from(word, write).join('') : pair(word.charCodeAt(0)));
  return {
    spellings: parts.map(({ locals, columns }, index) => [
      codes[index].map(write).join(''),
      locals,
      columns,
      binaries[index].length,
    ]),
    words: common.map(bytesOf),
  };
}
