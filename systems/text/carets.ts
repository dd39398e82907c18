// Converts between offsets in a text and positions on its lines. An x counts from the left end of its line.
import { lastPassing } from '../../base/search.ts';
import { indexAtOrBefore } from './boundaries.ts';
import type { Block, Line } from './lines.ts';
import type { Run } from './paragraph.ts';

/**
 * Where a caret is. Where a line is broken or the direction changes, one offset has two positions: `upstream` says whether
 * the caret keeps to the grapheme before it. Unless it is given, it does so within a line, but not across a break.
 */
export interface CaretPosition {
  offset: number;
  upstream?: boolean;
}

/** The x of an offset of the paragraph, which is taken to the run's nearer end if it is outside. */
function xInRun({ paragraph }: Line, run: Run, at: number): number {
  const advance = at >= run.end ? run.width + run.gap : at > run.start ? paragraph.cut(run, run.start, at).width : 0;
  return run.x + (run.level & 1 ? run.width - advance : advance);
}

/** The index of the line that a caret is on. */
export const lineOfCaret = ({ lines }: Block, { offset, upstream }: CaretPosition): number =>
  lastPassing(1, lines.length - 1, (i) => {
    const { paragraph, start } = lines[i];
    return paragraph.offset + start + (upstream && start ? 1 : 0) <= offset;
  });

/** The index of the line at a height, or of the nearest. */
export const lineAtHeight = ({ lines }: Block, y: number): number =>
  lastPassing(1, lines.length - 1, (i) => lines[i].top <= y);

/** The x of a caret. */
export function caretX(line: Line, { offset, upstream = true }: CaretPosition): number {
  const at = offset - line.paragraph.offset;
  const before = line.runs.find(({ start, end }) => start < at && at <= end);
  const run = (upstream && before) || (line.runs.find(({ start }) => start === at) ?? before);
  return run ? xInRun(line, run, at) : line.paragraph.level & 1 ? 0 : line.width;
}

/** The grapheme boundary of a line that is nearest to an x. */
export function caretAtX(line: Line, x: number): CaretPosition {
  const { paragraph, runs } = line;
  const run = runs.findLast((other) => other.x <= x) ?? runs[0];
  if (!run) return { offset: paragraph.offset + line.start };
  const stops = paragraph.graphemes;
  const ahead = (i: number) => (xInRun(line, run, stops[i]) - x) * (run.level & 1 ? -1 : 1);
  const last = indexAtOrBefore(stops, run.end);
  const before = lastPassing(indexAtOrBefore(stops, run.start) + 1, last, (i) => ahead(i) <= 0);
  const at = stops[before < last && ahead(before + 1) < -ahead(before) ? before + 1 : before];
  return { offset: paragraph.offset + at, upstream: at > run.start };
}

/** The left and right edge of the part of a run between two offsets, in either order, if it has one. */
export function rangeInRun(line: Line, run: Run, a: number, b: number): number[] | undefined {
  const [from, to] = [a, b].map((offset) => xInRun(line, run, offset - line.paragraph.offset));
  return from === to ? undefined : [Math.min(from, to), Math.max(from, to)];
}
