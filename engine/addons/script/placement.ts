import type { Actor } from '../../facade/actor.ts';
import type { LayoutManager } from '../../features/layout/index.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import type { Load } from './load.ts';

/** A parent's layout manager. For the stage, that is the one that the file is about to give it, if any. */
function managerOf(parent: Actor, { stage, stageProps }: Load): LayoutManager | null {
  return parent === stage && 'layout' in stageProps ? (stageProps.layout as LayoutManager | null) : parent.layout;
}

function applyKeys(child: Definition<Actor>, members: Field[], managed: boolean): void {
  const { load, object: actor } = child;
  const { parent } = actor;
  const manager = parent && managerOf(parent, load);
  const owner = managed ? manager : parent;
  if (!owner) return;
  const name = managed ? 'placement' : 'childProperties';
  // A parent from outside the file must see no change until the load succeeds. The keys are therefore validated on a
  // trial placement, and applied later.
  const deferred = parent === load.stage || !load.definitionsByObject.has(parent);
  const createTrial = () => (managed ? manager?.createPlacement?.(actor) : parent?.createChildProperties?.(actor));
  const placement = deferred ? createTrial() : actor[name];
  const { childKeys, types } = load.schema(owner);
  // Clutter ignores these keys where the parent or its manager keeps no properties for children.
  if (!placement && !(managed && Object.keys(childKeys).length)) return;
  const keys = Object.assign(Object.create(null), placement && load.schema(placement).keys, childKeys);
  try {
    for (const member of members) {
      member.attemptKey(() => {
        const props = child.translate(member.name.replace(/\w+::/, ''), member, member, keys, placement as object);
        if (!deferred) return placement?.set(props);
        placement?.$parseAll(props);
        return load.onCommit.push(() => actor.parent === parent && actor[name]?.set(props));
      });
    }
  } finally {
    if (deferred) placement?.$drop();
  }
  for (const type of types) type.placeChild?.(child, owner as never);
}

/** Applies an actor's `layout::` and `child::` keys. */
export function placeChild(child: Definition<Actor>): void {
  for (const prefix of ['layout::', 'child::']) {
    const members = child.parts.filter(({ name }) => name.startsWith(prefix));
    members[0]?.attempt(() => applyKeys(child, members, prefix === 'layout::'));
  }
}
