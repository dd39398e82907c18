import type { Actor } from '../actors/actor.ts';
import type { PropertyDeclaration } from '../objects/property.ts';
import { listType } from '../values/value-type.ts';
import type { Constraint } from './constraint.ts';

// An actor's side of its constraints. It imports none of their code, so a scene without them ships none.

/** The `constraints` property. */
export const constraintsProperty = (): PropertyDeclaration<Actor, readonly Constraint[]> => ({
  type: listType(
    'a list of different constraints',
    (item, index, all) => (item as Constraint)?.checkOwner && all.indexOf(item) === index,
  ),
  initial: [],
  check(actor, constraints) {
    for (const constraint of constraints) constraint.checkOwner(actor);
  },
  set(actor, constraints) {
    const before = actor.constraints;
    actor.store('constraints', constraints);
    for (const constraint of before) if (!constraints.includes(constraint)) constraint.attach(null);
    for (const constraint of constraints) constraint.attach(actor);
  },
});
