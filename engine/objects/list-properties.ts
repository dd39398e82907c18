import { wrongValue } from '../../base/error.ts';
import type { ValueType } from '../values/value-type.ts';
import { PropertyObject } from './property-object.ts';

/** Describes one declared property. */
export interface PropertyInfo {
  /** Its name, as `set` takes it. */
  readonly name: string;
  /** The values that the property accepts. An enumeration has `choices`, and a number has a `range`. */
  readonly type: ValueType;
  /** For a shorthand such as `margin`, the properties that it sets. */
  readonly parts?: readonly string[];
}

/**
 * Lists the declared properties of a class or an object, with the inherited ones first. It serves editors and
 * serializers. To list what a manager or a container keeps for a child, pass the child's `placement` or `childProperties`.
 *
 * @example
 * for (const { name, type } of listProperties(BoxLayout)) console.log(name, type.expects);
 */
export function listProperties(owner: object): PropertyInfo[] {
  const object = typeof owner === 'function' ? owner.prototype : owner;
  if (!(object instanceof PropertyObject)) {
    throw wrongValue('listProperties', 'the owner', 'a class with declared properties, or an object of one', owner);
  }
  return Array.from(object.$properties?.values() ?? [], ({ name, type, parts }) => ({
    name,
    type,
    ...(parts && { parts }),
  }));
}
