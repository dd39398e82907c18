import { suggest, unknownName } from '../../../base/error.ts';
import type { EntityWorld } from '../../../components/world/entities.ts';
import type { World } from '../../../components/world/world.ts';
import { requireWorld } from '../../core/tree.ts';
import { Actor } from '../../facade/actor.ts';
import { checkKeys } from '../../values/options.ts';
import { booleanType, parseValue } from '../../values/value-type.ts';
import { fitContents } from './content-fit.ts';
import { tryCreateObject } from './creation.ts';
import type { Definition } from './definition.ts';
import type { Field } from './field.ts';
import { Load, type ScriptOptions } from './load.ts';
import { placeChild } from './placement.ts';
import type { ScriptError } from './script-error.ts';
import type { Keys } from './script-type.ts';
import { connectSignals } from './signals.ts';
import { readSource, type ScriptSource } from './source.ts';
import { findTopLevel } from './top-level.ts';
import { buildTree } from './tree.ts';

/** A loaded scene file. */
export interface Script {
  /** Returns the object with an id. It throws if the file has no such id. */
  get<T extends object = Actor>(id: string): T;
  /** The file's ids, in the order in which they appear. */
  readonly ids: readonly string[];
  /** Resolves when the file's images have loaded, and rejects if one cannot be. */
  readonly ready: Promise<void>;
  /** With the option `lenient`, the faults that were left out of the scene. Without it, the list is empty. */
  readonly warnings: readonly ScriptError[];
  /** Destroys the objects that the file created, and disconnects its handlers. What it set on the stage stays. */
  destroy(): void;
}

/**
 * Whether a key holds an application's own data, which Clutter passes over: a list or an object under an unknown name.
 * It does not count as that if the name looks like a typo, or if ignoring it would lose a definition.
 */
function isCustomBlock(member: Field, keys: Keys): boolean {
  if (typeof member.value !== 'object' || keys[member.name]) return false;
  const defines = [member, ...member.parts].some((part) => part.resolved === part && !part.resolved.failure);
  return !defines && !suggest(member.name, Object.keys(keys));
}

function applyKeys(definition: Definition): void {
  for (const member of definition.parts) {
    if (definition.object instanceof Actor && /^(layout|child)::/.test(member.name)) continue;
    if (isCustomBlock(member, definition.schema.keys)) continue;
    member.attemptKey(() => definition.set(definition.translate(member.name, member)));
  }
}

function finish(definition: Definition): void {
  for (const type of definition.schema.types)
    definition.attempt(() => type.finish?.(definition, definition.object as never));
}

/** Creates and checks all the objects, without any effect that can be observed from outside. */
function build(load: Load, parent: Actor | null): void {
  const { stage } = load;
  const root = load.read(load.source.json);
  const topLevel = findTopLevel(root);
  const definitions = load.definitions.filter(tryCreateObject);
  const forEach = (step: (definition: Definition) => void, all = definitions) => {
    for (const definition of all) definition.attempt(() => step(definition));
  };
  const actors = definitions.filter((each): each is Definition<Actor> => each.object instanceof Actor);
  const announcements = buildTree(actors, topLevel, parent);
  // Other objects get their keys first, so that an actor's constraints and effects are complete when it takes them.
  forEach(applyKeys, [...definitions.filter(({ object }) => !(object instanceof Actor)), ...actors]);
  for (const actor of actors) placeChild(actor);
  fitContents(actors);
  forEach(finish);
  forEach(connectSignals);
  // The stage's keys are checked again, because another actor may have taken one of its attachments in the meantime.
  const assignments = (load.definitionsByObject.get(stage) ?? root).guard(() => stage.$parseAll(load.stageProps));
  load.onCommit = [() => stage.$applyAll(assignments), ...load.onCommit, ...announcements];
}

/** Runs every step, and reports any that throws instead of stopping. */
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
 * Loads a ClutterScript file. A fault throws a `ScriptError` and leaves the stage as it was, unless `options.lenient`
 * is true. Top-level actors that nothing lists as a child are added to `parent`; if that is `stage.world`, they stay
 * outside the tree.
 *
 * @example
 * const script = loadScript(stage, await (await fetch('menu.json')).text(), { handlers: { start } });
 * script.get('play').animate({ opacity: 1 });
 */
export function loadScript(parent: Actor | EntityWorld, source: ScriptSource, options: ScriptOptions = {}): Script {
  const holder = parent instanceof Actor ? parent : null;
  const world = requireWorld(holder?.stage.world ?? parent, 'loadScript', 'parent');
  checkKeys(options, ['handlers', 'types', 'baseUrl', 'lenient'], 'loadScript');
  parseValue(booleanType, options.lenient ?? false, 'loadScript', 'lenient');
  const load = new Load(world, options, readSource(source));
  const { onRelease } = load;
  const destroy = () => runAll(world, onRelease.splice(0).reverse());
  try {
    build(load, holder);
  } catch (error) {
    destroy();
    throw error;
  }
  load.committed = true;
  runAll(world, load.onCommit);
  const ready = Promise.all(load.pendingImages).then(() => {});
  ready.catch(() => {});
  const ids = new Map([...load.ids].filter(([, definition]) => !definition.failure));
  const warnings = [...load.warnings.values()].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
  const get = <T extends object>(id: string) => {
    if (ids.has(id)) return ids.get(id)?.object as T;
    throw unknownName('invalid-value', 'The script', 'id', id, ids.keys());
  };
  return { get, ids: [...ids.keys()], ready, warnings, destroy };
}
