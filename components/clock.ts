import { column, table } from './world/table.ts';

/** The bits of a clock's state. One that is neither waiting nor running has ended, or is free. */
export const ClockState = { backward: 1, running: 2, waiting: 4, paused: 8 } as const;

/** The time of one transition. A clock stores when its lap began, so cutting time into ticks adds no error. */
export const Clock = table('clock', {
  state: column('u8'),
  /** The stage time at which the current lap began, or will begin. A paused clock counts from the pause instead. */
  origin: column('f64'),
  /** The stage time that a lap takes. */
  duration: column('f64'),
  /** Laps in a millisecond: the reciprocal of the duration, for the hot loop. */
  rate: column('f32'),
  /** The current lap, from 0. */
  lap: column('f64'),
  /** The last lap; may be infinite. */
  repeat: column('f32'),
  autoReverse: column('u8'),
  /** An easing's id; see `NAMED_EASINGS`. */
  easing: column('u16'),
  /** The first of its rows in `Tween`. */
  firstTween: column('i32'),
});

/** The stage's times in milliseconds, in row 0. */
export const Time = table('list', {
  /** The stage time, by which transitions run. It follows `timeScale` and `paused`. */
  now: column('f64'),
  /** The sum of the frames' real lengths, once a feature has asked for it with `tickedTime`. */
  ticked: column('f64'),
});

/** The clocks that the last kernel call found: those whose delay is over, or those that have completed. */
export const FoundClocks = table('list', { clock: column('i32') });
