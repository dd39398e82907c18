import { readPercentage, writePercentage } from '../../systems/layout/percentages.ts';
import type { PropertyDeclaration } from '../objects/property.ts';
import { isPercentage, lengthOrPercentageType } from '../values/percentage.ts';
import { or } from '../values/value-type.ts';
import { fromFloat32 } from './direct-writes.ts';
import type { Actor } from './handles.ts';

/**
 * Lets a length that is unset by `'auto'` take a percentage too, which is kept in a `PercentLane`. The pixels are unset
 * meanwhile, and any that are written later take over, by whatever way they come.
 */
export function withPercentage(inPixels: PropertyDeclaration<Actor>, lane: number): PropertyDeclaration<Actor> {
  return {
    ...inPixels,
    type: or(lengthOrPercentageType(inPixels.type.range), 'auto'),
    set(actor, value) {
      const percentage = isPercentage(value) ? value : undefined;
      inPixels.set?.(actor, percentage ? 'auto' : value);
      writePercentage(actor.$world, actor.entity, lane, percentage);
    },
    percentage(actor) {
      const stored = readPercentage(actor.$world, actor.$liveEntity(), lane);
      return stored && inPixels.get?.(actor) === 'auto'
        ? { ...stored, percent: fromFloat32(stored.percent) }
        : undefined;
    },
  };
}
