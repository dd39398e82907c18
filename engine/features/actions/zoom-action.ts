import { clamp } from '../../../base/clamp.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Point } from '../../values/geometry/index.ts';
import { enumType, numberType } from '../../values/value-type.ts';
import type { ActorWheelEvent } from '../events/index.ts';
import { type Gesture, type GestureAxis, setNow } from './gesture.ts';
import type { GestureActionProps, GestureActionSignals } from './gesture-action.ts';
import { PinchAction, pin, spanOf } from './pinch.ts';

/** A zoom's options. */
export interface ZoomActionProps extends GestureActionProps {
  /** The axes that it scales. */
  axis: GestureAxis;
  /** The least scale that it gives its actor; 0.01 by default. */
  minScale: number;
  /** The greatest; 100 by default. */
  maxScale: number;
}

/** A zoom's signals. */
export interface ZoomActionSignals extends GestureActionSignals {
  /** The actor is about to be scaled about a point, to `factor` times its scale at the press. Return false to leave it. */
  zoom: { actor: Actor; factor: number; stageX: number; stageY: number };
}

/** Pixels of the wheel that scale by e: how browsers report a pinch on a touchpad. */
const WHEEL_SCALE = 100;
/** The most pixels that one wheel event counts for, so that a mouse's notch is a modest step. */
const WHEEL_STEP = 25;

export interface ZoomAction extends ZoomActionProps {}

/** Scales its actor by a pinch, on a screen or a touchpad, or by the wheel with Ctrl. */
export class ZoomAction extends PinchAction<ZoomActionSignals> {
  static {
    defineProperties<ZoomAction>(ZoomAction, {
      axis: { type: enumType(['both', 'x', 'y']), initial: 'both' },
      minScale: { type: numberType({ min: 0 }), initial: 0.01 },
      maxScale: { type: numberType({ min: 0 }), initial: 100 },
    });
  }

  private $start: Point = { x: 1, y: 1 };

  constructor(props?: Partial<ZoomActionProps>) {
    super(props);
  }

  /** @internal */
  override $subscribe(actor: Actor): (() => void)[] {
    const wheel = (event: ActorWheelEvent) => {
      if (!event.ctrlKey || event.defaultPrevented || this.active || !this.$available()) return;
      event.preventDefault();
      this.$anchor = actor.stageToLocal(event.stageX, event.stageY);
      this.$start = { x: actor.scaleX, y: actor.scaleY };
      this.$zoom(actor, Math.exp(-clamp(event.deltaY, -WHEEL_STEP, WHEEL_STEP) / WHEEL_SCALE), event);
    };
    return [...super.$subscribe(actor), actor.on('wheel', wheel)];
  }

  protected override recognizes(gesture: Gesture): boolean {
    return (
      Math.abs(Math.hypot(...spanOf(gesture, 'stage')) - Math.hypot(...spanOf(gesture, 'press'))) >= this.threshold
    );
  }

  protected override onBegin({ actor }: Gesture): void {
    this.$start = { x: actor.scaleX, y: actor.scaleY };
  }

  protected override onProgress(gesture: Gesture): void {
    const [now, pressed] = [Math.hypot(...spanOf(gesture, 'stage')), Math.hypot(...spanOf(gesture, 'press'))];
    this.$zoom(gesture.actor, now / Math.max(1, pressed), gesture);
  }

  private $zoom(actor: Actor, factor: number, { stageX, stageY }: Gesture | ActorWheelEvent): void {
    if (!this.$deliver('zoom', { actor, factor, stageX, stageY }) || actor.destroyed) return;
    const { axis, $start: start, minScale, maxScale } = this;
    const size = Math.abs(axis === 'y' ? start.y : start.x) || 1;
    const bounded = Math.max(minScale, Math.min(maxScale, size * factor)) / size;
    setNow(actor, { scaleX: start.x * (axis === 'y' ? 1 : bounded), scaleY: start.y * (axis === 'x' ? 1 : bounded) });
    pin(actor, this.$anchor, stageX, stageY);
  }
}
