import { boxAround } from '../../../base/box.ts';
import type { Actor } from '../../core/handles.ts';
import { isActor } from '../../core/tree.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { integerType, numberType, rectOf, rectType, type ValueType } from '../../values/value-type.ts';
import type { Observable } from '../animation/index.ts';

/** The farthest that an option reaches, in pixels or degrees. */
export const FAR = 1e6;

/** A number's initial value, its least and its greatest, and whether it is whole. */
type NumberOption = readonly [initial: number, min: number, max: number, whole?: true];

/** Declares numbers. */
export function numberOptions(options: Record<string, NumberOption>): PropertyDeclarations<Observable> {
  return Object.fromEntries(
    Object.entries(options).map(([name, [initial, min, max, whole]]) => [
      name,
      { type: (whole ? integerType : numberType)({ min, max }), initial },
    ]),
  );
}

/** Where a surface comes from or goes to: a rectangle in its actor's parent, or wherever another actor is seen. */
export type Place = Rect | readonly [x: number, y: number, width: number, height: number] | Actor | null;

type StoredPlace = readonly number[] | Actor | null;

/** The type of a {@link Place}. */
export const placeType: ValueType<StoredPlace> = {
  name: 'rect',
  expects: 'a rectangle with no negative size, an actor, or null',
  parse(value) {
    if (value === null || isActor(value)) return value;
    const rect = rectType.parse(value);
    return rect && rect[2] >= 0 && rect[3] >= 0 ? rect : undefined;
  },
  format: (value) => (Array.isArray(value) ? rectOf(value) : value),
};

/** A stored place as x, y, width and height in an actor's parent; null if it is unset, destroyed or not in view. */
export function resolvePlace(place: StoredPlace, actor: Actor): readonly number[] | null {
  if (!isActor(place)) return place;
  const { parent } = actor;
  if (place.destroyed || !parent) return null;
  const corners = place.stageVertices().map(({ x, y }) => (Math.hypot(x, y) < FAR ? parent.stageToLocal(x, y) : null));
  if (!corners.every((corner) => corner !== null)) return null;
  const [left, top, right, bottom] = boxAround(corners);
  return [left, top, right - left, bottom - top];
}
