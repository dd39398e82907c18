// Text of mixed directions. bidi-js runs Unicode's bidirectional algorithm (annex 9), which gives each code unit an
// embedding level: even for left-to-right, and odd for right-to-left.
import bidiFactory, { type Bidi, type BidiCharTypeName } from 'bidi-js';

/** The characters that can give a left-to-right paragraph a second level: right-to-left scripts and bidi controls. */
const BIDIRECTIONAL = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\p{Bidi_C}\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A character of one code unit for each bidi class that occurs above U+FFFF. The other characters there are neutral. */
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '%',
  NSM: '\u0300',
  BN: '\xad',
};

/** bidi-js unpacks its tables when it is made, so that waits for the first text that needs it. */
let library: Bidi | undefined;

/** The level that a paragraph's first letter outside isolates gives it, if it has one (rules P2 and P3). */
function levelOfFirstLetter(bidi: Bidi, text: string): number | undefined {
  let isolates = 0;
  for (const char of text) {
    const type = bidi.getBidiCharTypeName(char);
    if (type === 'LRI' || type === 'RLI' || type === 'FSI') isolates++;
    else if (type === 'PDI' && isolates) isolates--;
    else if (!isolates && type === 'L') return 0;
    else if (!isolates && (type === 'R' || type === 'AL')) return 1;
  }
  return undefined;
}

/** bidi-js takes quadratic time over some strings, such as thousands of isolates, so it gets at most this much at once. */
const MAX_PART = 8192;

/** Where a part of a long paragraph ends: if possible between two letters, where a cut changes no direction. */
function endOfPart(text: string, start: number): number {
  const limit = start + MAX_PART;
  if (limit >= text.length) return text.length;
  for (let end = limit; end > start + MAX_PART / 2; end--)
    if (/\p{L}{2}/u.test(text.slice(end - 1, end + 1))) return end;
  return limit;
}

/**
 * A paragraph's embedding level and, unless they are all 0, the level of each code unit. Its first letter decides its
 * direction. `rtl` does if it has no letter, or if the direction is `forced`.
 */
export function resolveLevels(text: string, rtl: boolean, forced: boolean): { level: number; levels?: Uint8Array } {
  if (!rtl && !BIDIRECTIONAL.test(text)) return { level: 0 };
  library ??= bidiFactory();
  const bidi = library;
  const level = (forced ? undefined : levelOfFirstLetter(bidi, text)) ?? +rtl;
  // bidi-js reads code units, and would take the two halves of an emoji for left-to-right letters.
  const units = text.replace(/[^\0-\uffff]/gu, (char) => (STAND_INS[bidi.getBidiCharTypeName(char)] ?? '!').repeat(2));
  const levels = new Uint8Array(text.length);
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = endOfPart(units, start);
    levels.set(bidi.getEmbeddingLevels(units.slice(start, end), level ? 'rtl' : 'ltr').levels, start);
  }
  return { level, levels };
}

/** Takes a line's runs in logical order, and gives them in the order in which they stand from left to right. */
export function visualOrder<T extends { level: number }>(runs: T[], level = 0): T[] {
  if (runs.length < 2) return runs;
  const groups: T[][] = [];
  for (const run of runs) {
    const last = groups.at(-1);
    if (last && run.level > level && last[0].level > level) last.push(run);
    else groups.push([run]);
  }
  return (level & 1 ? groups.reverse() : groups).flatMap((group) => visualOrder(group, level + 1));
}

/** An Arabic letter that joins the next one, with its marks, at the end of a string. */
const JOINS_NEXT =
  /[\u0620\u0626\u0628\u062a-\u062e\u0633-\u0647\u0649\u064a\u0678-\u0687\u069a-\u06bf\u06c1\u06c2\u06cc\u06ce\u06d0\u06d1]\p{M}*$/u;

/** A zero-width joiner if Arabic letters join across this offset, so that either side keeps its form when cut there. */
export const joinerAt = (text: string, at: number): string =>
  /[\u0622-\u064a\u0671-\u06d3]/.test(text[at] ?? '') && JOINS_NEXT.test(text.slice(Math.max(0, at - 4), at))
    ? '\u200d'
    : '';
