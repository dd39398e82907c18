import { shiftMatrix } from '../../../base/plane.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Point } from '../../values/geometry/index.ts';
import { booleanType, enumType, numberType } from '../../values/value-type.ts';
import { everyFrame, type Gesture, type GestureAxis, setNow, travelOf } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A pan's options. */
export interface PanActionProps extends GestureActionProps {
  /** The axes that it moves along; `'auto'` keeps to the one that it starts along. */
  axis: GestureAxis | 'auto';
  /** Whether it coasts on after the release. */
  inertia: boolean;
  /** The part of its speed that is left after each sixtieth of a second of coasting; 0.95 by default. */
  deceleration: number;
  /** What the speed at the release is multiplied by; 1 by default. */
  accelerationFactor: number;
}

/** A pan's signals. */
export interface PanActionSignals extends GestureActionSignals {
  /** The actor's children are about to move, by deltas in its own coordinates. Return false to leave them. */
  pan: { actor: Actor; deltaX: number; deltaY: number; coasting: boolean };
  /** It has come to rest, after any coasting. */
  'pan-stopped': Actor;
}

// Pixels a millisecond: the least speed that starts coasting, and the speed at which it ends.
const FLING_SPEED = 0.1;
const REST_SPEED = 0.02;

export interface PanAction extends PanActionProps {}

/** Moves its actor's children with the pointer, by its `childTransform`, and can coast. */
export class PanAction extends GestureAction<PanActionSignals> {
  static {
    defineProperties<PanAction>(PanAction, {
      axis: { type: enumType(['both', 'x', 'y', 'auto']), initial: 'both' },
      inertia: { type: booleanType, initial: false },
      deceleration: { type: numberType({ min: 0.01, max: 0.9999 }), initial: 0.95 },
      accelerationFactor: { type: numberType({ min: 0, max: 1000 }), initial: 1 },
    });
  }

  private $along = 'both';
  private $panning = false;
  private $stopCoasting: (() => void) | undefined;

  constructor(props?: Partial<PanActionProps>) {
    super(props);
  }

  /** Whether it is moving on by inertia. */
  get coasting(): boolean {
    return !!this.$stopCoasting;
  }

  /** Lets go of its pointer, and stops coasting. */
  override cancel(): void {
    super.cancel();
    this.$rest();
  }

  /** @internal Moves the children. Returns false if they could not move. */
  $moveBy(actor: Actor, deltaX: number, deltaY: number): boolean {
    const matrix = Array.from(actor.childTransform ?? shiftMatrix());
    matrix[12] += deltaX;
    matrix[13] += deltaY;
    setNow(actor, { childTransform: matrix });
    return true;
  }

  protected override recognizes(gesture: Gesture): boolean {
    // A press catches what is coasting, so it clicks nothing there.
    return this.coasting || super.recognizes(gesture);
  }

  protected override onBegin(): void {
    this.$stopCoasting?.();
    this.$stopCoasting = undefined;
    this.$panning = true;
    this.$along = this.axis;
  }

  protected override onProgress(gesture: Gesture): void {
    if (this.$along === 'auto') this.$along = travelOf(gesture, 'x') > travelOf(gesture, 'y') ? 'x' : 'y';
    const { x, y } = this.$toLocal(gesture, gesture.deltaX, gesture.deltaY);
    this.$pan(gesture.actor, x, y);
  }

  protected override onEnd(gesture: Gesture): void {
    const { actor, velocityX, velocityY } = gesture;
    const { x, y } = this.$toLocal(gesture, velocityX * this.accelerationFactor, velocityY * this.accelerationFactor);
    const speed = Math.hypot(x, y);
    if (!this.inertia || speed < FLING_SPEED) {
      this.$rest();
      return;
    }
    // The speed decays exponentially, and each frame adds its exact integral, so the frame rate does not matter.
    const lifetime = -1000 / 60 / Math.log(this.deceleration);
    const last = REST_SPEED / speed;
    let left = 1;
    this.$stopCoasting = everyFrame(actor.$world, (elapsed) => {
      const next = Math.max(last, left * Math.exp(-elapsed / lifetime));
      const time = (left - next) * lifetime;
      left = next;
      if (time && (!this.$pan(actor, x * time, y * time) || left === last)) this.$rest();
    });
  }

  protected override onCancel(): void {
    if (!this.coasting) this.$rest();
  }

  private $toLocal({ actor, stageX, stageY }: Gesture, x: number, y: number): Point {
    const [from, to] = [actor.stageToLocal(stageX - x, stageY - y), actor.stageToLocal(stageX, stageY)];
    if (!from || !to) return { x: 0, y: 0 };
    return { x: this.$along === 'y' ? 0 : to.x - from.x, y: this.$along === 'x' ? 0 : to.y - from.y };
  }

  private $pan(actor: Actor, deltaX: number, deltaY: number): boolean {
    const allowed = this.$deliver('pan', { actor, deltaX, deltaY, coasting: this.coasting });
    return !allowed || !this.$panning || this.$moveBy(actor, deltaX, deltaY);
  }

  private $rest(): void {
    if (!this.$panning) return;
    this.$stopCoasting?.();
    this.$stopCoasting = undefined;
    this.$panning = false;
    this.$deliver('pan-stopped', this.actor);
  }
}
