// The pool of rows that `Clock` and `Tween` share. It always gives out the lowest free row, so transitions that are
// started in a loop get neighbouring rows, in whatever order earlier ones ended. That keeps the SIMD lanes full.
import { Clock, FullTweenWords, UsedTweens } from '../generated/columns';

const ALL_USED: u64 = ~(<u64>0);

/** The word whose only set bit is `index` modulo 64. @inline */
function bit(index: i32): u64 {
  return (<u64>1) << (index & 63);
}

/** Takes the lowest free row, which still holds its last values. Bit 0 stands for row 1, since row 0 means "none". */
export function takeRow(): i32 {
  let group = 0;
  while (load<u64>(FullTweenWords.bitsAt(group)) == ALL_USED) FullTweenWords.reserve(++group + 1);
  const word = 64 * group + <i32>ctz(~load<u64>(FullTweenWords.bitsAt(group)));
  UsedTweens.reserve(word + 1);
  const index = 64 * word + <i32>ctz(~load<u64>(UsedTweens.bitsAt(word)));
  const row = index + 1;
  // The row after it must exist too, since changing a tween clears that row's `contiguous`.
  if (row + 2 > Clock.count()) Clock.setCount(row + 2);
  const used = load<u64>(UsedTweens.bitsAt(word)) | bit(index);
  store<u64>(UsedTweens.bitsAt(word), used);
  if (used == ALL_USED) store<u64>(FullTweenWords.bitsAt(group), load<u64>(FullTweenWords.bitsAt(group)) | bit(word));
  return row;
}

/** Gives a row back to the pool. @inline */
export function freeRow(row: i32): void {
  const index = row - 1;
  const used = UsedTweens.bitsAt(index >> 6);
  const full = FullTweenWords.bitsAt(index >> 12);
  store<u64>(used, load<u64>(used) & ~bit(index));
  store<u64>(full, load<u64>(full) & ~bit(index >> 6));
}
