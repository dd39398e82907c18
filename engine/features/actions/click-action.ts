import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { SignalNames } from '../../objects/signal-names.ts';
import { timeType } from '../../values/value-type.ts';
import type { ActorEvent } from '../events/index.ts';
import { everyFrame } from './frame-steps.ts';
import { distanceFromPress, type Gesture } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A click's options. Its `threshold` is how many pixels the pointer may move during a long press. */
export interface ClickActionProps extends GestureActionProps {
  /**
   * How many milliseconds a press must last to be a long press.
   * @default 500
   */
  longPressDuration: number;
}

/** A click's signals. */
export interface ClickActionSignals extends GestureActionSignals {
  /** The actor was pressed and released, or activated by a key or by assistive technology. */
  clicked: { actor: Actor; event: ActorEvent };
  /** A press has begun. Return false to keep it from becoming a long press. */
  'long-press-query': Gesture;
  /** The press has lasted for `longPressDuration`. No click follows it. */
  'long-press': Gesture;
  /** The press has ended or moved away before it became a long press. */
  'long-press-cancel': Gesture;
  /** `pressed` has changed. */
  'pressed-changed': boolean;
}

export interface ClickAction extends ClickActionProps {}

/**
 * Makes an actor a button. It clicks at a press and a release on the actor, and when the actor is activated.
 * @example
 * button.addAction(new ClickAction()).on('clicked', () => console.log('Play'));
 */
export class ClickAction extends GestureAction<ClickActionSignals> {
  /** @internal */
  static override $className = 'ClickAction';
  /** @internal */
  static override $signalNames: SignalNames = { clicked: 'click tap', 'long-press': '' };

  static {
    defineProperties<ClickAction>(ClickAction, { longPressDuration: { type: timeType, initial: 500 } });
  }

  private $isPressed = false;
  private $isLongPress = false;
  private $stopTimer: (() => void) | undefined;

  constructor(props?: Partial<ClickActionProps>) {
    super(props);
  }

  /** Whether the actor is held with the pointer over it, so that a release would click. */
  get pressed(): boolean {
    return this.$isPressed;
  }

  /** @internal A click claims no movement, so the page can scroll from a button. */
  override $touchClaims(): number {
    return 0;
  }

  /** @internal */
  override $subscribe(actor: Actor): (() => void)[] {
    const activate = (event: ActorEvent) => this.$acceptsInput() && this.emit('clicked', { actor, event });
    return [...super.$subscribe(actor), actor.on('activate', activate)];
  }

  protected override onPress(gesture: Gesture): void {
    this.$isLongPress = false;
    const hasListener = this.$hasListener('long-press') || this.$hasListener('long-press-query');
    if (!hasListener || !this.$deliver('long-press-query', gesture) || !this.gesture) return;
    let remaining = this.longPressDuration;
    this.$stopTimer = everyFrame(gesture.actor.$world, (elapsed) => {
      remaining -= elapsed;
      if (remaining > 0) return;
      this.$clearTimer();
      this.$isLongPress = true;
      if (this.$canContinue()) this.$begin();
      else this.cancel();
    });
  }

  protected override recognizes(gesture: Gesture): boolean {
    const { actor, event } = gesture;
    if (distanceFromPress(gesture) > this.threshold) this.$cancelLongPress(gesture);
    // A listener for `long-press-cancel` may have cancelled the gesture.
    if (!this.gesture) return false;
    // The event's target will not do: under a grab, or if nothing listens for moves, it is not what lies at the point.
    const inside = actor.contains(actor.stage.actorAt(event.stageX, event.stageY));
    this.$setPressed(inside);
    return inside && event.type === 'pointerup';
  }

  protected override onBegin(gesture: Gesture): void {
    if (this.$isLongPress) this.emit('long-press', gesture);
  }

  protected override onEnd(gesture: Gesture): void {
    this.onCancel(gesture);
    if (!this.$isLongPress && !gesture.actor.destroyed)
      this.emit('clicked', { actor: gesture.actor, event: gesture.event });
  }

  protected override onCancel(gesture: Gesture): void {
    this.$cancelLongPress(gesture);
    this.$setPressed(false);
  }

  private $setPressed(pressed: boolean): void {
    if (pressed === this.$isPressed) return;
    this.$isPressed = pressed;
    this.emit('pressed-changed', pressed);
  }

  private $clearTimer(): void {
    this.$stopTimer?.();
    this.$stopTimer = undefined;
  }

  private $cancelLongPress(gesture: Gesture): void {
    if (!this.$stopTimer) return;
    this.$clearTimer();
    this.emit('long-press-cancel', gesture);
  }
}
