import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

/** The repository's folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** Where the package's build notes the short name of each internal property. */
export const NAMES_FILE = join(root, '.cache/names.json');

/** The source file of each name that users can import, such as `troupe-engine`, from the exports of package.json. */
export function entrySources(): Record<string, string> {
  const manifest: { name: string; exports: Record<string, { default?: string }> } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  const sources: Record<string, string> = {};
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    const module = target.default?.match(/^\.\/dist\/(engine\/.+)\.js$/)?.[1];
    if (module) sources[manifest.name + subpath.slice(1)] = join(root, `${module}.ts`);
  }
  return sources;
}

/** What tests and demos run: the sources, or with ENGINE=dist in the environment, the built package. */
export function entryFiles(): Record<string, string> {
  const built = (source: string) => join(root, 'dist', relative(root, source)).replace(/\.ts$/, '.js');
  const sources = Object.entries(entrySources());
  return Object.fromEntries(sources.map(([name, file]) => [name, process.env.ENGINE === 'dist' ? built(file) : file]));
}

/** Vite aliases that let demos, tests and benchmarks import the package by its name. */
export function entryAliases(files = entryFiles()): Alias[] {
  return Object.entries(files).map(([name, replacement]) => ({ find: new RegExp(`^${name}$`), replacement }));
}
