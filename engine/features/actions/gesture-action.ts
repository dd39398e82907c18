import { TouchClaim } from '../../../components/page.ts';
import { claimForMovement, claimsForAxis } from '../../../systems/input/touch-claims.ts';
import { type PointerSample, trackVelocity } from '../../../systems/input/velocity.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { booleanType, integerType, numberType } from '../../values/value-type.ts';
import type { ActorPointerEvent } from '../events/index.ts';
import { isDisabled } from '../focus/index.ts';
import { CHORDED_PRESS, pointers } from '../input/index.ts';
import { Action, type ActionProps } from './action.ts';
import { declareWinner, gestureArena } from './arena.ts';
import { distanceFromPress, type Gesture, type GesturePoint } from './gesture.ts';

/** The options that every gesture has. */
export interface GestureActionProps extends ActionProps {
  /**
   * How many pointers the gesture needs, from 1 to 10.
   * @default 1
   */
  points: number;
  /**
   * How many pixels a pointer must move before the gesture begins. With 0 it begins at the press.
   * @default 8
   */
  threshold: number;
  /**
   * Whether it may run together with the other cooperative gestures of its actor, in place of cancelling them.
   * @default false
   */
  cooperative: boolean;
}

/** A gesture's signals. Each `gesture-begin` is followed by one `gesture-end` or one `gesture-cancel`. */
export interface GestureActionSignals extends Notifications<GestureActionProps> {
  /** The gesture has been recognised. Return false to refuse it, which leaves its pointers to other gestures. */
  'gesture-begin': Gesture;
  /** A pointer has moved. Return false to cancel the gesture. */
  'gesture-progress': Gesture;
  /** A pointer has been released. */
  'gesture-end': Gesture;
  /** The gesture was refused, lost its pointers to another, or was cancelled by the browser or by code. */
  'gesture-cancel': Gesture;
}

/** The mean position, press and velocity of some points. */
function centerOf(points: readonly GesturePoint[]): GesturePoint {
  const center = { ...points[0] };
  for (const key of Object.keys(center) as (keyof GesturePoint)[]) {
    center[key] = points.reduce((sum, point) => sum + point[key], 0) / points.length;
  }
  return center;
}

export interface GestureAction<Signals extends GestureActionSignals = GestureActionSignals>
  extends Action<Signals>,
    GestureActionProps {}

/**
 * Follows pointers from a press on its actor. Listen to its signals, or extend it and override `recognizes` and the
 * `on…` methods.
 * @example
 * const stroke = pad.addAction(new GestureAction({ threshold: 0 }));
 * stroke.on('gesture-progress', ({ stageX, stageY }) => console.log(stageX, stageY));
 */
export class GestureAction<Signals extends GestureActionSignals = GestureActionSignals> extends Action<Signals> {
  /** @internal */
  static override $className = 'GestureAction';

  static {
    defineProperties<GestureAction>(GestureAction, {
      points: { type: integerType({ min: 1, max: 10 }), initial: 1, changed: (action) => action.cancel() },
      threshold: { type: numberType({ min: 0 }), initial: 8 },
      cooperative: { type: booleanType, initial: false },
    });
  }

  /** @internal The pointers that it follows, by id. */
  readonly $pointers = new Map<number, { point: GesturePoint; event: ActorPointerEvent; samples: PointerSample[] }>();
  /** @internal The gestures that this one has cancelled by beginning, and that may resume when it ends. */
  $displaced: GestureAction[] = [];
  private $latest: Gesture | null = null;
  private $begun = false;
  /** Whether a pointer has moved since the last `gesture-progress`. */
  private $moved = false;

  constructor(props?: Partial<GestureActionProps>) {
    super(props);
  }

  /** Whether the gesture has begun and not yet ended. */
  get active(): boolean {
    return this.$begun;
  }

  /** The present state of the gesture. It is null until all its pointers are down. */
  get gesture(): Gesture | null {
    return this.$latest;
  }

  /** Stops following its pointers until they are pressed again. */
  override cancel(): void {
    // The base class applies the constructor's options, which may call this, before this class has its fields.
    if (!this.$pointers?.size) return;
    this.$pointers.clear();
    this.$finish(false);
  }

  /** Returns whether the gesture should begin. It is called at each event from when all its pointers are down. */
  protected recognizes(gesture: Gesture): boolean {
    return gesture.points.some((point) => distanceFromPress(point, this.$stored('axis')) >= this.threshold);
  }

  /** Called when all its pointers are down. */
  protected onPress(_gesture: Gesture): void {}
  /** Called when the gesture has begun, after its rivals have been cancelled. */
  protected onBegin(_gesture: Gesture): void {}
  /** Called when a pointer moves after the gesture has begun. */
  protected onProgress(_gesture: Gesture): void {}
  /** Called when a pointer is released after the gesture has begun. */
  protected onEnd(_gesture: Gesture): void {}
  /** Called when the gesture is over in any other way, whether or not it had begun. */
  protected onCancel(_gesture: Gesture): void {}

  /** @internal The `TouchClaim` bits of the movements that this gesture would take from the page. */
  $touchClaims(): number {
    return this.points > 1 ? TouchClaim.pinch : claimsForAxis(this.$stored('axis'));
  }

  /** @internal Whether the gesture mainly moves in a direction that it claims. True too if it has no direction. */
  $movesAlongAxis(): boolean {
    const gesture = this.$latest;
    if (!gesture || this.points > 1 || !this.$touchClaims() || !distanceFromPress(gesture)) return true;
    return !!(this.$touchClaims() & claimForMovement(gesture.stageX - gesture.pressX, gesture.stageY - gesture.pressY));
  }

  /** @internal Whether the gesture takes up the finger that is left when a pinch that took over from it ends. */
  $resumesAfterPinch(): boolean {
    return false;
  }

  /** @internal Whether the actors that the gesture needs are still showing and enabled. */
  $canContinue(): boolean {
    return !!this.actor?.mapped && !isDisabled(this.actor);
  }

  /** @internal */
  $subscribe(actor: Actor): (() => void)[] {
    const onPress = (event: ActorPointerEvent) => {
      if (event.button === 0) this.$join(event);
    };
    return [actor.on('pointerdown', onPress), actor.on(CHORDED_PRESS as 'pointerdown', onPress)];
  }

  /** @internal Whether the action is enabled, and its actor is reactive and not disabled. */
  $acceptsInput(): boolean {
    return this.enabled && !!this.actor?.reactive && !isDisabled(this.actor);
  }

  /** @internal Updates the gesture from an event of one of its pointers. Returns whether it is ready to begin. */
  $track(event: ActorPointerEvent): boolean {
    const { stageX, stageY } = event;
    const pointer = this.$pointers.get(event.pointerId);
    if (!pointer) return false;
    const [velocityX, velocityY] = trackVelocity(pointer.samples, event);
    this.$moved ||= stageX !== pointer.point.stageX || stageY !== pointer.point.stageY;
    pointer.event = event;
    pointer.point = { ...pointer.point, stageX, stageY, velocityX, velocityY };
    if (this.$pointers.size < this.points) return false;

    const isLastPress = !this.$latest;
    if (isLastPress) this.$measureFromHere();
    const gesture = this.$snapshot(event);
    this.$latest = gesture;
    if (isLastPress) this.onPress(gesture);
    // `onPress` may have cancelled the gesture.
    return !this.$begun && !!this.$latest && this.recognizes(gesture);
  }

  /** @internal Begins the gesture. Each step runs users' code that may cancel it, so `$begun` is checked again. */
  $begin(): void {
    const gesture = this.$latest;
    if (!gesture || this.$begun) return;
    this.$begun = true;
    if (!this.$deliver('gesture-begin', gesture)) this.cancel();
    if (this.$begun) declareWinner(gesture.actor.$world, this as GestureAction);
    if (this.$begun) this.onBegin(gesture);
  }

  /** @internal Sends `gesture-progress` if a pointer has moved. */
  $progress(): void {
    const gesture = this.$latest;
    if (!gesture || !this.$begun || !this.$moved) return;
    this.$moved = false;
    if (!this.$deliver('gesture-progress', gesture)) this.cancel();
    if (this.$begun) this.onProgress(gesture);
  }

  /** @internal Ends the gesture because one of its pointers has been released. */
  $release(pointerId: number): void {
    const { $displaced: displaced } = this;
    this.$pointers.delete(pointerId);
    this.$finish(true);
    if (this.$pointers.size !== 1) return;
    const [{ event }] = this.$pointers.values();
    for (const gesture of displaced) {
      if (!gesture.$canContinue()) continue;
      // The remaining finger's latest event stands in for a press.
      gesture.$join(event);
      gesture.$track(event);
    }
  }

  /** Starts to follow a pointer from where it is, if the gesture needs another. */
  private $join(event: ActorPointerEvent): void {
    const { pointerId, stageX, stageY } = event;
    const { actor } = this;
    if (!actor || this.$pointers.size >= this.points || !this.$acceptsInput()) return;
    const point = { stageX, stageY, pressX: stageX, pressY: stageY, velocityX: 0, velocityY: 0 };
    this.$pointers.set(pointerId, { point, event, samples: [] });
    actor.$world.resource(gestureArena).add(this as GestureAction);
    actor.$world.resource(pointers).claimTouch(this.$touchClaims());
  }

  /** Forgets how far the earlier pointers moved while the gesture was waiting for its last one. */
  private $measureFromHere(): void {
    this.$moved = false;
    for (const pointer of this.$pointers.values()) {
      pointer.point = { ...pointer.point, pressX: pointer.point.stageX, pressY: pointer.point.stageY };
    }
  }

  private $snapshot(event: ActorPointerEvent): Gesture {
    const points = Array.from(this.$pointers.values(), ({ point }) => point);
    const center = centerOf(points);
    const previous = this.$begun ? this.$latest : null;
    const deltaX = center.stageX - (previous?.stageX ?? center.pressX);
    const deltaY = center.stageY - (previous?.stageY ?? center.pressY);
    return { ...center, deltaX, deltaY, actor: this.actor as Actor, points, event };
  }

  /** Returns to the state before the press, and calls the methods and listeners for an end or a cancel. */
  private $finish(released: boolean): void {
    const { $latest: gesture, $begun: begun } = this;
    this.$latest = null;
    this.$displaced = [];
    this.$begun = this.$moved = false;
    if (!this.$pointers.size) this.actor?.$world.resource(gestureArena).delete(this as GestureAction);
    if (!gesture) return;
    if (begun && released) this.onEnd(gesture);
    else this.onCancel(gesture);
    if (begun) this.$deliver(released ? 'gesture-end' : 'gesture-cancel', gesture);
  }
}
