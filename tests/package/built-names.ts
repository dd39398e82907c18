import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { NAMES_FILE, root } from '../../tools/entries.ts';

/** `world.Tree.parent`, `memory.count('Listed'`, or `{ Tree, Look } = stage.world`. */
const INSIDES = /(?<=\b(world|memory))(\.\w+)+(?![\w.]*['"])(\(['"][A-Z]\w+)?|\{[\w, ]+\}(?= = [\w.]*\bworld;)/g;

/**
 * Lets tests that look inside a world run on the built package, by giving those lookups their short names. All else
 * that a test writes stays as a user would write it.
 */
export function builtNames(): Plugin | null {
  if (process.env.ENGINE !== 'dist') return null;
  const names = new Map(Object.entries(JSON.parse(readFileSync(NAMES_FILE, 'utf8'))));
  const kernels = readFileSync(join(root, 'components/generated/kernels.ts'), 'utf8');
  for (const [, name, short] of kernels.matchAll(/(\w+): exports\.(\w+) as \(/g))
    if (!names.has(name)) names.set(name, short);
  const rename = (text: string) =>
    text.replace(/\w+/g, (name) => (names.has(name) ? names.get(name) + (text[0] === '{' ? `: ${name}` : '') : name));
  return {
    name: 'built-names',
    transform(code, id) {
      if (!id.includes('/tests/')) return null;
      return {
        code: code.replace(INSIDES, rename).replace('/engine/inspector/index.ts', '/@id/troupe-engine/inspector'),
        map: null,
      };
    },
  };
}
