import { acceptKeys, type ScriptType, type ScriptTypes } from '../script-type.ts';

/** A type that becomes a plain object, which holds the file's values for these keys. */
const record = (keys: string): ScriptType => ({
  create: (definition) =>
    Object.fromEntries(
      definition.parts.filter(({ name }) => keys.split(' ').includes(name)).map(({ name, value }) => [name, value]),
    ),
  keys: acceptKeys(keys),
});

/**
 * The types that have no class here. Another definition may refer to a path or a text buffer. In Clutter, the others do
 * nothing until code uses them.
 */
export const inertTypes: ScriptTypes = {
  ClutterPath: record('description'),
  ClutterTextBuffer: record('text max-length'),
  ClutterBindingPool: record('name'),
  ClutterScore: record('loop'),
  ClutterShader: record('vertex-source fragment-source enabled'),
  GObject: { create: () => ({}) },
};
