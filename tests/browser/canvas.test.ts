import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

const twoFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

test('the stage follows its container with no blank frame, and an unstyled canvas does not grow', async () => {
  const page = await openPage({ width: 500, height: 400, pixelRatio: 2 });
  await page.evaluate(async () => {
    document.body.innerHTML = `<div id="holder" style="width:200px;height:100px">
      <canvas style="all:revert;display:block;width:100%;height:100%"></canvas></div><canvas style="all:revert"></canvas>`;
    window.canvases = [...document.querySelectorAll('canvas')];
    window.stages = await Promise.all(canvases.map((canvas) => troupe.createStage({ canvas, backgroundColor: 'red' })));
  });
  await twoFrames(page);
  const atResize = await page.evaluate(() => {
    holder.style.width = '320px';
    // A later observer runs after the stage's, and before the page is painted.
    return new Promise((done) => {
      new ResizeObserver(() => {
        const copy = new OffscreenCanvas(1, 1).getContext('2d');
        copy.drawImage(canvases[0], -630, 0);
        done([...copy.getImageData(0, 0, 1, 1).data]);
      }).observe(canvases[0]);
    });
  });
  await twoFrames(page);
  const sizes = await page.evaluate(() =>
    stages.map((stage, i) => [stage.width, stage.height, canvases[i].width, canvases[i].clientWidth]),
  );
  expect([atResize, ...sizes]).toEqual([
    [255, 0, 0, 255],
    [320, 100, 640, 320],
    [300, 150, 600, 300],
  ]);
});

test('a given size sizes an unstyled canvas, and a change of the pixel ratio is followed', async () => {
  const page = await openPage({ width: 500, height: 400 });
  await page.evaluate(async () => {
    canvas.style = 'all:revert';
    window.stage = await troupe.createStage({ canvas, width: 120, height: 80 });
  });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: 501,
    height: 400,
    deviceScaleFactor: 1.5,
    mobile: false,
  });
  await page.waitForFunction(() => canvas.width === 180);
  expect(await page.evaluate(() => [stage.pixelRatio, canvas.height, canvas.clientWidth, canvas.clientHeight])).toEqual(
    [1.5, 120, 120, 80],
  );
});

test('no animation frame is requested while nothing moves, and a destroyed stage frees its canvas', async () => {
  const page = await openPage({ width: 100, height: 100 });
  const seen = await page.evaluate(async () => {
    const rest = () => new Promise((done) => setTimeout(done, 150));
    const request = requestAnimationFrame;
    const frames = () => new Promise((done) => request(() => request(() => request(done))));
    let requests = 0;
    window.requestAnimationFrame = (callback) => {
      requests++;
      return request(callback);
    };
    const stage = await troupe.createStage({ canvas });
    const second = await troupe.createStage({ canvas }).catch((error) => error.code);
    const actor = new troupe.Actor(stage, { width: 10, height: 10, backgroundColor: 'red' });
    const finished = await actor.animate({ x: 50 }, { duration: 100 }).finished;
    await frames();
    const moving = requests;
    await rest();
    await frames();
    const still = requests - moving;
    stage.destroy();
    await troupe.createStage({ canvas, backgroundColor: 'blue' });
    await frames();
    return { second, finished, moved: moving > 0, still };
  });
  expect(seen).toEqual({ second: 'in-use', finished: true, moved: true, still: 0 });
  expect((await screenshot(page, 'second-stage')).at(55, 5)).toEqual([0, 0, 255]);
});

test.each([1.25, 1.5])(
  'at a pixel ratio of %s neighbours leave no seam, and edges are sharp or antialiased',
  async (pixelRatio) => {
    const page = await openPage({ width: 200, height: 100, pixelRatio });
    const { tiles, slope } = await page.evaluate(async () => {
      const stage = await troupe.createStage({ canvas, backgroundColor: 'white' });
      for (let i = 0; i < 12; i++)
        new troupe.Actor(stage, { x: 3 + 7 * i, y: 3, width: 7, height: 21, backgroundColor: '#00000080' });
      new troupe.Actor(stage, { x: 20, y: 60, width: 150, height: 20, rotation: 3, backgroundColor: 'black' });
      const shades = (area) => [...new Set(stage.readPixels(area).data.filter((_, i) => i % 4 === 0))];
      return {
        tiles: shades({ x: 0, y: 0, width: 100, height: 30 }),
        slope: shades({ x: 30, y: 55, width: 100, height: 15 }),
      };
    });
    expect(tiles).toEqual([255, 127]);
    expect(slope.length).toBeGreaterThan(15);
  },
);

test('the same picture comes back after a lost context', async () => {
  const page = await openPage({ width: 200, height: 100 });
  await page.evaluate(async () => {
    const { Actor, BlurEffect, Clone } = troupe;
    const stage = await troupe.createStage({ canvas, backgroundColor: 'white' });
    const source = new Actor(stage, {
      x: 20,
      y: 20,
      width: 50,
      height: 50,
      backgroundColor: 'red',
      effects: [new BlurEffect()],
    });
    new Clone(new Actor(stage, { x: 100, rotationY: 20, clip: [0, 0, 40, 40] }), { source });
  });
  await twoFrames(page);
  const before = await screenshot(page, 'before-loss');
  await page.evaluate(async () => {
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const next = (name) => new Promise((done) => canvas.addEventListener(name, () => setTimeout(done), { once: true }));
    await Promise.all([next('webglcontextlost'), extension.loseContext()]);
    await Promise.all([next('webglcontextrestored'), extension.restoreContext()]);
  });
  await twoFrames(page);
  const after = await screenshot(page, 'after-loss');
  expect(before.at(45, 45)).toEqual([255, 0, 0]);
  expect(Buffer.compare(after.data, before.data)).toBe(0);
});

test('a few moving actors among many upload only their own world transforms; those off the stage upload nothing', async () => {
  const page = await openPage({ width: 200, height: 100 });
  const seen = await page.evaluate(async () => {
    const { Actor } = troupe;
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const dots = (parent) =>
      Array.from({ length: 5000 }, () => new Actor(parent, { x: 0, width: 4, height: 4, backgroundColor: 'red' }));
    const near = dots(stage);
    const away = new Actor(stage, { x: 5000 });
    dots(away);
    stage.tick(0);
    for (const i of [0, 2500, 4999]) near[i].set({ x: 20 + i / 50, y: 50 });
    stage.tick(0);
    const few = stage.stats.uploadedBytes;
    const reds = [20, 70, 120].map((x) => stage.readPixels({ x: x + 1, y: 51, width: 1, height: 1 }).data[1]);
    // In this frame they come to rest.
    stage.tick(0);
    away.x = 6000;
    stage.tick(0);
    return { few, reds, culled: stage.stats };
  });
  expect(seen).toMatchObject({ reds: [0, 0, 0], culled: { uploadedBytes: 0, drawCalls: 0 } });
  expect(seen.few).toBeLessThan(200);
});

test('a new paint order uploads four bytes a quad, and hiding an actor only the order within its chunk', async () => {
  const page = await openPage({ width: 200, height: 100 });
  const seen = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    const colored = (i) => new troupe.Actor(stage, { width: 4, height: 4, backgroundColor: i, cornerRadius: 1 });
    const dots = Array.from({ length: 2048 }, (_, i) => colored(i));
    const frame = () => {
      stage.tick(0);
      const { uploadedBytes } = stage.stats;
      return [stage.readPixels({ x: 2, y: 2, width: 1, height: 1 }).data[2], uploadedBytes];
    };
    frame();
    for (const [i, dot] of dots.entries()) dot.zIndex = -i;
    const sorted = frame();
    dots[0].visible = false;
    return { sorted, hidden: frame() };
  });
  expect(seen).toEqual({ sorted: [0, 4 * 2048], hidden: [1, 4 * 16] });
});

test('a smaller stage with a higher pixel ratio fills a canvas that CSS sizes, sharply, and is picked where it is seen', async () => {
  const page = await openPage({ width: 400, height: 200 });
  await page.evaluate(async () => {
    canvas.style.cssText = 'display: block; width: 100vw; height: 100vh';
    const stage = await troupe.createStage({ canvas, backgroundColor: 'white' });
    stage.set({ width: 100, height: 50, pixelRatio: 4 });
    const box = new troupe.Actor(stage, {
      x: 50,
      y: 10,
      width: 20,
      height: 20,
      backgroundColor: 'red',
      reactive: true,
    });
    box.on('pointerdown', ({ stageX, stageY }) => Object.assign(window, { pressed: [stageX, stageY] }));
  });
  await twoFrames(page);
  const pixels = await screenshot(page, 'scaled-stage');
  expect([199, 200, 279, 280].map((x) => pixels.at(x, 60)[1])).toEqual([255, 0, 0, 255]);
  await page.mouse.click(240, 80);
  expect(await page.evaluate('pressed')).toEqual([60, 20]);
});
