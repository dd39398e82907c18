// Where a content's pixels go in an actor's box. Each rule is given for one axis and serves both.
import type { Piece } from '../../systems/batch/pieces.ts';
import type { Region } from '../../systems/render/region.ts';
import type { FittedContent } from './fitted-content.ts';
import { cutPiece, type Stretch } from './piece.ts';

/** Every gravity. */
export const gravities = [
  'fill',
  'contain',
  'cover',
  'top-left',
  'top',
  'top-right',
  'left',
  'center',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
] as const;

/** How a content sits in its actor: stretched, scaled to fit inside or to cover it, or at its own size by an edge. */
export type Gravity = (typeof gravities)[number];

/** A width and a height. */
export type Size = readonly number[];

/** Where the content starts and ends along an axis. It may reach beyond the box. */
function settle(gravity: Gravity, box: Size, own: Size, axis: number): number[] {
  if (gravity === 'fill') return [0, box[axis]];
  const scales = [box[0] / own[0], box[1] / own[1]];
  const length =
    own[axis] * (gravity === 'contain' ? Math.min(...scales) : gravity === 'cover' ? Math.max(...scales) : 1);
  const anchor = gravity.includes(axis ? 'top' : 'left') ? 0 : gravity.includes(axis ? 'bottom' : 'right') ? 1 : 0.5;
  const start = (box[axis] - length) * anchor;
  return [start, start + length];
}

/** Two ends of `head` and `tail` pixels that are shown at `scale`, and a middle that stretches. */
function sliced([start, end]: number[], [head, tail]: number[], total: number, scale: number): Stretch[] {
  const [near, far] = [start + head * scale, end - tail * scale];
  // Stretched, the middle would smear the ends' pixels over half of one of its own.
  const inset = end - start > total * scale ? 0.5 : 0;
  return [
    [start, near, 0, head],
    [near, far, head + inset, total - tail - inset],
    [far, end, total - tail, total],
  ];
}

/** The quads that show a region, which is of size `own`, in a box. `slice` is top, right, bottom and left. */
export function fit(content: FittedContent, region: Region, box: Size, own: Size, slice?: Size | null): Piece[] {
  const { gravity, repeat } = content;
  const pixels = [region.source.width, region.source.height];
  const places = pixels.map((_, axis) => settle(gravity, box, own, axis));
  const ends = pixels.map((total, axis) => {
    const head = Math.min(slice?.[axis ? 0 : 3] ?? 0, total);
    return [head, Math.min(slice?.[axis + 1] ?? 0, total - head)];
  });
  // Borders that do not fit shrink by one factor on both axes, so that corners keep their shape.
  const shrunk = places.map(([start, end], axis) => (end - start) / (ends[axis][0] + ends[axis][1]));
  const [columns, rows] = pixels.map((total, axis): Stretch[] => {
    const [start, end] = places[axis];
    if (slice) return sliced(places[axis], ends[axis], total, Math.min(own[0] / pixels[0], ...shrunk));
    if (repeat !== 'both' && repeat !== 'xy'[axis]) return [[start, end, 0, total]];
    const density = total / (gravity === 'fill' ? own[axis] : end - start);
    return [[0, box[axis], -start * density, (box[axis] - start) * density]];
  });
  const tint = content.stored<number>('tint');
  return rows.flatMap((row) => columns.flatMap((column) => cutPiece([column, row], [0, 0, ...box], tint, -1, region)));
}
