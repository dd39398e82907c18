import type { World } from '../../../components/world/world.ts';
import { pickEntity } from '../../../systems/transform/scene.ts';
import type { Actor } from '../../core/handles.ts';
import { isWithin } from '../../core/navigation.ts';
import { pathOf } from '../events/index.ts';
import { isDisabled } from '../focus/index.ts';
import { Action } from './action.ts';
import type { Gesture } from './gesture.ts';

/** A dragged actor over a drop target. */
export interface Drop {
  /** The drop target. */
  actor: Actor;
  /** The actor that the `DragAction` is on. */
  dragged: Actor;
  /** The pointer's pixels from the stage's left edge. */
  stageX: number;
  /** The pointer's pixels from the stage's top edge. */
  stageY: number;
}

/** A drop target's signals. */
export interface DropActionSignals {
  /** A drag has come over the target. Return false to refuse the dragged actor. */
  'can-drop': Drop;
  /** A drag that the target accepts has come over it. */
  'over-in': Drop;
  /** An accepted drag has left the target, or has ended. */
  'over-out': Drop;
  /** An accepted drag was released on the target. */
  drop: Drop;
  /** A refused drag was released on the target, or an accepted one was cancelled over it. */
  'drop-cancel': Drop;
}

/**
 * Makes its actor a target on which actors with a `DragAction` can be dropped.
 * @example
 * bin.addAction(new DropAction()).on('drop', ({ dragged }) => dragged.destroy());
 */
export class DropAction extends Action<DropActionSignals> {
  /** @internal */
  static override $className = 'DropAction';

  /** @internal A target listens to nothing, since each drag looks for its targets. */
  $subscribe(): (() => void)[] {
    return [];
  }
}

/** The topmost reactive actor at a point, ignoring the moved actor and its descendants. */
function actorBelow(world: World, moved: Actor, x: number, y: number): Actor {
  // Picking cannot skip a subtree, so each hit within it is made unreactive until the search is over.
  const skipped: number[] = [];
  let hit = pickEntity(world, x, y);
  for (; hit !== world.stage && isWithin(world, hit, moved.entity); hit = pickEntity(world, x, y)) {
    world.Tree.reactive[hit] = 0;
    skipped.push(hit);
  }
  for (const entity of skipped) world.Tree.reactive[entity] = 1;
  return world.handles[hit] as Actor;
}

/** The drop target that is under the pointer, and whether it accepts the drag. */
interface Hovered {
  target: DropAction;
  actor: Actor;
  accepts: boolean;
}

/** Follows one drag over the drop targets, and sends their signals. */
export class DropTargetTracker {
  private hovered: Hovered | undefined;

  /** Finds the target under the pointer, and sends the signals for leaving the last one and entering this one. */
  update(gesture: Gesture, moved: Actor): void {
    const isTarget = (action: Action): action is DropAction => action instanceof DropAction && action.enabled;
    const below = actorBelow(moved.$world, moved, gesture.stageX, gesture.stageY);
    const target = pathOf(below)
      .flatMap((actor) => (actor === gesture.actor || isDisabled(actor) ? [] : actor.actions))
      .find(isTarget);
    if (target === this.hovered?.target) return;
    this.leave(gesture);
    if (!target?.actor) return;
    const hovered: Hovered = { target, actor: target.actor, accepts: false };
    this.hovered = hovered;
    // A listener may end the drag, which clears the hovered target.
    hovered.accepts = this.signal('can-drop', gesture) && this.hovered === hovered;
    if (hovered.accepts) this.signal('over-in', gesture);
  }

  /** Ends the drag. Returns the actor that it was dropped on. */
  end(gesture: Gesture, released: boolean): Actor | null {
    const { hovered } = this;
    const dropped =
      hovered?.accepts && released && hovered.target.enabled && hovered.actor.mapped ? hovered.actor : null;
    if (dropped) this.signal('drop', gesture);
    else if (released || hovered?.accepts) this.signal('drop-cancel', gesture);
    this.leave(gesture);
    return dropped;
  }

  private leave(gesture: Gesture): void {
    const { hovered } = this;
    this.hovered = undefined;
    if (hovered?.accepts) this.signal('over-out', gesture, hovered);
  }

  /** Sends a signal of a target. Returns false if there is no target, or a listener has refused. */
  private signal(
    name: keyof DropActionSignals,
    { actor: dragged, stageX, stageY }: Gesture,
    hovered = this.hovered,
  ): boolean {
    return (
      !!hovered &&
      !hovered.actor.destroyed &&
      hovered.target.$deliver(name, { actor: hovered.actor, dragged, stageX, stageY })
    );
  }
}
