// What the scenes of surfaces have in common, in every engine.
import { jewels, palette } from '../../../../demos/shell/palette.ts';

/** Which surface bends how many windows, on what canvas, and with how many vertices a side. */
export interface Windows {
  surface: 'lamp' | 'wobbly' | 'pageTurn' | 'ripple' | 'flag';
  width: number;
  height: number;
  count: number;
  side: number;
}

/** The options of the built-in surfaces. */
export const funnel = { bend: 10, bendOffset: 0.5, stretch: 0.45, deformSpeed: 2.3 };
export const jelly = { stiffness: 8, friction: 3 };
export const roll = { angle: 20, radius: 3 };

/** The opaque colour of a surface's back. */
export const BACK_COLOR = '#f4f1ea';

/** Progress runs between these, there and back, so that no window is ever at rest. */
export const swing = { from: 0.95, to: 0.3 };

const COLUMNS = 20;

/** Each window's box, its icon below it, the rectangles that it shows, and its swing's duration one way. */
export function windows({ surface, width, height, count }: Windows) {
  // A turned page lies beside its box, so pages have room on their left.
  const margin = surface === 'pageTurn' ? 20 : 4;
  const [cellWidth, cellHeight] = [Math.floor(width / COLUMNS), Math.floor(height / Math.ceil(count / COLUMNS))];
  return Array.from({ length: count }, (_, index) => {
    const [x, y] = [cellWidth * (index % COLUMNS) + margin, cellHeight * Math.floor(index / COLUMNS) + margin];
    const box = { x, y, width: cellWidth - 4 - margin, height: Math.floor(cellHeight / 2) };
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

export type Window = ReturnType<typeof windows>[number];

/** How far a window has closed at a time: 1 less its progress. */
export function closedAt({ duration }: Window, time: number): number {
  const along = 1 - Math.abs(((time / duration) % 2) - 1);
  return 1 - swing.from - (swing.to - swing.from) * along;
}

/** The y to which a wobbly window has been dragged at a time, in whole pixels. */
export const draggedTo = ({ box, duration }: Window, time: number): number =>
  box.y + Math.round(14 + 14 * Math.sin((8 * time) / duration));

/** Fills `wave` with the sine and the cosine of a travelling wave, for each column of vertices. */
export function sampleWave(wave: Float32Array, closed: number): void {
  for (let at = 0; at < wave.length; at += 2) {
    const phase = (6 * at) / (wave.length - 2) - 30 * closed;
    wave[at] = Math.sin(phase);
    wave[at + 1] = Math.cos(phase);
  }
}

/** How far the wave moves a vertex down and toward the viewer, in pixels, and how much it brightens it. */
export const waveSize = { y: 4, z: 6, brightness: 0.3 };
