import type { Actor } from '../actors/actor.ts';
import type { LayoutManager } from '../layout/layout-manager.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';

function applyKeys(child: Definition<Actor>, members: Field[], managed: boolean): void {
  const { load, object: actor } = child;
  const { parent } = actor;
  // The stage's manager is the one that it will have once the file's definition of it applies.
  const { layout: manager = parent?.layout } = (parent === load.stage ? load.stageProps : {}) as {
    layout?: LayoutManager;
  };
  const keeper = managed ? manager : parent;
  if (!keeper)
    throw members[0].error(
      `This key is for a parent to keep, but there is no ${managed ? '"layout-manager"' : 'parent'}.`,
    );
  const name = managed ? 'placement' : 'childProperties';
  // A parent that is not the script's own must hear nothing yet, so its keys are tried on a spare placement.
  const waits = parent === load.stage || !load.origins.has(parent);
  const spare = waits ? (managed ? manager?.createPlacement?.(actor) : parent?.createChildProperties?.(actor)) : null;
  const placement = waits ? spare : actor[name];
  const { childKeys, types } = load.vocabulary(keeper);
  const keys = Object.assign(Object.create(null), placement && load.vocabulary(placement).keys, childKeys);
  try {
    for (const member of members) {
      const props = child.translate(member.name.replace(/\w+::/, ''), member, member, keys, placement as object);
      member.guard(() => placement?.[waits ? 'prepare' : 'set'](props));
      if (waits) load.commits.push(() => actor.parent === parent && actor[name]?.set(props));
    }
  } finally {
    spare?.drop();
  }
  for (const type of types) type.placeChild?.(child, keeper as never);
}

/** Applies an actor's `layout::` and `child::` keys. */
export function placeChild(child: Definition<Actor>): void {
  for (const prefix of ['layout::', 'child::']) {
    const members = child.parts.filter(({ name }) => name.startsWith(prefix));
    members[0]?.guard(() => applyKeys(child, members, prefix === 'layout::'));
  }
}
