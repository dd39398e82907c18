import { lastPassing } from '../../base/search.ts';

// Where a text may be cut: between graphemes, and at the places where a line may end.

/** Before Node 22, iterating an `Intl.Segmenter` takes quadratic time, so it is given this many code units at once. */
const WINDOW = 256;

/** The offsets at which a text's graphemes start, and its length. */
export function graphemeBoundaries(text: string, segmenter: Intl.Segmenter): number[] {
  // Below U+0300, only CR LF makes a grapheme of two.
  if (!/\r|[\u0300-\uffff]/.test(text)) return Array.from({ length: text.length + 1 }, (_, i) => i);
  const boundaries = [0];
  for (let start = 0, size = WINDOW; start < text.length; ) {
    const found = Array.from(segmenter.segment(text.slice(start, start + size)), ({ index }) => start + index).slice(1);
    // The window may end in half a surrogate pair, so its last boundary is in doubt.
    if (start + size < text.length) found.pop();
    else found.push(text.length);
    boundaries.push(...found);
    size = found.length ? WINDOW : 2 * size;
    start = found.at(-1) ?? start;
  }
  return boundaries;
}

/** The spaces after which a line may end. They take no room there. */
export const SPACE = /[ \t\u1680\u2000-\u2006\u2008-\u200b\u205f\u3000]/;
const NEVER_FIRST =
  /^[\p{Pe}\p{Pf}!"%',./:;?°…‥‼\xa0\u2007\u2010-\u2013\u202f\u2060、。々〜〻ゝゞ゠・ヽヾ！％，．：；？｡､･-]/u;
const NEVER_LAST = /^[\p{Ps}\p{Pi}\p{Sc}"'+\xa0\u2007\u202f\u2060]/u;
const BREAKS_AFTER = /^[\xad\u2010\u2012-\u2014\u0f0b\u1361…-]/;
const BREAKS_AROUND = /^[\p{sc=Hani}\p{sc=Hang}\p{sc=Yiii}\p{EPres}\u2014\u3001-\u31ff\uff01-\uff9f]|\ufe0f/u;
/** Scripts without spaces, whose words only a dictionary knows. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]{2,1000}/gu;

/** The grapheme boundaries of a paragraph at which a line may end, by the main rules of Unicode's annex 14. */
export function lineBreaks(text: string, graphemes: readonly number[], words: Intl.Segmenter): number[] {
  const wordStarts = new Set<number>();
  for (const stretch of text.matchAll(UNSPACED)) {
    for (const { index } of words.segment(stretch[0])) if (index) wordStarts.add(stretch.index + index);
  }
  return graphemes.filter((at, i) => {
    if (!at || at === text.length) return at > 0;
    const before = text.slice(graphemes[i - 1], at);
    const after = text.slice(at, graphemes[i + 1]);
    if (SPACE.test(after)) return false;
    if (SPACE.test(before)) return true;
    if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
    // A hyphen that starts a word is a sign.
    if (BREAKS_AFTER.test(before)) return before !== '-' || !SPACE.test(text[at - 2] ?? ' ');
    return BREAKS_AROUND.test(before) || BREAKS_AROUND.test(after) || wordStarts.has(at);
  });
}

/** The index of the last of some ascending offsets that is at most `offset`, or -1. */
export const indexAtOrBefore = (offsets: readonly number[], offset: number): number =>
  lastPassing(0, offsets.length - 1, (i) => offsets[i] <= offset);
