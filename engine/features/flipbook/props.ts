import { wrongValue } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import { booleanType, instanceType, integerType, listType, numberType, or } from '../../values/value-type.ts';
import { ImageContent } from '../content/index.ts';
import { MIN_DURATION, playbackOf } from './playback.ts';

/** The properties that a flipbook adds to an actor. */
export interface FlipbookAccessors {
  /**
   * The images that it shows in turn. Other frames start again from the first.
   * @default []
   */
  frames: readonly ImageContent[];
  /**
   * Frames in a second. With `'auto'`, a frame lasts as `durations` says, or else as its sheet says, or else 100 ms.
   * @default 'auto'
   */
  fps: number | 'auto';
  /**
   * Each frame's milliseconds, while `fps` is `'auto'`. A list that is shorter than `frames` is repeated.
   * @default null
   */
  durations: readonly number[] | null;
  /**
   * Whether the first frame follows the last. Otherwise it stops on the last, and sends `completed`.
   * @default true
   */
  loop: boolean;
  /**
   * The index of the frame on show.
   * @default 0
   */
  frame: number;
  /**
   * Whether it advances with the stage's time.
   * @default false
   */
  playing: boolean;
}

/** The most frames that a flipbook has. */
const MAX_FRAMES = 1_000_000;
/** The longest that a frame lasts, in milliseconds. */
const MAX_DURATION = 1e9;

/** Throws unless a flipbook of `count` frames has one at an index. */
export function checkFrame(flipbook: Actor, index: number, count: number): void {
  if (index < count || index === 0) return;
  throw wrongValue(flipbook, 'frame', `below ${count}, which is the number of its frames`, index);
}

/** The declarations of {@link FlipbookAccessors}, and of a flipbook's `content`. */
export function flipbookProperties(): PropertyDeclarations<Actor> {
  const framesType = listType(
    `a list of at most ${MAX_FRAMES} images, such as sheet.animation('walk').frames`,
    (item, index) => item instanceof ImageContent && index < MAX_FRAMES,
  );
  const durationType = numberType({ min: MIN_DURATION, max: MAX_DURATION });
  const listOfDurations = listType(
    `a list of milliseconds from ${MIN_DURATION} to ${MAX_DURATION}`,
    (item) => durationType.parse(item) !== undefined,
  );
  const durationsType = {
    ...listOfDurations,
    parse: (value: unknown) => (Array.isArray(value) && value.length ? listOfDurations.parse(value) : undefined),
  };
  return {
    frames: {
      type: framesType,
      get: (actor) => playbackOf(actor).frames,
      set: (actor, frames: readonly ImageContent[]) => playbackOf(actor).setFrames(frames),
    },
    fps: {
      type: or(numberType({ min: 0, max: 1e6 }), 'auto'),
      get: (actor) => playbackOf(actor).fps,
      set: (actor, fps: number | 'auto') => playbackOf(actor).setTiming(fps, playbackOf(actor).durations),
    },
    durations: {
      type: or(durationsType, null),
      get: (actor) => playbackOf(actor).durations,
      set: (actor, durations: number[] | null) => playbackOf(actor).setTiming(playbackOf(actor).fps, durations),
    },
    loop: {
      type: booleanType,
      get: (actor) => playbackOf(actor).loop,
      set: (actor, loop: boolean) => playbackOf(actor).setLoop(loop),
    },
    frame: {
      type: integerType({ min: 0 }),
      get: (actor) => playbackOf(actor).frame,
      check: (actor, index: number) => checkFrame(actor, index, playbackOf(actor).frames.length),
      set: (actor, index: number) => playbackOf(actor).seek(index),
    },
    playing: {
      type: booleanType,
      get: (actor) => playbackOf(actor).playing,
      set: (actor, playing: boolean) => playbackOf(actor).setPlaying(playing),
    },
    // It reads as the frame on show, and an image that is assigned becomes the only frame.
    content: {
      type: or(instanceType(ImageContent, 'an ImageContent'), null),
      get: (actor) => playbackOf(actor).frames[playbackOf(actor).frame] ?? null,
      set: (actor, image: ImageContent | null) => playbackOf(actor).setFrames(Object.freeze(image ? [image] : [])),
    },
  };
}
