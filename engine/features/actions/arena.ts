import { TouchUse } from '../../../components/page.ts';
import type { World } from '../../../components/world/world.ts';
import { type ActorPointerEvent, pathOf } from '../events/index.ts';
import { pointers } from '../input/index.ts';
import type { GestureAction } from './gesture-action.ts';

// The one rule: the first gesture to begin cancels the others that follow any of its pointers. Of those that one event
// would begin, a gesture that is heading along its own axis goes first, then the innermost actor's, then the first added.

/** The gestures that are following pointers, in the order in which they joined. */
export function contest(world: World): Set<GestureAction> {
  const gestures = new Set<GestureAction>();
  world.resource(pointers).observer = (event) => {
    const following = [...gestures].filter((gesture) => gesture.$touches.has(event.pointerId));
    judge(following, event);
  };
  world.hooks.settled.add(() => {
    if (gestures.size) for (const gesture of [...gestures]) if (!gesture.$intact()) gesture.cancel();
  });
  return gestures;
}

function judge(following: GestureAction[], event: ActorPointerEvent): void {
  const each = (gestures: GestureAction[], step: (gesture: GestureAction) => unknown) => {
    for (const gesture of gestures) {
      try {
        // An earlier step may have cancelled it.
        if (gesture.$touches.has(event.pointerId)) step(gesture);
      } catch (error) {
        gesture.$report(error);
        gesture.cancel();
      }
    }
  };
  if (event.type === 'pointercancel') {
    each(following, (gesture) => gesture.cancel());
    return;
  }
  const ready: GestureAction[] = [];
  each(following, (gesture) => gesture.$track(event) && ready.push(gesture));
  const depth = (gesture: GestureAction) => pathOf(gesture.actor).length;
  ready.sort((a, b) => +b.$onCourse() - +a.$onCourse() || depth(b) - depth(a));
  each(ready, (gesture) => gesture.$begin());
  each(following, (gesture) => gesture.$progress());
  if (event.type === 'pointerup') each(following, (gesture) => gesture.$release(event.pointerId));
}

/** Cancels the rivals of a gesture that has begun, and keeps its touch from the page if it is on its course. */
export function win(world: World, winner: GestureAction): void {
  if (winner.$onCourse()) world.resource(pointers).useTouch(TouchUse.all);
  for (const rival of [...world.resource(contest)]) {
    const shares = [...winner.$touches.keys()].some((id) => rival.$touches.has(id));
    const together = rival === winner || (rival.cooperative && winner.cooperative && rival.actor === winner.actor);
    // One that needs more pointers may yet take over, as a pinch does from a pan.
    if (shares && !together && rival.points <= winner.points) rival.cancel();
  }
}
