import { defineProperties } from '../../objects/property.ts';
import { enumType, numberType } from '../../values/value-type.ts';
import { type Gesture, type GestureAxis, travelOf } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A swipe's options. */
export interface SwipeActionProps extends GestureActionProps {
  /** The axes that it goes along. */
  axis: GestureAxis;
  /** The pixels that it must cover; 24 by default. */
  distance: number;
}

/** A swipe's signals. */
export interface SwipeActionSignals extends GestureActionSignals {
  /** The pointer was released far enough away, and was not on its way back. */
  swipe: Gesture & { direction: 'left' | 'right' | 'up' | 'down' };
}

/** Pixels a millisecond backwards that are only the tremor of a lifting finger. */
const TREMOR = 0.05;

export interface SwipeAction extends SwipeActionProps {}

/** A stroke in one of four directions. */
export class SwipeAction extends GestureAction<SwipeActionSignals> {
  static {
    defineProperties<SwipeAction>(SwipeAction, {
      axis: { type: enumType(['both', 'x', 'y']), initial: 'both' },
      distance: { type: numberType({ min: 0 }), initial: 24 },
    });
  }

  constructor(props?: Partial<SwipeActionProps>) {
    super(props);
  }

  protected override onEnd(gesture: Gesture): void {
    const axis = travelOf(gesture, 'x') > travelOf(gesture, 'y') ? 'x' : 'y';
    const { stageX, stageY, pressX, pressY, velocityX, velocityY } = gesture;
    const [way, velocity] = axis === 'x' ? [stageX - pressX, velocityX] : [stageY - pressY, velocityY];
    const along = this.axis === 'both' || this.axis === axis;
    if (!along || Math.abs(way) < this.distance || Math.sign(way) * velocity < -TREMOR) return;
    const direction = axis === 'x' ? (way < 0 ? 'left' : 'right') : way < 0 ? 'up' : 'down';
    this.emit('swipe', { ...gesture, direction });
  }
}
