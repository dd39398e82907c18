import { readProse } from './pages.ts';

/** The names in a cell's code spans, without their parameters. */
const namesIn = (cell: string) => Array.from(cell.matchAll(/`(\w+)[^`]*`/g), ([, name]) => name);

/** What docs/api.md says: tables headed "Export" name exports and their bases, and those headed "Of" name members. */
export function readReference() {
  const exports: string[] = [];
  const bases = new Map<string, string>();
  const own = new Map<string, string[]>();
  for (const [table] of readProse('docs/api.md').matchAll(/(^\|.*\n)+/gm)) {
    const [[heading], , ...rows] = table
      .trim()
      .split('\n')
      .map((row) => row.split('|').slice(1));
    let owners: string[] = [];
    for (const [first, second] of rows) {
      if (first.trim()) owners = namesIn(first);
      for (const name of owners) {
        if (heading.trim() === 'Of') {
          own.set(name, [...(own.get(name) ?? []), ...namesIn(second)]);
        } else {
          exports.push(`${heading.match(/`(.+)`/)?.[1] ?? 'troupe-engine'}: ${name}`);
          // A React component has the name of its class.
          if (!bases.has(name)) bases.set(name, second.match(/extends `(\w+)`/i)?.[1]);
        }
      }
    }
  }
  const membersOf = (name?: string): string[] =>
    name ? [...(own.get(name) ?? []), ...membersOf(bases.get(name))] : [];
  return { exports, membersOf, owners: [...own.keys()] };
}
