// Divides a figure's coverage into square tiles, and finds those that its boundary may cross. Only these need pixels of
// their own, so a large figure costs what its outline does, and not its area.
import { type Box, intersect } from '../../base/box.ts';
import { type Bezier, hullOf, split } from './bezier.ts';
import type { Figure } from './figure.ts';

/** How a figure's units map to texels: x and y are multiplied by `scale`, and then `shift` is added. */
export interface TexelGrid {
  scale: readonly number[];
  shift: readonly number[];
  /** The clear texels around the figure, over which its edges fade out. */
  margin: number;
}

/** One tile that a figure covers some of. */
export interface Tile {
  column: number;
  row: number;
  /** Its texels in the grid. Its last column and row are also its neighbours' first, so that filtering leaves no seam. */
  box: Box;
  /** Its sides that are not the figure's own, as bits for left, top, right and bottom. */
  innerEdges: number;
  /** Whether the figure covers all of it. */
  solid: boolean;
}

/** The texels from one tile to the next. With the shared texel and the atlas's gutters, a tile takes 256 a side. */
export const TILE_STEP = 253;

/** The most tiles in the box around a figure, and the most of them that have pixels of their own. */
const MAX_CELLS = 1024;
const MAX_TEXTURED = 192;

/** A box of a figure's units in texels, with each side moved out by `margin` texels. */
const toTexels = (box: Box, { scale, shift }: TexelGrid, margin: number) =>
  box.map((edge, side) => edge * scale[side & 1] + shift[side & 1] + (side < 2 ? -margin : margin));

/** The whole texels around a figure, with its margin. */
const texelBounds = (figure: Figure, grid: TexelGrid) =>
  toTexels(figure.bounds, grid, grid.margin).map((edge, side) => (side < 2 ? Math.floor(edge) : Math.ceil(edge)));

/** Calls `visit` with boxes of texels that together hold all of a figure's boundary within `seen`. */
function traceBoundary(figure: Figure, grid: TexelGrid, seen: Box, visit: (box: Box) => void): void {
  const { reach } = figure;
  const smallEnough = Math.max(TILE_STEP / 4, (reach * Math.max(...grid.scale)) / 4);
  const trace = (curve: Bezier) => {
    const hull = hullOf(curve);
    const swept = [hull[0] - reach, hull[1] - reach, hull[2] + reach, hull[3] + reach];
    const box = intersect(toTexels(swept, grid, 2), seen);
    if (box[0] > box[2] || box[1] > box[3]) return;
    const size = Math.max((hull[2] - hull[0]) * grid.scale[0], (hull[3] - hull[1]) * grid.scale[1]);
    if (size > smallEnough) split(curve, 0.5).forEach(trace);
    else visit(box);
  };
  figure.skeleton().forEach(trace);
}

/** The tiles of a figure that reach into `part`, a box in its units. It is undefined if they would be too many. */
export function findTiles(figure: Figure, grid: TexelGrid, part: Box): Tile[] | undefined {
  const bounds = texelBounds(figure, grid);
  if (Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]) <= TILE_STEP + 1) {
    return [{ column: 0, row: 0, box: bounds, innerEdges: 0, solid: false }];
  }
  /** The first and the last column and row that a box of texels reaches. */
  const cellsOf = (box: Box) => box.map((edge, side) => Math.floor((edge - bounds[side & 1]) / TILE_STEP));
  const boxOfCells = (cells: Box) =>
    intersect(
      cells.map((cell, side) => bounds[side & 1] + TILE_STEP * cell + (side < 2 ? 0 : TILE_STEP + 1)),
      bounds,
    );
  const range = cellsOf(intersect([bounds[0], bounds[1], bounds[2] - 2, bounds[3] - 2], toTexels(part, grid, 0)));
  const [columns, rows] = [range[2] - range[0] + 1, range[3] - range[1] + 1];
  if (columns <= 0 || rows <= 0) return [];
  if (columns * rows > MAX_CELLS) return undefined;

  const crossed = new Uint8Array(columns * rows);
  const indexOf = (column: number, row: number) => (row - range[1]) * columns + column - range[0];
  traceBoundary(figure, grid, boxOfCells(range), (box) => {
    const [left, top, right, bottom] = intersect(cellsOf(box), range);
    for (let row = top; row <= bottom; row++) crossed.fill(1, indexOf(left, row), indexOf(right, row) + 1);
  });
  if (crossed.reduce((sum, one) => sum + one, 0) > MAX_TEXTURED) return undefined;

  const tiles: Tile[] = [];
  for (let row = range[1]; row <= range[3]; row++) {
    // Neighbours that the boundary does not cross lie on the same side of it, so one test serves them all.
    let isInside: boolean | undefined;
    for (let column = range[0]; column <= range[2]; column++) {
      const box = boxOfCells([column, row, column, row]);
      const centre = (axis: number) => ((box[axis] + box[axis + 2]) / 2 - grid.shift[axis]) / grid.scale[axis];
      if (crossed[indexOf(column, row)]) isInside = undefined;
      else isInside ??= !figure.reach && figure.contains(centre(0), centre(1));
      const innerEdges = box.reduce((bits, edge, side) => bits | (Number(edge !== bounds[side]) << side), 0);
      if (isInside !== false) tiles.push({ column, row, box, innerEdges, solid: isInside === true });
    }
  }
  return tiles;
}
