import { type Gesture, setNow } from './gesture.ts';
import type { GestureActionSignals } from './gesture-action.ts';
import { PinchAction, pin, spanOf } from './pinch.ts';

/** A rotation's signals. */
export interface RotateActionSignals extends GestureActionSignals {
  /** The actor is about to be turned to `angle` degrees clockwise from where it was at the press. Return false to leave it. */
  rotate: Gesture & { angle: number };
}

/** The degrees that the line between a gesture's pointers has turned, as near to `near` as whole turns allow. */
function turnOf(gesture: Gesture, near: number): number {
  const [[x, y], [pressX, pressY]] = [spanOf(gesture, 'stage'), spanOf(gesture, 'press')];
  const angle = ((Math.atan2(y, x) - Math.atan2(pressY, pressX)) * 180) / Math.PI;
  return angle + 360 * Math.round((near - angle) / 360);
}

/** Turns its actor with two fingers, about the point between them. */
export class RotateAction extends PinchAction<RotateActionSignals> {
  private $start = 0;
  private $angle = 0;

  protected override recognizes(gesture: Gesture): boolean {
    const arc = ((turnOf(gesture, 0) * Math.PI) / 180) * Math.hypot(...spanOf(gesture, 'stage'));
    return Math.abs(arc) >= this.threshold;
  }

  protected override onBegin({ actor }: Gesture): void {
    this.$start = actor.rotation;
    this.$angle = 0;
  }

  protected override onProgress(gesture: Gesture): void {
    const { actor, stageX, stageY } = gesture;
    this.$angle = turnOf(gesture, this.$angle);
    if (!this.$deliver('rotate', { ...gesture, angle: this.$angle }) || actor.destroyed) return;
    setNow(actor, { rotation: this.$start + this.$angle });
    pin(actor, this.$anchor, stageX, stageY);
  }
}
