// What widgets tell assistive technology, without overwriting what their users have said.
import type { AccessibleState, Actor } from '../../index.ts';

/** Changes some of an actor's ARIA states, and keeps the others. Undefined removes one. */
export function setStates(actor: Actor, states: AccessibleState): void {
  if (actor.destroyed) return;
  const before: AccessibleState = actor.accessibleState ?? {};
  const names = Object.keys(states) as (keyof AccessibleState)[];
  if (names.some((name) => before[name] !== states[name])) actor.accessibleState = { ...before, ...states };
}

/** The name that each actor was last given by `setDefaultName`. */
const defaultNames = new WeakMap<Actor, string>();

/** Names an actor, such as a button after its text, unless its user has given it another `accessibleName`. */
export function setDefaultName(actor: Actor, name: string): void {
  if (actor.destroyed || (actor.accessibleName && actor.accessibleName !== defaultNames.get(actor))) return;
  defaultNames.set(actor, name);
  actor.accessibleName = name;
}
