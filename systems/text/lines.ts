import { lastPassing } from '../../base/search.ts';
import { visualOrder } from './bidi.ts';
import { indexAtOrBefore, isSpaceAt } from './boundaries.ts';
import type { Face } from './face.ts';
import type { Paragraph, Run } from './paragraph.ts';

/** Where a line that is too long may be broken: between words, between graphemes, or the latter as a last resort. */
export type WrapMode = 'word' | 'char' | 'word-char';
/** Which part of a line that is too long gives way to an ellipsis. */
export type Ellipsize = 'none' | 'start' | 'middle' | 'end';
/** Where lines stand in the actor's width. `start` and `end` follow each paragraph's direction. */
export type TextAlign = 'start' | 'center' | 'end' | 'left' | 'right' | 'justify';

/** How paragraphs are broken into lines. */
export interface LineRules {
  face: Face;
  wrap: WrapMode | false;
  ellipsize: Ellipsize;
  align: TextAlign;
  /** A multiple of the font size. */
  lineHeight: number | 'normal';
}

/** One line. Its offsets count from the start of its paragraph, and take in the spaces at which it was broken. */
export interface Line {
  paragraph: Paragraph;
  start: number;
  end: number;
  /** From left to right. */
  runs: Run[];
  width: number;
  top: number;
  baseline: number;
  bottom: number;
}

/** A text's lines for one width. */
export interface Block {
  lines: Line[];
  width: number;
  height: number;
  /** Whether some of the text was left out. */
  truncated: boolean;
}

/** Pixels by which text may exceed its room: an allocation is a difference of f32 values, and may fall short. */
export const SLACK = 1 / 64;

function widthOf(runs: readonly Run[]): number {
  let width = 0;
  for (const run of runs) width += run.width;
  return width;
}

/** The end of a stretch without its trailing spaces. */
function trimEnd({ text }: Paragraph, start: number, end: number): number {
  while (end > start && isSpaceAt(text, end - 1)) end--;
  return end;
}

/** Where the line that starts at `start` ends. `guess` is a guess at its length. */
function lineEnd(paragraph: Paragraph, start: number, room: number, mode: WrapMode, guess: number): number {
  const { graphemes, breaks } = paragraph;
  const first = indexAtOrBefore(graphemes, start) + 1;
  // A line takes one grapheme whatever its width, and the spaces at its end take no room.
  const fits = (i: number) => {
    const end = trimEnd(paragraph, start, graphemes[i]);
    return end <= graphemes[first] || paragraph.width(start, end) <= room;
  };
  const end = graphemes[lastPassing(first, graphemes.length - 1, fits, indexAtOrBefore(graphemes, start + guess))];
  const word = indexAtOrBefore(breaks, end);
  if (mode === 'char') return end;
  if (breaks[word] > start) return breaks[word];
  return mode === 'word' ? breaks[word + 1] : end;
}

/** The runs of as much of a stretch as fits beside an ellipsis. */
function shorten(paragraph: Paragraph, start: number, end: number, room: number, where: Ellipsize): Run[] {
  const stops = paragraph.graphemes;
  const [first, last] = [indexAtOrBefore(stops, start), indexAtOrBefore(stops, end)];
  const keeping = (count: number) => {
    const head = where === 'start' ? 0 : where === 'middle' ? Math.ceil(count / 2) : count;
    const cut = trimEnd(paragraph, start, stops[first + head]);
    const tail = paragraph.runs(stops[last - count + head], end);
    return [...paragraph.runs(start, cut), paragraph.ellipsis(cut), ...tail];
  };
  const kept = lastPassing(1, last - first, (count) => widthOf(keeping(count)) <= room);
  return keeping(kept);
}

/** Cuts runs after their spaces, and widens those parts until the line fills its room. */
function justify(paragraph: Paragraph, runs: Run[], room: number): Run[] {
  const words = runs.flatMap((run) =>
    Array.from(paragraph.text.slice(run.start, run.end).matchAll(/[^ ]* +|[^ ]+/g), ({ 0: word, index }) =>
      paragraph.cut(run, run.start + index, run.start + index + word.length),
    ),
  );
  const spaced = words.filter((word) => paragraph.text[word.end - 1] === ' ');
  const extra = Math.max(0, room - widthOf(words)) / spaced.length;
  for (const word of spaced) word.gap = extra;
  return words;
}

/** Half of what `lineHeight` adds to the height of a face. It goes above the face, and the other half below. */
const halfLeading = ({ ascent, descent, size }: Face, lineHeight: number | 'normal') =>
  lineHeight === 'normal' ? 0 : (lineHeight * size - ascent - descent) / 2;

/** How far the baseline is below the top of a line in the text's own face. */
export const baselineOf = ({ face, lineHeight }: LineRules): number => face.ascent + halfLeading(face, lineHeight);

/** The height of a line in the text's own face. */
export const heightOf = (rules: LineRules): number =>
  baselineOf(rules) + (rules.face.descent + halfLeading(rules.face, rules.lineHeight));

/** Puts runs side by side on one baseline, below `top`. */
function assembleLine(
  paragraph: Paragraph,
  start: number,
  end: number,
  runs: Run[],
  top: number,
  rules: LineRules,
): Line {
  let width = 0;
  let above = baselineOf(rules);
  let below = rules.face.descent + halfLeading(rules.face, rules.lineHeight);
  for (const run of runs) {
    const { face, image, rise = 0 } = run.style;
    const leading = image ? 0 : halfLeading(face, rules.lineHeight);
    const { ascent, descent } = image ?? (rules.lineHeight === 'normal' ? face.fallbacks.of(run.glyphs) : face);
    above = Math.max(above, ascent + leading + rise);
    below = Math.max(below, descent + leading - rise);
    run.x = width + (run.level & 1 ? run.gap : 0);
    width += run.width + run.gap;
  }
  return { paragraph, start, end, runs, width, top, baseline: top + above, bottom: top + above + below };
}

/** Breaks paragraphs into at most `maxLines` lines of a width, which may be infinite. */
export function breakLines(paragraphs: readonly Paragraph[], rules: LineRules, width: number, maxLines: number): Block {
  const block: Block = { lines: [], width: 0, height: 0, truncated: false };
  const { wrap, ellipsize } = rules;
  const room = width + SLACK;
  let guess = Math.ceil((2 * width) / rules.face.size);
  for (const paragraph of paragraphs) {
    const { length } = paragraph.text;
    let start = 0;
    do {
      if (block.lines.length === maxLines) return block;
      let end = wrap && length && width < Infinity ? lineEnd(paragraph, start, room, wrap, guess) : length;
      const broken = end < length;
      const cutOff = block.lines.length + 1 === maxLines && (broken || paragraph !== paragraphs.at(-1));
      let runs = paragraph.runs(start, broken ? trimEnd(paragraph, start, end) : end);
      if (wrap && !broken && widthOf(runs) > room) runs = paragraph.runs(start, trimEnd(paragraph, start, end));
      const shortened = ellipsize !== 'none' && (cutOff || widthOf(runs) > room);
      if (shortened) {
        if (cutOff) end = length;
        runs = shorten(paragraph, start, end, room, cutOff && !broken ? 'end' : ellipsize);
      } else if (broken && rules.align === 'justify') runs = justify(paragraph, runs, width);
      const line = assembleLine(paragraph, start, end, visualOrder(runs), block.height, rules);
      block.lines.push(line);
      block.width = Math.max(block.width, line.width);
      block.height = line.bottom;
      block.truncated ||= cutOff || shortened;
      if (broken) guess = end - start;
      start = end;
    } while (start < length);
  }
  return block;
}

/**
 * Where a line's left end stands, given the width that it leaves spare and its paragraph's embedding level. A line that
 * is too long keeps its start in the box.
 */
export function lineLeft(spare: number, level: number, align: TextAlign): number {
  const rtl = level & 1;
  if (spare < 0 || align === 'start' || align === 'justify') return spare * rtl;
  if (align === 'end') return spare * (1 - rtl);
  return align === 'left' ? 0 : align === 'center' ? spare / 2 : spare;
}
