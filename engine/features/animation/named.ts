import { wrongValue } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { parseValue, stringType } from '../../values/value-type.ts';
import { drivesOn, partsOf } from './drivers.ts';
import type { Timeline } from './timeline.ts';
import type { Transition } from './transition.ts';

// An actor's transitions by name. The class `Timeline` is not named, so that it can be left out of a bundle.

/** What was added to an actor under a name, or the newest transition that drives that property or has the name. */
export function getTransition(actor: Actor, name: string): Transition | Timeline | null {
  if (actor.destroyed) return null;
  const drives = actor.$properties?.has(name)
    ? partsOf(actor, name).flatMap((property) => drivesOn(actor, property))
    : drivesOn(actor).filter(({ transition }) => transition.name === name);
  const found = drives.at(-1)?.transition;
  return actor.$animationState?.named?.get(name) ?? found?.$timeline ?? found ?? null;
}

/** Plays a timeline on an actor, which keeps it under a name. */
export function addTransition(actor: Actor, name: string, timeline: Timeline): void {
  if (!timeline?.$playOn) throw wrongValue(actor, 'a transition', 'a Timeline', timeline);
  timeline.$playOn(actor, parseValue(stringType, name, actor, 'name'));
}

/** Stops and forgets what `getTransition` finds. */
export function removeTransition(actor: Actor, name: string): void {
  const found = getTransition(actor, name);
  actor.$animationState?.named?.delete(name);
  found?.stop();
}

/** Stops and forgets all of an actor's transitions. */
export function removeAllTransitions(actor: Actor): void {
  actor.$animationState?.named?.clear();
  if (!actor.destroyed) for (const { transition } of drivesOn(actor)) transition.stop();
}
