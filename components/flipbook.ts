import { column, table } from './world/table.ts';

/** A pool of frames. Those of one sequence are a ring, which all the flipbooks that play it share. */
export const FlipbookFrames = table('list', {
  /** The row of `Contents` that it shows. */
  content: column('i32'),
  /** Its index in its sequence. */
  index: column('i32'),
  /** The frame after it. The last frame leads to the first. */
  next: column('i32'),
  /** How long it is shown, and how long its whole sequence is, in the unit of `PlayingFlipbooks.speed`. */
  duration: column('f64'),
  lapDuration: column('f64'),
});

/** The flipbooks that are playing, with no gaps. One that stands still has no row, and so costs a frame nothing. */
export const PlayingFlipbooks = table('list', {
  entity: column('i32'),
  /** The row of `FlipbookFrames` that it shows, and how much of that frame's duration is left. */
  frame: column('i32'),
  remaining: column('f64'),
  /** How much of a duration passes in a millisecond of stage time. */
  speed: column('f64'),
  loops: column('u8'),
});

/** The flipbooks that have played to their end in this frame. */
export const EndedFlipbooks = table('list', { entity: column('i32') });
