import { Actor, SpriteSheet } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { asArray, asepriteSheet, blank, hashSheet, plainFrame, savedForms } from './samples.ts';

const open = (json) => new SpriteSheet(json, blank(64, 64));
const namesOf = ({ frames }) => frames.map(({ name }) => name);
const describeFrames = (sheet) =>
  sheet.names.map((name) => {
    const { width, height, pivot, slice } = sheet.get(name);
    return [name, width, height, pivot, slice];
  });

const EXPECTED = [
  ['coin_10.png', 8, 8, null, null],
  ['coin_2.png', 8, 8, null, null],
  ['épée.png', 20, 50, { x: 0.5, y: 0.9 }, null],
  ['panel.png', 30, 20, null, [1, 2, 3, 4]],
];

test('the hash and the array form give the same frames, however they are saved', () => {
  for (const json of [hashSheet(), asArray(hashSheet())]) {
    const text = JSON.stringify(json, null, 1);
    const forms = { json, text, ...savedForms(text), 'a code page': Buffer.from(text, 'latin1') };
    for (const [form, file] of Object.entries(forms)) expect(describeFrames(open(file)), form).toEqual(EXPECTED);
  }
});

test('a trimmed, turned and scaled frame asks for the size of its art', async () => {
  const stage = await headless();
  const json = hashSheet();
  json.meta.scale = '0.5';
  const content = open(json).get('épée.png', { keepAspectRatio: true });
  expect(new Actor(stage, { content }).allocation).toMatchObject({ width: 40, height: 100 });
  expect(new Actor(stage, { content, width: 10 }).allocation).toMatchObject({ width: 10, height: 25 });
  // With another rectangle of the page, it is a plain image.
  content.frame = [0, 0, 4, 6];
  expect([content.width, content.height]).toEqual([8, 12]);
});

test('pages come in one file or in several, and an animation may cross them', () => {
  const button = plainFrame(0, 0, 30, 20, { scale9Borders: { x: 4, y: 1, w: 24, h: 16 }, anchor: { x: 1, y: 0 } });
  const textures = [
    { image: 'a.png', scale: 1, frames: [{ filename: 'a', ...plainFrame(0, 0, 4, 4) }] },
    { image: 'b.png', scale: 2, frames: [{ filename: 'b', ...button }] },
  ];
  const files = textures.map(({ frames, ...meta }) => ({ frames, meta, animations: { both: ['b', 'a'] } }));
  for (const json of [{ textures }, files]) {
    const sheet = new SpriteSheet(json, [blank(4, 4), blank(30, 20)]);
    expect(describeFrames(sheet)).toEqual([
      ['a', 4, 4, null, null],
      ['b', 15, 10, { x: 1, y: 0 }, [1, 2, 3, 4]],
    ]);
    expect(sheet.get('b').source).toBe(sheet.pages[1]);
  }
  expect(namesOf(new SpriteSheet(files, [blank(4, 4), blank(30, 20)]).animation('both'))).toEqual(['b', 'a']);
  expectRefusal(() => new SpriteSheet({ textures }, blank(4, 4)), 'invalid-value', 'a list of 2 images');
});

test('an animation is listed, or found by its numbered names, or is every frame', () => {
  const sheet = open(hashSheet());
  expect(sheet.animationNames).toEqual(['spin']);
  expect(namesOf(sheet.animation('spin'))).toEqual(['coin_2.png', 'coin_10.png', 'coin_2.png']);
  expect(namesOf(sheet.animation('coin'))).toEqual(['coin_2.png', 'coin_10.png']);
  expect(namesOf(sheet.animation())).toEqual(sheet.names);
  expectRefusal(() => sheet.animation('spun'), 'invalid-value', 'no animation "spun"', 'Did you mean "spin"');
  expectRefusal(() => sheet.get('panel'), 'invalid-value', 'no frame "panel"');
  expectRefusal(() => sheet.get('constructor'), 'invalid-value', 'no frame');
});

test('a frame is shared unless it is given properties, and set() reaches every frame', () => {
  const sheet = open(hashSheet());
  const coin = sheet.get('coin_2.png');
  expect(sheet.get(1)).toBe(coin);
  sheet.set({ magFilter: 'nearest' });
  const own = sheet.get('coin_2.png', { gravity: 'contain' });
  expect([coin, own, sheet.get('panel.png')].map(({ gravity, magFilter }) => `${gravity} ${magFilter}`)).toEqual([
    'fill nearest',
    'contain nearest',
    'fill nearest',
  ]);
  expectRefusal(() => sheet.set({ tint: 'red', gravity: 'up' } as never), 'invalid-value', 'gravity');
  expectRefusal(() => sheet.set({ frame: [0, 0, 1, 1] } as never), 'unknown-property', 'frame');
  expect(sheet.get('épée.png').tint).toBe(coin.tint);
});

test.each([
  ['forward', undefined, '123', true],
  ['reverse', undefined, '321', true],
  ['pingpong', undefined, '1232', true],
  ['pingpong_reverse', '0', '3212', true],
  ['forward', '2', '123123', false],
  ['reverse', '1', '321', false],
  ['pingpong', '1', '123', false],
  ['pingpong', '2', '12321', false],
  ['pingpong_reverse', 3, '3212321', false],
])('an Aseprite tag that plays %s with repeat %s shows %s', (direction, repeat, order, loop) => {
  const tags = [
    { name: 'run', from: 1, to: 3, direction, repeat },
    { name: 'still', from: 2, to: 2, direction },
  ];
  for (const json of [asepriteSheet(tags), asArray(asepriteSheet(tags))]) {
    const sheet = open(json);
    const run = sheet.animation('run');
    expect(run.frames.map(({ name, duration }) => [name, duration])).toEqual(
      [...order].map((index) => [`hero ${index}.aseprite`, [100, 50, 200, 25][index]]),
    );
    expect(run.loop).toBe(loop);
    expect(namesOf(sheet.animation('still'))).toEqual(['hero 2.aseprite']);
  }
});

test('an Aseprite slice is a content with its nine-slice and its pivot, and a rectangle in each frame', () => {
  const sheet = open(asepriteSheet());
  expect(describeFrames(sheet).at(-1)).toEqual(['hit', 12, 8, { x: 0.5, y: 0.25 }, [1, 4, 2, 3]]);
  const bounds = { x: 2, y: 4, width: 12, height: 8 };
  expect(sheet.get('hit').frame).toEqual({ ...bounds, x: 18 });
  expect([0, 1, 2, 3].map((frame) => sheet.sliceBounds('hit', frame))).toEqual([null, bounds, bounds, null]);
  expect(sheet.sliceBounds('hit', sheet.get(2))).toEqual(bounds);
  expectRefusal(() => sheet.sliceBounds('hit', 4), 'invalid-value', 'one of its frames');
});

test('a fault is refused with its place', () => {
  const withFrame = (frame) => ({ frames: { 'a.png': frame } });
  const cases = [
    ['{"frames": {', 'is not valid JSON'],
    [' ', 'is empty'],
    [{}, 'frames must be an object or a list, but it is missing'],
    [
      withFrame({ frame: { x: 0, y: 0, w: -1, h: 1 } }),
      'frames["a.png"].frame.w must be a number from 0 to 16384, not -1',
    ],
    [withFrame(plainFrame(0, 0, 1, 1, { rotated: 90 })), 'rotated must be true or false'],
    [withFrame(plainFrame(40, 0, 10, 30, { rotated: true })), '"a.png" reaches to 70, 10, but its image is 64 × 64'],
    [{ ...hashSheet(), meta: { scale: '0,5' } }, 'meta.scale must be a number'],
    [{ ...hashSheet(), animations: { spin: ['coin_3.png'] } }, '"spin" lists the frame "coin_3.png"'],
    [asepriteSheet([{ name: 'a', from: 2, to: 4 }]), 'meta.frameTags[0].to must be below 4'],
    [asepriteSheet([{ name: 'a', from: 0, to: 1, direction: 'up' }]), 'direction must be one of forward'],
  ];
  for (const [json, message] of cases) expectRefusal(() => open(json), 'invalid-value', message as string);
});

test('each limit is refused by its number', () => {
  const endless = { name: 'a', from: 0, to: 3, repeat: '65535' };
  const cases = [
    [' '.repeat(32_000_001), '32000000'],
    [{ frames: new Array(100_001) }, '100000 frames'],
    [{ textures: new Array(257) }, '256 pages'],
    [asepriteSheet(Array(4).fill(endless)), '1000000 frames in its animations'],
    [{ ...hashSheet(), animations: { a: new Array(1_000_001) } }, '1000000 frames in its animations'],
  ];
  for (const [json, message] of cases) expectRefusal(() => open(json), 'limit', message as string);
});

test("a frame that is asked for without its extension is refused with the frame's whole name", () => {
  expectRefusal(() => open(hashSheet()).get('panel'), 'invalid-value', 'Did you mean "panel.png"?');
});
