// A lane holds pixels, so a column that it drives must stop following the unit that its last value was given in.
import { Flag } from '../../../components/dirty.ts';
import { columns } from '../../../components/world/memory.ts';
import type { World } from '../../../components/world/world.ts';
import { givenLength, rememberUnit, unitLengths } from '../../core/column-properties.ts';
import type { Actor } from '../../core/handles.ts';
import type { Property } from '../../objects/property.ts';
import type { StoredLength } from '../../values/length.ts';

/** Whether some length of an actor was given in a unit other than pixels. */
export const hasUnits = ({ $world: world, entity }: Actor): boolean =>
  (world.Status.flags[entity] & Flag.hasUnits) !== 0;

/** The value of a column with its unit, or undefined if it was not given in a unit. */
export const lengthWithUnit = (actor: Actor, { column }: Property): StoredLength | undefined =>
  column && hasUnits(actor) ? givenLength(actor, column) : undefined;

/** Forgets the units of the columns that a clock's lanes drive. */
export function forgetUnits(world: World, clock: number): void {
  const { Tween } = world;
  if (!world.existing(unitLengths)) return;
  for (let tween = clock; tween; tween = Tween.nextOfClock[tween]) {
    for (let lane = 4 * tween; lane < 4 * tween + 4; lane++) {
      // Column ids start at 1.
      if (Tween.columns[lane]) rememberUnit(world, Tween.target[tween], columns[Tween.columns[lane] - 1], 0);
    }
  }
}
