/** The site prints the reference from the doc comments, so these tests keep it whole. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as troupe from 'troupe-engine';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { root } from '../../tools/entries.ts';
import { type Export, readExports } from '../../website/reference/exports.ts';
import { topicOf } from '../../website/reference/topics.ts';
import { textStage } from '../text/measuring.ts';
import { compileAsUser } from './compiling.ts';
import { modulesOfExamples } from './doc-examples.ts';

let exported: Export[];
beforeAll(() => {
  exported = readExports();
});

const placeOf = ({ file, name }) => `${file}: ${name}`;
const allDeclared = () => exported.flatMap((one) => [one, ...one.members, ...one.statics]);

test('every export and every public member has a doc comment', () => {
  const declared = allDeclared();
  expect(declared.map(placeOf)).toContain('engine/facade/actor.ts: addChild');
  expect([...new Set(declared.filter(({ doc }) => !doc.summary).map(placeOf))]).toEqual([]);
});

test('no doc comment only points at another, which would leave a tooltip empty', () => {
  const pointers = allDeclared().filter(({ doc }) => /^(See )?\{@link [^}]+\}\.?$/.test(doc.summary));
  expect([...new Set(pointers.map(placeOf))]).toEqual([]);
});

test('every class and every function has an @example', () => {
  const callable = exported.filter(({ kind }) => kind === 'class' || kind === 'function');
  expect(callable.map(placeOf)).toContain('engine/addons/worker/page.ts: hostStage');
  expect(callable.filter(({ doc }) => doc.examples.length === 0).map(placeOf)).toEqual([]);
});

test('every export belongs to a page of the reference', () => {
  expect(exported.filter((one) => !topicOf(one)).map(placeOf)).toEqual([]);
});

test('the examples of the doc comments compile strictly against the published types', () => {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/doc-examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const modules = modulesOfExamples(exported);
  expect(modules.size).toBeGreaterThan(100);
  for (const [file, code] of modules) writeFileSync(join(folder, file), code);
  expect(compileAsUser(folder)).toEqual([]);
});

const membersOf = (owner: string) => exported.find(({ name, kind }) => name === owner && kind === 'class').members;

test('the reference has every declared property, so the types leave none out', async () => {
  const stage = await troupe.createStage();
  const classes = Object.entries({ ...troupe, Stage: stage.constructor });
  stage.destroy();
  const declared = classes.flatMap(([name, value]) =>
    Array.from(value.prototype?.$properties?.keys() ?? [], (property: string) => ({ name, property })),
  );
  expect(declared).toContainEqual({ name: 'Stage', property: 'fontSize' });
  expect(declared.filter(({ name, property }) => !membersOf(name).some((one) => one.name === property))).toEqual([]);
});

test.each(['Actor', 'Text', 'Shape', 'Ellipse', 'Flipbook'])(
  'a new %s has the values that @default gives',
  async (owner) => {
    const stage = await textStage();
    const Class = Reflect.get(troupe, owner);
    const fresh = new Class(stage);
    // A default that is not a literal is a phrase.
    const literals = membersOf(owner).filter(({ doc }) =>
      /^('[^']*'|[\d.]+|true|false|null|Infinity|\[\])$/.test(doc.initial),
    );
    expect(literals.length).toBeGreaterThan(50);
    for (const { name, doc } of literals) {
      const other = new Class(stage, { [name]: new Function(`return ${doc.initial}`)() });
      expect.soft(troupe.assignedValue(other, name), name).toEqual(troupe.assignedValue(fresh, name));
    }
    stage.destroy();
  },
);
