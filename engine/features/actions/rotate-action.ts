import { type Gesture, setImmediately } from './gesture.ts';
import type { GestureActionSignals } from './gesture-action.ts';
import { keepAnchorAt, PinchAction, spanOf } from './pinch.ts';

/** A rotation's signals. */
export interface RotateActionSignals extends GestureActionSignals {
  /** The actor is about to be turned to `angle` degrees clockwise from its angle at the press. Return false to refuse. */
  rotate: Gesture & { angle: number };
}

/**
 * The degrees by which the line between a gesture's pointers has turned since the press. Whole turns are added to bring
 * the result close to `previous`, so that it counts on past half a turn.
 */
function angleTurned(gesture: Gesture, previous: number): number {
  const [[x, y], [pressX, pressY]] = [spanOf(gesture, 'stage'), spanOf(gesture, 'press')];
  const angle = ((Math.atan2(y, x) - Math.atan2(pressY, pressX)) * 180) / Math.PI;
  return angle + 360 * Math.round((previous - angle) / 360);
}

/**
 * Turns its actor with two fingers, about the point between them.
 * @example
 * photo.actions = [new RotateAction(), new ZoomAction()];
 */
export class RotateAction extends PinchAction<RotateActionSignals> {
  /** @internal */
  static override $className = 'RotateAction';

  private $startRotation = 0;
  private $angle = 0;

  protected override recognizes(gesture: Gesture): boolean {
    // The threshold is in pixels, so it is compared with the length of the arc.
    const arc = ((angleTurned(gesture, 0) * Math.PI) / 180) * Math.hypot(...spanOf(gesture, 'stage'));
    return Math.abs(arc) >= this.threshold;
  }

  protected override onBegin({ actor }: Gesture): void {
    this.$startRotation = actor.rotation;
    this.$angle = 0;
  }

  protected override onProgress(gesture: Gesture): void {
    const { actor, stageX, stageY } = gesture;
    this.$angle = angleTurned(gesture, this.$angle);
    if (!this.$deliver('rotate', { ...gesture, angle: this.$angle }) || actor.destroyed) return;
    setImmediately(actor, { rotation: this.$startRotation + this.$angle });
    keepAnchorAt(actor, this.$anchor, stageX, stageY);
  }
}
