import { boxAround } from '../../../base/box.ts';
import { MAX_SURFACE_COORDINATE } from '../../../components/mesh.ts';
import type { Actor } from '../../core/handles.ts';
import { isActor } from '../../core/tree.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { Rect } from '../../values/geometry/index.ts';
import { integerType, numberType, rectOf, rectType, type ValueType } from '../../values/value-type.ts';
import type { Observable } from '../animation/index.ts';

/** A number property's initial value and range, and whether it takes only whole numbers. */
type NumberProperty = readonly [initial: number, min: number, max: number, whole?: true];

/** Declares number properties by name. */
export function numberProperties(options: Record<string, NumberProperty>): PropertyDeclarations<Observable> {
  return Object.fromEntries(
    Object.entries(options).map(([name, [initial, min, max, whole]]) => [
      name,
      { type: (whole ? integerType : numberType)({ min, max }), initial },
    ]),
  );
}

/** Where a surface comes from or goes to: a rectangle in the coordinates of its actor's parent, or another actor. */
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

/**
 * Converts a stored place to x, y, width and height in the coordinates of an actor's parent. Returns null if the place
 * is unset, or is an actor that is destroyed or cannot be projected.
 */
export function resolvePlace(place: StoredPlace, actor: Actor): readonly number[] | null {
  if (!isActor(place)) return place;
  const { parent } = actor;
  if (place.destroyed || !parent) return null;
  const corners = place
    .stageVertices()
    .map(({ x, y }) => (Math.hypot(x, y) < MAX_SURFACE_COORDINATE ? parent.stageToLocal(x, y) : null));
  if (!corners.every((corner) => corner !== null)) return null;
  const [left, top, right, bottom] = boxAround(corners);
  return [left, top, right - left, bottom - top];
}
