// Reads what Aseprite adds to a sprite sheet: tags, which are animations, and slices, which are named rectangles.
import { overLimit } from '../../../base/error.ts';
import type { Point, Rect } from '../../values/geometry/index.ts';
import { type FileValue, MAX_PIXELS } from './file-value.ts';
import { MAX_ANIMATION_FRAMES, MAX_FRAMES, SHEET } from './sheet-limits.ts';

/** An animation, with its frames in the order in which they are shown. */
export interface AnimationData<Frame> {
  name: string;
  frames: Frame[];
  loop: boolean;
}

/** Where a slice is, from one frame until its next key. */
export interface SliceKey {
  frame: number;
  /** In the frame's art, before trimming. */
  bounds: Rect;
  /** The middle of a nine-slice, and the pivot. Both count from the corner of `bounds`. */
  center: Rect | undefined;
  pivot: Point | undefined;
}

/** A named rectangle, which may move from frame to frame. */
export interface Slice {
  name: string;
  /** In the order of their frames. */
  keys: SliceKey[];
}

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

/** Aseprite keeps a tag's repeat count in 16 bits. */
const MAX_REPEAT = 65_535;

/** Reads one tag, if its frames fit in `room`. */
function readTag<Frame>(tag: FileValue, all: readonly Frame[], room: number): AnimationData<Frame> {
  const name = tag.at('name').text();
  const from = tag.at('from').integer(0, MAX_FRAMES);
  const to = tag.at('to').integer(from, MAX_FRAMES);
  if (to >= all.length) {
    const way = ' Export every frame, also the empty ones, each under a name of its own.';
    throw tag.at('to').unexpected(`below ${all.length}, which is the number of frames`, way);
  }
  const direction = tag.at('direction').optional?.text() ?? 'forward';
  if (!DIRECTIONS.includes(direction)) throw tag.at('direction').unexpected(`one of ${DIRECTIONS.join(', ')}`);
  const repeat = tag.at('repeat').optional?.integer(0, MAX_REPEAT) ?? 0;

  // A ping-pong counts each way as one repeat, and shows the frame at which it turns only once.
  const last = to - from;
  const bounces = direction.startsWith('pingpong') && last > 0;
  const period = bounces ? 2 * last : last + 1;
  const length = !repeat ? period : bounces ? repeat * last + 1 : repeat * period;
  if (length > room) throw overLimit(SHEET, MAX_ANIMATION_FRAMES, 'frames in its animations');
  const frames = Array.from({ length }, (_, step) => {
    const along = last - Math.abs(last - (step % period));
    return all[direction.endsWith('reverse') ? to - along : from + along];
  });
  return { name, frames, loop: !repeat };
}

/** The tags in a sheet's `meta`, as animations of its frames. */
export function readTags<Frame>(meta: FileValue, frames: readonly Frame[]): AnimationData<Frame>[] {
  let room = MAX_ANIMATION_FRAMES;
  return (meta.at('frameTags').optional?.items(MAX_FRAMES, 'animations') ?? []).map((tag) => {
    const animation = readTag(tag, frames, room);
    room -= animation.frames.length;
    return animation;
  });
}

function readKey(key: FileValue): SliceKey {
  const pivot = key.at('pivot').optional;
  return {
    frame: key.at('frame').integer(0, MAX_FRAMES),
    bounds: key.at('bounds').rect(-MAX_PIXELS),
    center: key.at('center').optional?.rect(-MAX_PIXELS),
    pivot: pivot && { x: pivot.at('x').pixels(-MAX_PIXELS), y: pivot.at('y').pixels(-MAX_PIXELS) },
  };
}

/** The slices in a sheet's `meta`. */
export function readSlices(meta: FileValue): Slice[] {
  return (meta.at('slices').optional?.items(MAX_FRAMES, 'slices') ?? []).map((slice) => {
    const keys = slice.at('keys').items(MAX_FRAMES, 'keys in a slice').map(readKey);
    return { name: slice.at('name').text(), keys: keys.sort((a, b) => a.frame - b.frame) };
  });
}
