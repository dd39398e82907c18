import { decodeScript, loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';
import { actor, expectRefused } from './refusal.ts';

const text = '{\n  "id": "a",\n  "type": "ClutterActor",\n  "name": "Zoë 🂡",\n  "width": 30\n}\n';
const utf16le = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['text', text],
  ['text with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['parsed JSON', JSON.parse(text)],
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['a view into a larger buffer', Buffer.from(`xx${text}xx`).subarray(2, -2)],
  ['UTF-16LE', utf16le(text)],
  ['UTF-16LE with a byte-order mark', utf16le(`\uFEFF${text}`)],
  ['UTF-16BE', utf16le(text).swap16()],
  ['UTF-16BE with a byte-order mark', utf16le(`\uFEFF${text}`).swap16()],
  [
    'comments, single quotes and trailing commas',
    `/* a */ [{ id: 'a', // b\n 'type': 'ClutterActor', name: 'Zoë 🂡', width: 30, },]`,
  ],
  ['definitions under labels', `{ "The scene": ${text}, "type": { "type": "ClutterGroup" } }`],
])('a script loads from %s', async (_, source) => {
  const stage = await headless();
  const loaded = loadScript(stage, source).get('a');
  expect([loaded.name, loaded.width, loaded.parent === stage]).toEqual(['Zoë 🂡', 30, true]);
});

test.each([
  ['a missing comma', '{\n  "id": "a"\n  "type": "ClutterActor"\n}', 3, 3, 'Unexpected character'],
  ['a missing comma, with CR for line ends', '{\r  "id": "a"\r  "type": "ClutterActor"\r}', 3, 3, 'Unexpected'],
  ['curly quotes', '{ “id”: “a” }', 1, 3, 'straight quotes'],
  ['a string that is not closed', '{\n  "id": "a,\n  "type": 1 }', 2, 12, 'Unexpected character "\\n"'],
  ['a bracket that is not closed', '[\n{}', 2, 3, 'ends too early'],
  ['nothing', ' \n', 1, 1, 'empty'],
  ['a Markdown fence', '```json\n{}\n```', 1, 1, 'Markdown fence'],
  ['a web page', '<!doctype html>', 1, 1, 'HTML'],
  ['a file name', 'scene.json', 1, 1, 'not its name'],
  ['a legacy code page', Buffer.from('{\n "name": "Zoë" }', 'latin1'), 2, 13, 'Save the file as UTF-8'],
  ['UTF-16 read as UTF-8', utf16le(text).toString(), 1, 2, 'pass its bytes'],
])('bad syntax is refused at its place: %s', async (_, source, line, column, cause) => {
  const error = expectRefused(await headless(), source, [`line ${line}, column ${column}`, cause]);
  expect(error).toMatchObject({ code: 'script-syntax', line, column });
});

test('a fault in the meaning has its line, column and path, past comments and strings that look like structure', async () => {
  const source = `// "children": [ {
[{ id: 'a', type: 'ClutterActor', name: "}, \\" ] // no",
   /* , , */ 'childr\\u0065n': [
     { type: 'ClutterActor', x: 1 },
     { type: 'ClutterActor', x: 1,
       "widht": 4 } ] }]`;
  const error = expectRefused(await headless(), source, ['in "a" at children[1].widht', 'Did you mean "width"?']);
  expect(error).toMatchObject({ code: 'script-invalid', line: 6, column: 8, path: [0, 'children', 1, 'widht'] });
  expect(error.reason).toBe('ClutterActor has no property "widht". Did you mean "width"?');
});

test('a missing member is placed at the object that lacks it, and an item at its start', async () => {
  const stage = await headless();
  expect(expectRefused(stage, '[\n  { "id": "a" }]', ['type', 'missing'])).toMatchObject({ line: 2, column: 3 });
  const item = '{ "type": "ClutterActor",\n"color": [1, 2, 300] }';
  expect(expectRefused(stage, item, ['from 0 to 255'])).toMatchObject({ line: 2, column: 17 });
});

test('parsed JSON has a path but no line', async () => {
  const error = expectRefused(await headless(), actor('a', { x: 'far' }), ['in "a" at x', '"far"']);
  expect(error).toMatchObject({ line: undefined, column: undefined, path: ['x'] });
});

test('one object used twice in parsed JSON makes two actors, and the source is left as it was', async () => {
  const leaf = Object.freeze({ type: 'ClutterActor', width: 5 });
  const script = loadScript(await headless(), Object.freeze(actor('a', { children: Object.freeze([leaf, leaf]) })));
  expect(script.get('a').children.map(({ width }) => width)).toEqual([5, 5]);
});

test('a source that is not data is refused', async () => {
  const stage = await headless();
  expectRefused(stage, Promise.resolve(text), ['text, bytes or parsed JSON', 'Promise']);
  expectRefused(stage, undefined, ['text, bytes or parsed JSON']);
  expectRefused(stage, actor('a', { x: () => 1 }), ['plain data', 'x']);
  expectRefused(stage, '12', ['Expected a definition']);
});

test('size and nesting have limits', async () => {
  const stage = await headless();
  const loop = actor('a', { children: [] });
  loop.children.push(loop);
  let wide = [];
  for (let i = 0; i < 40; i++) wide = [wide, wide];
  const chain = Array.from({ length: 300 }, (_, i) => actor(`a${i}`, { children: i < 299 ? [`a${i + 1}`] : [] }));
  const sources = [' '.repeat(16_000_001), '['.repeat(50_000) + ']'.repeat(50_000), loop, wide, chain];
  for (const source of sources) expect(expectRefused(stage, source).code).toBe('limit');
});

test('the deepest tree that a stage takes can be written inline', async () => {
  let source = actor('leaf');
  for (let i = 0; i < 255; i++) source = { type: 'ClutterActor', children: [source] };
  expect(loadScript(await headless(), JSON.stringify(source)).get('leaf').mapped).toBe(true);
});

test.each(['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'world', 'entity', 'destroy'])(
  '%s reaches nothing, wherever it stands',
  async (word) => {
    const stage = await headless();
    const places = [
      `"${word}": 1`,
      `"layout-manager": { "type": "ClutterGridLayout" }, "children": [{ "type": "ClutterActor", "layout::${word}": 1 }]`,
      `"children": ["${word}"]`,
      `"children": [{ "type": "${word}" }]`,
      `"signals": [{ "name": "destroy", "handler": "${word}" }]`,
      `"x-align": "${word}"`,
      `"color": "${word}"`,
    ];
    for (const place of places) {
      for (const end of ['}', ',}']) {
        expectRefused(stage, `{ "type": "ClutterActor", ${place} ${end}`, [], { handlers: {}, types: {} });
      }
    }
    // Clutter passes over an unknown block and an unknown member. Here they are refused, or change nothing.
    for (const place of [`"${word}": { "polluted": 1 }`, `"position": { "${word}": 1 }`, `"layout::${word}": 1`]) {
      const source = `{ "id": "a", "type": "ClutterActor", ${place} }`;
      if (word === '__proto__' && !place.includes('::')) expectRefused(stage, source);
      else {
        const loaded = loadScript(stage, source, { lenient: true }).get('a');
        expect([loaded.x, loaded.polluted, loaded[word]?.polluted]).toEqual([0, undefined, undefined]);
        expect(typeof loaded[word]).toBe(typeof stage[word]);
      }
    }
    expect({}.polluted).toBeUndefined();
    const script = loadScript(stage, actor(word));
    expect(script.get(word).parent).toBe(stage);
  },
);

test('decodeScript gives the text of bytes with plain line feeds, and refuses what is not bytes', () => {
  expect(decodeScript(Buffer.from('\uFEFF{\r\n"é": 1\r}', 'utf16le'))).toBe('{\n"é": 1\n}');
  expect(() => decodeScript('{}')).toThrow('must be an ArrayBuffer');
});
