import { COVERAGE, FILLED_COVERAGE, FILLED_GLYPH, GLYPH } from '../../../components/content.ts';
import type { ContentQuad } from '../../../systems/batch/content-quads.ts';
import type { RegionUser } from '../../../systems/render/atlas/region.ts';
import { takeCoverage } from '../../../systems/vector/coverage.ts';
import type { Figure } from '../../../systems/vector/figure.ts';
import { type Fit, fromPath, toPath } from './fit.ts';
import type { Texels } from './resolution.ts';

/** A grid is shifted in steps of this share of a texel, so that shapes of nearly the same offset share their pixels. */
const SHIFT_STEP = 1 / 16;

/** The clear texels around a figure that has mipmaps. The smaller levels spread its edges that far. */
const MIPMAP_MARGIN = 16;

/** The quads that show a figure in a tint and, with `hasGradient`, in the actor's fill gradient. `user` holds their pixels. */
export function figureQuads(
  user: RegionUser,
  figure: Figure,
  fit: Fit,
  { scale, aligned, snaps, mipmaps, part }: Texels,
  tint: number,
  hasGradient: boolean,
): ContentQuad[] {
  // A view box may put the path's origin between two texels of the actor's own grid.
  const shift = scale.map((texels, axis) =>
    aligned ? (Math.round(((fit.offset[axis] / fit.zoom) * texels) / SHIFT_STEP) * SHIFT_STEP) % 1 : 0,
  );
  const radius = snaps ? (hasGradient ? FILLED_GLYPH : GLYPH) : hasGradient ? FILLED_COVERAGE : COVERAGE;
  return takeCoverage(
    user,
    figure,
    { scale, shift, margin: mipmaps ? MIPMAP_MARGIN : 1 },
    toPath(fit, part),
    mipmaps,
  ).map(({ box, innerEdges, region }) => {
    // The GPU adds a quad's size to its position. With both rounded first, the sum is just where the next tile starts.
    const [x, y, right, bottom] = fromPath(fit, box).map(Math.fround);
    const { bin, page, source } = region;
    const { gutter, width, height } = page.format;
    return {
      x,
      y,
      width: right - x,
      height: bottom - y,
      u0: (bin.x + gutter + 0.5) / width,
      v0: (bin.y + gutter + 0.5) / height,
      u1: (bin.x + gutter + source.width - 0.5) / width,
      v1: (bin.y + gutter + source.height - 0.5) / height,
      tint,
      radius,
      innerEdges,
      texture: page.id,
    };
  });
}
