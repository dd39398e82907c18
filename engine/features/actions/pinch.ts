import type { Actor } from '../../core/handles.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Point } from '../../values/geometry/index.ts';
import { booleanType, integerType } from '../../values/value-type.ts';
import { type Gesture, setImmediately, stageToParent } from './gesture.ts';
import { GestureAction, type GestureActionSignals } from './gesture-action.ts';

/** The base of zooming and rotating, which take two pointers and keep one point of the actor between them. */
export class PinchAction<Signals extends GestureActionSignals = GestureActionSignals> extends GestureAction<Signals> {
  static {
    defineProperties<PinchAction>(PinchAction, {
      points: { type: integerType({ min: 2, max: 2 }), initial: 2 },
      cooperative: { type: booleanType, initial: true },
    });
  }

  /** @internal The point of the actor that was between the pointers at the press. */
  $anchor: Point | null = null;

  protected override onPress({ actor, stageX, stageY }: Gesture): void {
    this.$anchor = actor.stageToLocal(stageX, stageY);
  }
}

/** The vector from a gesture's first pointer to its second, now (`'stage'`) or at the press. */
export function spanOf({ points: [a, b] }: Gesture, when: 'stage' | 'press'): [number, number] {
  return [b[`${when}X`] - a[`${when}X`], b[`${when}Y`] - a[`${when}Y`]];
}

/** Translates an actor so that `anchor`, a point in its own coordinates, is seen at a point of the stage. */
export function keepAnchorAt(actor: Actor, anchor: Point | null, stageX: number, stageY: number): void {
  if (!anchor || actor.destroyed) return;
  const seen = actor.localToStage(anchor.x, anchor.y);
  const [from, to] = [stageToParent(actor, seen.x, seen.y), stageToParent(actor, stageX, stageY)];
  if (!from || !to) return;
  setImmediately(actor, {
    translationX: actor.translationX + to.x - from.x,
    translationY: actor.translationY + to.y - from.y,
  });
}
