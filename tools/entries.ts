import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

/** The repository's folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * The module behind each name that users can import, from the exports of package.json. A module is a path from the
 * repository's folder without its extension: `troupe-engine` has `engine/index`.
 */
export function entryModules(): Record<string, string> {
  const manifest: { name: string; exports: Record<string, { default?: string }> } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  const modules: Record<string, string> = {};
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    const module = target.default?.match(/^\.\/dist\/(.+)\.js$/)?.[1];
    if (module) modules[manifest.name + subpath.slice(1)] = module;
  }
  return modules;
}

/** The source file of each name that users can import, in this checkout or in another. */
export function entrySources(checkout = root): Record<string, string> {
  return Object.fromEntries(
    Object.entries(entryModules()).map(([name, module]) => [name, join(checkout, `${module}.ts`)]),
  );
}

/** Vite aliases that let demos, tests and benchmarks import the package by its name. */
export function entryAliases(files = entrySources()): Alias[] {
  return Object.entries(files).map(([name, replacement]) => ({ find: new RegExp(`^${name}$`), replacement }));
}
