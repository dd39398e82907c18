// Where a text may be cut: between graphemes, and at the places where a line may end.
import { lastPassing } from '../../base/search.ts';
import { Trait, traitsOf, traitsOfGrapheme } from './characters.ts';

/** Before Node 22, iterating an `Intl.Segmenter` takes quadratic time, so it is given this many code units at once. */
const WINDOW = 256;

/** Adds the ends of the graphemes between two boundaries of a text. */
function addSegments(boundaries: number[], text: string, from: number, to: number, segmenter: Intl.Segmenter): void {
  for (let start = from, size = WINDOW; start < to; ) {
    const window = text.slice(start, Math.min(to, start + size));
    const found = Array.from(segmenter.segment(window), ({ index }) => start + index).slice(1);
    // The window may end in half a surrogate pair, so its last boundary is in doubt.
    if (start + size < to) found.pop();
    else found.push(to);
    boundaries.push(...found);
    size = found.length ? WINDOW : 2 * size;
    start = found.at(-1) ?? start;
  }
}

/** Whether a code unit forms a grapheme only with a neighbour that does not pass this test. */
const standsAlone = (code: number) => (code < 0x300 ? code !== 0x0d : (traitsOf(code) & Trait.simple) !== 0);

/** The offsets at which a text's graphemes start, and its length. */
export function graphemeBoundaries(text: string, segmenter: Intl.Segmenter): number[] {
  const boundaries = [0];
  let start = 0;
  // The segmenter is slow, so it gets only the stretches between the boundaries that are evident.
  for (let end = 1; end <= text.length; end++) {
    if (end < text.length && !(standsAlone(text.charCodeAt(end - 1)) && standsAlone(text.charCodeAt(end)))) continue;
    if (end - start === 1) boundaries.push(end);
    else addSegments(boundaries, text, start, end, segmenter);
    start = end;
  }
  return boundaries;
}

/** Stretches of the scripts without spaces. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]{2,1000}/gu;

/** The offsets at which the platform's dictionary starts a word within a script without spaces. */
function dictionaryBreaks(text: string, words: Intl.Segmenter): Set<number> {
  const starts = new Set<number>();
  for (const stretch of text.matchAll(UNSPACED)) {
    for (const { index } of words.segment(stretch[0])) if (index) starts.add(stretch.index + index);
  }
  return starts;
}

/** Whether a line may end after the code unit at an index, which then takes no room. */
export const isSpaceAt = (text: string, index: number): boolean =>
  (traitsOf(text.charCodeAt(index)) & Trait.space) !== 0;

/**
 * The grapheme boundaries of a paragraph at which a line may end, by the main rules of Unicode's annex 14. Browsers
 * depart from the annex in ordinary text, so these few rules come closer to them than the libraries that follow all of it.
 */
export function lineBreaks(text: string, graphemes: readonly number[], words: Intl.Segmenter): number[] {
  const breaks: number[] = [];
  let wordStarts: Set<number> | undefined;
  const mayBreak = (at: number, before: number, after: number) => {
    if (after & Trait.space) return false;
    if (before & Trait.space) return true;
    if (after & Trait.neverStartsLine || before & Trait.neverEndsLine) return false;
    // A hyphen that starts a word is a sign.
    if (before & Trait.breaksAfter) return text[at - 1] !== '-' || (at > 1 && !isSpaceAt(text, at - 2));
    if ((before | after) & Trait.breaksAround) return true;
    if (!(after & Trait.unspaced)) return false;
    wordStarts ??= dictionaryBreaks(text, words);
    return wordStarts.has(at);
  };
  for (let i = 0, before = 0; i + 1 < graphemes.length; i++) {
    const at = graphemes[i];
    const end = graphemes[i + 1];
    const after = end - at === 1 ? traitsOf(text.charCodeAt(at)) : traitsOfGrapheme(text.slice(at, end));
    if (at && mayBreak(at, before, after)) breaks.push(at);
    before = after;
  }
  if (text) breaks.push(text.length);
  return breaks;
}

/** The index of the last of some ascending offsets that is at most `offset`, or -1. */
export function indexAtOrBefore(offsets: readonly number[], offset: number): number {
  // In most texts each code unit is a grapheme, so a boundary's index is its offset.
  if (offsets[offset] === offset && offsets[0] === 0) return offset;
  return lastPassing(0, offsets.length - 1, (i) => offsets[i] <= offset);
}
