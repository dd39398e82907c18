import { column, table } from './world/table.ts';

/** How a tween differs from up to four numbers, each with its column, that go straight from start to end. */
export const TweenKind = {
  /** Its lanes are one premultiplied colour, for the column in lane 0. */
  color: 1,
  /** It has a ring of segments, and its own columns of the same names are copies of the current one's. */
  keyed: 2,
  /** It is a spring that was already moving: its segment's `from` is each lane's velocity, per lap. */
  kicked: 4,
} as const;

/** A pool of rows that each move four lanes of one actor, by one clock. */
export const Tween = table('list', {
  /** NaN in a lane: take the property's value when the delay ends. */
  from: column('f32', { lanes: 4 }),
  to: column('f32', { lanes: 4 }),
  /** Column ids; 0 in a lane that drives nothing. */
  columns: column('u16', { lanes: 4 }),
  /** 0 once the actor is destroyed. */
  target: column('i32'),
  invalidates: column('u16'),
  kind: column('u8'),
  clock: column('i32'),
  nextOfClock: column('i32'),
  /** Toward older tweens. */
  nextOfTarget: column('i32'),
  /** Its row in `Segments`, or 0. */
  segment: column('i32'),
  // Read from here in every frame, a keyed tween's segments stay out of the processor's cache.
  window: column('f32', { lanes: 4 }),
  easing: column('u16'),
  mirrored: column('u8'),
});

/** A pool of the stretches between keyframes. A group's members are segments of the group's clock. */
export const Segments = table('list', {
  /** In the clock's progress: from when and until when it is current, and when it starts and ends moving. */
  window: column('f32', { lanes: 4 }),
  from: column('f32', { lanes: 4 }),
  to: column('f32', { lanes: 4 }),
  easing: column('u16'),
  /** It runs from `to` back to `from`, along the same curve. */
  mirrored: column('u8'),
  /** The next in time; after the last comes the first. */
  next: column('i32'),
});

/** The tweens that drive an actor, the newest first. */
export const Driven = table('actor', { firstTween: column('i32') });

/** The boxes that layout has given to actors that glide to them: x, y, width, height. */
export const LayoutTransitions = table('list', { entity: column('i32'), box: column('f32', { lanes: 4 }) });
