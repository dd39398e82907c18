import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

/** A page with a stage, the packer's functions, and `difference`, which compares what two functions build. */
async function openScene() {
  const page = await openPage({ width: 640, height: 400 });
  await page.evaluate(async () => {
    const { open } = await importModule('/tests/browser/content/scene.ts');
    Object.assign(window, await importModule('/tests/browser/assets/packer.ts'));
    window.stage = await open();
    window.picture = () => {
      stage.tick(0);
      return stage.readPixels().data;
    };
    window.difference = (...builds) => {
      const pictures = builds.map((build) => {
        for (const actor of stage.children) actor.destroy();
        build();
        return picture();
      });
      return compare(...pictures);
    };
  });
  return page;
}

test('trimmed and turned frames look as their art does, however they are fitted', async () => {
  const page = await openScene();
  const results = await page.evaluate(() => {
    const gravities = 'fill contain cover top-left top top-right left center right bottom-left bottom bottom-right';
    const cases = [
      ...gravities.split(' ').map((gravity) => [{ gravity }, {}]),
      [{ repeat: 'both' }, {}],
      [{ repeat: 'x', gravity: 'bottom' }, {}],
      [{ slice: [12, 9] }, {}],
      [{ magFilter: 'nearest' }, {}],
      [{ density: 2, gravity: 'center' }, {}],
      [{ minFilter: 'trilinear' }, { scale: 0.2 }],
      [{ tint: '#8cf' }, { cornerRadius: 25, backgroundColor: '#eee' }],
      [{}, { rotation: 20, scale: 0.7 }],
      [{}, { width: 'auto', height: 'auto' }],
    ];
    const arts = [drawArt(30, 40, [5, 9, 14, 23]), drawArt(30, 40, [0, 3, 30, 37], 120), drawArt(30, 40, [0, 0, 0, 0])];
    const grid = (contentOf) => () => {
      for (const [i, [fitting, props]] of cases.entries()) {
        for (const art of [0, 1, 2]) {
          const at = 3 * i + art;
          const place = { x: 4 + (at % 9) * 70, y: 4 + Math.floor(at / 9) * 56, width: 63, height: 49 };
          new troupe.Actor(stage, { content: contentOf(art, fitting), ...place, ...props });
        }
      }
    };
    return [false, true].map((rotated) => {
      const { json, image } = pack(arts, () => rotated);
      const sheet = new troupe.SpriteSheet(json, image);
      return difference(
        grid((art, fitting) => new troupe.ImageContent({ source: arts[art].canvas, ...fitting })),
        grid((art, fitting) => sheet.get(art, fitting)),
      );
    });
  });
  await screenshot(page, 'sheet-fitting');
  for (const { largest, inked } of results) {
    expect(inked).toBeGreaterThan(30_000);
    expect(largest).toBeLessThanOrEqual(2);
  }
});

test('wide empty margins take no room in the atlas, and the frame still looks as its art does', async () => {
  const page = await openScene();
  const { results, uploaded } = await page.evaluate(() => {
    const art = drawArt(512, 384, [401, 37, 61, 90]);
    const { json, image } = pack([art]);
    const sheet = new troupe.SpriteSheet(json, image);
    new troupe.Actor(stage, { content: new troupe.ImageContent({ source: image, frame: [0, 0, 1, 1] }) });
    stage.tick(0);
    new troupe.Actor(stage, { content: sheet.get(0) });
    stage.tick(0);
    const uploaded = stage.stats.uploadedBytes;
    const cases = [
      [{}, {}],
      [{}, { width: 640, height: 288, cornerRadius: 140 }],
      [{ gravity: 'contain' }, { width: 600, height: 192 }],
      [{ gravity: 'cover' }, { width: 256, height: 128 }],
      [{ gravity: 'top-right' }, { width: 90, height: 90 }],
      [
        { repeat: 'both', density: 2 },
        { width: 640, height: 400 },
      ],
      [{ slice: 130 }, { width: 600, height: 300 }],
    ];
    const results = cases.map(([fitting, props]) =>
      difference(
        () =>
          new troupe.Actor(stage, { content: new troupe.ImageContent({ source: art.canvas, ...fitting }), ...props }),
        () => new troupe.Actor(stage, { content: sheet.get(0, fitting), ...props }),
      ),
    );
    return { results, uploaded };
  });
  expect(uploaded).toBeLessThan((4 * 512 * 384) / 10);
  expect(results.filter(({ largest, inked }) => largest > 2 || inked < 500)).toEqual([]);
});

test("a frame that is packed as a polygon leaves out its neighbour, and a slice is cut from a trimmed frame's art", async () => {
  const page = await openScene();
  await page.evaluate(() => {
    const art = drawArt(40, 40, [10, 10, 20, 20]);
    const outline = {
      verticesUV: [
        [0, 0],
        [20, 0],
        [0, 20],
      ],
      triangles: [[0, 1, 2]],
    };
    const polygon = pack([art], () => false, outline);
    new troupe.Actor(stage, { content: new troupe.SpriteSheet(polygon.json, polygon.image).get(0) });
    const { json, image } = pack([art], () => false);
    json.meta.slices = [{ name: 'corner', keys: [{ frame: 0, bounds: { x: 20, y: 0, w: 20, h: 20 } }] }];
    new troupe.Actor(stage, { x: 100, content: new troupe.SpriteSheet(json, image).get('corner') });
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'sheet-polygon');
  const isInked = ([x, y]) => pixels.at(x, y)[2] < 128;
  expect(
    [
      [12, 22],
      [26, 26],
      [105, 15],
      [105, 5],
      [115, 15],
    ].map(isInked),
  ).toEqual([true, false, true, false, false]);
});

test('a flipbook shows each frame as its art, wherever it is drawn, and asks JavaScript for nothing after a lap', async () => {
  const page = await openScene();
  const { results, asked, drawCalls } = await page.evaluate(async () => {
    const arts = [
      drawArt(32, 32, [4, 4, 10, 20]),
      drawArt(32, 32, [9, 1, 20, 10], 90),
      drawArt(48, 32, [0, 0, 48, 32], 180),
      drawArt(320, 320, [20, 20, 20, 10], 240),
      drawArt(320, 320, [50, 10, 10, 40], 300),
    ];
    const { json, image } = pack(arts, (index) => index % 2 === 0);
    const { frames } = new troupe.SpriteSheet(json, image).animation();
    const originals = arts.map(({ canvas }) => new troupe.ImageContent({ source: canvas }));
    frames[1].tint = originals[1].tint = '#f88';
    /** Puts five actors under a parent: plain, on a rounded background, clipped, under an effect, and cloned. */
    const build = (create) => {
      const parent = new troupe.Actor(stage);
      const actors = [0, 1, 2, 3, 4].map((i) => create(parent, { x: 100 * i }));
      actors[1].set({ backgroundColor: '#0001', cornerRadius: 6 });
      actors[2].set({ clip: [0, 0, 55, 25] });
      actors[3].addEffect(new troupe.DesaturateEffect());
      new troupe.Clone(parent, { source: actors[4], y: 100 });
      return { parent, actors };
    };
    const books = build((parent, props) => new troupe.Flipbook(parent, { ...props, frames, playing: true }));
    const shown = [];
    const step = () => {
      shown.push(picture());
      stage.tick(100);
    };
    for (const _ of arts) step();

    // Contents are asked for their quads through this queue.
    const { memory } = stage.$world;
    let asked = 0;
    const { setCount } = memory;
    memory.setCount = (table, count) => {
      if (table === 'StaleContents') asked++;
      setCount.call(memory, table, count);
    };
    for (const _ of arts) step();
    memory.setCount = setCount;

    const lose = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    for (const [call, event] of [
      ['loseContext', 'webglcontextlost'],
      ['restoreContext', 'webglcontextrestored'],
    ]) {
      await new Promise((resolve) => {
        canvas.addEventListener(event, () => setTimeout(resolve), { once: true });
        lose[call]();
      });
    }
    for (const _ of arts) step();
    // Everything that is off the screen is evicted after each frame.
    stage.textureBudget = 0;
    books.parent.visible = false;
    stage.tick(0);
    books.parent.visible = true;
    for (const _ of arts) step();
    books.parent.destroy();

    const stills = build((parent, props) => new troupe.Actor(parent, props));
    const results = shown.map((actual, index) => {
      for (const actor of stills.actors) actor.content = originals[index % arts.length];
      return compare(picture(), actual);
    });
    stills.parent.destroy();
    for (let i = 0; i < 100; i++) new troupe.Flipbook(stage, { frames, frame: i % 5, x: 5 * i, playing: true });
    stage.tick(100);
    return { results, asked, drawCalls: stage.stats.drawCalls };
  });
  expect(results.filter(({ largest, inked }) => largest > 2 || inked < 500)).toEqual([]);
  expect({ frames: results.length, asked, drawCalls }).toEqual({ frames: 20, asked: 0, drawCalls: 1 });
});
