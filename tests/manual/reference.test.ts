import * as troupe from 'troupe-engine';
import { beforeAll, expect, test } from 'vitest';
import { type Export, readExports } from './package-types.ts';
import { readReference } from './reference.ts';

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
