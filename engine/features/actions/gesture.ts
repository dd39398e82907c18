import type { Actor } from '../../core/handles.ts';
import { eachAssignment } from '../../objects/property-object.ts';
import type { Point } from '../../values/geometry/index.ts';
import { assignNow } from '../animation/index.ts';
import type { ActorPointerEvent } from '../events/index.ts';

/** One pointer of a gesture, or the centre of all of them, in stage coordinates. */
export interface GesturePoint {
  /** The pixels from the stage's left edge. */
  stageX: number;
  /** The pixels from the stage's top edge. */
  stageY: number;
  /** Its `stageX` when the gesture's last pointer came down. */
  pressX: number;
  /** Its `stageY` at that moment. */
  pressY: number;
  /** Its speed to the right in pixels a millisecond, averaged over the last 100 ms. */
  velocityX: number;
  /** Its speed downward, like `velocityX`. */
  velocityY: number;
}

/** A gesture at one moment. Its own point is the centre of its pointers. */
export interface Gesture extends GesturePoint {
  /** The actor that the action is on. */
  actor: Actor;
  /** Its pointers, in the order in which they came down. */
  points: readonly GesturePoint[];
  /**
   * How far the centre has moved to the right since the last `gesture-progress` or, before the first, since the press.
   */
  deltaX: number;
  /** How far it has moved down, like `deltaX`. */
  deltaY: number;
  /** The latest event of any of its pointers. */
  event: ActorPointerEvent;
}

/** The axes that a gesture moves along. */
export type GestureAxis = 'both' | 'x' | 'y';

/** How far a point has moved from its press along `'x'` or `'y'`. For any other axis, it is the larger of the two. */
export function distanceFromPress(point: GesturePoint, axis = 'both'): number {
  const alongX = axis === 'y' ? 0 : Math.abs(point.stageX - point.pressX);
  const alongY = axis === 'x' ? 0 : Math.abs(point.stageY - point.pressY);
  return Math.max(alongX, alongY);
}

/** The axis along which a point has moved further from its press. */
export const dominantAxis = (point: GesturePoint): 'x' | 'y' =>
  distanceFromPress(point, 'x') > distanceFromPress(point, 'y') ? 'x' : 'y';

/** Converts a point of the stage to the coordinates that an actor's `x` and `y` are in. Null if its parent is edge-on. */
export function stageToParent({ parent }: Actor, stageX: number, stageY: number): Point | null {
  const point = parent?.stageToLocal(stageX, stageY) ?? null;
  const matrix = parent?.childTransform;
  if (!point || !matrix) return point;
  // The parent's `childTransform` lies between the two, so its 2D part is undone.
  const [a, b, c, d] = [matrix[0], matrix[1], matrix[4], matrix[5]];
  const [x, y] = [point.x - matrix[12], point.y - matrix[13]];
  const determinant = a * d - b * c;
  return determinant ? { x: (x * d - y * c) / determinant, y: (y * a - x * b) / determinant } : null;
}

/** Sets properties at once, whatever the actor's `transition` is, since what a finger holds must not lag behind it. */
export function setImmediately(actor: Actor, props: object): void {
  eachAssignment(actor.$parseAll(props), (property, value) => {
    // A listener for an earlier property may have destroyed the actor.
    if (!actor.destroyed) assignNow(actor, property, value);
  });
}
