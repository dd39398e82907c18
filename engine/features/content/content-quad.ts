import type { Box } from '../../../base/box.ts';
import type { ContentQuad } from '../../../systems/batch/content-quads.ts';
import type { Region } from '../../../systems/render/atlas/region.ts';

/** Along one axis: where a quad starts and ends in its actor, and at which pixels of its region. */
export type Stretch = readonly number[];

/** The share of its page at which a place of a stretch lies. The region starts `origin` pixels into `size`. */
const shareAt = (stretch: Stretch, at: number, origin: number, size: number) =>
  (origin + stretch[2] + ((stretch[3] - stretch[2]) * (at - stretch[0])) / (stretch[1] - stretch[0])) / size;

/** Adds the part within `bounds`, if there is one, of a quad that shows a region or, without one, just its tint. */
export function addContentQuad(
  quads: ContentQuad[],
  across: Stretch,
  down: Stretch,
  bounds: Box,
  tint: number,
  radius: number,
  region?: Region,
): void {
  const x = Math.max(across[0], bounds[0]);
  const y = Math.max(down[0], bounds[1]);
  const width = Math.min(across[1], bounds[2]) - x;
  const height = Math.min(down[1], bounds[3]) - y;
  // Rounding leaves slivers where a quad ends just at an edge.
  if (!(width > 1e-6 && height > 1e-6)) return;
  const quad = { x, y, width, height, u0: 0, v0: 0, u1: 0, v1: 0, tint, radius, texture: 0 };
  quads.push(quad);
  if (!region) return;
  const { bin, page } = region;
  const { format } = page;
  quad.texture = page.id;
  quad.u0 = shareAt(across, x, bin.x + format.gutter, format.width);
  quad.v0 = shareAt(down, y, bin.y + format.gutter, format.height);
  quad.u1 = shareAt(across, x + width, bin.x + format.gutter, format.width);
  quad.v1 = shareAt(down, y + height, bin.y + format.gutter, format.height);
}
