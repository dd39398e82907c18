import { adopt, checkAdoption, move } from '../../core/tree.ts';
import { Actor } from '../../facade/actor.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import { pixels } from './values.ts';

type ActorDefinition = Definition<Actor>;

function listChild(item: Field): ActorDefinition {
  const child = item.definition as ActorDefinition;
  if (!(child.object instanceof Actor) || child.isStage) {
    throw item.error(`A child must be an actor other than the stage, not ${child}.`);
  }
  const holder = child.listing?.parent?.parent;
  if (holder) throw item.error(`An actor has one parent, and ${child} is already a child of ${holder}.`);
  child.listing = item;
  return child;
}

function depthOf(definition: Field): number {
  const depth = definition.find('depth');
  return depth ? pixels(depth) : 0;
}

/**
 * Links the file's actors, and puts the top-level ones that nothing lists under `parent`. Returns the signals to
 * parents that are not the script's own, which hear of their children only if the load succeeds.
 */
export function buildTree(actors: ActorDefinition[], topLevel: Set<Field>, parent: Actor | null): (() => unknown)[] {
  const announcements: (() => unknown)[] = [];

  function link(holder: Actor, children: ActorDefinition[], foreign: boolean): void {
    for (const child of children.sort((a, b) => depthOf(a) - depthOf(b))) {
      const { object: actor, load, listing = child } = child;
      if (actor.contains(holder)) throw listing.error(`The children form a cycle: ${holder} is in ${actor}.`);
      listing.guard(() => checkAdoption(holder, actor));
      const announce = adopt(holder, actor, 0);
      if (foreign) {
        load.releases.push(() => load.committed || actor.destroyed || move(load.world, actor.entity, 0, 0));
        announcements.push(() => actor.parent === holder && announce());
      } else announce();
    }
  }

  for (const definition of actors) definition.children = definition.listed('children').map(listChild);
  const loose = actors.filter((definition) => topLevel.has(definition) && !definition.listing && !definition.isStage);
  if (parent) link(parent, loose, true);
  for (const { object, children, isStage } of actors) link(object, children, isStage);
  return announcements;
}
