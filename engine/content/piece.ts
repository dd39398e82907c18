import type { Box } from '../../components/box.ts';
import type { Piece } from '../../systems/batch/pieces.ts';
import type { Region } from '../../systems/render/region.ts';

/** Along one axis: where a piece starts and ends in its actor, and at which pixels of its region. */
export type Stretch = readonly number[];

/** The part within `bounds` of a piece that shows a region or, without one, is filled with its tint. It may be none. */
export function cutPiece(stretches: Stretch[], bounds: Box, tint: number, radius: number, region?: Region): Piece[] {
  const [[x, width, u0, u1], [y, height, v0, v1]] = stretches.map(([start, end, from, to], axis) => {
    const [near, far] = [Math.max(start, bounds[axis]), Math.min(end, bounds[axis + 2])];
    if (!region) return [near, far - near, 0, 0];
    const { gutter, width, height } = region.page.format;
    const share = (at: number) =>
      ((axis ? region.bin.y : region.bin.x) + gutter + from + ((to - from) * (at - start)) / (end - start)) /
      (axis ? height : width);
    return [near, far - near, share(near), share(far)];
  });
  const texture = region?.page.id ?? 0;
  // Rounding leaves slivers where a piece ends just at an edge.
  return width > 1e-6 && height > 1e-6 ? [{ x, y, width, height, u0, v0, u1, v1, tint, radius, texture }] : [];
}
