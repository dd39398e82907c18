import { lastPassing } from '../../../base/search.ts';

/** A place in a text. Both numbers count from 1, and the column is in UTF-16 code units. */
export interface TextPosition {
  line: number;
  column: number;
}

/** Makes the function from an offset to its position in a text whose lines end in line feeds. */
export function positionFinder(text: string): (offset: number) => TextPosition {
  const lineStarts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lineStarts.push(at + 1);
  return (offset) => {
    const index = lastPassing(1, lineStarts.length - 1, (line) => lineStarts[line] <= offset);
    return { line: index + 1, column: offset - lineStarts[index] + 1 };
  };
}
