import { defineProperties } from '../../objects/property.ts';
import { enumType, numberType } from '../../values/value-type.ts';
import { dominantAxis, type Gesture, type GestureAxis } from './gesture.ts';
import { GestureAction, type GestureActionProps, type GestureActionSignals } from './gesture-action.ts';

/** A swipe's options. */
export interface SwipeActionProps extends GestureActionProps {
  /**
   * The axes along which a stroke counts.
   * @default 'both'
   */
  axis: GestureAxis;
  /**
   * How many pixels the stroke must cover.
   * @default 24
   */
  distance: number;
}

/** A swipe's signals. */
export interface SwipeActionSignals extends GestureActionSignals {
  /** The pointer was released far enough away, and was not on its way back. */
  swipe: Gesture & { direction: 'left' | 'right' | 'up' | 'down' };
}

/** A finger may slip back as it lifts. Up to this speed, in pixels a millisecond, that does not undo the swipe. */
const MAX_BACKWARD_SPEED = 0.05;

export interface SwipeAction extends SwipeActionProps {}

/**
 * Recognises a stroke in one of four directions.
 * @example
 * card.addAction(new SwipeAction({ axis: 'x' })).on('swipe', ({ direction }) => console.log(direction));
 */
export class SwipeAction extends GestureAction<SwipeActionSignals> {
  /** @internal */
  static override $className = 'SwipeAction';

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
    const axis = dominantAxis(gesture);
    const { stageX, stageY, pressX, pressY, velocityX, velocityY } = gesture;
    const [travel, velocity] = axis === 'x' ? [stageX - pressX, velocityX] : [stageY - pressY, velocityY];
    const isAllowedAxis = this.axis === 'both' || this.axis === axis;
    if (!isAllowedAxis || Math.abs(travel) < this.distance || Math.sign(travel) * velocity < -MAX_BACKWARD_SPEED)
      return;
    const [backward, forward] = axis === 'x' ? (['left', 'right'] as const) : (['up', 'down'] as const);
    this.emit('swipe', { ...gesture, direction: travel < 0 ? backward : forward });
  }
}
