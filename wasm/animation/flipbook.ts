// Advances the flipbooks that are playing, and gives each actor the image of its frame.
import { ContentUse, EndedFlipbooks, FlipbookFrames, PlayingFlipbooks } from '../generated/columns';
import { useContent } from '../paint/contents';

/** A frame with less than this left is over, so that rounding does not hold it for one more tick. */
const EPSILON: f64 = 1e-7;

/** Moves a flipbook past the frames that are over. `remaining` is what is left of its present frame, at most 0. @inline */
function turnFrames(book: i32, remaining: f64): void {
  const entity = PlayingFlipbooks.entity(book);
  const loops = PlayingFlipbooks.loops(book) != 0;
  let frame = PlayingFlipbooks.frame(book);
  // Whole laps are skipped at once, so a long tick costs no more than one lap.
  const lap = FlipbookFrames.lapDuration(frame);
  if (loops && remaining < -lap) remaining = max(-lap, remaining + lap * floor(-remaining / lap));
  do {
    const next = FlipbookFrames.next(frame);
    if (!loops && !FlipbookFrames.index(next)) {
      const row = EndedFlipbooks.push();
      EndedFlipbooks.setEntity(row, entity);
      remaining = 0;
      break;
    }
    frame = next;
    remaining += FlipbookFrames.duration(frame);
  } while (remaining < EPSILON);
  PlayingFlipbooks.setFrame(book, frame);
  PlayingFlipbooks.setRemaining(book, remaining);
  const content = FlipbookFrames.content(frame);
  if (content != ContentUse.content(entity)) useContent(entity, content);
}

/** Advances every playing flipbook by milliseconds of stage time. Returns how many have ended; see `EndedFlipbooks`. */
export function advanceFlipbooks(elapsed: f64): i32 {
  EndedFlipbooks.setCount(0);
  for (let book = 0, count = PlayingFlipbooks.count(); book < count; book++) {
    const remaining = PlayingFlipbooks.remaining(book) - elapsed * PlayingFlipbooks.speed(book);
    if (remaining < EPSILON) turnFrames(book, remaining);
    else PlayingFlipbooks.setRemaining(book, remaining);
  }
  return EndedFlipbooks.count();
}
