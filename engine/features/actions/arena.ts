// The gesture arena settles which gesture gets a pointer when several follow it. The first gesture to begin cancels the
// others that follow any of its pointers. If one event would begin several, a gesture that moves along its own axis goes
// first, then that of the innermost actor, and then the one that was added first.

import { TouchClaim } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { type ActorPointerEvent, pathOf } from '../events/index.ts';
import { pointers } from '../input/index.ts';
import type { GestureAction } from './gesture-action.ts';

/** The gestures that are following pointers, in the order in which they joined. */
export function gestureArena(world: World): Set<GestureAction> {
  const gestures = new Set<GestureAction>();
  world.resource(pointers).afterDispatch = (event) => {
    const followers = [...gestures].filter((gesture) => gesture.$pointers.has(event.pointerId));
    advanceGestures(followers, event);
  };
  world.hooks.settled.add(() => {
    if (!gestures.size) return;
    for (const gesture of [...gestures]) if (!gesture.$canContinue()) gesture.cancel();
  });
  return gestures;
}

/** Sorts gestures that are ready to begin, so that the one that should win comes first. */
function byPriority(a: GestureAction, b: GestureAction): number {
  const depthOf = (gesture: GestureAction) => pathOf(gesture.actor).length;
  return Number(b.$movesAlongAxis()) - Number(a.$movesAlongAxis()) || depthOf(b) - depthOf(a);
}

/** Passes an event to the gestures that follow its pointer. All of them see it before any begins. */
function advanceGestures(followers: GestureAction[], event: ActorPointerEvent): void {
  const forEach = (gestures: GestureAction[], step: (gesture: GestureAction) => unknown) => {
    for (const gesture of gestures) {
      try {
        // An earlier step may have cancelled this gesture.
        if (gesture.$pointers.has(event.pointerId)) step(gesture);
      } catch (error) {
        gesture.$report(error);
        gesture.cancel();
      }
    }
  };
  if (event.type === 'pointercancel') {
    forEach(followers, (gesture) => gesture.cancel());
    return;
  }
  // An actor may have been disabled since the last event.
  forEach(followers, (gesture) => gesture.$canContinue() || gesture.cancel());
  const ready: GestureAction[] = [];
  forEach(followers, (gesture) => gesture.$track(event) && ready.push(gesture));
  forEach(ready.sort(byPriority), (gesture) => gesture.$begin());
  forEach(followers, (gesture) => gesture.$progress());
  if (event.type === 'pointerup') forEach(followers, (gesture) => gesture.$release(event.pointerId));
}

/** Cancels the rivals of a gesture that has begun. If it moves along its axis, it also takes the touch from the page. */
export function declareWinner(world: World, winner: GestureAction): void {
  if (winner.$movesAlongAxis()) world.resource(pointers).claimTouch(TouchClaim.all);
  for (const id of winner.$pointers.keys()) if (winner.actor) world.resource(pointers).noteWinner(id, winner.actor);
  for (const rival of [...world.resource(gestureArena)]) {
    if (rival === winner) continue;
    const sharesPointer = [...winner.$pointers.keys()].some((id) => rival.$pointers.has(id));
    const cooperates = rival.cooperative && winner.cooperative && rival.actor === winner.actor;
    // A gesture that needs more pointers stays, since it may yet take over, as a pinch does from a pan.
    if (!sharesPointer || cooperates || rival.points > winner.points) continue;
    if (rival.points < winner.points && rival.$resumesAfterPinch()) winner.$displaced.push(rival);
    rival.cancel();
  }
}
