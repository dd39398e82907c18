/**
 * Spells binaries as printable text, which `readSpelling` in components/world/kernels.ts reads. No character straddles two
 * bytes as in base64, so a server's gzip or brotli finds the binary's own repeats, and nothing need be inflated.
 */

/** The characters that stand for words, about as common in minified JavaScript as their words are in the kernels. */
const LETTERS = "etnr,.i()soal=cdhu;p{}fm:gy[]0xb1?v&w-2>+k/*<|_ESTCAMPRDLIBOFNWHzjqUVGYXKJQZ3456789@^~%'";

/** How many of the words have several bytes. More would hide repeats from gzip. */
const PHRASES = 24;

/** A byte that is no word takes two characters: its quotient by this after the blank, and its remainder after `(`. */
const BASE = 52;

function byFrequency(words: string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([word]) => word);
}

function joinPhrase(words: string[], phrase: string): string[] {
  const joined: string[] = [];
  for (let at = 0; at < words.length; at++) {
    joined.push(words[at] + words[at + 1] === phrase ? words[at] + words[++at] : words[at]);
  }
  return joined;
}

/** A text for each binary, and the bytes of the word that each character from `%` to `~` stands for. */
export function spell(binaries: Uint8Array[]): { texts: string[]; words: number[][] } {
  let parts = binaries.map((bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)));
  for (let round = 0; round < PHRASES; round++) {
    const [phrase] = byFrequency(parts.flatMap((words) => words.slice(1).map((word, at) => words[at] + word)));
    parts = parts.map((words) => joinPhrase(words, phrase));
  }
  const common = byFrequency(parts.flat()).slice(0, LETTERS.length);
  const bytesOf = (word: string) => Array.from(word, (character) => character.charCodeAt(0));
  const pair = (byte: number) => String.fromCharCode(32 + Math.floor(byte / BASE), 40 + (byte % BASE));
  const write = (word: string): string =>
    LETTERS[common.indexOf(word)] ?? (word[1] ? Array.from(word, write).join('') : pair(word.charCodeAt(0)));
  return {
    texts: parts.map((words) => words.map(write).join('')),
    words: Array.from({ length: 90 }, (_, index) =>
      bytesOf(common[LETTERS.indexOf(String.fromCharCode(37 + index))] ?? ''),
    ),
  };
}
