import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BitmapFont, ImageContent, loadAssets, SpriteSheet, TroupeError, unloadAssets } from 'troupe-engine';
import { expect, expectTypeOf, onTestFinished, test } from 'vitest';
import { root } from '../../tools/entries.ts';
import { FACES } from '../fonts/faces.ts';
import { asepriteSheet, fontJson, fontText, fontXml, hashSheet, plainFrame, savedForms } from './samples.ts';
import { png, serve } from './server.ts';

const fontPages = { 'pixel 0.png': png(32, 8), 'pixel & 1.png': png(32, 8) };
const webFont = readFileSync(join(root, FACES[0].file));

/** A file that is sent only once the test says so. `asked` resolves to its response. */
function slowFile() {
  let send = null;
  const asked = new Promise<import('node:http').ServerResponse>((resolve) => {
    send = resolve;
  });
  return { asked, file: send };
}

test('each file loads as the type that its extension says, and progress rises to 1', async () => {
  const { baseUrl } = await serve({
    'art/items.json': hashSheet(),
    'art/items.png': png(64, 64),
    'logo.PNG': png(3, 2),
    'body.woff2': webFont,
    'pixel.fnt': fontText(),
    'level.json': { frames: [1, 2] },
    ...fontPages,
  });
  const calls = [];
  const assets = await loadAssets(
    {
      items: 'art/items.json',
      logo: 'logo.PNG?v=2',
      body: { url: 'body.woff2', weight: 700 },
      pixel: 'pixel.fnt',
      level: { url: 'level.json', type: 'json' },
    },
    { baseUrl, onProgress: (...values) => calls.push(values) },
  );
  expectTypeOf(assets).toEqualTypeOf<{
    items: SpriteSheet;
    logo: ImageContent;
    body: FontFace;
    pixel: BitmapFont;
    level: unknown;
  }>();
  expect(assets.items.get('épée.png').height).toBe(50);
  expect([assets.logo.width, assets.logo.height]).toEqual([3, 2]);
  expect(assets.body).toMatchObject({ family: 'body', weight: '700' });
  expect(assets.pixel.kerning('A', 'V')).toBe(-2);
  expect(assets.level).toEqual({ frames: [1, 2] });
  expect(calls.map(([progress]) => progress)).toEqual([0.2, 0.4, 0.6, 0.8, 1]);
  expect(calls.map(([, name]) => name).sort()).toEqual(Object.keys(assets).sort());
  expect(await loadAssets({})).toEqual({});
});

test('without an extension, the content tells the type, however the file is saved', async () => {
  const texts = [
    [JSON.stringify(hashSheet(), null, 1), SpriteSheet],
    [fontText(), BitmapFont],
    [fontXml(), BitmapFont],
    [JSON.stringify(fontJson(), null, 1), BitmapFont],
    ['[\n{ "frames": 3 }]', Array],
  ];
  const cases = texts.flatMap(([text, type]) => Object.values(savedForms(text)).map((file) => [file, type]));
  cases.push([png(1, 1), ImageContent], [webFont, Object]);
  const bytesOf = (file) =>
    typeof file === 'string' ? file : new Uint8Array(file.buffer && !Buffer.isBuffer(file) ? file.buffer : file);
  const { baseUrl } = await serve({ ...cases.map(([file]) => bytesOf(file)), 'items.png': png(64, 64), ...fontPages });
  const assets = await loadAssets(Object.fromEntries(cases.map((_, i) => [i, `${i}`])), { baseUrl });
  expect(Object.values(assets).map((asset) => asset.constructor)).toEqual(cases.map(([, type]) => type));
});

test('an address is fetched once, until it is unloaded', async () => {
  const { baseUrl, requests } = await serve({ 'items.json': hashSheet(), 'items.png': png(64, 64) });
  const [first, second] = await Promise.all([
    loadAssets({ a: 'items.json', b: './x/../items.json#top', image: 'items.png' }, { baseUrl }),
    loadAssets({ a: new URL('items.json', baseUrl), raw: { url: `${baseUrl}items.json`, type: 'json' } }),
  ]);
  const later = await loadAssets({ c: 'items.json' }, { baseUrl });
  for (const sheet of [first.b, second.a, later.c]) expect(sheet).toBe(first.a);
  expect(second.raw).toEqual(hashSheet());
  expect(requests.splice(0).sort()).toEqual(['items.json', 'items.png']);

  unloadAssets({ any: 'items.json' }, { baseUrl });
  expect((await loadAssets({ a: 'items.json' }, { baseUrl })).a).not.toBe(first.a);
  expect(requests).toEqual(['items.json', 'items.png']);
});

test("a sheet's other files are found beside it: after a redirect, in a ring, and by a path of the artist's disk", async () => {
  const pack = (name, image, others) => ({
    frames: { [name]: plainFrame(0, 0, 2, 2) },
    meta: { image, related_multi_packs: others },
  });
  const { baseUrl, requests } = await serve({
    'moved.json': (response) => response.writeHead(302, { location: 'art/0.json' }).end(),
    'art/0.json': pack('a', 'C:\\Art\\first #1.png', ['1.json', '2.json']),
    'art/1.json': pack('b', 'pages\\second.png?v=3', ['0.json', '2.json']),
    'art/2.json': pack('c', undefined, ['0.json', '1.json']),
    'art/first #1.png': png(2, 2),
    'art/pages/second.png': png(3, 2),
    'art/2.png': png(4, 2),
  });
  const { sheet } = await loadAssets({ sheet: 'moved.json' }, { baseUrl });
  expect([sheet.names, sheet.pages.map(({ width }) => width)]).toEqual([
    ['a', 'b', 'c'],
    [2, 3, 4],
  ]);
  expect(requests).toHaveLength(7);
});

test('a failure names the file and the cause, and the next try fetches it again', async () => {
  const files = {
    'page.png': '<!DOCTYPE html><title>Home</title>',
    'empty.png': '',
    'cut.json': '{"frames":',
    'hero.json': asepriteSheet(),
    'wrong.json': asepriteSheet([{ name: 'a', from: 0, to: 9 }]),
    'local.json': { ...hashSheet(), meta: { image: pathToFileURL(join(root, 'docs/picture.jpg')).href } },
    'pixel.fnt': fontText().replace('base=8', 'base=low'),
    'body.ttf': png(1, 1),
    'notes.txt': 'Dear diary',
    'dropped.png': (response) => response.destroy(),
  };
  const { baseUrl } = await serve(files);
  const causes = {
    'missing.png': 'the server answered with status 404',
    'page.png': 'it is an HTML page',
    'empty.png': 'the file is empty',
    'cut.json': 'JSON: the file is not valid JSON',
    'hero.json': 'its file "hero.png" did not load: the server answered with status 404',
    'wrong.json': 'SpriteSheet: meta.frameTags[0].to must be below 4',
    'local.json': 'which only another local file may do',
    'pixel.fnt': 'BitmapFont, line 2: base must be a number',
    'body.ttf': 'it is no WOFF2',
    'notes.txt': 'it is no image, sprite sheet',
    'dropped.png': 'the request failed',
  };
  for (const [url, cause] of Object.entries(causes)) {
    const error = await loadAssets({ url }, { baseUrl }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TroupeError);
    expect([error.code, error.message]).toEqual(['load-failed', expect.stringContaining(`"${url}" did not load: `)]);
    expect(error.message).toContain(cause);
  }
  Object.assign(files, { 'hero.png': png(64, 16), 'wrong.json': asepriteSheet(), 'cut.json': '7', 'notes.txt': '[]' });
  const mended = await loadAssets({ a: 'hero.json', b: 'wrong.json', c: 'cut.json', d: 'notes.txt' }, { baseUrl });
  expect(mended).toEqual({ a: expect.any(SpriteSheet), b: expect.any(SpriteSheet), c: 7, d: [] });
});

test('a bad manifest or option is refused before anything is fetched', async () => {
  const { baseUrl, requests } = await serve({});
  const cases = [
    [['a.png'], {}, 'an object of named values'],
    [{ a: 'a.png', b: 5 }, {}, 'b must be an address'],
    [{ a: { url: 'a', type: 'imag' } }, {}, 'Did you mean "image"'],
    [{ a: 'a.png' }, { onprogress() {} }, 'Did you mean "onProgress"'],
    [{ a: 'a.png' }, { signal: new AbortController() }, 'signal must be an AbortSignal'],
    [{ a: 'a.png', b: 'http://' }, {}, 'is no address'],
  ];
  for (const [manifest, options, message] of cases) {
    await expect(loadAssets(manifest as never, { baseUrl, ...(options as object) })).rejects.toThrow(message as string);
  }
  await expect(loadAssets({ a: 'a.png' }, { baseUrl, signal: AbortSignal.abort('gone') })).rejects.toBe('gone');
  expect(requests).toEqual([]);
});

test('aborting rejects with the reason, and stops the requests that nobody else waits for', async () => {
  const [own, shared] = [slowFile(), slowFile()];
  const { baseUrl, requests } = await serve({
    'hero.json': asepriteSheet(),
    'hero.png': own.file,
    'shared.png': shared.file,
  });
  const controller = new AbortController();
  const aborted = loadAssets({ a: 'hero.json', b: 'shared.png' }, { baseUrl, signal: controller.signal });
  const patient = loadAssets({ b: 'shared.png' }, { baseUrl });
  const closed = once(await own.asked, 'close');
  controller.abort();
  await expect(aborted).rejects.toBe(controller.signal.reason);
  await closed;
  (await shared.asked).end(png(5, 5));
  expect((await patient).b.width).toBe(5);
  expect(requests.filter((path) => path === 'shared.png')).toHaveLength(1);
});

test('in Node, files load from the disk, relative to the working folder', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'troupe assets '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'hero.json'), JSON.stringify(asepriteSheet()));
  writeFileSync(join(folder, 'hero.png'), png(64, 16));
  const { hero } = await loadAssets({ hero: `${relative('.', folder)}/hero.json` });
  expect(hero.pages[0].width).toBe(64);
  await expect(loadAssets({ a: pathToFileURL(join(folder, 'none.png')) })).rejects.toThrow(
    /none.png" did not load: ENOENT/,
  );
});
