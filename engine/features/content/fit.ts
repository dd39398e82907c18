// Where a content's pixels go in an actor's box. Each rule is given for one axis and serves both.
import type { Box } from '../../../base/box.ts';
import { CUT_TO_ACTOR } from '../../../components/content.ts';
import type { ContentQuad } from '../../../systems/batch/content-quads.ts';
import type { Region, RegionSource } from '../../../systems/render/atlas/region.ts';
import { addContentQuad, type Stretch } from './content-quad.ts';
import type { FittedContent } from './fitted-content.ts';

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

/** Milliseconds for which a size must hold, while transitions run, to count as final. Layout rounds, so sizes pause. */
export const SETTLING_TIME = 100;

/** The pixels of a content. */
export interface FittedSource extends RegionSource {
  /** For a content that is neither sliced nor tiled: the box outside which it is empty, as fractions of its size. */
  crop?: Box;
}

/** How long the content is along an axis. It may reach beyond the box. */
function lengthOf(gravity: Gravity, box: Size, own: Size, axis: number): number {
  if (gravity === 'fill') return box[axis];
  if (gravity !== 'contain' && gravity !== 'cover') return own[axis];
  return own[axis] * (gravity === 'cover' ? Math.max : Math.min)(box[0] / own[0], box[1] / own[1]);
}

/** Whether a content is tiled along an axis. */
const repeats = ({ repeat }: FittedContent, axis: number) => repeat === 'both' || repeat === 'xy'[axis];

/** The size at which a content's pixels are shown in a box. For tiles that is one tile's, and for slices their corners'. */
export function shownSize(content: FittedContent, box: Size, own: Size, slice?: Size | null): Size {
  const { gravity } = content;
  const keepsOwn = (axis: number) => slice || (gravity === 'fill' && repeats(content, axis));
  return own.map((side, axis) => (keepsOwn(axis) ? side : lengthOf(gravity, box, own, axis)));
}

/** The share of the spare room along an axis that comes before the content. */
const anchorOf = (gravity: Gravity, axis: number) =>
  gravity.includes(axis ? 'top' : 'left') ? 0 : gravity.includes(axis ? 'bottom' : 'right') ? 1 : 0.5;

/** Rounds a place so that on the GPU, a slice's start plus its length is exactly the start of the next. */
const exactInFloat32 = (place: number) => Math.round(place * 256) / 256;

/**
 * Along each axis, two ends that keep their size and a middle that stretches. `slice` is top, right, bottom and left,
 * in the pixels of the content's own size.
 */
function sliced(places: Stretch[], slice: Size, own: Size): Stretch[][] {
  let scale = 1;
  const ends = places.map(([start, end], axis) => {
    const head = Math.min(slice[axis ? 0 : 3], own[axis]);
    const tail = Math.min(slice[axis + 1], own[axis] - head);
    // Borders that do not fit shrink by one factor on both axes, so that corners keep their shape.
    scale = Math.min(scale, (end - start) / (head + tail));
    return [head, tail];
  });
  return places.map(([start, end, , total], axis) => {
    const [head, tail] = ends[axis];
    const [first, near, far, last] = [start, start + head * scale, end - tail * scale, end].map(exactInFloat32);
    const [from, to] = [head, own[axis] - tail].map((place) => (place * total) / own[axis]);
    return [
      [first, near, 0, from],
      [near, far, from, to],
      [far, last, to, total],
    ];
  });
}

/** Tells each quad of a grid at which of its edges it meets another. */
function markInnerEdges(quads: ContentQuad[]): void {
  const [first, last] = [quads[0], quads[quads.length - 1]];
  for (const quad of quads) {
    const sides = [quad.x > first.x, quad.y > first.y, quad.x < last.x, quad.y < last.y];
    quad.innerEdges = sides.reduce((bits, isInner, side) => bits | (Number(isInner) << side), 0);
  }
}

/** The quads that show a content of size `own` in a box. Its region has all of its pixels, or else its `crop`. */
export function fit(
  content: FittedContent,
  region: Region<FittedSource>,
  box: Size,
  own: Size,
  slice?: Size | null,
): ContentQuad[] {
  const { gravity } = content;
  const { width, height, crop } = region.source;
  const places = [width, height].map((total, axis) => {
    const length = lengthOf(gravity, box, own, axis);
    const start = (box[axis] - length) * anchorOf(gravity, axis);
    if (crop) return [start + length * crop[axis], start + length * crop[axis + 2], 0, total];
    if (slice || !repeats(content, axis)) return [start, start + length, 0, total];
    const density = total / (gravity === 'fill' ? own[axis] : length);
    return [0, box[axis], -start * density, (box[axis] - start) * density];
  });
  const stretches = slice ? sliced(places, slice, own) : places.map((place) => [place]);
  const quads: ContentQuad[] = [];
  for (const down of stretches[1]) {
    for (const across of stretches[0]) {
      addContentQuad(quads, across, down, [0, 0, box[0], box[1]], content.$stored('tint'), CUT_TO_ACTOR, region);
    }
  }
  if (slice) markInnerEdges(quads);
  return quads;
}
