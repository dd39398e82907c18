import type { Observable } from '../../features/animation/index.ts';
import { accepted, type Keys, type ScriptType } from './script-type.ts';
import { kebabCase } from './spelling.ts';
import { builtInTypes } from './types/index.ts';

/** All that a file may say of one kind of object: its types, the most general first, and their tables merged. */
export interface Vocabulary extends Required<Pick<ScriptType, 'keys' | 'childKeys' | 'signals'>> {
  types: ScriptType[];
}

/** Each class brings the properties that it adds, then what its type says. So a new property hides an older key. */
function lineage(prototype: Observable | null): ScriptType[] {
  if (!prototype) return [];
  const base: Observable | null = Object.getPrototypeOf(prototype);
  const added = [...(prototype.$properties?.keys() ?? [])].filter((name) => !base?.$properties?.has(name));
  const keys: Keys = Object.fromEntries(added.map((name) => [kebabCase(name), name]));
  return [
    ...lineage(base),
    { keys },
    ...Object.values(builtInTypes).filter((type) => type.class?.prototype === prototype),
  ];
}

/** The vocabulary of the objects that have a prototype and, if it is given, a type. */
export function vocabularyOf(prototype: object, type: ScriptType = {}): Vocabulary {
  // The loader itself reads these keys, or they only mean something in C. No property hides them.
  const structure: ScriptType = { keys: accepted('type id signals type-func') };
  const types = [...new Set([...lineage(prototype as Observable), type, structure])];
  // Without a prototype, so that `constructor` and its like find nothing.
  const merged = (table: keyof ScriptType) => Object.assign(Object.create(null), ...types.map((each) => each[table]));
  return { types, keys: merged('keys'), childKeys: merged('childKeys'), signals: merged('signals') };
}
