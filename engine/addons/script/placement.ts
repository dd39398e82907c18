import type { Actor } from '../../facade/actor.ts';
import type { LayoutManager } from '../../features/layout/index.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import type { Load } from './load.ts';

/** The manager that a parent has, or will have once the file's definition of the stage applies. */
function managerOf(parent: Actor, { stage, stageProps }: Load): LayoutManager | null {
  return parent === stage && 'layout' in stageProps ? (stageProps.layout as LayoutManager | null) : parent.layout;
}

function applyKeys(child: Definition<Actor>, members: Field[], managed: boolean): void {
  const { load, object: actor } = child;
  const { parent } = actor;
  const manager = parent && managerOf(parent, load);
  const keeper = managed ? manager : parent;
  const wanted = managed ? '"layout-manager"' : 'parent';
  if (!keeper) throw members[0].error(`This key is for a parent to keep, but there is no ${wanted}.`);
  const name = managed ? 'placement' : 'childProperties';
  // A parent that is not the script's own must hear nothing yet, so its keys are tried on a spare placement.
  const waits = parent === load.stage || !load.origins.has(parent);
  const createSpare = () => (managed ? manager?.createPlacement?.(actor) : parent?.createChildProperties?.(actor));
  const placement = waits ? createSpare() : actor[name];
  const { childKeys, types } = load.vocabulary(keeper);
  const keys = Object.assign(Object.create(null), placement && load.vocabulary(placement).keys, childKeys);
  try {
    for (const member of members) {
      const props = child.translate(member.name.replace(/\w+::/, ''), member, member, keys, placement as object);
      member.guard(() => (waits ? placement?.$parseAll(props) : placement?.set(props)));
      if (waits) load.commits.push(() => actor.parent === parent && actor[name]?.set(props));
    }
  } finally {
    if (waits) placement?.$drop();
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
