/**
 * A column of rows of leaves. Each leaf has a natural size and takes an equal share of its row's spare width. The
 * sizes are chosen so that every share is whole, and the engines' ways of rounding make no difference.
 */
export interface Rows {
  rows: number;
  /** What changes before each frame: the column's width, or one leaf's. */
  edit: 'resize' | 'leaf';
}

export const LEAVES = 100;
export const GAP = 2;

/** Any ten leaves in a row have the widths 5 to 14, so every row has the same sum. */
export const leafWidth = (row: number, leaf: number) => 5 + ((row + leaf) % 10);
export const rowHeight = (row: number) => 8 + (row % 5);

/** The column's width at a frame. Each step gives every leaf a pixel more, and no width comes back within a run. */
export const columnWidth = (frame: number) => 9.5 * LEAVES + GAP * (LEAVES - 1) + LEAVES * (1 + frame);

/** The leaf that changes at a frame. It grows by a pixel for each leaf, so all the others in its row shrink and move. */
export function leafEdit(frame: number, rows: number) {
  const [row, leaf] = [(frame * 37) % rows, Math.floor(frame / rows) % LEAVES];
  return { row, leaf, width: leafWidth(row, leaf) + LEAVES };
}

/** The column's first width. If leaves are edited, it has room for all of their growth. */
export const firstWidth = (edit: Rows['edit']) => columnWidth(edit === 'leaf' ? 20 : 0);

/** What an engine does for the scenario. */
export interface RowsEngine {
  resize(width: number): void;
  setLeafWidth(row: number, leaf: number, width: number): void;
  solve(): void;
  /** Gives x, y, width and height of every row and leaf, relative to its parent. */
  boxes(): number[];
}

/** Drives an engine: one edit and one solve a frame. */
export function drive({ rows, edit }: Rows, engine: RowsEngine) {
  let count = 0;
  return {
    frame() {
      count++;
      if (edit === 'resize') engine.resize(columnWidth(count));
      else {
        const { row, leaf, width } = leafEdit(count, rows);
        engine.setLeafWidth(row, leaf, width);
      }
      engine.solve();
    },
    answer: engine.boxes,
  };
}
