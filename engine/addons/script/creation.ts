import { quote } from '../../../base/error.ts';
import { Actor } from '../../facade/actor.ts';
import type { Definition } from './definition.ts';
import { getOwn } from './names.ts';
import type { ScriptError } from './script-error.ts';
import type { ScriptType } from './script-type.ts';
import { builtInTypes } from './types/index.ts';

/** The types that are not supported, each with what to use instead. */
const replacements: [RegExp, string][] = [
  [/^ClutterBehaviour(Path|Ellipse)/, 'a ClutterPathConstraint, and animate its offset'],
  [/^ClutterBehaviour/, 'a ClutterPropertyTransition, a ClutterAnimator or a ClutterState'],
  [/^ClutterListModel/, 'an array in your own code'],
  // Clutter itself dropped the rest before version 1.0.
  [/^ClutterLabel$/, 'a ClutterText'],
  [/^ClutterEntry$/, 'a ClutterText with "editable": true'],
  [/^ClutterCloneTexture$/, 'a ClutterClone'],
  [/^Clutter[HV]Box$/, 'a ClutterActor with a ClutterBoxLayout'],
  [/^ClutterEffectTemplate$/, 'a ClutterPropertyTransition'],
];

/** The name of a definition's type. If `type` is unknown, `type_func` may name it, as `clutter_text_get_type` does. */
function typeNameOf(definition: Definition): string {
  const { type } = definition.value;
  const tables = [definition.load.options.types ?? {}, builtInTypes];
  if (tables.some((table) => Object.hasOwn(table, type))) return type;
  const letters = `${definition.at('type-func').value}`.replace(/_get_type$|_/g, '');
  return tables.flatMap(Object.keys).find((name) => name.toLowerCase() === letters) ?? type;
}

function builtInType(definition: Definition, name: string): ScriptType {
  const type = getOwn(builtInTypes, name);
  if (type) return type;
  const field = definition.at('type');
  const replacement = replacements.find(([pattern]) => pattern.test(name))?.[1];
  if (replacement) throw field.error(`${quote(name)} is not supported. Use ${replacement}.`);
  const whole = `Clutter${name}`;
  if (getOwn(builtInTypes, whole)) throw field.unexpected(quote(whole));
  const known = Object.keys({ ...definition.load.options.types, ...builtInTypes });
  throw field.unknown('type', name, known, ' A class of your own goes in the option "types".');
}

function claimId(definition: Definition): void {
  const { ids } = definition.load;
  const id = definition.find('id')?.text;
  if (id === undefined) return;
  const first = ids.get(id)?.error('');
  if (first) {
    const where = first.line ? ` on line ${first.line}` : '';
    throw definition.at('id').error(`The id ${quote(id)} is already taken${where}. Rename one.`);
  }
  definition.id = id;
  ids.set(id, definition);
}

/**
 * Creates a definition's object, without applying its keys. A user's type overrides a built-in one of the same name.
 */
function createObject(definition: Definition): void {
  const { load } = definition;
  const name = typeNameOf(definition);
  const given = getOwn(load.options.types ?? {}, name);
  if (given !== undefined && typeof given !== 'function') throw definition.at('type').unexpected('a class in "types"');
  const type = given ? undefined : builtInType(definition, name);
  const Class = (given ?? type?.class) as new (world?: unknown) => object;
  const isActor = Class === Actor || Class?.prototype instanceof Actor;
  const object = (type?.create?.(definition) ?? (isActor ? new Class(load.world.entities) : new Class())) as Actor;
  definition.object = object;
  definition.schema = load.schema(object, type);
  load.definitionsByObject.set(object, definition);
  if (definition.isStage) return;
  load.onRelease.push(() => object.destroy?.());
  if (object instanceof Actor) definition.set({ name: definition.id });
}

/** Registers a definition's id and creates its object. Returns false if a lenient load must do without the object. */
export function tryCreateObject(definition: Definition): boolean {
  definition.attempt(() => claimId(definition));
  try {
    definition.guard(() => createObject(definition));
  } catch (error) {
    definition.failure = error as ScriptError;
    definition.load.report(definition.failure);
  }
  return !definition.failure;
}
