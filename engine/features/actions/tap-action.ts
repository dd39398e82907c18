import { type Gesture, travelOf } from './gesture.ts';
import { GestureAction, type GestureActionSignals } from './gesture-action.ts';

/** A tap's signals. */
export interface TapActionSignals extends GestureActionSignals {
  /** Its pointers were pressed and released in place. `event.clickCount` tells a double tap. */
  tap: Gesture;
}

/** A press and a release, between which no pointer moves further than `threshold`. */
export class TapAction extends GestureAction<TapActionSignals> {
  /** @internal */
  override $uses(): number {
    return 0;
  }

  protected override recognizes({ points, event }: Gesture): boolean {
    if (points.every((point) => travelOf(point) <= this.threshold)) return event.type === 'pointerup';
    this.cancel();
    return false;
  }

  protected override onEnd(gesture: Gesture): void {
    this.emit('tap', gesture);
  }
}
