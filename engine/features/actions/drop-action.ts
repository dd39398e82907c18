import type { World } from '../../../components/world/world.ts';
import { pickEntity } from '../../../systems/transform/scene.ts';
import type { Actor } from '../../core/handles.ts';
import { isWithin } from '../../core/navigation.ts';
import { pathOf } from '../events/index.ts';
import { Action } from './action.ts';
import type { Gesture } from './gesture.ts';

/** A dragged actor over a drop target. */
export interface Drop {
  /** The target. */
  actor: Actor;
  /** The actor of the `DragAction`. */
  dragged: Actor;
  stageX: number;
  stageY: number;
}

/** A drop target's signals. */
export interface DropActionSignals {
  /** A drag has come over it. Return false to refuse the dragged actor. */
  'can-drop': Drop;
  /** A drag that it would accept has come over it. */
  'over-in': Drop;
  /** That drag has left, or is over. */
  'over-out': Drop;
  /** That drag was released on it. */
  drop: Drop;
  /** A drag that it refused was released on it, or one that it would accept was cancelled there. */
  'drop-cancel': Drop;
}

/** Makes its actor a target for the drags of `DragAction`s. */
export class DropAction extends Action<DropActionSignals> {
  /** @internal */
  $subscribe(): (() => void)[] {
    return [];
  }
}

/** The topmost reactive actor at a point, looking through the subtree of `lifted`. */
function actorBelow(world: World, lifted: Actor, x: number, y: number): Actor {
  const passed: number[] = [];
  let hit = pickEntity(world, x, y);
  for (; hit !== world.stage && isWithin(world, hit, lifted.entity); hit = pickEntity(world, x, y)) {
    world.Tree.reactive[hit] = 0;
    passed.push(hit);
  }
  for (const entity of passed) world.Tree.reactive[entity] = 1;
  return world.handles[hit] as Actor;
}

/** A target under the pointer. */
interface Over {
  target: DropAction;
  actor: Actor;
  accepts: boolean;
}

/** One drag's search for a target. */
export class DropSearch {
  private over: Over | undefined;

  /** Finds the target under the pointer, and tells the old one and the new one. */
  follow(gesture: Gesture, lifted: Actor): void {
    const isTarget = (action: Action): action is DropAction => action instanceof DropAction && action.enabled;
    const below = actorBelow(lifted.$world, lifted, gesture.stageX, gesture.stageY);
    const target = pathOf(below)
      .flatMap((actor) => (actor === gesture.actor ? [] : actor.actions))
      .find(isTarget);
    if (target === this.over?.target) return;
    this.leave(gesture);
    if (!target?.actor) return;
    const over: Over = { target, actor: target.actor, accepts: false };
    this.over = over;
    over.accepts = this.tell('can-drop', gesture) && this.over === over;
    if (over.accepts) this.tell('over-in', gesture);
  }

  /** Ends the drag. Returns the actor that it was dropped on. */
  end(gesture: Gesture, released: boolean): Actor | null {
    const { over } = this;
    const dropped = over?.accepts && released && over.target.enabled && over.actor.mapped ? over.actor : null;
    if (dropped) this.tell('drop', gesture);
    else if (released || over?.accepts) this.tell('drop-cancel', gesture);
    this.leave(gesture);
    return dropped;
  }

  private leave(gesture: Gesture): void {
    const { over } = this;
    this.over = undefined;
    if (over?.accepts) this.tell('over-out', gesture, over);
  }

  private tell(
    signal: keyof DropActionSignals,
    { actor: dragged, stageX, stageY }: Gesture,
    over = this.over,
  ): boolean {
    return (
      !!over && !over.actor.destroyed && over.target.$deliver(signal, { actor: over.actor, dragged, stageX, stageY })
    );
  }
}
