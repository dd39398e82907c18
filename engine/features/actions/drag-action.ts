import type { Actor } from '../../core/handles.ts';
import { actorType, requireActor } from '../../core/tree.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Point, Rect } from '../../values/geometry/index.ts';
import { enumType, or, rectType } from '../../values/value-type.ts';
import { DropSearch } from './drop-action.ts';
import { type Gesture, type GestureAxis, inParentOf, setNow } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A drag's options. */
export interface DragActionProps extends GestureActionProps {
  /** The axes that it moves along. */
  axis: GestureAxis;
  /** Where the moved actor's top left corner may be, in its parent's coordinates. */
  area: Rect | null;
  /** An actor to move in place of the action's own. It may be set in `drag-begin`, and is unset when it is destroyed. */
  handle: Actor | null;
}

/** A drag's signals. Each `drag-begin` is followed by exactly one `drag-end`. */
export interface DragActionSignals extends GestureActionSignals {
  'drag-begin': Gesture;
  /** The actor is about to move to `x` and `y`. Return false to leave it where it is. */
  'drag-progress': Gesture & Point;
  /** It has moved there. */
  'drag-motion': Gesture & Point;
  /** `dropTarget` is the actor whose `DropAction` took it. */
  'drag-end': Gesture & { cancelled: boolean; dropTarget: Actor | null };
}

export interface DragAction extends DragActionProps {}

/** Moves its actor, or a handle, with the pointer, by `x` and `y`. */
export class DragAction extends GestureAction<DragActionSignals> {
  static {
    defineProperties<DragAction>(DragAction, {
      axis: { type: enumType(['both', 'x', 'y']), initial: 'both' },
      area: { type: or(rectType, null), initial: null },
      handle: {
        type: or(actorType, null),
        get: (drag) => (drag.$stored<Actor | undefined>('handle')?.destroyed === false ? drag.$stored('handle') : null),
        check: ({ actor }, handle) => handle && requireActor(actor ?? (handle as Actor), handle),
      },
    });
  }

  /** Set between `drag-begin` and `drag-end`. */
  private $drops: DropSearch | undefined;
  /** What is being moved, the parent that it was taken hold of in, and its corner's offset from the pointer there. */
  private $hold: (Point & { moved: Actor; parent: Actor | null }) | undefined;

  constructor(props?: Partial<DragActionProps>) {
    super(props);
  }

  /** @internal */
  override $intact(): boolean {
    return super.$intact() && !(this.$drops && this.$stored<Actor | null>('handle')?.destroyed);
  }

  protected override onBegin(gesture: Gesture): void {
    // A handle that was destroyed earlier must not end this drag.
    this.$store('handle', this.handle);
    this.$hold = undefined;
    this.$drops = new DropSearch();
    this.emit('drag-begin', gesture);
  }

  protected override onProgress(gesture: Gesture): void {
    const moved = this.handle ?? gesture.actor;
    const place = this.$placeOf(moved, gesture);
    if (place && this.$deliver('drag-progress', { ...gesture, ...place }) && this.active) {
      const { axis } = this;
      setNow(moved, { x: axis === 'y' ? undefined : place.x, y: axis === 'x' ? undefined : place.y });
      if (this.active) this.emit('drag-motion', { ...gesture, ...place });
    }
    if (!moved.destroyed) this.$drops?.follow(gesture, moved);
  }

  protected override onEnd(gesture: Gesture): void {
    this.$end(gesture, false);
  }

  protected override onCancel(gesture: Gesture): void {
    this.$end(gesture, true);
  }

  private $end(gesture: Gesture, cancelled: boolean): void {
    const { $drops: drops } = this;
    this.$drops = this.$hold = undefined;
    if (drops) this.emit('drag-end', { ...gesture, cancelled, dropTarget: drops.end(gesture, !cancelled) });
  }

  private $placeOf(moved: Actor, { stageX, stageY, deltaX, deltaY }: Gesture): Point | undefined {
    const { axis, area } = this;
    const { parent } = moved;
    if (this.$hold?.moved !== moved || this.$hold.parent !== parent) {
      const from = inParentOf(moved, stageX - deltaX, stageY - deltaY);
      if (!from) return undefined;
      // An unset position reads as the allocation's, which lies a margin further in than the same position when set.
      const inset = (axis: 'x' | 'y', margin: number) =>
        Number.isNaN(moved.$world.Geometry[axis][moved.entity]) ? margin : 0;
      const [x, y] = [moved.x - inset('x', moved.marginLeft), moved.y - inset('y', moved.marginTop)];
      this.$hold = { moved, parent, x: x - from.x, y: y - from.y };
    }
    const at = inParentOf(moved, stageX, stageY);
    if (!at) return undefined;
    const within = (value: number, start = -Infinity, size?: number) =>
      Math.max(start, size === undefined ? value : Math.min(start + size, value));
    return {
      x: axis === 'y' ? moved.x : within(this.$hold.x + at.x, area?.x, area?.width),
      y: axis === 'x' ? moved.y : within(this.$hold.y + at.y, area?.y, area?.height),
    };
  }
}
