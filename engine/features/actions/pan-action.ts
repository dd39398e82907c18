import { shiftMatrix } from '../../../base/plane.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Point } from '../../values/geometry/index.ts';
import { booleanType, enumType, numberType } from '../../values/value-type.ts';
import { everyFrame } from './frame-steps.ts';
import { dominantAxis, type Gesture, type GestureAxis, setImmediately } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A pan's options. */
export interface PanActionProps extends GestureActionProps {
  /**
   * The axes that the children move along. With `'auto'`, each pan keeps to the axis that it starts along.
   * @default 'both'
   */
  axis: GestureAxis | 'auto';
  /**
   * Whether the children coast on after the release.
   * @default false
   */
  inertia: boolean;
  /**
   * The fraction of the speed that is left after each sixtieth of a second of coasting.
   * @default 0.95
   */
  deceleration: number;
  /**
   * The factor by which the speed at the release is multiplied.
   * @default 1
   */
  accelerationFactor: number;
}

/** A pan's signals. */
export interface PanActionSignals extends GestureActionSignals {
  /** The actor's children are about to move, by deltas in the actor's coordinates. Return false to keep them still. */
  pan: { actor: Actor; deltaX: number; deltaY: number; coasting: boolean };
  /** The children have come to rest, after any coasting. */
  'pan-stopped': Actor;
}

/** The least speed at the release that starts coasting, in pixels a millisecond. */
const FLING_SPEED = 0.1;
/** The speed at which coasting ends, in pixels a millisecond. */
const REST_SPEED = 0.02;

export interface PanAction extends PanActionProps {}

/**
 * Moves its actor's children with the pointer by setting the actor's `childTransform`, and can let them coast.
 * @example
 * map.addAction(new PanAction({ inertia: true }));
 */
export class PanAction extends GestureAction<PanActionSignals> {
  /** @internal */
  static override $className = 'PanAction';

  static {
    defineProperties<PanAction>(PanAction, {
      axis: { type: enumType(['both', 'x', 'y', 'auto']), initial: 'both' },
      inertia: { type: booleanType, initial: false },
      deceleration: { type: numberType({ min: 0.01, max: 0.9999 }), initial: 0.95 },
      accelerationFactor: { type: numberType({ min: 0, max: 1000 }), initial: 1 },
    });
  }

  /** The `axis` of the present pan. An `'auto'` is replaced at the first move. */
  private $lockedAxis = 'both';
  /** True from the beginning of a pan until `pan-stopped`. */
  private $panning = false;
  private $stopCoasting: (() => void) | undefined;

  constructor(props?: Partial<PanActionProps>) {
    super(props);
  }

  /** Whether the children are moving on by inertia. */
  get coasting(): boolean {
    return !!this.$stopCoasting;
  }

  /** Stops following its pointer, and stops coasting. */
  override cancel(): void {
    super.cancel();
    this.$stop();
  }

  /** @internal */
  override $resumesAfterPinch(): boolean {
    return true;
  }

  /** @internal Moves the children. Returns false if they could not move. While they coast, it gets the frame's length. */
  $moveBy(actor: Actor, deltaX: number, deltaY: number, _elapsed?: number): boolean {
    const matrix = Array.from(actor.childTransform ?? shiftMatrix());
    matrix[12] += deltaX;
    matrix[13] += deltaY;
    setImmediately(actor, { childTransform: matrix });
    return true;
  }

  protected override recognizes(gesture: Gesture): boolean {
    // A press that stops the coasting begins a pan at once, so that it does not also click what it lands on.
    return this.coasting || super.recognizes(gesture);
  }

  protected override onBegin(): void {
    this.$stopCoasting?.();
    this.$stopCoasting = undefined;
    this.$panning = true;
    this.$lockedAxis = this.axis;
  }

  protected override onProgress(gesture: Gesture): void {
    if (this.$lockedAxis === 'auto') this.$lockedAxis = dominantAxis(gesture);
    const { x, y } = this.$toLocal(gesture, gesture.deltaX, gesture.deltaY);
    this.$pan(gesture.actor, x, y);
  }

  protected override onEnd(gesture: Gesture): void {
    const { actor, velocityX, velocityY } = gesture;
    const { x, y } = this.$toLocal(gesture, velocityX * this.accelerationFactor, velocityY * this.accelerationFactor);
    const speed = Math.hypot(x, y);
    if (!this.inertia || speed < FLING_SPEED) {
      this.$stop();
      return;
    }
    // The speed decays exponentially, and each frame adds its exact integral, so the frame rate does not matter.
    const timeConstant = -1000 / 60 / Math.log(this.deceleration);
    // These two are fractions of the speed at the release.
    const atRest = REST_SPEED / speed;
    let current = 1;
    this.$stopCoasting = everyFrame(actor.$world, (elapsed) => {
      const next = Math.max(atRest, current * Math.exp(-elapsed / timeConstant));
      // This frame covers as much distance as this many milliseconds would at the speed of the release.
      const time = (current - next) * timeConstant;
      current = next;
      if (time && (!this.$pan(actor, x * time, y * time, elapsed) || current === atRest)) this.$stop();
    });
  }

  protected override onCancel(): void {
    if (!this.coasting) this.$stop();
  }

  /** Converts a movement at the gesture's point from stage coordinates to the actor's, and keeps it to the axis. */
  private $toLocal({ actor, stageX, stageY }: Gesture, x: number, y: number): Point {
    const [from, to] = [actor.stageToLocal(stageX - x, stageY - y), actor.stageToLocal(stageX, stageY)];
    if (!from || !to) return { x: 0, y: 0 };
    return { x: this.$lockedAxis === 'y' ? 0 : to.x - from.x, y: this.$lockedAxis === 'x' ? 0 : to.y - from.y };
  }

  /** Sends `pan`, and moves the children unless a listener refuses. Returns false only if they have hit an end. */
  private $pan(actor: Actor, deltaX: number, deltaY: number, elapsed?: number): boolean {
    const allowed = this.$deliver('pan', { actor, deltaX, deltaY, coasting: this.coasting });
    return !allowed || !this.$panning || this.$moveBy(actor, deltaX, deltaY, elapsed);
  }

  private $stop(): void {
    if (!this.$panning) return;
    this.$stopCoasting?.();
    this.$stopCoasting = undefined;
    this.$panning = false;
    this.$deliver('pan-stopped', this.actor);
  }
}
