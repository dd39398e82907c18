import type { Actor } from './handles.ts';
import { Life } from './life.ts';
import { actorOf, isInternal } from './navigation.ts';
import { move, settle } from './tree.ts';

/** Frees an actor that has no children, without a signal. */
export function discard(actor: Actor): void {
  const { $world: world, entity } = actor;
  move(world, entity, 0, 0);
  actor.$endSubscriptions();
  world.removeActor(entity);
  actor.$life = Life.dead;
  actor.$isDirect = false;
}

function destroySubtree(actor: Actor): void {
  const { $world: world, entity } = actor;
  actor.$life = Life.dying;
  actor.$deliver('destroy', actor);
  actor.$life = Life.emptying;
  for (
    let child = actorOf(world, world.Tree.lastChild[entity]);
    child;
    child = actorOf(world, world.Tree.lastChild[entity])
  ) {
    // A child that is already dying is further up the call stack, and will finish by itself.
    if (child.$life === Life.alive) destroySubtree(child);
    else move(world, child.entity, 0, 0);
  }
  const parent = isInternal(world, entity) ? null : actorOf(world, world.Tree.parent[entity]);
  if (parent?.$life === Life.alive && parent.$hasListener('child-removed')) {
    move(world, entity, 0, 0);
    parent.$deliver('child-removed', actor);
  }
  discard(actor);
}

/** Destroys an actor and its descendants. Each gets `destroy` while it is still whole, parents first. */
export function destroyActor(actor: Actor): void {
  if (actor.$life !== Life.alive) return;
  destroySubtree(actor);
  settle(actor.$world);
}
