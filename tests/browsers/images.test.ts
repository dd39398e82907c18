import { expect, test } from 'vitest';
import { engine, openPage, screenshot } from '../browser/harness/index.ts';
import { openComparison } from './beside-img.ts';

test('an SVG has the size that CSS gives it, whichever of its sides it states', async () => {
  const cases = {
    'viewBox="0 0 24 24"': [150, 150],
    'viewBox="0,0,60,10"': [300, 50],
    'width="48" viewBox="0 0 24 12"': [48, 24],
    'height="0.5in" viewBox="0 0 24 12"': [96, 48],
    'width="100%" height="100%" viewBox="0 0 24 48"': [75, 150],
    'width="2em" height="50%" viewBox="0 0 24 24"': [32, 32],
    'width="40"': [40, 150],
    'width="10mm" height="18pt"': [38, 24],
    '': [300, 150],
  };
  const page = await openPage();
  const found = await page.evaluate(async (cases) => {
    const { address, svg } = await importModule('/tests/browsers/image-files.ts');
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    const found = {};
    for (const attributes of cases) {
      const content = new troupe.ImageContent({ source: address(svg(attributes, '<circle r="999" fill="red"/>')) });
      const actor = new troupe.Actor(stage, { content });
      await content.ready;
      const corner = stage.readPixels({ x: actor.width - 2, y: actor.height - 2, width: 1, height: 1 });
      found[attributes] = `${corner.data}` === '255,0,0,255' ? [actor.width, actor.height] : 'blank';
      actor.destroy();
    }
    return found;
  }, Object.keys(cases));
  expect(found).toEqual(cases);
});

test.each([1, 2])('an SVG is as sharp as an img at any size, at a ratio of %d', async (pixelRatio) => {
  const { page, expectAlike } = await openComparison(pixelRatio);
  await page.evaluate(async () => {
    const { address, img, svg } = files;
    const file = svg('width="24" height="24" viewBox="0 0 24 24"');
    const [src, unsized] = [address(file), address(svg('viewBox="0 0 24 24"'))];
    const data = `data:image/svg+xml,${encodeURIComponent(await file.text())}`;
    const square = (side) => ({ width: side, height: side });
    const shared = new troupe.ImageContent({ source: src });
    for (const side of [24, 17, 90]) await pair(`shared at ${side}`, shared, square(side), { src, ...square(side) });
    await pair('scaled', shared, { scale: 4 }, { src, ...square(96) });
    await pair('only a viewBox', { source: unsized }, square(60), { src: unsized, ...square(60) });
    await pair('no viewBox', { source: svg('width="24" height="24"') }, square(72), { src, ...square(72) });
    for (const [name, url] of Object.entries({ blob: src, data, unsized })) {
      await pair(`an img with ${name}`, { source: await img({ src: url }) }, square(80), { src: url, ...square(80) });
    }
    const cover = { width: 90, height: 40 };
    await pair('cover', { source: src, gravity: 'cover' }, cover, { src, ...cover, style: 'object-fit: cover' });
    const part = address(svg('viewBox="12 6 12 12"'));
    await pair('a frame', { source: src, frame: [12, 6, 12, 12] }, square(72), { src: part, ...square(72) });

    // These change after they have been drawn. The parent has enough children to be a transform root.
    const grown = await pair('grown', shared, {}, { src, ...square(70) });
    const child = await pair('in a scaled parent', shared, {}, { src, ...square(72) });
    const parent = new troupe.Actor(stage, { x: child.x, y: child.y });
    parent.addChild(child.set({ x: 0, y: 0 }));
    for (let count = 0; count < 100; count++) new troupe.Actor(parent);
    const animated = await pair('animated', shared, {}, { src, ...square(84) });
    stage.tick(0);
    grown.set(square(70));
    parent.scale = 3;
    animated.animate({ scale: 3.5 }, { duration: 640 });
    stage.tick(0);
    const { drawImage } = OffscreenCanvasRenderingContext2D.prototype;
    window.drawings = 0;
    OffscreenCanvasRenderingContext2D.prototype.drawImage = function (image, ...rest) {
      drawings += image instanceof HTMLImageElement;
      drawImage.call(this, image, ...rest);
    };
    for (let frame = 0; frame < 40; frame++) stage.tick(16);
    window.drawCalls = stage.stats.drawCalls;
  });
  // WebKit antialiases an img with a few samples a pixel, and a canvas exactly.
  await expectAlike('svg', { levels: engine() === 'webkit' ? 80 : 40, share: 0.01 });
  // Forty frames draw it at the first size, at two powers of two, and at the last size.
  expect(await page.evaluate(() => drawings)).toBeLessThanOrEqual(5);
  expect(await page.evaluate(() => drawCalls)).toBe(1);
});

test.each([1, 2])(
  'an img with a srcset or in a picture shows all of the file that it chose, at a ratio of %d',
  async (pixelRatio) => {
    const { page, expectAlike } = await openComparison(pixelRatio);
    await page.evaluate(async () => {
      const { address, img, painted } = files;
      const stripes = async (side, blue) =>
        address(
          await painted(side, side, (x, y) => [
            (255 * x) / side,
            y % 2 ? 200 : 0,
            (blue * y) / side,
            255,
          ]).convertToBlob(),
        );
      const [small, large] = [await stripes(40, 0), await stripes(80, 255)];
      const cases = {
        '2x': { srcset: `${large} 2x` },
        '1x and 2x': { srcset: `${small} 1x, ${large} 2x` },
        'a width': { srcset: `${large} 80w`, sizes: '40px' },
      };
      for (const [name, attributes] of Object.entries(cases))
        await pair(name, { source: await img(attributes) }, {}, attributes);
      const picture = document.createElement('picture');
      picture.innerHTML = `<source srcset="${large} 2x"><img>`;
      await pair('a picture', { source: await img({ src: small }, picture.lastChild) }, {}, cases['2x']);
      const loading = Object.assign(new Image(), { srcset: `${await stripes(80, 255)} 2x` });
      await pair('still loading', { source: loading }, {}, cases['2x']);
      const changing = await img({ srcset: `${small} 2x` });
      await pair('changed', { source: changing }, {}, cases['2x']);
      stage.tick(0);
      await img(cases['2x'], changing);
    });
    // Each browser halves an img with a filter of its own, which shows in the outermost rows.
    await expectAlike('srcset', { levels: pixelRatio === 1 ? 24 : 4 });
  },
);

test('orientation, colour profiles and alpha are as in an img, from every kind of source', async () => {
  const { page, expectAlike } = await openComparison();
  await page.evaluate(async () => {
    const { address, img, oriented, painted, profiled } = files;
    for (let turn = 2; turn <= 8; turn++) {
      const src = address(await oriented(turn));
      await pair(`orientation ${turn}`, { source: src }, {}, { src });
    }
    const turned = address(await oriented(6));
    await pair('an oriented img', { source: await img({ src: turned }) }, {}, { src: turned });
    const corner = { src: turned, width: 16, height: 30, style: 'object-fit: none; object-position: -16px -10px' };
    await pair('an oriented frame', { source: turned, frame: [16, 10, 16, 30] }, {}, corner);
    await pair('oriented, with mipmaps', { source: turned, minFilter: 'trilinear' }, {}, { src: turned });

    const swapped = address(await profiled());
    await pair('a profile', { source: swapped }, {}, { src: swapped });
    await pair('an img with a profile', { source: await img({ src: swapped }) }, {}, { src: swapped });

    const fading = painted(64, 64, (x, y) => [255, 4 * y, 0, 4 * x]);
    const file = await fading.convertToBlob();
    const sources = {
      file,
      canvas: fading,
      bytes: fading.getContext('2d').getImageData(0, 0, 64, 64),
      'a straight bitmap': await createImageBitmap(file, { premultiplyAlpha: 'none' }),
      'a premultiplied bitmap': await createImageBitmap(file, { premultiplyAlpha: 'premultiply' }),
      'an img that CSS resizes': await img({ src: address(file), width: 10, height: 10 }),
    };
    for (const [name, source] of Object.entries(sources)) await pair(name, { source }, {}, { src: address(file) });
    const cropped = {
      src: address(file),
      width: 30,
      height: 20,
      style: 'object-fit: none; object-position: -32px -40px',
    };
    await pair('a cropped bitmap', { source: await createImageBitmap(fading, 32, 40, 30, 20) }, {}, cropped);
  });
  await expectAlike('files', { levels: 6 });
});

test('a fine pattern that is shown small has an even tone, however it is shrunk, and all is one draw', async () => {
  const page = await openPage({ width: 800, height: 330 });
  const { names, drawCalls } = await page.evaluate(async () => {
    const { Actor, Clone, ImageContent } = troupe;
    const { address, grid, img } = await importModule('/tests/browsers/image-files.ts');
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const [large, medium, small] = [grid(1000), grid(400), grid(120)];
    const file = await large.convertToBlob();
    const names = [];
    async function show(name, props, look) {
      const index = names.push(name) - 1;
      const content = new ImageContent(props);
      const actor = new Actor(stage, { x: 100 * (index % 8), y: 110 * (index >> 3), content, ...look });
      await content.ready;
      return actor;
    }
    const square = (side) => ({ width: side, height: side });
    await show('a file', { source: file }, square(100));
    await show('a scale', { source: medium }, { scale: 0.2 });
    await show('far smaller', { source: medium }, square(22));
    await show('a small one', { source: small }, square(28));
    await show('cover', { source: medium, gravity: 'cover' }, { width: 90, height: 50 });
    await show('a density', { source: medium, density: 5, gravity: 'top-left' }, square(90));
    await show('tiles', { source: small, density: 4.3, repeat: 'both' }, square(90));
    await show('a frame', { source: large, frame: [100, 100, 500, 500] }, square(70));
    await show('a srcset', { source: await img({ srcset: `${address(file)} 2x` }) }, square(100));
    // Many images of a middle size must not take a texture each.
    for (let count = 0; count < 9; count++) await show(`image ${count}`, { source: grid(200) }, square(43));
    const later = await show('shrunk later', { source: grid(300) }, {});
    const child = await show('in a shrunk parent', { source: grid(300) }, {});
    const parent = new Actor(stage, { x: child.x, y: child.y });
    parent.addChild(child.set({ x: 0, y: 0 }));
    for (let count = 0; count < 100; count++) new Actor(parent);
    stage.tick(0);
    later.scale = parent.scale = 0.21;
    stage.tick(0);
    const { drawCalls } = stage.stats;
    const source = await show('a clone', { source: grid(300) }, { visible: false });
    new Clone(stage, { source, x: source.x, y: source.y, ...square(70) });
    stage.tick(0);
    return { names, drawCalls };
  });
  const { at } = await screenshot(page, 'shrunk');
  for (const [index, name] of names.entries()) {
    const tones = Array.from(
      { length: 256 },
      (_, i) => at(100 * (index % 8) + 3 + (i % 16), 110 * (index >> 3) + 3 + (i >> 4))[0],
    );
    // Without mipmaps, some tones are black or white, and so more than 110 levels off.
    expect.soft(Math.max(...tones.map((tone) => Math.abs(tone - (255 * 4) / 9))), name).toBeLessThan(45);
  }
  expect(drawCalls).toBe(1);
});

test('an image at its own size keeps its very pixels, and takes no mipmaps until an actor shrinks it', async () => {
  const page = await openPage();
  const result = await page.evaluate(async () => {
    const { address, grid, img } = await importModule('/tests/browsers/image-files.ts');
    const { generateMipmap } = WebGL2RenderingContext.prototype;
    let mipmaps = 0;
    WebGL2RenderingContext.prototype.generateMipmap = function (target) {
      mipmaps++;
      generateMipmap.call(this, target);
    };
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    const source = grid(150);
    const content = new troupe.ImageContent({ source: await img({ src: address(await source.convertToBlob()) }) });
    new troupe.Actor(stage, { content });
    const other = new troupe.Actor(stage, { content, x: 200, scale: 0.5 });
    const expected = `${source.getContext('2d').getImageData(0, 0, 150, 150).data}`;
    const state = () => [`${stage.readPixels({ x: 0, y: 0, width: 150, height: 150 }).data}` === expected, mipmaps];
    const before = state();
    other.scale = 0.2;
    return [before, state()];
  });
  expect(result).toEqual([
    [true, 0],
    [true, 1],
  ]);
});

test('a video goes to the GPU by texImage2D, and shows its first frame, a seek while paused, and playing', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    window.calls = new Set();
    for (const name of ['texImage2D', 'texSubImage2D']) {
      const original = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...values) {
        if (values.at(-1) instanceof HTMLVideoElement) calls.add(`${name} of ${values.length}`);
        original.apply(this, values);
      };
    }
    window.stage = await troupe.createStage({ canvas });
    window.video = Object.assign(document.createElement('video'), { muted: true, preload: 'auto' });
    new troupe.Actor(stage, { content: new troupe.ImageContent({ source: video }) });
    // Its top half is red for a second and then blue for a second, over a white bottom half.
    video.src = '/tests/browsers/red-then-blue.webm';
  });
  const seek = (time) =>
    page.evaluate((time) => {
      video.currentTime = time;
    }, time);
  const colorAt = (y) =>
    page.evaluate(
      (y) => [...stage.readPixels({ x: 16, y, width: 1, height: 1 }).data].map((byte) => +(byte > 127)).join(''),
      y,
    );
  await expect.poll(() => colorAt(4)).toBe('1001');
  expect(await colorAt(28)).toBe('1111');
  // WebKitGTK gives no canvas of any kind the frame of a seek until the video plays.
  if (engine() !== 'webkit') {
    await seek(1.6);
    await expect.poll(() => colorAt(4)).toBe('0011');
    await seek(0.6);
    await expect.poll(() => colorAt(4)).toBe('1001');
  }
  await page.evaluate(() => video.play());
  await expect.poll(() => colorAt(4)).toBe('0011');
  expect(await page.evaluate(() => [...calls])).toEqual(['texImage2D of 6']);
});
