import { wrongValue } from '../../base/error.ts';
import { PropertyObject } from '../objects/property-object.ts';
import { unitLengths } from './column-properties.ts';
import type { Actor } from './handles.ts';

/**
 * A property's value in the form that restores it when it is assigned. That is what it reads as, except for a position
 * or a size: one that is unset gives `'auto'`, and one in a unit or a percentage keeps that.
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
  const { column, type } = property;
  const format = (stored: unknown) => (type.format ? type.format(stored) : stored) as never;
  const percentage = property.percentage?.(owner);
  if (percentage) return format(percentage);
  if (column) {
    const actor = owner as unknown as Actor;
    const { $world: world } = actor;
    if (Number.isNaN(world.memory.byId[column.id][actor.$liveEntity()])) {
      // NaN also stands for corners that differ, which take a list of their radii.
      return (type.parse('auto') === undefined ? property.start?.(actor) : 'auto') as never;
    }
    const withUnit = world.existing(unitLengths)?.get(actor.entity)?.get(column);
    if (withUnit) return format(withUnit);
  }
  return owner.$readValue(property) as never;
}
