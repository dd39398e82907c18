import type { Observable } from '../../features/animation/index.ts';
import { kebabCase } from './names.ts';
import { acceptKeys, type Keys, type ScriptType } from './script-type.ts';
import { builtInTypes } from './types/index.ts';

/** Everything that a file may say about one kind of object: the merged tables of all the types that describe it. */
export interface Schema extends Required<Pick<ScriptType, 'keys' | 'childKeys' | 'signals'>> {
  /** Those types, the most general first. */
  types: ScriptType[];
  /** The keys of the properties that a user's class declares. They have lost any meaning that Clutter gives them. */
  userKeys: ReadonlySet<string>;
}

/** The keys that the loader itself reads. No property can take their place. */
const LOADER_KEYS = 'type id signals type-func';

/** A prototype and its ancestors, the most general first. */
const ancestry = (prototype: object | null): Observable[] =>
  prototype ? [...ancestry(Object.getPrototypeOf(prototype)), prototype as Observable] : [];

/** The keys of the properties that a class declares itself, including any that it declares again. */
function declaredKeys(prototype: Observable): Keys {
  const inherited = (Object.getPrototypeOf(prototype) as Observable | null)?.$properties;
  const declared = [...(prototype.$properties ?? [])].filter(([name, property]) => inherited?.get(name) !== property);
  return Object.fromEntries(declared.map(([name]) => [kebabCase(name), name]));
}

/**
 * The schema of the objects with a prototype. `builtIn` is the built-in type that creates them, if one does.
 *
 * Keys come from three sources, each of which overrides the one before: the properties of the engine's classes, the
 * keys of the built-in types, and the properties of a user's classes. So when an engine class gains a property, every
 * key in an existing file keeps its meaning.
 */
export function schemaOf(prototype: object, builtIn?: ScriptType): Schema {
  const prototypes = ancestry(prototype);
  const typesOf = (each: object) => Object.values(builtInTypes).filter((type) => type.class?.prototype === each);
  const types = [...new Set([...prototypes.flatMap(typesOf), builtIn ?? {}])];
  const engineCount = builtIn ? prototypes.length : prototypes.findLastIndex((each) => typesOf(each).length) + 1;
  // The tables have no prototype, so that keys such as `constructor` find nothing.
  const merge = (tables: (object | undefined)[]) => Object.assign(Object.create(null), ...tables);
  const engineKeys = prototypes.slice(0, engineCount).map(declaredKeys);
  const userKeys = merge(prototypes.slice(engineCount).map(declaredKeys));
  for (const key of LOADER_KEYS.split(' ')) delete userKeys[key];
  return {
    types,
    keys: merge([...engineKeys, ...types.map((type) => type.keys), userKeys, acceptKeys(LOADER_KEYS)]),
    childKeys: merge(types.map((type) => type.childKeys)),
    signals: merge(types.map((type) => type.signals)),
    userKeys: new Set(Object.keys(userKeys)),
  };
}
