import { expect, test } from 'vitest';
import { checkPromises } from './promises.ts';
import { readRecord } from './record.ts';

test("today's declarations keep every promise of the released ones", () => {
  const { count, broken } = checkPromises(readRecord());
  expect(broken).toEqual({});
  expect(count).toBeGreaterThan(1000);
});

/** Edits of the record that make today's package look changed, and the claim that each must break, if any. */
const EDITS = [
  ['a removed export', 'export { type HostOptions,', 'declare const gone: 1;\n$& gone,', 'gone is used as it was'],
  ['a removed member', 'interface Inspector {', '$& gone(): void;', 'Inspector.gone gives what it gave'],
  ['a removed option', 'interface SpringOptions {', '$& gone?: 1;', 'SpringOptions.gone takes what it took'],
  ['a removed choice', 'type GestureAxis =', "$& 'gone' |", 'GestureAxis has every value that it had'],
  ['a removed protected member', 'get pressed()', 'protected gone(): void; $&', 'ClickAction.gone gives what it gave'],
  [
    'a removed setter',
    'get coasting(): boolean;',
    '$& set coasting(value: boolean);',
    'PanAction.coasting takes what it took',
  ],
  ["a method's narrowed parameter", 'tick(ms?: number', '$& | symbol', 'Stage.tick gives what it gave'],
  ["a function's narrowed parameter", 'decodeScript(bytes:', '$& symbol |', 'decodeScript is used as it was'],
  [
    "a constructor's narrowed parameter",
    'constructor(stage: Actor, name:',
    '$& symbol |',
    'BindingPool is constructed as it was',
  ],
  ['a narrowed setter', 'set frame(value:', '$& symbol |', 'ImageContent.frame takes what it took'],
  [
    'a newly required option',
    'interface Box {',
    'interface Box { x1: number }\ninterface Unused {',
    'Box has every value that it had',
  ],
  [
    'a widened result',
    'findAction(shortcut: string): string | null',
    'findAction(shortcut: string): string',
    'BindingPool.findAction gives what it gave',
  ],
  ['a widened property', 'readonly reason: string', "readonly reason: 'word'", 'ScriptError.reason gives what it gave'],
  ['an added member', 'grabKeys(): () => void;', ''],
  ['an added option', 'damping?: number;', ''],
  ['an added choice', "'never' | 'for-opacity' | ", "'never' | "],
  ['an added parameter', 'stagger?: number | ((index: number) => number)', 'stagger?: () => number'],
  ['a widened parameter', 'removeEffect(effect: Effect | string)', 'removeEffect(effect: Effect)'],
  ['a narrowed result', 'get paintOpacity(): number', '$& | null'],
];

test('whatever is removed or narrowed breaks a promise, and what is added does not', () => {
  const record = readRecord();
  for (const [change, before, after] of EDITS) {
    const path = Object.keys(record).find((path) => record[path].includes(before));
    expect(path, change).toBeDefined();
    record[path] = record[path].replace(before, after);
  }
  const claims = EDITS.flatMap(([, , , claim]) => claim ?? []);
  expect(Object.keys(checkPromises(record).broken).sort()).toEqual(claims.sort());
});
