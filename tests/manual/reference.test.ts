import * as troupe from 'troupe-engine';
import { beforeAll, expect, test } from 'vitest';
import { type Export, readExports } from './package-types.ts';
import { readProse } from './pages.ts';

/** The names in a cell's code spans, without their parameters. */
const namesIn = (cell: string) => Array.from(cell.matchAll(/`(\w+)[^`]*`/g), ([, name]) => name);

/** What docs/api.md says: tables headed "Export" name exports and their bases, and those headed "Of" name members. */
function readReference() {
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
          bases.set(name, second.match(/extends `(\w+)`/i)?.[1]);
        }
      }
    }
  }
  const membersOf = (name?: string): string[] =>
    name ? [...(own.get(name) ?? []), ...membersOf(bases.get(name))] : [];
  return { exports, membersOf, owners: [...own.keys()] };
}

/** What only one of two lists has, so that a failure shows just that. */
const differences = (listed: string[], real: string[]) => ({
  missingFromPage: real.filter((name) => !listed.includes(name)),
  missingFromPackage: listed.filter((name) => !real.includes(name)),
});
const NONE = { missingFromPage: [], missingFromPackage: [] };

const reference = readReference();
let exported: Export[];
beforeAll(() => {
  exported = readExports();
});

test('the reference names every export of every entry point once, and no other', () => {
  const real = exported.map(({ entry, name }) => `${entry}: ${name}`);
  expect(differences(reference.exports, real)).toEqual(NONE);
  expect(reference.exports).toHaveLength(real.length);
});

test('the reference names every public member of every class, and no other', () => {
  const owners = new Set([...exported.map(({ name }) => name), ...reference.owners]);
  const listed = [...owners].flatMap((name) => reference.membersOf(name).map((member) => `${name}.${member}`));
  const real = exported.flatMap(({ name, members }) => members.map((member) => `${name}.${member}`));
  expect(differences(listed, real)).toEqual(NONE);
});

test('the reference names every declared property, also one that the types leave out', async () => {
  const stage = await troupe.createStage();
  const classes = Object.entries({ ...troupe, Stage: stage.constructor });
  stage.destroy();
  const declared = classes.flatMap(([name, value]) =>
    Array.from(value.prototype?.$properties?.keys() ?? [], (property: string) => ({ name, property })),
  );
  expect(declared).toContainEqual({ name: 'Stage', property: 'fontSize' });
  expect(declared.filter(({ name, property }) => !reference.membersOf(name).includes(property))).toEqual([]);
});
