import { column, table } from './world/table.ts';

/** The bits of `Tween.kind`. Without any, a tween moves up to four numbers straight from their start to their end. */
export const TweenKind = {
  /** Its four lanes are the channels of one premultiplied colour, which goes to the column of lane 0. */
  color: 1,
  /** It passes through keyframes. Its `from`, `to`, `unset`, `window`, `easing` and `mirrored` copy its current segment's. */
  keyframed: 2,
  /** It is a spring that took over moving values, whose velocities are in `velocity`. */
  hasVelocity: 4,
  /** Its progress is never behind its clock's position; see engine/features/animation/moving-goal.ts. */
  atLeastLinear: 8,
} as const;

/** In `Tween.unset` and `Segments.unset`, the bit of lane 0 for each end. The other lanes have the next three bits. */
export const UnsetEnd = { from: 1, to: 16 } as const;

/**
 * A pool of tweens. A tween moves up to four properties of one actor by one clock, each in a SIMD lane. Outside the
 * kernels a lane is known by one number: 4 × the tween's row + the lane's index.
 */
export const Tween = table('clock', {
  /** The start values. NaN stands for the value that the property has when the delay ends. */
  from: column('f32', { lanes: 4 }),
  to: column('f32', { lanes: 4 }),
  /** `UnsetEnd` bits for the values that stand for `'auto'`. Exactly at such an end, the lane writes NaN. */
  unset: column('u8'),
  /** The id of the column that each lane writes, or 0 if the lane drives nothing. */
  columns: column('u16', { lanes: 4 }),
  /** The actor. It is 0 in a free row, once the actor is destroyed, and in the row of a clock that has no tween. */
  target: column('i32'),
  /** The `Dirty` bits that a write of its columns sets. */
  invalidates: column('u16'),
  /** `TweenKind` bits. */
  kind: column('u8'),
  /** 1 once it is known to continue the row before it; see wasm/animation/contiguous.ts. */
  contiguous: column('u8'),
  clock: column('i32'),
  nextOfClock: column('i32'),
  /** Its neighbours in the list of its actor's tweens, which starts at `Driven.firstTween`. */
  older: column('i32'),
  newer: column('i32'),
  /** With `TweenKind.hasVelocity`, each lane's velocity at the start, in its units per iteration. */
  velocity: column('f32', { lanes: 4 }),
  /** With `TweenKind.keyframed`, its current row in `Segments`. */
  segment: column('i32'),
  // These copies let a frame read a keyframed tween without fetching its segment from memory.
  window: column('f32', { lanes: 4 }),
  easing: column('u16'),
  mirrored: column('u8'),
});

/** One bit for each row of `Tween`, set while the row is in use. A row of this table is a word of 64 bits. */
export const UsedTweens = table('list', { bits: column('u32', { lanes: 2 }) });

/** One bit for each word of `UsedTweens`, set while all of that word's bits are. */
export const FullTweenWords = table('list', { bits: column('u32', { lanes: 2 }) });

/** A pool of segments: the stretches between keyframes. A group's members become segments of the group's clock. */
export const Segments = table('list', {
  /** Four points in the clock's progress: since and until when it is current, and when it starts and ends moving. */
  window: column('f32', { lanes: 4 }),
  from: column('f32', { lanes: 4 }),
  to: column('f32', { lanes: 4 }),
  unset: column('u8'),
  easing: column('u16'),
  /** 1 if it runs from `to` back to `from`, along the same curve. */
  mirrored: column('u8'),
  /** Its neighbours in time, or 0. In a free row, `next` is the next free row. */
  previous: column('i32'),
  next: column('i32'),
});

/** The properties of one actor that the next new clock is to move. JavaScript fills it in, and a kernel makes the tweens. */
export const TweenRequests = table('list', {
  column: column('u16'),
  /** The `Dirty` bits that a write of the column sets. */
  invalidates: column('u16'),
  /** `TweenKind.color` or 0. */
  kind: column('u8'),
  /** A number or a packed colour. NaN stands for the value that the property has when the delay ends. */
  from: column('f64'),
  to: column('f64'),
});

/** What transitions do to each actor. */
export const Driven = table('actor', {
  /** The newest of the tweens that drive it, or 0 if there is none. */
  firstTween: column('i32'),
  /**
   * One bit each for x, y, width and height, set when a transition has brought that property back to `'auto'`. It has
   * animated all the way, so the next layout does not hold that side back for a layout transition.
   */
  returnedSides: column('u8'),
  /** Whether `LayoutTransitions` has a box for the actor. Any later box must then be listed too, to replace that one. */
  hasQueuedBox: column('u8'),
});

/** The new boxes that layout has given to actors with a layout transition: x, y, width and height. */
export const LayoutTransitions = table('list', { entity: column('i32'), box: column('f32', { lanes: 4 }) });
