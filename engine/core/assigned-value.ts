import { wrongValue } from '../../base/error.ts';
import { PropertyObject } from '../objects/property-object.ts';
import { givenLength } from './column-properties.ts';
import type { Actor } from './handles.ts';

/**
 * A property's value in the form that restores it when it is assigned. That is what it reads as, except for an actor's
 * lengths: one that is unset gives `'auto'`, and one in a unit or a percentage keeps that.
 *
 * @example
 * const before = assignedValue(panel, 'width');
 * panel.width = 300;
 * panel.set({ width: before });
 */
export function assignedValue<Owner extends object, Name extends string>(
  owner: Owner,
  name: Name,
): Name extends keyof Owner ? Owner[Name] : unknown {
  if (!(owner instanceof PropertyObject)) {
    throw wrongValue('assignedValue', 'the owner', 'an object with declared properties', owner);
  }
  const property = owner.$property(name);
  const { column, parts, type } = property;
  const format = (stored: unknown) => (type.format ? type.format(stored) : stored) as never;
  const given = property.percentage?.(owner) ?? property.withUnit?.(owner);
  if (given) return format(given);
  if (column) {
    const actor = owner as unknown as Actor;
    if (Number.isNaN(actor.$world.memory.byId[column.id][actor.$liveEntity()])) return 'auto' as never;
    const length = givenLength(actor, column);
    if (length) return format(length);
  }
  const value = owner.$readValue(property);
  return (parts && Array.isArray(value) ? parts.map((part) => assignedValue(owner, part)) : value) as never;
}
