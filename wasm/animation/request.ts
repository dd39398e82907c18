// Turns the rows of `TweenRequests` into tweens.
import { Tween, TweenKind, TweenRequests } from '../generated/columns';
import { invalidate } from '../world/dirty';
import { splat } from '../world/vector';
import { addTween, setLane } from './lifetime';
import { findOlderTween } from './takeover';
import { cell, packColor, premultiplied } from './tween';

/** Gives a new clock tweens for the first `count` requests. Numbers go four to a tween, and each colour has its own. */
export function addRequestedTweens(clock: i32, target: i32, count: i32): void {
  let numbers = 0;
  let lane = 4;
  for (let request = 0; request < count; request++) {
    const from = TweenRequests.from(request);
    const to = TweenRequests.to(request);
    const column = TweenRequests.column(request);
    if (TweenRequests.kind(request) == TweenKind.color) {
      const tween = addTween(clock, target, TweenKind.color);
      v128.store(Tween.fromAt(tween), isNaN(from) ? splat(NaN) : premultiplied(<u32>from));
      v128.store(Tween.toAt(tween), premultiplied(<u32>to));
      setLane(tween, 0, column, TweenRequests.invalidates(request));
      continue;
    }
    if (lane == 4) {
      numbers = addTween(clock, target, 0);
      lane = 0;
    }
    Tween.setFrom(numbers, lane, <f32>from);
    Tween.setTo(numbers, lane, <f32>to);
    setLane(numbers, lane++, column, TweenRequests.invalidates(request));
  }
}

/** Writes the start values that a new clock's tweens were given, except where an older tween still drives the column. */
export function showStartValues(clock: i32): void {
  for (let tween = clock; tween; tween = Tween.nextOfClock(tween)) {
    const target = Tween.target(tween);
    for (let lane = 0; lane < 4; lane++) {
      const column = Tween.columns(tween, lane);
      if (!column || isNaN(Tween.from(tween, lane)) || findOlderTween(tween, column)) continue;
      if (Tween.kind(tween) & TweenKind.color)
        store<u32>(cell(column, target), packColor(v128.load(Tween.fromAt(tween))));
      else store<f32>(cell(column, target), Tween.from(tween, lane));
      invalidate(target, Tween.invalidates(tween));
    }
  }
}
