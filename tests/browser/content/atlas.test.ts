import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

const MIB = 2 ** 20;

/** The pixels that a rule does not allow. */
function offenders({ data }, allowed) {
  const found = [];
  for (let i = 0; i < data.length; i += 4) if (!allowed(data[i], data[i + 1], data[i + 2])) found.push(i / 4);
  return found;
}

test('neighbours in an atlas or on a sheet do not bleed, and clear edges leave no fringe, at any scale', async () => {
  const page = await openPage({ width: 640, height: 400, pixelRatio: 1.25 });
  await page.evaluate(async () => {
    const { open, swatches } = await importModule('/tests/browser/content/scene.ts');
    const { Actor, ImageContent } = troupe;
    const stage = await open();
    const blues = ['#00f', '#00f', '#00f'];
    const sheet = swatches([blues, ['#00f', '#f00', '#00f'], blues], 29);
    // Half-clear red inside wholly clear black, which darkens the edge unless it is premultiplied.
    const data = new Uint8ClampedArray(4 * 29 * 29);
    for (let y = 9; y < 20; y++) for (let x = 9; x < 20; x++) data.set([255, 0, 0, 200], 4 * (29 * y + x));
    const straight = await createImageBitmap(new ImageData(data, 29), { premultiplyAlpha: 'none' });
    const reds = [
      { source: sheet, frame: [29, 29, 29, 29] },
      { source: { data, width: 29, height: 29 } },
      { source: straight },
    ];
    let y = 0;
    for (const minFilter of ['linear', 'trilinear']) {
      for (const props of reds) {
        const addBlue = () =>
          new Actor(stage, { content: new ImageContent({ source: swatches([['#00f']], 29), minFilter }) });
        addBlue();
        const content = new ImageContent({ ...props, minFilter });
        for (const [index, scale] of [0.05, 0.1, 0.23, 0.5, 1, 1.37, 2, 0.07, 0.3, 1.5].entries()) {
          new Actor(stage, { content, x: 50.3 + 58 * index, y: y + 8.6, scale, rotation: index > 6 ? 25 : 0 });
        }
        addBlue();
        y += 64;
      }
    }
    new Actor(stage, { width: 32, height: 32, backgroundColor: 'white' });
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'atlas-bleeding');
  // Red over white keeps all its red, and has as much green as blue.
  expect(offenders(pixels, (red, green, blue) => red >= 254 && Math.abs(green - blue) <= 1)).toEqual([]);
  expect(offenders(pixels, (_, green) => green > 60).length).toBeGreaterThan(20_000);
});

test('enlarged tiles meet without a seam, and mipmaps average fine detail', async () => {
  const page = await openPage({ width: 200, height: 100, pixelRatio: 1.5 });
  await page.evaluate(async () => {
    const { open, swatches } = await importModule('/tests/browser/content/scene.ts');
    const { Actor, ImageContent } = troupe;
    const stage = await open();
    const content = new ImageContent({ source: swatches([['#000']], 3) });
    for (let i = 0; i < 9; i++) new Actor(stage, { content, x: 23 * i, width: 23, height: 40 });
    for (const [index, side] of [128, 512].entries()) {
      const stripes = Array.from({ length: side }, (_, x) => (x % 4 ? '#000' : '#fff'));
      const fine = new ImageContent({ source: swatches(Array(side).fill(stripes), 1), minFilter: 'trilinear' });
      new Actor(stage, { content: fine, x: 40 * index, y: 60, width: 14, height: 14 });
    }
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'atlas-seams');
  for (let x = 0; x < 300; x++) expect(pixels.at(x, 30), `at ${x}`).toEqual([0, 0, 0]);
  for (let x = 2; x < 19; x++)
    for (const left of [0, 60]) expect(Math.abs(pixels.at(left + x, 100)[0] - 64)).toBeLessThan(3);
});

test('an image gets mipmaps in whichever way an actor comes to shrink it', async () => {
  const page = await openPage({ width: 200, height: 200 });
  const grays = await page.evaluate(async () => {
    const { open, swatches } = await importModule('/tests/browser/content/scene.ts');
    const { Actor, ImageContent } = troupe;
    const stage = await open();
    const stripes = (side, density = 1) => {
      const row = Array.from({ length: side }, (_, x) => (x % 4 ? '#000' : '#fff'));
      return new ImageContent({ source: swatches(Array(side).fill(row), 1), density });
    };
    // An actor with so many children is a transform root.
    const crowd = (props) => {
      const root = new Actor(stage, props);
      for (let i = 0; i < 100; i++) new Actor(root);
      return root;
    };
    const step = (change) => {
      change();
      stage.tick(16);
    };
    const ways = {
      ownScale: (actor) => actor.set({ scale: 1 / 8 }),
      size: (actor) => actor.set({ width: 16, height: 16 }),
      rootScale: (actor) => actor.parent.set({ scale: 1 / 8 }),
      otherRoot: (actor) => crowd({ scale: 1 / 8 }).addChild(actor),
      denserFrame(actor) {
        const dense = stripes(1024, 8);
        // At this size the dense one needs no mipmaps, and is already known to the stage.
        step(() => new Actor(stage, { content: dense, x: 100, width: 1024, height: 1024 }));
        actor.content = dense;
      },
      parentScale(actor) {
        step(() => new Actor(stage).addChild(actor));
        actor.parent.scale = 1 / 8;
      },
      whileHidden(actor) {
        step(() => actor.set({ visible: false }));
        step(() => actor.set({ scale: 1 / 8 }));
        actor.visible = true;
      },
      sortedWhileAway(actor) {
        step(() => actor.parent.set({ x: 5000 }));
        step(() => actor.set({ scale: 1 / 8 }));
        step(() => actor.parent.children.map((child, index) => child.set({ zIndex: -index })));
        actor.parent.x = 0;
      },
    };
    return Object.entries(ways).map(([way, shrink]) => {
      for (const child of stage.children) child.destroy();
      const actor = new Actor(crowd(), { content: stripes(128) });
      stage.tick(16);
      step(() => shrink(actor));
      stage.tick(16);
      return [way, stage.readPixels({ x: 8, y: 8, width: 1, height: 1 }).data[0]];
    });
  });
  // One stripe in four is white. Without mipmaps, the pixel would mix two neighbouring stripes.
  for (const [way, gray] of grays) expect(Math.abs(gray - 64), way).toBeLessThan(3);
});

test('more images than the budget are evicted, and come back when they are seen again', async () => {
  const page = await openPage();
  const { most, reloaded, after } = await page.evaluate(async () => {
    const { open, swatches, watchTextures } = await importModule('/tests/browser/content/scene.ts');
    const seen = watchTextures();
    const stage = await open({ textureBudget: 6 * 2 ** 20 });
    stage.tick(0);
    const base = seen.bytes();
    const strip = new troupe.Actor(stage);
    for (let i = 0; i < 20; i++) {
      const content = new troupe.ImageContent({ source: swatches([[`rgb(${10 * i} 0 0)`]], 600) });
      new troupe.Actor(strip, { content, x: 600 * i });
    }
    let most = 0;
    for (let i = 0; i < 20; i++) {
      strip.x = -600 * i;
      stage.tick(16);
      most = Math.max(most, seen.bytes() - base);
    }
    seen.uploaded = 0;
    strip.x = -600 * 2 - 400;
    stage.tick(16);
    const reloaded = seen.uploaded;
    stage.textureBudget = 0;
    stage.tick(16);
    return { most, reloaded, after: seen.bytes() - base };
  });
  expect(most).toBeGreaterThan(4 * MIB);
  expect(most).toBeLessThanOrEqual(6 * MIB);
  expect([reloaded, after]).toEqual([2 * 600 * 600, 2 * 4 * 600 * 600]);
  const pixels = await screenshot(page, 'atlas-budget');
  expect([pixels.at(100, 100), pixels.at(300, 100)]).toEqual([
    [20, 0, 0],
    [30, 0, 0],
  ]);
});

test('thousands of canvases that scroll by keep to a few textures and one draw', async () => {
  const page = await openPage();
  const { textures, drawCalls, wrong } = await page.evaluate(async () => {
    const { open, watchTextures } = await importModule('/tests/browser/content/scene.ts');
    const seen = watchTextures();
    const stage = await open();
    stage.tick(0);
    const base = seen.count();
    const list = new troupe.Actor(stage);
    for (let i = 0; i < 2000; i++) {
      const draw = ({ context, width, height }) => {
        context.fillStyle = `rgb(${i % 256} ${i >> 8} 0)`;
        context.fillRect(0, 0, width, height);
      };
      const content = new troupe.CanvasContent({ draw, width: 100 + ((i * 37) % 300), height: 30 + ((i * 11) % 60) });
      new troupe.Actor(list, { content, x: 20 * (i % 20), y: 60 * Math.floor(i / 20), width: 20, height: 60 });
    }
    const screen = new OffscreenCanvas(400, 300).getContext('2d', { willReadFrequently: true });
    const result = { textures: 0, drawCalls: 0, wrong: 0 };
    for (const top of [...Array.from({ length: 24 }, (_, step) => 4 * step), 0, 50, 3]) {
      list.y = -60 * top;
      stage.tick(16);
      result.textures = Math.max(result.textures, seen.count() - base);
      result.drawCalls = Math.max(result.drawCalls, stage.stats.drawCalls);
      screen.drawImage(canvas, 0, 0);
      for (let i = 0; i < 100; i++) {
        const [low, high] = screen.getImageData(20 * (i % 20) + 10, 60 * Math.floor(i / 20) + 30, 1, 1).data;
        if (256 * high + low !== 20 * top + i) result.wrong++;
      }
    }
    return result;
  });
  // Together they would fill more than fifteen pages.
  expect(textures).toBeLessThanOrEqual(4);
  expect([drawCalls, wrong]).toEqual([1, 0]);
});

test('an image above the maximum texture size is scaled down, and keeps its own size', async () => {
  const page = await openPage();
  const [width, limit] = await page.evaluate(async () => {
    const { open, quarters } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open();
    const gl = canvas.getContext('webgl2');
    const limit = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    const content = new troupe.ImageContent({
      source: await createImageBitmap(quarters(50), { resizeWidth: limit + 1000, resizeHeight: 100 }),
    });
    new troupe.Actor(stage, { content, width: 400, height: 100 });
    stage.tick(0);
    return [content.width, limit];
  });
  const pixels = await screenshot(page, 'atlas-oversize');
  expect(width).toBe(limit + 1000);
  expect([pixels.at(190, 10), pixels.at(210, 10), pixels.at(10, 90)]).toEqual([
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ]);
});

test('after a lost context the same picture comes back by itself, with what changed meanwhile', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { open, quarters } = await importModule('/tests/browser/content/scene.ts');
    const { Actor, ImageContent, CanvasContent } = troupe;
    window.stage = await open({ clock: 'auto' });
    const contents = [
      new ImageContent({ source: await quarters(10).convertToBlob() }),
      new ImageContent({ source: quarters(10), repeat: 'both' }),
      new ImageContent({ source: quarters(60), minFilter: 'trilinear' }),
      new ImageContent({ source: quarters(400) }),
      new CanvasContent({ draw: ({ context }) => context.fillRect(10, 10, 30, 20) }),
    ];
    for (const [i, content] of contents.entries()) new Actor(stage, { content, x: 60 * i, width: 50, height: 50 });
    window.replaceLast = () => stage.lastChild.set({ content: new CanvasContent({ draw: contents[4].draw }) });
    window.twoFrames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    await contents[0].ready;
    await twoFrames();
  });
  const before = await screenshot(page, 'atlas-before-loss');
  await page.evaluate(async () => {
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const event = (name) => new Promise((done) => canvas.addEventListener(name, done));
    extension.loseContext();
    await event('webglcontextlost');
    replaceLast();
    await twoFrames();
    extension.restoreContext();
    await event('webglcontextrestored');
    await twoFrames();
  });
  const after = await screenshot(page, 'atlas-after-loss');
  expect([before.at(185, 5), before.at(260, 20)]).toEqual([
    [255, 0, 0],
    [0, 0, 0],
  ]);
  expect(Buffer.compare(after.data, before.data)).toBe(0);
});

test('labels that come and go between lasting ones give their room back, and the picture is as if fresh', async () => {
  const page = await openPage({ pixelRatio: 2, fonts: ['Noto Sans'] });
  const { textures, uploaded, differing } = await page.evaluate(async () => {
    const { open, watchTextures } = await importModule('/tests/browser/content/scene.ts');
    const seen = watchTextures();
    const stage = await open();
    const lasting = (parent, round) =>
      new troupe.Text(parent, { text: `${round}`, x: 30 * (round % 10), y: 30 * Math.floor(round / 10) });
    let textures = 0;
    // Each round's labels are taller than any hole that the earlier ones left.
    for (let round = 0; round < 20; round++) {
      const font = `${40 + 4 * round}px "Noto Sans"`;
      // Each label has letters of its own, so that they share no glyphs.
      const letters = (i) => String.fromCharCode(...Array.from({ length: 6 }, (_, k) => 0x100 + 6 * i + k));
      const passing = Array.from({ length: 16 }, (_, i) => new troupe.Text(stage, { text: letters(i), font }));
      lasting(stage, round);
      stage.tick(16);
      textures = Math.max(textures, seen.count());
      for (const label of passing) label.destroy();
    }
    const [uploaded, worn] = [seen.uploaded, stage.readPixels().data];
    stage.destroy();
    const fresh = await open();
    for (let round = 0; round < 20; round++) lasting(fresh, round);
    return { textures, uploaded, differing: fresh.readPixels().data.filter((byte, i) => byte !== worn[i]).length };
  });
  expect(uploaded).toBeGreaterThan(8 * 2048 * 1024);
  expect(textures).toBeLessThanOrEqual(4);
  expect(differing).toBe(0);
});

test('a frame uploads its new images together, and before it draws anything', async () => {
  const page = await openPage();
  const calls = await page.evaluate(async () => {
    const { open, swatches } = await importModule('/tests/browser/content/scene.ts');
    const { Actor, ImageContent } = troupe;
    const stage = await open();
    const sheet = new ImageContent({ source: swatches([['#f00', '#0f0', '#00f']], 10) });
    // The painter splits the frame into two draws.
    new Actor(stage, { width: 10, height: 10, y: 20, backgroundColor: 'black' }).on('paint-after', () => {});
    for (const x of [0, 10, 20])
      new Actor(stage, { x, content: new ImageContent({ source: sheet, frame: [x, 0, 10, 10] }) });
    // A canvas that has never been drawn on is clear.
    new Actor(stage, {
      x: 30,
      content: new ImageContent({ source: new OffscreenCanvas(10, 10), magFilter: 'nearest' }),
    });
    const calls = [];
    const gl = canvas.getContext('webgl2');
    for (const name of ['texImage2D', 'texSubImage2D', 'drawElements']) {
      gl[name] = (...values) => {
        if (name === 'drawElements') calls.push('draw');
        else if (values.at(-1) instanceof OffscreenCanvas) calls.push('upload');
        WebGL2RenderingContext.prototype[name].apply(gl, values);
      };
    }
    stage.tick(0);
    return calls;
  });
  expect(calls).toEqual(['upload', 'upload', 'draw', 'draw']);
  const pixels = await screenshot(page, 'atlas-batch');
  expect([5, 15, 25, 35].map((x) => `${pixels.at(x, 5)}`)).toEqual(['255,0,0', '0,255,0', '0,0,255', '255,255,255']);
});
