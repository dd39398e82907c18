// Actors that are made and animated in a loop have their clocks, their tweens and their rows in step. Four such are
// written with one store a column.
import { columnAt, Status, Tween } from '../generated/columns';
import { invalidatePage, PAGE } from '../world/dirty';
import { firstLanes, highPairs, lowPairs, mulAdd, secondLanes, splat, sub } from '../world/vector';
import { BATCH } from './bins';

/** Takes the values of a lane that drives nothing. */
const unused = memory.data(BATCH * 4, 16);

/** How many tweens of a list, in fours, are of a kind, alone on their clocks, and in step with the first. @inline */
function countAlike(list: usize, most: i32, eased: usize, kind: i32): i32 {
  const tween = load<i32>(list);
  const columns = v128.load64_splat(Tween.columnsAt(tween));
  const toTargets = i32x4.splat(Tween.target(tween) - tween);
  let tweens = i32x4.add(i32x4.splat(tween), i32x4(0, 1, 2, 3));
  let count = 0;
  for (; count + 4 <= most; count += 4, tweens = i32x4.add(tweens, i32x4.splat(4))) {
    const at = tween + count;
    if (v128.any_true(v128.xor(v128.load(list + 4 * count), tweens))) break;
    let unlike = v128.xor(v128.load(Tween.targetAt(at)), i32x4.add(tweens, toTargets));
    unlike = v128.or(unlike, v128.xor(v128.load(Tween.columnsAt(at)), columns));
    unlike = v128.or(unlike, v128.xor(v128.load(Tween.columnsAt(at), 16), columns));
    // End values are exact only the long way.
    unlike = v128.or(unlike, f32x4.eq(v128.load(eased + 4 * count), splat(1)));
    if (v128.any_true(v128.or(unlike, v128.load(Tween.nextOfClockAt(at))))) break;
    if (load<i32>(Tween.kindAt(at)) != kind * 0x01010101) break;
  }
  return count;
}

/** Where the values of a tween's lane go. @inline */
function laneAt(tween: i32, lane: i32): usize {
  const column = Tween.columns(tween, lane);
  return column ? columnAt(column) + <usize>(4 * Tween.target(tween)) : unused;
}

/** The values of the tween at `index` of four. @inline */
function between(from: usize, to: usize, eased: usize, index: usize): v128 {
  const start = v128.load(from + 16 * index);
  return mulAdd(sub(v128.load(to + 16 * index), start), v128.load32_splat(eased + 4 * index), start);
}

/** Writes the first tweens of a list of i32 that are alike, at most `most`, at their eased times. Returns how many. */
export function writeAlike(list: usize, most: i32, eased: usize, kind: i32): i32 {
  const tween = load<i32>(list);
  const count = tween ? countAlike(list, most, eased, kind) : 0;
  if (!count) return 0;
  const target = Tween.target(tween);
  const lane0 = laneAt(tween, 0);
  const lane1 = laneAt(tween, 1);
  const lane2 = laneAt(tween, 2);
  const lane3 = laneAt(tween, 3);
  let from = Tween.fromAt(tween);
  let to = Tween.toAt(tween);
  for (let at: usize = 0; at < <usize>(4 * count); at += 16, from += 64, to += 64) {
    const a = between(from, to, eased + at, 0);
    const b = between(from, to, eased + at, 1);
    const c = between(from, to, eased + at, 2);
    const d = between(from, to, eased + at, 3);
    v128.store(lane0 + at, firstLanes(lowPairs(a, b), lowPairs(c, d)));
    v128.store(lane1 + at, secondLanes(lowPairs(a, b), lowPairs(c, d)));
    v128.store(lane2 + at, firstLanes(highPairs(a, b), highPairs(c, d)));
    v128.store(lane3 + at, secondLanes(highPairs(a, b), highPairs(c, d)));
  }
  // The same columns invalidate the same things.
  const bits = Tween.invalidates(tween);
  for (let at = Status.dirtyAt(target), last = at + 2 * count; at < last; at += 8) {
    store<u64>(at, load<u64>(at) | (<u64>bits * 0x0001000100010001));
  }
  for (let page = target & ~(PAGE - 1); page < target + count; page += PAGE) invalidatePage(page, bits);
  return count;
}
