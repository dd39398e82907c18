import { adopt, checkAdoption, move } from '../../core/tree.ts';
import { Actor } from '../../facade/actor.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import { readPixels } from './values.ts';

type ActorDefinition = Definition<Actor>;

function listChild(item: Field): ActorDefinition {
  const child = item.definition as ActorDefinition;
  if (!(child.object instanceof Actor) || child.isStage) {
    throw item.error(`A child must be an actor other than the stage, not ${child}.`);
  }
  const holder = child.childEntry?.parent?.parent;
  if (holder) throw item.error(`An actor has one parent, and ${child} is already a child of ${holder}.`);
  child.childEntry = item;
  return child;
}

function depthOf(definition: Field): number {
  const depth = definition.find('depth');
  return depth?.attempt(() => readPixels(depth)) ?? 0;
}

/**
 * Links the file's actors into a tree, and adds to `parent` the top-level actors that no definition lists as a child.
 * Returns the functions that send `child-added` to parents from outside the file, which must wait until the load
 * succeeds.
 */
export function buildTree(actors: ActorDefinition[], topLevel: Set<Field>, parent: Actor | null): (() => unknown)[] {
  const announcements: (() => unknown)[] = [];

  function link(holder: Actor, children: ActorDefinition[], foreign: boolean): void {
    for (const child of children.sort((a, b) => depthOf(a) - depthOf(b))) {
      const { object: actor, load, childEntry = child } = child;
      const mayAdopt = childEntry.attempt(() => {
        if (actor.contains(holder)) throw childEntry.error(`The children form a cycle: ${holder} is in ${actor}.`);
        checkAdoption(holder, actor);
        return true;
      });
      if (!mayAdopt) continue;
      const announce = adopt(holder, actor, 0);
      if (foreign) {
        load.onRelease.push(() => load.committed || actor.destroyed || move(load.world, actor.entity, 0, 0));
        announcements.push(() => actor.parent === holder && announce());
      } else announce();
    }
  }

  for (const definition of actors) {
    const items = definition.attempt(() => definition.list('children')) ?? [];
    definition.children = items.flatMap((item) => (item.given && item.attempt(() => listChild(item))) || []);
  }
  const loose = actors.filter(
    (definition) => topLevel.has(definition) && !definition.childEntry && !definition.isStage,
  );
  if (parent) link(parent, loose, true);
  for (const { object, children, isStage } of actors) link(object, children, isStage);
  return announcements;
}
