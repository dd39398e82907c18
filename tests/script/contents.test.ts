import { pathToFileURL } from 'node:url';
import { CanvasContent, ImageContent, loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';

test("an actor's content keys reach its content, in any of Clutter's spellings", async () => {
  const script = loadScript(await headless(), {
    type: 'ClutterActor',
    id: 'actor',
    'content-gravity': 'CLUTTER_CONTENT_GRAVITY_RESIZE_ASPECT',
    'content-repeat': 'y-axis',
    minification_filter: 2,
    'magnification-filter': 'nearest',
    content: { type: 'ClutterCanvas', width: 30, height: -1 },
  });
  const { content, width } = script.get('actor');
  expect(content).toBeInstanceOf(CanvasContent);
  expect([width, content.height]).toEqual([30, 'auto']);
  expect([content.gravity, content.repeat]).toEqual(['contain', 'y']);
  expect([content.minFilter, content.magFilter]).toEqual(['trilinear', 'nearest']);
});

test('actors may fit a shared image differently, but not a shared canvas', async () => {
  const stage = await headless();
  const file = (type) => [
    { type: 'ClutterActor', id: 'a', content: 'shared', 'content-gravity': 'top' },
    { type: 'ClutterActor', id: 'b', content: 'shared' },
    { type, id: 'shared', tint: 'red' },
  ];
  const { get } = loadScript(stage, file('ClutterImage'));
  expect([get('a').content.gravity, get('a').content.tint, get('b').content.gravity]).toEqual([
    'top',
    '#ff0000',
    'fill',
  ]);
  expect(get('a').content.source).toBe(get('shared'));
  expect(() => loadScript(stage, file('ClutterCanvas'))).toThrow(/share a canvas/);
});

test('a texture has an image from beside the file, and ready rejects if that fails', async () => {
  const failures = [];
  const script = loadScript(
    await headless(),
    {
      type: 'ClutterTexture',
      id: 'hand',
      filename: 'art/hand.png',
      'keep-aspect-ratio': true,
      'repeat-x': true,
      'filter-quality': 'high',
      signals: [{ name: 'load-finished', handler: 'finished' }],
    },
    { baseUrl: 'file:///game/menu.json', handlers: { finished: (error) => failures.push(error.code) } },
  );
  const { content } = script.get('hand');
  expect(content).toBeInstanceOf(ImageContent);
  expect(content.source).toBe('file:///game/art/hand.png');
  expect([content.keepAspectRatio, content.repeat, content.minFilter]).toEqual([true, 'x', 'trilinear']);
  await expect(script.ready).rejects.toThrow('art/hand.png');
  expect(failures).toEqual(['unsupported']);
});

test('a Cairo texture asks for the size of its surface, which follows the actor with auto-resize', async () => {
  const surface = { type: 'ClutterCairoTexture', 'surface-width': 30, 'surface-height': 20 };
  const { get } = loadScript(await headless(), [
    { ...surface, id: 'fixed' },
    { ...surface, id: 'following', 'auto-resize': true },
  ]);
  expect([get('fixed').width, get('fixed').height, get('fixed').content.width]).toEqual([30, 20, 30]);
  expect([get('following').width, get('following').content.width]).toEqual([30, 'auto']);
});

test('thousands of actors that fit an image alike all share it', async () => {
  const tile = () => ({ type: 'ClutterActor', content: 'shared', 'content-gravity': 'top' });
  const stage = await headless();
  const { get } = loadScript(stage, [{ type: 'ClutterImage', id: 'shared' }, ...Array.from({ length: 2000 }, tile)]);
  expect(stage.children.filter(({ content }) => content === get('shared')).length).toBe(2000);
  expect(get('shared').gravity).toBe('top');
});

test('in Node, a relative baseUrl counts from the working folder, as it does for loadAssets', async () => {
  const stage = await headless();
  const script = loadScript(stage, { type: 'ClutterImage', id: 'hand', filename: 'hand.png' }, { baseUrl: 'art/' });
  expect(script.get<ImageContent>('hand').source).toBe(pathToFileURL('art/hand.png').href);
  await expect(script.ready).rejects.toThrow('art/hand.png');
});
