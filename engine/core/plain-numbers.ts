// Most calls of `set()` and `animate()` give nothing but numbers for columns of floats. Those are checked without garbage.
import type { Property } from '../objects/property.ts';
import { isRecord } from '../values/options.ts';
import type { Actor } from './handles.ts';

/**
 * The properties and the values that `gatherNumbers` has checked last. A loop mostly passes the same names again, so the
 * properties are kept for the next call, together with the table of the class that they are from.
 */
export const gathered = {
  properties: [] as Property[],
  values: new Float64Array(32),
  table: undefined as Actor['$properties'],
  /** Changes with each call. */
  version: 0,
};

/** Checks some values for an actor, and puts them in `gathered`. Returns how many they are, or 0 unless all are such numbers. */
export function gatherNumbers(actor: Actor, props: unknown): number {
  if (!isRecord(props)) return 0;
  const { properties, values } = gathered;
  if (gathered.table !== actor.$properties) {
    gathered.table = actor.$properties;
    properties.length = 0;
  }
  const version = (gathered.version + 1) & 0xffff;
  gathered.version = version;
  let count = 0;
  for (const name in props) {
    const value = props[name];
    // A getter among the values may itself have called `set()`.
    if (typeof value !== 'number' || version !== gathered.version || count === values.length) return 0;
    if (count === properties.length || properties[count].name !== name) properties[count] = actor.$property(name);
    const { min, max } = properties[count];
    if (!(value >= min && value <= max)) return 0;
    values[count++] = value;
  }
  return count;
}
