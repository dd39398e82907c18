import { jewels, palette } from '../../../../demos/shell/palette.ts';

/** How many windows pour into their icons, on what canvas, and with how many vertices a side. */
export interface Lamps {
  width: number;
  height: number;
  count: number;
  side: number;
}

/** The funnel's options. */
export const funnel = { bend: 10, bendOffset: 0.5, stretch: 0.45, deformSpeed: 2.3 };

/** Progress runs between these, there and back, so that no window is ever at rest. */
export const swing = { from: 0.95, to: 0.3 };

const COLUMNS = 20;

/** Each window's box, its icon below it, the rectangles that it shows, and its swing's duration one way. */
export function lamps({ width, height, count }: Lamps) {
  const [cellWidth, cellHeight] = [Math.floor(width / COLUMNS), Math.floor(height / Math.ceil(count / COLUMNS))];
  return Array.from({ length: count }, (_, index) => {
    const [x, y] = [cellWidth * (index % COLUMNS) + 4, cellHeight * Math.floor(index / COLUMNS) + 4];
    const box = { x, y, width: cellWidth - 8, height: Math.floor(cellHeight / 2) };
    const parts = [
      { x: 0, y: 0, width: box.width, height: box.height, backgroundColor: palette.line },
      { x: 0, y: 0, width: box.width, height: 10, backgroundColor: jewels[index % jewels.length] },
      { x: 6, y: 16, width: box.width / 2, height: 12, backgroundColor: palette.muted },
    ].map((part) => ({ ...part, width: Math.floor(part.width) }));
    return {
      box,
      parts,
      icon: { x: x + (index % 5) * 8, y: y + cellHeight - 16, width: 8, height: 8 },
      duration: 700 + 3 * index,
    };
  });
}
