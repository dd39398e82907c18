import { TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';

// An actor is laid out after its parent and the sources of its enabled constraints. Chains can be as long as there are
// actors, so nothing here recurses.

function prerequisites(actor: Actor): Actor[] {
  const sources = actor.constraints.flatMap((constraint) => (constraint.enabled ? constraint.sources : []));
  return actor.parent ? [actor.parent, ...sources] : sources;
}

/** The most members of a cycle that its error names. */
const NAMED = 12;

/** Throws if `actor` may not come to depend on `others`, because one of them depends on it. */
export function refuseCycle(actor: Actor, others: readonly Actor[]): void {
  const reachedFrom = new Map(others.map((other) => [other, actor]));
  for (const [at] of reachedFrom) {
    if (at === actor) break;
    for (const next of prerequisites(at)) if (!reachedFrom.has(next)) reachedFrom.set(next, at);
  }
  if (!reachedFrom.has(actor)) return;
  const members = [actor];
  for (let at = reachedFrom.get(actor); at && at !== actor; at = reachedFrom.get(at)) members.push(at);
  const names = [actor, ...members.reverse()].map(String);
  if (names.length > NAMED) names.splice(NAMED / 2, names.length - NAMED, `${names.length - NAMED} more`);
  const way = 'Remove one of the constraints.';
  throw new TroupeError('cycle', `${actor} would depend on itself: ${names.join(' → ')}. ${way}`);
}

/** These actors, each after all those among them that it depends on. */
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
