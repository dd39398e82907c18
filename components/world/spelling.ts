/** A binary as tools/spelling.ts writes it. Without their operands, the same instructions are the same text to gzip. */
export type Spelling = [code: string, locals: string, columns: string, bytes: number];

/** Each stands for its index. The first are the commonest in minified JavaScript, so gzip gives them the fewest bits. */
export const LETTERS = `etnr,.i()soal=cdhu;p{}fm:gy[]0xb1?v&w-2>+k/*<|_ESTCAMPRDLIBOFNWHzjqUVGYXKJQZ3456789@^~%'#"! `;

/** In code, this many letters stand for words. The others start a pair of letters, for a byte that is no word. */
export const WORDS = 89;

/** What code holds beside bytes. */
export const Mark = {
  /** Stands for the next local. */
  local: 256,
  /** Stands for the next column's place in the directory. */
  column: 257,
  /** Stands for the last three lanes of a constant, which are like its first. */
  sameLanes: 258,
  /** Stands for one of the bytes that give a function's size. */
  size: 259,
  /** Follows a function, whose size is then known. */
  end: 260,
} as const;

/** In columns, this many letters stand for steps of −1, 0 and 1 from the last. The others start a pair, in base 16. */
export const STEPS = 3;

/** The two bytes that an instruction has for the directory's first address, which a column's are counted from. */
export const FirstAddress = { low: 128, high: 16 } as const;

/** The bytes of a binary. This runs cold, at start-up, where iterators and a search for each letter take far longer. */
export function readSpelling([code, locals, columns, length]: Spelling, words: number[][]): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128).map((_, character) => LETTERS.indexOf(String.fromCharCode(character)));
  const bytes = new Uint8Array(length);
  for (let at = 0, local = 0, column = 0, word = 0, body = 0, end = 0; at < code.length; ) {
    const letter = values[code.charCodeAt(at++)];
    const marks = letter < WORDS ? words[letter] : [(letter - WORDS) * WORDS + values[code.charCodeAt(at++)]];
    for (let i = 0; i < marks.length; i++) {
      const byte = marks[i];
      if (byte < Mark.local) bytes[end++] = byte;
      else if (byte === Mark.local) bytes[end++] = values[locals.charCodeAt(local++)];
      else if (byte === Mark.sameLanes) for (const last = end + 12; end < last; end++) bytes[end] = bytes[end - 4];
      else if (byte === Mark.column) {
        const step = values[columns.charCodeAt(column++)];
        word = step < STEPS ? word + step - 1 : 16 * (step - STEPS) + values[columns.charCodeAt(column++)];
        bytes[end++] = FirstAddress.low | (4 * word);
        bytes[end++] = FirstAddress.high + (word >> 5);
      } else if (byte === Mark.size) body = ++end;
      else if (end - body < 128) bytes[body - 1] = end - body;
      else bytes.set([(end - body) | 128, (end - body) >> 7], body - 2);
    }
  }
  return bytes;
}
