import { unknownName } from '../../../base/error.ts';
import type { EntityWorld } from '../../../components/world/entities.ts';
import type { World } from '../../../components/world/world.ts';
import { requireWorld } from '../../core/tree.ts';
import { Actor } from '../../facade/actor.ts';
import { checkKeys, isRecord } from '../../values/options.ts';
import { fitContents } from './content-fit.ts';
import { createObject } from './creation.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import { Load, type ScriptOptions } from './load.ts';
import { placeChild } from './placement.ts';
import { connectSignals } from './signals.ts';
import { readSource, type ScriptSource } from './source.ts';
import { buildTree } from './tree.ts';

/** A loaded scene file. */
export interface Script {
  /** The object with this id. An id that the file does not have is an error. */
  get<T extends object = Actor>(id: string): T;
  /** The file's ids, in its order. */
  readonly ids: readonly string[];
  /** Resolves when the file's images have loaded, and rejects if one cannot be. */
  readonly ready: Promise<void>;
  /** Destroys what the file made, and disconnects its handlers. What it set on the stage stays. */
  destroy(): void;
}

/** The definitions that stand in no other: a file is one, a list of them, or either under each of some labels. */
function topLevelOf(root: Field): Set<Field> {
  const { value } = root;
  const labelled = isRecord(value) && typeof value.type !== 'string' && typeof value.id !== 'string';
  const fields = (labelled ? root.parts : [root]).flatMap((part) => part.oneOrMore());
  for (const field of fields) if (field.referent !== field) throw field.undefinedType();
  return new Set(fields);
}

function applyKeys(definition: Definition): void {
  for (const member of definition.parts) {
    if (definition.object instanceof Actor && /^(layout|child)::/.test(member.name)) continue;
    member.guard(() => definition.set(definition.translate(member.name, member)));
  }
}

function finish(definition: Definition): void {
  for (const type of definition.vocabulary.types) type.finish?.(definition, definition.object as never);
}

/** Makes and checks everything, where nobody outside sees it. */
function build(load: Load, parent: Actor | null): void {
  const { definitions, stage } = load;
  const forEach = (step: (definition: Definition) => void, all = definitions) => {
    for (const definition of all) definition.guard(() => step(definition));
  };
  const root = load.read(load.source.json);
  const topLevel = topLevelOf(root);
  forEach(createObject);
  const actors = definitions.filter((each): each is Definition<Actor> => each.object instanceof Actor);
  const announcements = buildTree(actors, topLevel, parent);
  // An actor finds its constraints, effects and the like whole.
  forEach(applyKeys, [...definitions.filter(({ object }) => !(object instanceof Actor)), ...actors]);
  for (const actor of actors) placeChild(actor);
  fitContents(actors);
  forEach(finish);
  forEach(connectSignals);
  // Checked again, now that the rest stands: the stage may not take what another actor has taken since.
  const assignments = (load.origins.get(stage) ?? root).guard(() => stage.$parseAll(load.stageProps));
  load.commits = [() => stage.$applyAll(assignments), ...load.commits, ...announcements];
}

/** Runs steps that must all have their turn, whatever one of them throws. */
function runAll(world: World, steps: (() => unknown)[]): void {
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      world.report(error);
    }
  }
}

/**
 * Loads a ClutterScript file, whole or not at all: a fault throws a `ScriptError` and leaves the stage as it was.
 * Top-level actors that nothing lists as a child go into `parent`; with `stage.world`, they stay outside the tree.
 */
export function loadScript(parent: Actor | EntityWorld, source: ScriptSource, options: ScriptOptions = {}): Script {
  const holder = parent instanceof Actor ? parent : null;
  const world = requireWorld(holder?.stage.world ?? parent, 'loadScript', 'parent');
  checkKeys(options, ['handlers', 'types', 'baseUrl'], 'loadScript');
  const load = new Load(world, options, readSource(source));
  const { releases } = load;
  const destroy = () => runAll(world, releases.splice(0).reverse());
  try {
    build(load, holder);
  } catch (error) {
    destroy();
    throw error;
  }
  load.committed = true;
  runAll(world, load.commits);
  const ready = Promise.all(load.awaited).then(() => {});
  ready.catch(() => {});
  const { ids } = load;
  const get = <T extends object>(id: string) => {
    if (ids.has(id)) return ids.get(id)?.object as T;
    throw unknownName('invalid-value', 'The script', 'id', id, ids.keys());
  };
  return { get, ids: [...ids.keys()], ready, destroy };
}
