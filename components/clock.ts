import { column, table } from './world/table.ts';

/** The bits of a clock's state. A clock that is neither waiting nor running has ended, and its row is free. */
export const ClockState = {
  /** The current iteration plays from the end values to the start values. */
  backward: 1,
  running: 2,
  /** It has not started. Every clock waits for its first frame, and then for the rest of its delay. */
  waiting: 4,
  paused: 8,
} as const;

/** The bits of `Clock.options`. */
export const ClockOption = {
  /** Every other iteration plays in the opposite direction. */
  autoReverse: 1,
  /** JavaScript has work to do when the delay ends, so the kernels list the clock in `DueClocks` and leave it waiting. */
  startsInJs: 2,
  /** It was turned round before it had moved. It goes back through its delay, and then ends without repeating. */
  rewinding: 4,
} as const;

/**
 * The time of one transition. A clock has the row of its first tween (see `Tween`), and the clock columns of its other
 * tweens' rows are unused. It stores when its iteration began, so cutting time into frames adds no rounding error.
 * The public API calls an iteration a lap.
 */
export const Clock = table('clock', {
  /** `ClockState` bits. */
  state: column('u8'),
  /** The stage time at which the current iteration began or will begin. While paused, it is relative to the pause. */
  origin: column('f64'),
  /** The stage time of its whole delay, in milliseconds. */
  delay: column('f64'),
  /** The stage time that one iteration takes, in milliseconds. */
  duration: column('f64'),
  /** The reciprocal of the duration, which spares the hot loop a division. */
  rate: column('f32'),
  /** The current iteration, from 0. */
  iteration: column('f64'),
  /** The last iteration, which may be infinite. */
  repeat: column('f32'),
  /** `ClockOption` bits. */
  options: column('u8'),
  /** The id of its easing; see `NAMED_EASINGS`. */
  easing: column('u16'),
  /** Higher for a newer clock. A newer transition takes a property from an older one. */
  serial: column('f64'),
  /** The actor whose destruction ends it. */
  host: column('i32'),
  /** How many properties it drives, in lanes or from JavaScript. It ends when it loses the last one. */
  properties: column('i32'),
});

/** How many clocks a stage has, in row 0. */
export const ClockCounts = table('list', {
  /** The clocks that have not ended. */
  live: column('i32'),
  /** Those of them that are paused. */
  paused: column('i32'),
  /** The rows in use in `EndedClocks`. JavaScript reads this in every `animate()`, faster than a table's own count. */
  ended: column('i32'),
});

/** The stage's times in milliseconds, in row 0. */
export const Time = table('list', {
  /** The stage time, by which transitions run. It follows `timeScale` and `paused`. */
  now: column('f64'),
  /** The sum of the frames' real lengths, once a feature has asked for it with `tickedTime`. */
  ticked: column('f64'),
});

/** The clocks with `ClockOption.startsInJs` whose delay has ended in this frame. */
export const DueClocks = table('list', { clock: column('i32') });

/**
 * The clocks that kernels have ended, with their last readings. Their rows are already free, so JavaScript must empty
 * this list before it adds a clock or a tween.
 */
export const EndedClocks = table('list', {
  clock: column('i32'),
  /** 1 if it played to its end, and 0 if it was stopped. */
  finished: column('u8'),
  /** How far into its iteration it was, from 0 to 1. */
  position: column('f64'),
  /** The position after easing. */
  progress: column('f32'),
});
