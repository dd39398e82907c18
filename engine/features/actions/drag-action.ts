import type { World } from '../../../components/world/world.ts';
import { positionAsSet } from '../../core/geometry.ts';
import type { Actor } from '../../core/handles.ts';
import { actorType, requireActor } from '../../core/tree.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties } from '../../objects/property.ts';
import type { SignalNames } from '../../objects/signal-names.ts';
import type { Point, Rect } from '../../values/geometry/index.ts';
import { enumType, or, rectType } from '../../values/value-type.ts';
import { gestureArena } from './arena.ts';
import { DropTargetTracker } from './drop-action.ts';
import { type Gesture, type GestureAxis, setImmediately, stageToParent } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A drag's options. */
export interface DragActionProps extends GestureActionProps {
  /**
   * The axes that the actor moves along.
   * @default 'both'
   */
  axis: GestureAxis;
  /**
   * The rectangle that the moved actor's top left corner must stay in, in its parent's coordinates.
   * @default null
   */
  area: Rect | null;
  /**
   * An actor to move in place of the action's own. It may be set in `drag-begin`, and is unset when it is destroyed.
   * @default null
   */
  handle: Actor | null;
}

/** A drag's signals. Each `drag-begin` is followed by exactly one `drag-end`. */
export interface DragActionSignals extends GestureActionSignals {
  /** The pointer has moved far enough, and the drag starts. */
  'drag-begin': Gesture;
  /** The actor is about to move to `x` and `y`. Return false to leave it where it is. */
  'drag-progress': Gesture & Point;
  /** The actor has moved to `x` and `y`. */
  'drag-motion': Gesture & Point;
  /** The drag is over. `dropTarget` is the actor whose `DropAction` took the drop, if any did. */
  'drag-end': Gesture & { cancelled: boolean; dropTarget: Actor | null };
}

/** How a drag holds the actor that it moves: the offset from the pointer to the actor's position, in `parent`. */
interface Grip {
  moved: Actor;
  parent: Actor | null;
  offsetX: number;
  offsetY: number;
  /** Where the pointer lay in `parent` after the last progress. */
  pointer?: Point | null;
}

/** The `x` and `y` to set for an actor to stay where it is. */
function restingPoint(actor: Actor): Point {
  return { x: positionAsSet(actor, 'x'), y: positionAsSet(actor, 'y') };
}

/** Limits a value to a range, if there is one. */
function keepWithin(value: number, start: number | undefined, length = 0): number {
  return start === undefined ? value : Math.max(start, Math.min(start + length, value));
}

export interface DragAction extends DragActionProps {}

/**
 * Moves its actor, or a handle, with the pointer by setting its `x` and `y`.
 * @example
 * const drag = knob.addAction(new DragAction({ axis: 'x' }));
 * drag.on('drag-end', () => console.log(knob.x));
 */
export class DragAction extends GestureAction<DragActionSignals> {
  /** @internal */
  static override $className = 'DragAction';
  /** @internal */
  static override $signalNames: SignalNames = {
    'drag-begin': 'dragstart',
    'drag-motion': 'drag dragmove',
    'drag-end': '',
  };

  static {
    defineProperties<DragAction>(DragAction, {
      axis: { type: enumType(['both', 'x', 'y']), initial: 'both' },
      area: { type: or(rectType, null), initial: null },
      handle: {
        type: or(actorType, null),
        get(drag) {
          const handle = drag.$stored<Actor | null | undefined>('handle');
          return handle && !handle.destroyed ? handle : null;
        },
        check: ({ actor }, handle) => handle && requireActor(actor ?? (handle as Actor), handle),
      },
    });
  }

  /** Exists between `drag-begin` and `drag-end`. */
  private $dropTargets: DropTargetTracker | undefined;
  private $grip: Grip | undefined;

  constructor(props?: Partial<DragActionProps>) {
    super(props);
  }

  /** @internal */
  override $resumesAfterPinch(): boolean {
    return true;
  }

  /** @internal Puts the moved actor back under a still pointer, if its parent has scrolled or moved since. */
  $followParent(): void {
    const { gesture, $grip: grip } = this;
    if (!gesture || !grip?.pointer || grip.moved.destroyed) return;
    const pointer = stageToParent(grip.moved, gesture.stageX, gesture.stageY);
    if (!pointer || Math.hypot(pointer.x - grip.pointer.x, pointer.y - grip.pointer.y) < 0.01) return;
    this.onProgress({ ...gesture, deltaX: 0, deltaY: 0 });
  }

  /** @internal A drag also ends when its handle is destroyed. */
  override $canContinue(): boolean {
    return super.$canContinue() && !(this.$dropTargets && this.$stored<Actor | null>('handle')?.destroyed);
  }

  protected override onBegin(gesture: Gesture): void {
    // This forgets a handle that was destroyed earlier, which must not end this drag.
    this.$store('handle', this.handle);
    this.$grip = undefined;
    enableSystems(gesture.actor.$world, { keepDragsUnderPointers });
    this.$dropTargets = new DropTargetTracker();
    this.emit('drag-begin', gesture);
  }

  protected override onProgress(gesture: Gesture): void {
    const moved = this.handle ?? gesture.actor;
    const position = this.$positionFor(moved, gesture);
    if (position && this.$deliver('drag-progress', { ...gesture, ...position }) && this.active) {
      const { axis } = this;
      setImmediately(moved, { x: axis === 'y' ? undefined : position.x, y: axis === 'x' ? undefined : position.y });
      if (this.active) this.emit('drag-motion', { ...gesture, ...position });
    }
    if (moved.destroyed) return;
    // This is measured after the listeners have run, so that a listener that moves the parent does not cause a loop.
    if (this.$grip) this.$grip.pointer = stageToParent(moved, gesture.stageX, gesture.stageY);
    this.$dropTargets?.update(gesture, moved);
  }

  protected override onEnd(gesture: Gesture): void {
    this.$end(gesture, false);
  }

  protected override onCancel(gesture: Gesture): void {
    this.$end(gesture, true);
  }

  private $end(gesture: Gesture, cancelled: boolean): void {
    const { $dropTargets: dropTargets } = this;
    this.$dropTargets = this.$grip = undefined;
    if (dropTargets) this.emit('drag-end', { ...gesture, cancelled, dropTarget: dropTargets.end(gesture, !cancelled) });
  }

  /** The `x` and `y` at which the moved actor lies under the pointer. Undefined if its parent is seen edge-on. */
  private $positionFor(moved: Actor, { stageX, stageY, deltaX, deltaY }: Gesture): Point | undefined {
    const { axis, area } = this;
    const { parent } = moved;
    // The handle, or its parent, may change in the middle of a drag.
    if (this.$grip?.moved !== moved || this.$grip.parent !== parent) {
      const previous = stageToParent(moved, stageX - deltaX, stageY - deltaY);
      if (!previous) return undefined;
      const { x, y } = restingPoint(moved);
      this.$grip = { moved, parent, offsetX: x - previous.x, offsetY: y - previous.y };
    }
    const pointer = stageToParent(moved, stageX, stageY);
    if (!pointer) return undefined;
    return {
      x: axis === 'y' ? moved.x : keepWithin(pointer.x + this.$grip.offsetX, area?.x, area?.width),
      y: axis === 'x' ? moved.y : keepWithin(pointer.y + this.$grip.offsetY, area?.y, area?.height),
    };
  }
}

/** Keeps dragged actors under their pointers while their parents scroll or move. */
function keepDragsUnderPointers(world: World): void {
  const gestures = world.resource(gestureArena);
  if (!gestures.size) return;
  for (const gesture of [...gestures]) if (gesture instanceof DragAction) gesture.$followParent();
}
