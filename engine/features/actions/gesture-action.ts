import { directionOf, TouchUse } from '../../../components/page.ts';
import { type Sample, trackVelocity } from '../../../systems/input/velocity.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { booleanType, integerType, numberType } from '../../values/value-type.ts';
import type { ActorPointerEvent } from '../events/index.ts';
import { pointers } from '../input/index.ts';
import { Action, type ActionProps } from './action.ts';
import { contest, win } from './arena.ts';
import { directionsOf, type Gesture, type GesturePoint, travelOf } from './gesture.ts';

/** What every gesture has. */
export interface GestureActionProps extends ActionProps {
  /** The pointers that it needs, from 1 to 10. */
  points: number;
  /** The pixels that a pointer moves before it begins; 8 by default. With 0 it begins at the press. */
  threshold: number;
  /** Cooperative gestures of one actor do not cancel each other. */
  cooperative: boolean;
}

/** A gesture's signals. Each `gesture-begin` is followed by one `gesture-end` or one `gesture-cancel`. */
export interface GestureActionSignals extends Notifications<GestureActionProps> {
  /** It has been recognised. Return false to refuse it, which leaves its pointers to the others. */
  'gesture-begin': Gesture;
  /** A pointer has moved. Return false to cancel it. */
  'gesture-progress': Gesture;
  /** A pointer has been released. */
  'gesture-end': Gesture;
  /** It has been refused, overtaken, or cancelled by the browser or by code. */
  'gesture-cancel': Gesture;
}

export interface GestureAction<Signals extends GestureActionSignals = GestureActionSignals>
  extends Action<Signals>,
    GestureActionProps {}

/** Follows pointers from a press on its actor. Listen to it, or extend it and override its `on…` methods. */
export class GestureAction<Signals extends GestureActionSignals = GestureActionSignals> extends Action<Signals> {
  static {
    defineProperties<GestureAction>(GestureAction, {
      points: { type: integerType({ min: 1, max: 10 }), initial: 1, changed: (action) => action.cancel() },
      threshold: { type: numberType({ min: 0 }), initial: 8 },
      cooperative: { type: booleanType, initial: false },
    });
  }

  /** @internal The pointers that it follows, by id. */
  readonly $touches = new Map<number, { point: GesturePoint; samples: Sample[] }>();
  private $latest: Gesture | null = null;
  private $begun = false;
  /** A pointer has moved since the last progress. */
  private $moved = false;

  constructor(props?: Partial<GestureActionProps>) {
    super(props);
  }

  /** Whether it has begun and not yet ended. */
  get active(): boolean {
    return this.$begun;
  }

  /** The gesture as it stands; null until all its pointers are down. */
  get gesture(): Gesture | null {
    return this.$latest;
  }

  /** Lets go of its pointers until they are pressed again. */
  override cancel(): void {
    // The constructor's properties are set before the fields.
    if (!this.$touches?.size) return;
    this.$touches.clear();
    this.$finish(false);
  }

  /** Whether to begin now. It is asked at each event once all its pointers are down. */
  protected recognizes(gesture: Gesture): boolean {
    return gesture.points.some((point) => travelOf(point, this.$stored('axis')) >= this.threshold);
  }

  /** All its pointers are down. */
  protected onPress(_gesture: Gesture): void {}
  /** It has begun, and its rivals are cancelled. */
  protected onBegin(_gesture: Gesture): void {}
  /** A pointer has moved since it began. */
  protected onProgress(_gesture: Gesture): void {}
  /** It had begun, and a pointer has been released. */
  protected onEnd(_gesture: Gesture): void {}
  /** It is over without an end, whether or not it had begun. */
  protected onCancel(_gesture: Gesture): void {}

  /** @internal The `TouchUse` bits of the touches that it wants. */
  $uses(): number {
    return this.points > 1 ? TouchUse.pinch : directionsOf(this.$stored('axis'));
  }

  /** @internal Whether it is heading in a direction that it wants, or needs none. */
  $onCourse(): boolean {
    const gesture = this.$latest;
    if (!gesture || this.points > 1 || !this.$uses() || !travelOf(gesture)) return true;
    return !!(this.$uses() & directionOf(gesture.stageX - gesture.pressX, gesture.stageY - gesture.pressY));
  }

  /** @internal Whether the actors that it needs are still there. */
  $intact(): boolean {
    return !!this.actor?.mapped;
  }

  /** @internal */
  $subscribe(actor: Actor): (() => void)[] {
    return [actor.on('pointerdown', (event) => this.$join(actor, event))];
  }

  /** @internal Whether it answers input: it is enabled, and its actor is reactive and not disabled. */
  $available(): boolean {
    return this.enabled && !!this.actor?.reactive && !this.actor.accessibleState?.disabled;
  }

  /** @internal Notes an event of one of its pointers. Returns whether it would begin. */
  $track(event: ActorPointerEvent): boolean {
    const { $touches: touches, $latest: latest } = this;
    const { stageX, stageY } = event;
    const touch = touches.get(event.pointerId);
    if (!touch) return false;
    const [velocityX, velocityY] = trackVelocity(touch.samples, event);
    this.$moved ||= stageX !== touch.point.stageX || stageY !== touch.point.stageY;
    touch.point = { ...touch.point, stageX, stageY, velocityX, velocityY };
    if (touches.size < this.points) return false;
    for (const each of latest ? [] : touches.values()) {
      each.point = { ...each.point, pressX: each.point.stageX, pressY: each.point.stageY };
    }
    const points = [...touches.values()].map(({ point }) => point);
    const centre = { ...points[0] };
    for (const key of Object.keys(centre) as (keyof GesturePoint)[]) {
      centre[key] = points.reduce((sum, point) => sum + point[key], 0) / points.length;
    }
    const [fromX, fromY] = latest && this.$begun ? [latest.stageX, latest.stageY] : [centre.pressX, centre.pressY];
    const deltas = { deltaX: centre.stageX - fromX, deltaY: centre.stageY - fromY };
    const gesture = { ...centre, ...deltas, actor: this.actor as Actor, points, event };
    this.$latest = gesture;
    this.$moved &&= !!latest;
    if (!latest) this.onPress(gesture);
    return !this.$begun && !!this.$latest && this.recognizes(gesture);
  }

  /** @internal */
  $begin(): void {
    const gesture = this.$latest;
    if (!gesture || this.$begun) return;
    this.$begun = true;
    if (!this.$deliver('gesture-begin', gesture)) this.cancel();
    if (this.$begun) win(gesture.actor.$world, this as GestureAction);
    if (this.$begun) this.onBegin(gesture);
  }

  /** @internal */
  $progress(): void {
    const gesture = this.$latest;
    if (!gesture || !this.$begun || !this.$moved) return;
    this.$moved = false;
    if (!this.$deliver('gesture-progress', gesture)) this.cancel();
    if (this.$begun) this.onProgress(gesture);
  }

  /** @internal */
  $release(pointerId: number): void {
    this.$touches.delete(pointerId);
    this.$finish(true);
  }

  private $join(actor: Actor, event: ActorPointerEvent): void {
    const { stageX, stageY, pointerId, button } = event;
    if (button || this.$touches.size >= this.points || !this.$available()) return;
    const point = { stageX, stageY, pressX: stageX, pressY: stageY, velocityX: 0, velocityY: 0 };
    this.$touches.set(pointerId, { point, samples: [] });
    actor.$world.resource(contest).add(this as GestureAction);
    actor.$world.resource(pointers).useTouch(this.$uses());
  }

  private $finish(released: boolean): void {
    const { $latest: gesture, $begun: begun } = this;
    this.$latest = null;
    this.$begun = this.$moved = false;
    if (!this.$touches.size) this.actor?.$world.resource(contest).delete(this as GestureAction);
    if (!gesture) return;
    if (begun && released) this.onEnd(gesture);
    else this.onCancel(gesture);
    if (begun) this.$deliver(released ? 'gesture-end' : 'gesture-cancel', gesture);
  }
}
