/** A subclass may use any name that the reference does not list and that does not start with `$`. */
import { Actor, type Stage } from 'troupe-engine';
import { expect, test } from 'vitest';
import { entryModules } from '../../tools/entries.ts';
import { readExports } from '../../website/reference/exports.ts';
import { blank, fontJson, hashSheet } from '../assets/samples.ts';
import { textStage } from '../text/measuring.ts';
import { exercise } from './own-members.ts';

const documented = readExports().filter(({ kind }) => kind === 'class');

/** The names that the reference lists for a class, with the inherited and the static ones. */
const membersOf = (owner: string) =>
  documented
    .filter(({ name }) => name === owner)
    .flatMap(({ members, statics }) => [...members, ...statics].map(({ name }) => name));

const entries = await Promise.all(Object.keys(entryModules()).map((name) => import(/* @vite-ignore */ name)));
const classes = entries
  .flatMap(Object.entries)
  .filter(([, value]) => typeof value === 'function' && /^class\b/.test(`${value}`));

const PLATFORM = [Object.prototype, Function.prototype, Error.prototype, Error];

/** The names of an object's own and inherited members, up to the platform's. Symbols have no names. */
const namesOf = (object: object): string[] =>
  PLATFORM.includes(object) ? [] : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];

/** What is neither public nor reserved on an object, as `Class.member`. `given` is what the language gives it. */
function strays(owner: string, object: object, given = ['constructor', 'stack', 'message', 'cause']): string[] {
  const allowed = [...membersOf(owner), ...given];
  return namesOf(object)
    .filter((name) => !name.startsWith('$') && !allowed.includes(name))
    .map((name) => `${owner}.${name}`);
}

/** What the constructors take that need more than a stage or nothing. */
const ARGUMENTS = {
  BindingPool: (stage: Stage) => [stage, 'keys'],
  BitmapFont: () => [fontJson(), [blank(32, 8), blank(32, 8)]],
  SpriteSheet: () => [hashSheet(), blank(64, 64)],
  Placement: (stage: Stage) => [new Actor(stage)],
  PropertyTransition: (stage: Stage) => [new Actor(stage), { propertyName: 'x', from: 0, to: 9 }],
  KeyframeTransition: (stage: Stage) => [
    new Actor(stage),
    { propertyName: 'x', keyframes: [{ value: 0 }, { value: 9 }] },
  ],
  Timeline: (stage: Stage) => [stage],
  TransitionGroup: (stage: Stage) => [stage],
  TroupeError: () => ['limit', 'A message'],
};

/** Makes an instance and puts it to work, since a member may be assigned only on first use. */
function use(stage: Stage, name: string, Class): object {
  const isActor = Class === Actor || Class.prototype instanceof Actor;
  if (name === 'ScriptError') {
    try {
      entries[0].loadScript(stage, '{');
    } catch (error) {
      return error;
    }
  }
  const object = new Class(...(ARGUMENTS[name]?.(stage) ?? (isActor ? [stage] : [])));
  const actor = isActor ? object : new Actor(stage);
  const has = (member: string) => membersOf(name).includes(member);
  if (has('arrange')) actor.layout = object;
  if (has('constrain')) actor.addConstraint(object);
  if (has('overhang')) actor.addEffect(object);
  if (has('cancel') && has('actor')) actor.addAction(object);
  if (has('gravity')) actor.content = object;
  if (has('restart')) object.play();
  exercise(stage, actor);
  return object;
}

test('every member of an exported class and of its instances is public, or starts with $', async () => {
  const stage = await textStage();
  expect(classes.length).toBeGreaterThan(40);
  const found = classes.flatMap(([name, Class]) => [
    ...strays(name, Class, ['length', 'name', 'prototype']),
    ...strays(name, use(stage, name, Class)),
  ]);
  const transition = new Actor(stage).animate({ x: 1 });
  stage.tick(16);
  expect([...found, ...strays('Transition', transition), ...strays('Stage', stage, ['constructor', 'errors'])]).toEqual(
    [],
  );
});

test("a stage's world is a bare bitecs world, so its keys are the user's", async () => {
  const stage = await textStage();
  exercise(stage, new Actor(stage));
  expect(namesOf(stage.world)).toEqual([]);
});

test('a plain name on a class is noticed', () => {
  class Leaking extends Actor {
    motion() {}
  }
  expect(strays('Actor', Leaking.prototype)).toEqual(['Actor.motion']);
});
