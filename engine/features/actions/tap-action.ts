import { distanceFromPress, type Gesture } from './gesture.ts';
import { GestureAction, type GestureActionSignals } from './gesture-action.ts';

/** A tap's signals. */
export interface TapActionSignals extends GestureActionSignals {
  /** The pointers were pressed and released in place. `event.clickCount` is 2 for a double tap. */
  tap: Gesture;
}

/**
 * Recognises a press and a release between which no pointer moves further than `threshold`.
 * @example
 * photo.addAction(new TapAction()).on('tap', ({ event }) => console.log(event.clickCount));
 */
export class TapAction extends GestureAction<TapActionSignals> {
  /** @internal */
  static override $className = 'TapAction';

  /** @internal A tap claims no movement, so the page can scroll from its actor. */
  override $touchClaims(): number {
    return 0;
  }

  protected override recognizes({ points, event }: Gesture): boolean {
    if (points.every((point) => distanceFromPress(point) <= this.threshold)) return event.type === 'pointerup';
    this.cancel();
    return false;
  }

  protected override onEnd(gesture: Gesture): void {
    this.emit('tap', gesture);
  }
}
