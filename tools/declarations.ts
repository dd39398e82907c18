import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

/** An entry point: the file of its declarations, and its built module. */
export interface Entry {
  types: string;
  module: string;
}

/**
 * Writes `type` before each export that the module lacks at run time. The plugin forgets it, which would let a program
 * compile that imports a class such as `Stage` as a value.
 */
async function markTypes(code: string, { module }: Entry): Promise<string> {
  const values = await import(pathToFileURL(module).href);
  const mark = (item: string) => (item.replace(/.* as /, '') in values ? item : item.replace(/^(type )?/, 'type '));
  return code.replace(/(?<=^export \{ ).+(?= \};)/m, (list) => list.split(', ').map(mark).join(', '));
}

/**
 * Bundles the declarations that some entry points lead to, and returns each file's text by its path. `entries` has the
 * entry points by their paths, without `.d.ts`. What they share goes into types/, so that each class is declared once.
 */
export async function bundleDeclarations(entries: Record<string, Entry>): Promise<Map<string, string>> {
  const { output } = await build({
    input: Object.fromEntries(Object.entries(entries).map(([path, { types }]) => [`${path}.d`, types])),
    external: /^[@a-z][^:]+$/,
    plugins: [dts({ dtsInput: true, tsconfig: false })],
    experimental: { attachDebugInfo: 'none' },
    output: { chunkFileNames: 'types/[name].js', minifyInternalExports: false },
    write: false,
  });
  const files = new Map<string, string>();
  for (const { fileName, code } of output.filter((file) => file.type === 'chunk')) {
    const entry = entries[fileName.replace(/\.d\.ts$/, '')];
    files.set(fileName, entry ? await markTypes(code, entry) : code);
  }
  return files;
}
