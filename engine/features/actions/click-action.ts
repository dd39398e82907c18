import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import { timeType } from '../../values/value-type.ts';
import type { ActorEvent } from '../events/index.ts';
import { everyFrame, type Gesture, travelOf } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A click's options. Its `threshold` is how far the pointer may stray during a long press. */
export interface ClickActionProps extends GestureActionProps {
  /** The milliseconds of a long press; 500 by default. */
  longPressDuration: number;
}

/** A click's signals. */
export interface ClickActionSignals extends GestureActionSignals {
  /** Its actor was pressed and released, or activated by a key or by assistive technology. */
  clicked: { actor: Actor; event: ActorEvent };
  /** A press has begun that may become long. Return false if it may not. */
  'long-press-query': Gesture;
  /** The press has lasted. No click follows. */
  'long-press': Gesture;
  /** The press has ended or strayed before it was long. */
  'long-press-cancel': Gesture;
  /** `pressed` has changed. */
  'pressed-changed': boolean;
}

export interface ClickAction extends ClickActionProps {}

/** Makes an actor a button: a press and a release on it, a long press, or an activation. */
export class ClickAction extends GestureAction<ClickActionSignals> {
  static {
    defineProperties<ClickAction>(ClickAction, { longPressDuration: { type: timeType, initial: 500 } });
  }

  private $down = false;
  private $long = false;
  private $stopTimer: (() => void) | undefined;

  constructor(props?: Partial<ClickActionProps>) {
    super(props);
  }

  /** Whether its actor is held with the pointer over it, so that a release would click. */
  get pressed(): boolean {
    return this.$down;
  }

  /** @internal */
  override $uses(): number {
    return 0;
  }

  /** @internal */
  override $subscribe(actor: Actor): (() => void)[] {
    const activate = (event: ActorEvent) => this.$available() && this.emit('clicked', { actor, event });
    return [...super.$subscribe(actor), actor.on('activate', activate)];
  }

  protected override onPress(gesture: Gesture): void {
    this.$long = false;
    const wanted = this.$hasListener('long-press') || this.$hasListener('long-press-query');
    if (!wanted || !this.$deliver('long-press-query', gesture) || !this.gesture) return;
    let left = this.longPressDuration;
    this.$stopTimer = everyFrame(gesture.actor.$world, (elapsed) => {
      left -= elapsed;
      if (left > 0) return;
      this.$endTimer();
      this.$long = true;
      this.$begin();
    });
  }

  protected override recognizes(gesture: Gesture): boolean {
    const { actor, event } = gesture;
    if (travelOf(gesture) > this.threshold) this.$endTimer(gesture);
    if (!this.gesture) return false;
    // A move's target is not picked when nobody listens, nor under a grab.
    const inside = actor.contains(actor.stage.actorAt(event.stageX, event.stageY));
    this.$press(inside);
    return inside && event.type === 'pointerup';
  }

  protected override onBegin(gesture: Gesture): void {
    if (this.$long) this.emit('long-press', gesture);
  }

  protected override onEnd(gesture: Gesture): void {
    this.onCancel(gesture);
    if (!this.$long && !gesture.actor.destroyed) this.emit('clicked', { actor: gesture.actor, event: gesture.event });
  }

  protected override onCancel(gesture: Gesture): void {
    this.$endTimer(gesture);
    this.$press(false);
  }

  private $press(down: boolean): void {
    if (down === this.$down) return;
    this.$down = down;
    this.emit('pressed-changed', down);
  }

  private $endTimer(cancelled?: Gesture): void {
    if (!this.$stopTimer) return;
    this.$stopTimer();
    this.$stopTimer = undefined;
    if (cancelled) this.emit('long-press-cancel', cancelled);
  }
}
