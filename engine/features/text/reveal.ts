// A text that is partly revealed keeps its lines. Painting just stops at an offset.
import type { Line } from '../../../systems/text/lines.ts';
import type { Run } from '../../../systems/text/paragraph.ts';

/** The start of a run, up to an offset within it. */
function startOf({ paragraph }: Line, run: Run, end: number): Run {
  const { underline, strikethrough, backgroundColor } = run.style;
  const glyphs = paragraph.glyphs(run.start, end, run.level);
  // Most runs need not be measured again, since their first glyphs stay where they are.
  if (run.glyphs.startsWith(glyphs) && !underline && !strikethrough && !backgroundColor) {
    return { ...run, drawnLength: glyphs.length };
  }
  const part = paragraph.cut(run, run.start, end, glyphs);
  part.x = run.level & 1 ? run.x + run.width - part.width : run.x;
  return part;
}

/** A line with only what comes before an offset of the whole text. */
export function revealedLine(line: Line, offset: number): Line {
  const end = offset - line.paragraph.offset;
  if (end > line.end) return line;
  const runs = line.runs.filter((run) => run.start < end);
  return { ...line, runs: runs.map((run) => (run.end <= end ? run : startOf(line, run, end))) };
}
