// Some values, such as `'auto'`, cannot be mixed as they are. A track keeps each with the number that it amounts to, mixes
// that number on the way, and writes the value itself at the end. So a property that should be unset ends up unset.
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import { isPercentage } from '../../values/percentage.ts';
import { isKeyword } from './mix.ts';
import type { Observable } from './observable.ts';
import { lengthWithUnit } from './units.ts';

/** The sides of a box, in the order in which the kernels keep them. */
export const sides = ['x', 'y', 'width', 'height'] as const;

/** One of {@link sides}. */
export type Side = (typeof sides)[number];

/** A start or end value whose amount depends on the scene, as `'auto'` depends on layout. */
export class LayoutValue {
  constructor(
    /** The stored value that the property has at this end. */
    readonly given: unknown,
    /** Whether `resolved` is worked out again in every frame; see resolve-layout.ts. */
    public follows: boolean,
    /** The stored value that it amounts to. It is undefined while that is unknown, and for a value such as no `clip`. */
    public resolved?: unknown,
  ) {}
}

/** Wraps a stored value that a user has given, if it cannot be mixed as it is. */
export const asSegmentValue = ({ type }: Property, value: unknown): unknown =>
  value !== undefined && isKeyword(type, value) ? new LayoutValue(value, true) : value;

/** The stored value to write when a track is exactly on one of its values. */
export const givenValue = (value: unknown): unknown => (value instanceof LayoutValue ? value.given : value);

const resolvedValue = (value: unknown): unknown => (value instanceof LayoutValue ? value.resolved : value);

/** What to mix in place of one end of a segment. An end that amounts to nothing takes the value of the `other` end. */
export const mixableValue = (value: unknown, other: unknown): unknown =>
  value instanceof LayoutValue ? (value.resolved ?? resolvedValue(other)) : value;

/** The stored value that a property has now, which is a keyword if it is unset. This never runs a layout. */
export function storedValue(target: Observable, property: Property): unknown {
  const { column } = property;
  const percentage = property.percentage?.(target);
  if (percentage) return percentage;
  if (column) {
    const actor = target as Actor;
    if (column.auto && Number.isNaN(actor.$world.memory.byId[column.id][actor.entity])) return 'auto';
    // Four different radii are more than their column holds.
    const length = (property.sharesWith && property.start?.(actor)) ?? lengthWithUnit(actor, property);
    if (length !== undefined) return length;
  }
  return property.type.parse(target.$readValue(property));
}

/** What a property amounts to now, in its stored form. For an unset size, that is the laid-out size. */
export const presentAmount = (target: Observable, property: Property): unknown =>
  property.start?.(target) ?? property.type.parse(target.$readValue(property));

/** A property's present value, as a start value. If the property is unset, a track that returns there unsets it again. */
export function captureValue(target: Observable, property: Property): unknown {
  const value = storedValue(target, property);
  if (value === undefined) return property.start?.(target);
  if (isKeyword(property.type, value)) return new LayoutValue(value, false, property.start?.(target));
  return isPercentage(value) || (typeof value === 'object' && property.column)
    ? value
    : (property.start?.(target) ?? value);
}
