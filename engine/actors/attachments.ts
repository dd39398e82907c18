import type { Actor } from './actor.ts';

// Constraints, effects and actions are each a list property, which checks and attaches what it is given.

type List = 'constraints' | 'effects' | 'actions';
type Attachment = Actor[List][number];

/** Adds to the end of one of an actor's lists, unless it is there. */
export function attach<Added extends Attachment>(actor: Actor, list: List, added: Added): Added {
  const all: readonly Attachment[] = actor[list];
  if (!all.includes(added)) actor.set({ [list]: [...all, added] });
  return added;
}

/** The first of a name in a list. */
export const findAttached = <Item extends Attachment>(all: readonly Item[], name: string): Item | null =>
  all.find((item) => item.name === name) ?? null;

/** Takes one out of a list, or the first of a name. If there is no such one, nothing happens. */
export function detach(actor: Actor, list: List, which: Attachment | string): void {
  const all: readonly Attachment[] = actor[list];
  const unwanted = typeof which === 'string' ? findAttached(all, which) : which;
  const rest = all.filter((item) => item !== unwanted);
  if (rest.length < all.length && !actor.destroyed) actor.set({ [list]: rest });
}
