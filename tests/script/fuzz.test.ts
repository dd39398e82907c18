import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { Actor, colorType, createStage, lengthType, loadScript, ScriptError, Text, TroupeError } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { schemaOf } from '../../engine/addons/script/schema.ts';
import { builtInTypes } from '../../engine/addons/script/types/index.ts';
import { readCases } from '../conformance/cases.ts';
import { runs, timeout } from '../fuzzing.ts';
import { headless } from '../headless.ts';

const id = fc.constantFrom('a', 'b', 'c', 'd');
const word = fc.constantFrom(
  ...[
    '',
    'auto',
    'none',
    'center',
    'x-axis',
    'vertical',
    'linear',
    'red',
    '#12',
    '2 em',
    '1,5cm',
    '1e999px',
    'M 0 0 L 9 9',
  ],
  ...['__proto__', 'constructor', 'toString', 'x', 'opacity', 'Sans Bold 12', '<b>a</b>', 'easeOutCubic', 'gdouble'],
);
const number = fc.oneof(fc.integer({ min: -2, max: 12 }), fc.double(), fc.constantFrom(0.5, 255, 1e9, 1e18, -1e18));
const scalar = fc.oneof(number, word, id, fc.boolean(), fc.constant(null));

const sampler = await createStage();
Text.useCanvas(sampler, createCanvas(1, 1));

/** Every key of a type, read from the loader so that a new one is fuzzed too. */
function keysOf(name) {
  const sample = loadScript(sampler, { id: 'sample', type: name }).get('sample');
  const { keys } = schemaOf(Object.getPrototypeOf(sample), builtInTypes[name]);
  const childKeys = Object.values(builtInTypes).flatMap((each) => Object.keys(each.childKeys ?? {}));
  return [...Object.keys(keys), ...(sample instanceof Actor ? childKeys.map((key) => `layout::${key}`) : [])];
}

const { definition } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: scalar },
    fc.array(number, { maxLength: 4 }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('x', 'y', 'red', 'name', 'handler', 'string', 'id', 'z-axis', 'keys'), tie('value')),
    tie('definition'),
  ),
  definition: fc.oneof(
    ...Object.keys(builtInTypes).map((name) =>
      fc
        .tuple(fc.option(id), fc.dictionary(fc.constantFrom(...keysOf(name)), tie('value'), { maxKeys: 2 }))
        .map(([given, keys]) => ({ ...keys, id: given, type: name })),
    ),
  ),
}));

const scenes = ['nested', 'constraints', 'legacy-centers'].flatMap((kind) => readCases(kind).slice(0, 5));
const scene = fc.constantFrom(...scenes.map(({ script }) => JSON.stringify(script, null, 1)));

/** A recorded scene with one of its values replaced. */
const changedScene = fc
  .tuple(scene, fc.nat(60), fc.oneof(scalar, definition, fc.constantFrom('root', 'a0', 'a1')))
  .map(([text, at, value]) => {
    let count = 0;
    return JSON.parse(text, (_, old) => (count++ === at ? value : old));
  });

/** A recorded scene with some of its characters replaced. */
const damagedText = fc
  .tuple(
    scene,
    fc.nat(600),
    fc.nat(8),
    fc.string({ unit: fc.constantFrom(...'{}[]:,"\'\\/*\n\r 1e-.é\0'), maxLength: 3 }),
  )
  .map(([text, at, count, insert]) => text.slice(0, at) + insert + text.slice(at + count));

const canvas = createCanvas(1, 1);

const snapshot = (stage) => [
  stage.stats.actors,
  stage.stats.transitions,
  stage.children.length,
  ...[...stage.$properties.keys()].map((name) => stage[name]),
];

/** Asserts that a source gives a scene that runs, or a refusal that leaves no trace. Returns whether it loaded. */
async function expectSceneOrRefusal(source, lenient) {
  // Not `headless`, which would keep every stage until the test ends.
  const stage = await createStage();
  const errors = [];
  stage.$world.report = (error) => errors.push(error);
  Text.useCanvas(stage, canvas);
  const before = snapshot(stage);
  const heard = vi.fn();
  stage.on('child-added', heard);
  try {
    let script = null;
    try {
      script = loadScript(stage, source, { handlers: { a: heard }, lenient });
      for (const { cause } of script.warnings) if (cause && !(cause instanceof TroupeError)) throw cause;
    } catch (error) {
      // A foreign cause would be a bug of ours, dressed as a fault in the file.
      if (!(error instanceof ScriptError) || (error.cause && !(error.cause instanceof TroupeError)))
        throw error.cause ?? error;
      if (typeof source === 'string') expect(error.line).toBeLessThanOrEqual(source.split(/\r\n?|\n/).length);
      expect(snapshot(stage)).toEqual(before);
      expect(heard).not.toHaveBeenCalled();
    }
    stage.tick(16);
    script?.destroy();
    expect([stage.stats.actors, stage.stats.transitions]).toEqual([0, 0]);
    expect(errors).toEqual([]);
    return script !== null;
  } finally {
    stage.destroy();
  }
}

test.each([
  [
    'definitions of every type',
    fc.array(definition, { minLength: 1, maxLength: 2 }).map((all) => JSON.stringify(all)),
    600,
    true,
  ],
  ['recorded scenes with a changed value', changedScene, 100, true],
  ['recorded scenes with damaged text', damagedText, 100, true],
  [
    'any value or bytes',
    fc.oneof(fc.anything({ withBigInt: true, withMap: true, withSparseArray: true }), fc.uint8Array()),
    100,
    false,
  ],
])(
  '%s give a scene, or a refusal with nothing half loaded',
  async (_, sources, count, someLoad) => {
    // Outside a browser no image file is fetched, and each one says so.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const outcomes = new Set();
    const property = fc.asyncProperty(sources, async (source) => {
      const loaded = await expectSceneOrRefusal(source, false);
      outcomes.add(loaded);
      if (!loaded) await expectSceneOrRefusal(source, true);
    });
    await fc.assert(property, runs(count)).finally(() => warn.mockRestore());
    expect([...outcomes]).toEqual(expect.arrayContaining(someLoad ? [true, false] : [false]));
  },
  timeout,
);

const pieces = [
  ...'0159.,-+e%#/() f',
  'rgb',
  'rgba',
  'hsl',
  'oklch',
  'deg',
  'turn',
  'px',
  'em',
  'mm',
  'red',
  'NaN',
  'e999',
];
const valueText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }),
  word,
  fc.string({ unit: 'binary' }),
);

test('a colour or a length is refused, or reads back as the same value', { timeout }, () => {
  const part = fc.tuple(number, fc.constantFrom('', '%', 'deg')).map((parts) => parts.join(''));
  const call = fc.tuple(
    fc.constantFrom('rgb', 'hsla', 'oklch'),
    fc.array(part, { minLength: 3, maxLength: 4 }),
    fc.constantFrom(', ', ' '),
  );
  const calls = call.map(([name, parts, comma]) => `${name}(${parts.join(comma)})`);
  const lengths = fc.tuple(number, fc.constantFrom('px', ' em', 'mm')).map((parts) => parts.join(''));
  const property = fc.property(fc.oneof(valueText, calls, lengths, fc.anything()), (value) => {
    for (const type of [colorType, lengthType()]) {
      const parsed = type.parse(value);
      if (parsed !== undefined) expect(type.format(type.parse(type.format(parsed)))).toEqual(type.format(parsed));
    }
  });
  fc.assert(property, runs(2000));
});

test('any value for any property of an actor is taken, or refused with the actor as it was', { timeout }, async () => {
  const stage = await headless();
  const names = [...Actor.prototype.$properties.keys()];
  const value = fc.oneof(scalar, valueText, fc.array(scalar, { maxLength: 4 }), fc.anything());
  const property = fc.property(fc.constantFrom(...names), value, (name, given) => {
    const actor = new Actor(stage);
    const before = actor[name];
    try {
      actor.set({ [name]: given });
    } catch (error) {
      if (!(error instanceof TroupeError)) throw error;
      expect(actor[name]).toEqual(before);
    }
    stage.tick(16);
    expect(Object.values(actor.allocation).every(Number.isFinite)).toBe(true);
    actor.destroy();
  });
  fc.assert(property, runs(2000));
});
