import { clamp } from '../../../base/clamp.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Point } from '../../values/geometry/index.ts';
import { enumType, numberType } from '../../values/value-type.ts';
import type { ActorWheelEvent } from '../events/index.ts';
import { type Gesture, type GestureAxis, setImmediately } from './gesture.ts';
import type { GestureActionProps, GestureActionSignals } from './gesture-action.ts';
import { keepAnchorAt, PinchAction, spanOf } from './pinch.ts';

/** A zoom's options. */
export interface ZoomActionProps extends GestureActionProps {
  /**
   * The axes along which the actor is scaled.
   * @default 'both'
   */
  axis: GestureAxis;
  /**
   * The smallest scale that the actor is given.
   * @default 0.01
   */
  minScale: number;
  /**
   * The largest scale that the actor is given.
   * @default 100
   */
  maxScale: number;
}

/** A zoom's signals. */
export interface ZoomActionSignals extends GestureActionSignals {
  /** The actor is about to be scaled about a point, to `factor` times its scale at the press. Return false to refuse. */
  zoom: { actor: Actor; factor: number; stageX: number; stageY: number };
}

/** Browsers send a pinch on a touchpad as wheel events with Ctrl held. This many pixels stand for a factor of e. */
const WHEEL_SCALE = 100;
/** The most pixels that one wheel event counts for, so that a mouse's notch is a modest step. */
const MAX_WHEEL_DELTA = 25;

export interface ZoomAction extends ZoomActionProps {}

/**
 * Scales its actor by a pinch on a screen or a touchpad, or by the wheel with Ctrl held.
 * @example
 * photo.addAction(new ZoomAction({ minScale: 0.5, maxScale: 4 }));
 */
export class ZoomAction extends PinchAction<ZoomActionSignals> {
  /** @internal */
  static override $className = 'ZoomAction';

  static {
    defineProperties<ZoomAction>(ZoomAction, {
      axis: { type: enumType(['both', 'x', 'y']), initial: 'both' },
      minScale: { type: numberType({ min: 0 }), initial: 0.01 },
      maxScale: { type: numberType({ min: 0 }), initial: 100 },
    });
  }

  private $startScale: Point = { x: 1, y: 1 };

  constructor(props?: Partial<ZoomActionProps>) {
    super(props);
  }

  /** @internal */
  override $subscribe(actor: Actor): (() => void)[] {
    const onWheel = (event: ActorWheelEvent) => {
      if (!event.ctrlKey || event.defaultPrevented || this.active || !this.$acceptsInput()) return;
      event.preventDefault();
      this.$anchor = actor.stageToLocal(event.stageX, event.stageY);
      this.$startScale = { x: actor.scaleX, y: actor.scaleY };
      this.$zoom(actor, Math.exp(-clamp(event.deltaY, -MAX_WHEEL_DELTA, MAX_WHEEL_DELTA) / WHEEL_SCALE), event);
    };
    return [...super.$subscribe(actor), actor.on('wheel', onWheel)];
  }

  protected override recognizes(gesture: Gesture): boolean {
    return (
      Math.abs(Math.hypot(...spanOf(gesture, 'stage')) - Math.hypot(...spanOf(gesture, 'press'))) >= this.threshold
    );
  }

  protected override onBegin({ actor }: Gesture): void {
    this.$startScale = { x: actor.scaleX, y: actor.scaleY };
  }

  protected override onProgress(gesture: Gesture): void {
    const [now, pressed] = [Math.hypot(...spanOf(gesture, 'stage')), Math.hypot(...spanOf(gesture, 'press'))];
    this.$zoom(gesture.actor, now / Math.max(1, pressed), gesture);
  }

  private $zoom(actor: Actor, factor: number, { stageX, stageY }: Gesture | ActorWheelEvent): void {
    if (!this.$deliver('zoom', { actor, factor, stageX, stageY }) || actor.destroyed) return;
    const { axis, $startScale: start, minScale, maxScale } = this;
    const startSize = Math.abs(axis === 'y' ? start.y : start.x) || 1;
    const bounded = Math.max(minScale, Math.min(maxScale, startSize * factor)) / startSize;
    setImmediately(actor, {
      scaleX: start.x * (axis === 'y' ? 1 : bounded),
      scaleY: start.y * (axis === 'x' ? 1 : bounded),
    });
    keepAnchorAt(actor, this.$anchor, stageX, stageY);
  }
}
