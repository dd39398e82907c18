import { quote } from '../../../base/error.ts';
import { Actor } from '../../facade/actor.ts';
import type { Definition } from './definition.ts';
import type { ScriptType } from './script-type.ts';
import { own } from './spelling.ts';
import { builtInTypes } from './types/index.ts';

/** What to use in place of the types that are refused. */
const replacements: [RegExp, string][] = [
  [/^ClutterBehaviour(Path|Ellipse)/, 'a ClutterPathConstraint, and animate its offset'],
  [/^ClutterBehaviour/, 'a ClutterPropertyTransition, a ClutterAnimator or a ClutterState'],
  [/^ClutterListModel/, 'an array in your own code'],
];

function builtInType(definition: Definition): ScriptType {
  const [name, field] = [definition.value.type, definition.at('type')];
  const type = own(builtInTypes, name);
  if (type) return type;
  const replacement = replacements.find(([pattern]) => pattern.test(name))?.[1];
  if (replacement) throw field.error(`${quote(name)} is not supported. Use ${replacement}.`);
  const whole = `Clutter${name}`;
  if (own(builtInTypes, whole)) throw field.unexpected(quote(whole));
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

/** Makes a definition's object, without its keys. A user's type comes before a built-in one. */
export function createObject(definition: Definition): void {
  const { load } = definition;
  claimId(definition);
  const given = own(load.options.types ?? {}, definition.value.type);
  if (given !== undefined && typeof given !== 'function') throw definition.at('type').unexpected('a class in "types"');
  const type = given ? undefined : builtInType(definition);
  const Class = (given ?? type?.class) as new (world?: unknown) => object;
  const isActor = Class === Actor || Class?.prototype instanceof Actor;
  const object = (type?.create?.(definition) ?? (isActor ? new Class(load.world.entities) : new Class())) as Actor;
  definition.object = object;
  definition.vocabulary = load.vocabulary(object, type);
  load.origins.set(object, definition);
  if (definition.isStage) return;
  load.releases.push(() => object.destroy?.());
  if (object instanceof Actor) definition.set({ name: definition.id });
}
