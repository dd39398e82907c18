import type { Actor } from '../../core/handles.ts';
import type { PropertyDeclaration } from '../../objects/property.ts';
import { listType } from '../../values/value-type.ts';
import type { Attachment } from './attachment.ts';

// An actor's constraints, effects and actions are each a list property, which validates and attaches its items. This
// file imports none of their classes, so that a scene that uses none bundles none.

/** The properties of an actor that hold attachments. */
export type AttachmentList = 'constraints' | 'effects' | 'actions';

/** Declares one of an actor's lists of attachments. */
export const attachmentsProperty = (
  list: AttachmentList,
  maxItems = Infinity,
): PropertyDeclaration<Actor, readonly Attachment[]> => ({
  type: listType(
    `a list of ${maxItems < Infinity ? `at most ${maxItems} ` : ''}different ${list}`,
    (item, index, all) => index < maxItems && (item as Attachment)?.$heldIn === list && all.indexOf(item) === index,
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

/** Appends an attachment to one of an actor's lists, unless the list has it already. */
export function attach<Added extends Attachment>(actor: Actor, list: AttachmentList, added: Added): Added {
  const all: readonly Attachment[] = actor[list];
  if (!all.includes(added)) actor.set({ [list]: [...all, added] });
  return added;
}

/** The first attachment with a name, or null. */
export const findAttached = <Item extends Attachment>(all: readonly Item[], name: string): Item | null =>
  all.find((item) => item.name === name) ?? null;

/** Removes an attachment, or the first with a name, from one of an actor's lists. It does nothing if there is none. */
export function detach(actor: Actor, list: AttachmentList, which: Attachment | string): void {
  const all: readonly Attachment[] = actor[list];
  const unwanted = typeof which === 'string' ? findAttached(all, which) : which;
  const rest = all.filter((item) => item !== unwanted);
  if (rest.length < all.length && !actor.destroyed) actor.set({ [list]: rest });
}
