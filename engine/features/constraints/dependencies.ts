import { TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';

// An actor depends on its parent and on the sources of its enabled constraints. A chain of dependencies can include
// every actor on the stage, so the searches here use loops instead of recursion.

function prerequisites(actor: Actor): Actor[] {
  const sources = actor.constraints.flatMap((constraint) => (constraint.enabled ? constraint.sources : []));
  return actor.parent ? [actor.parent, ...sources] : sources;
}

/** The most actors that the error for a cycle names. */
const MAX_NAMED = 12;

/** Throws if one of `others` already depends on `actor`, so that making `actor` depend on them would close a cycle. */
export function rejectCycle(actor: Actor, others: readonly Actor[]): void {
  const reachedFrom = new Map(others.map((other) => [other, actor]));
  for (const [at] of reachedFrom) {
    if (at === actor) break;
    for (const next of prerequisites(at)) if (!reachedFrom.has(next)) reachedFrom.set(next, at);
  }
  if (!reachedFrom.has(actor)) return;
  const members = [actor];
  for (let at = reachedFrom.get(actor); at && at !== actor; at = reachedFrom.get(at)) members.push(at);
  const names = [actor, ...members.reverse()].map(String);
  if (names.length > MAX_NAMED)
    names.splice(MAX_NAMED / 2, names.length - MAX_NAMED, `${names.length - MAX_NAMED} more`);
  const way = 'Remove one of the constraints.';
  throw new TroupeError('cycle', `${actor} would depend on itself: ${names.join(' → ')}. ${way}`);
}

/** Sorts actors topologically: each comes after all those that it depends on, directly or through other actors. */
export function inDependencyOrder(actors: ReadonlySet<Actor>): Actor[] {
  const order: Actor[] = [];
  const listed = new Map<Actor, boolean>();
  const stack = [...actors].reverse();
  for (let actor = stack.pop(); actor; actor = stack.pop()) {
    const state = listed.get(actor);
    if (state) continue;
    listed.set(actor, state === false);
    if (state === undefined) stack.push(actor, ...prerequisites(actor).filter((next) => !listed.has(next)));
    else if (actors.has(actor)) order.push(actor);
  }
  return order;
}
