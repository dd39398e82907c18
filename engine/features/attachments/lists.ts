import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { listType } from '../../values/value-type.ts';
import type { Attachment } from './attachment.ts';

// Constraints, effects and actions are each a list property, which checks and attaches what it is given.
// Their classes are not imported, so that a scene without them ships none.

/** The properties of an actor that hold attachments. */
export type AttachmentList = 'constraints' | 'effects' | 'actions';

/** Declares one of the lists, of at most `most` items. */
export const attachmentsProperty = (
  list: AttachmentList,
  most = Infinity,
): PropertyDeclaration<Actor, readonly Attachment[]> => ({
  type: listType(
    `a list of ${most < Infinity ? `at most ${most} ` : ''}different ${list}`,
    (item, index, all) => index < most && (item as Attachment)?.$heldIn === list && all.indexOf(item) === index,
  ),
  initial: [],
  check(actor, all) {
    for (const item of all) if (item.actor !== actor) item.$checkOwner(actor);
  },
  set(actor, all) {
    const before = actor[list];
    actor.$store(list, all);
    for (const item of before) if (!all.includes(item)) item.$attach(null);
    // Attaching may run users' code, which may destroy the actor or replace the list.
    for (const item of all)
      if (!actor.destroyed && actor.$stored<Attachment[]>(list).includes(item)) item.$attach(actor);
  },
});

/** Adds to the end of one of an actor's lists, unless it is there. */
export function attach<Added extends Attachment>(actor: Actor, list: AttachmentList, added: Added): Added {
  const all: readonly Attachment[] = actor[list];
  if (!all.includes(added)) actor.set({ [list]: [...all, added] });
  return added;
}

/** The first of a name in a list. */
export const findAttached = <Item extends Attachment>(all: readonly Item[], name: string): Item | null =>
  all.find((item) => item.name === name) ?? null;

/** Takes one out of a list, or the first of a name. If there is no such one, nothing happens. */
export function detach(actor: Actor, list: AttachmentList, which: Attachment | string): void {
  const all: readonly Attachment[] = actor[list];
  const unwanted = typeof which === 'string' ? findAttached(all, which) : which;
  const rest = all.filter((item) => item !== unwanted);
  if (rest.length < all.length && !actor.destroyed) actor.set({ [list]: rest });
}
