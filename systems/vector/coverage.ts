// Puts a figure's coverage in the atlas, in white, for quads to tint. The browser's 2D canvas rasterises it.
import type { Box } from '../../base/box.ts';
import { formatFor } from '../render/atlas/page.ts';
import type { Region, RegionSource, Regions, RegionUser } from '../render/atlas/region.ts';
import { softContext } from '../render/atlas/staging.ts';
import type { Figure, Outline } from './figure.ts';
import { findTiles, type TexelGrid, TILE_STEP, type Tile } from './tiles.ts';

/** A part of a figure's coverage. `box` is in the figure's units, and reaches the centres of the region's outermost texels. */
export interface CoverageTile {
  box: Box;
  /** As in `Tile`. */
  innerEdges: number;
  region: Region;
}

/** Each outline's regions. Shapes that have the same path, style and scale share them. */
const regionsByOutline = new WeakMap<Outline, Regions>();

/** Tiles are rasterised in blocks of so many a side, because the canvas goes through the whole path for each drawing. */
const BLOCK_TILES = 4;

/** The greatest distance of a texel from the origin. The canvas counts in 32-bit floats, which are too coarse beyond it. */
const MAX_TEXEL = 2 ** 21;

/** Draws a figure on a context whose origin lies at a texel of the grid. */
function drawFigure(context: OffscreenCanvasRenderingContext2D, figure: Figure, grid: TexelGrid, [x, y]: Box): void {
  context.transform(grid.scale[0], 0, 0, grid.scale[1], grid.shift[0] - x, grid.shift[1] - y);
  context.fillStyle = context.strokeStyle = '#fff';
  figure.draw(context);
}

/** Returns a function that draws a tile by copying it from its block. A block lasts until the frame is over. */
function blockCopier(figure: Figure, grid: TexelGrid, tiles: readonly Tile[]) {
  const blocks = new Map<string, OffscreenCanvas>();
  const ends = [2, 3].map((side) => Math.max(...tiles.map(({ box }) => box[side])));
  return (context: OffscreenCanvasRenderingContext2D, { column, row, box }: Tile) => {
    const corner = [column, row].map((cell, axis) => box[axis] - (cell % BLOCK_TILES) * TILE_STEP);
    let block = blocks.get(`${corner}`);
    if (!block) {
      const [width, height] = corner.map((start, axis) => Math.min(BLOCK_TILES * TILE_STEP + 1, ends[axis] - start));
      const inner = softContext(width, height);
      drawFigure(inner, figure, grid, corner);
      block = inner.canvas;
      if (!blocks.size) queueMicrotask(() => blocks.clear());
      blocks.set(`${corner}`, block);
    }
    context.drawImage(block, corner[0] - box[0], corner[1] - box[1]);
  };
}

/** The pixels of every solid tile. */
const SOLID: RegionSource = {
  width: 2,
  height: 2,
  draw(context) {
    context.fillStyle = '#fff';
    context.fillRect(0, 0, 2, 2);
  },
};

/** The tiles of a figure, and their grid. That is the wanted one, unless a limit makes it coarser. */
function planTiles(figure: Figure, wanted: TexelGrid, part: Box): [Tile[], TexelGrid] {
  for (let grid = wanted; ; grid = { ...grid, scale: grid.scale.map((scale) => scale / 2) }) {
    const isExact = figure.bounds.every((edge, side) => Math.abs(edge) * grid.scale[side & 1] <= MAX_TEXEL);
    const tiles = isExact && findTiles(figure, grid, part);
    if (tiles) return [tiles, grid];
  }
}

/** Has `user` hold the coverage of a figure within `part`, a box in its units. Call it inside `user.renew`. */
export function takeCoverage(
  user: RegionUser,
  figure: Figure,
  wanted: TexelGrid,
  part: Box,
  mipmaps: boolean,
): CoverageTile[] {
  const [tiles, grid] = planTiles(figure, wanted, part);
  const regions: Regions = regionsByOutline.get(figure.outline) ?? new Map();
  regionsByOutline.set(figure.outline, regions);
  const copyTile = tiles.length > 1 && !mipmaps ? blockCopier(figure, grid, tiles) : undefined;
  const name = `${figure.key} ${grid.scale} ${grid.shift} ${mipmaps}`;
  return tiles.map((tile) => {
    const { box } = tile;
    const source: RegionSource = {
      width: box[2] - box[0],
      height: box[3] - box[1],
      minFilter: mipmaps ? 'trilinear' : 'linear',
      draw(context) {
        // Mipmaps mix in a region's gutter, so that is drawn too.
        const gutter = mipmaps ? formatFor(source).gutter : 0;
        if (copyTile) copyTile(context, tile);
        else drawFigure(context, figure, grid, [box[0] - gutter, box[1] - gutter]);
      },
    };
    return {
      box: box.map((edge, side) => (edge + (side < 2 ? 0.5 : -0.5) - grid.shift[side & 1]) / grid.scale[side & 1]),
      innerEdges: tile.innerEdges,
      region: tile.solid ? user.take(regions, 'solid', SOLID) : user.take(regions, `${name} ${box}`, source),
    };
  });
}
