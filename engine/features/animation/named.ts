// An actor's transitions by name. The class `Timeline` is imported only as a type, so that a bundler can drop it.
import { wrongValue } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { parseValue, stringType } from '../../values/value-type.ts';
import { newerOf, newestDriver, partsOf, transitionsOf } from './drivers.ts';
import type { Timeline } from './timelines/timeline.ts';
import type { Transition } from './transition.ts';

/** The newest transition that drives the property of a name or, if there is no such property, that has the name. */
function findTransition(actor: Actor, name: string): Transition | undefined {
  if (!actor.$properties?.has(name)) return transitionsOf(actor).findLast((transition) => transition.name === name);
  return partsOf(actor, name)
    .map((property) => newestDriver(actor, property))
    .reduce(newerOf, undefined);
}

/** The timeline that was added to an actor under a name, or else the newest transition of that property or name. */
export function getTransition(actor: Actor, name: string): Transition | Timeline | null {
  if (actor.destroyed) return null;
  const added = actor.$animationState?.named?.get(name);
  if (added) return added;
  const found = findTransition(actor, name);
  return found?.$details?.timeline ?? found ?? null;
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
  if (!actor.destroyed) for (const transition of transitionsOf(actor)) transition.stop();
}
