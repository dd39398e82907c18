import { expect, test } from 'vitest';
import { expectError, openPage, screenshot } from '../harness/index.ts';

const [RED, GREEN, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

test('gravities, tiles, nine-slice and corners match the same settings in CSS', async () => {
  const page = await openPage({ width: 480, height: 240 });
  await page.evaluate(async () => {
    const { open, quarters, swatches } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open();
    const address = async (image) => URL.createObjectURL(await image.convertToBlob());
    const border = ['#f00', '#0f0', '#00f'];
    const nine = await address(swatches([border, ['#000', '#ff0', '#0ff'], border.toReversed()], 10));
    const [small, large] = [await address(quarters(10)), await address(quarters(50))];
    const cases = [
      [small, {}, 'background-size: 100% 100%'],
      [small, { gravity: 'contain' }, 'background-size: contain; background-position: center'],
      [small, { gravity: 'cover' }, 'background-size: cover; background-position: center'],
      [small, { gravity: 'bottom-right' }, 'background-position: bottom right'],
      [small, { gravity: 'left' }, 'background-position: left'],
      [large, { gravity: 'top' }, 'background-position: top'],
      [small, { repeat: 'both' }, 'background-repeat: repeat'],
      [small, { repeat: 'x', gravity: 'center' }, 'background-repeat: repeat-x; background-position: center'],
      [small, { repeat: 'y' }, 'background-repeat: repeat-y; background-size: 100% 20px'],
      [large, { density: 2.5, gravity: 'center' }, 'background-size: 40px; background-position: center'],
      [nine, { slice: 10 }, `background: none; border-image: url(${nine}) 10 fill / 10px`],
      [small, {}, 'background-size: 100% 100%', 20],
      [small, { gravity: 'contain' }, 'background-size: contain; background-position: center', 20],
      [small, { repeat: 'both' }, 'background-repeat: repeat', 20],
    ];
    window.reference = document.createElement('div');
    for (const [index, [source, props, css, cornerRadius = 0]] of cases.entries()) {
      const [x, y] = [10 + (index % 5) * 90, 10 + Math.floor(index / 5) * 70];
      const content = new troupe.ImageContent({ source, minFilter: 'nearest', magFilter: 'nearest', ...props });
      new troupe.Actor(stage, { content, x, y, width: 80, height: 60, cornerRadius });
      await content.ready;
      reference.appendChild(document.createElement('div')).style = `position: absolute; left: ${x}px; top: ${y}px;
        width: 80px; height: 60px; border-radius: ${cornerRadius}px; image-rendering: pixelated;
        background: url(${source}) no-repeat; ${css}`;
    }
    stage.tick(0);
  });
  const ours = await screenshot(page, 'content-fitting');
  await page.evaluate(() => canvas.replaceWith(reference));
  const countWrong = async () => {
    const theirs = await screenshot(page, 'content-fitting-css');
    // The two antialias a curve differently, by less than this.
    return ours.data.filter((byte, index) => Math.abs(byte - theirs.data[index]) > 80).length;
  };
  expect(ours.at(20, 20)).toEqual(RED);
  // No event tells when the images of a style have loaded.
  await expect.poll(countWrong).toBe(0);
});

test('every kind of source is shown, tinted and cut to its frame', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { open, quarters, swatches } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open();
    const sheet = quarters(10);
    const blob = await sheet.convertToBlob();
    const frame = new VideoFrame(sheet, { timestamp: 0 });
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><path fill="red" d="M0 0h10v10H0z"/>
      <path fill="lime" d="M10 0h10v10H10z"/><path fill="blue" d="M0 10h10v10H0z"/></svg>`;
    const rgb = Uint8Array.from([255, 0, 0, 0, 255, 0, 9, 9, 0, 0, 255, 0, 0, 0]);
    const sources = [
      sheet,
      blob,
      frame,
      await createImageBitmap(blob),
      Object.assign(new Image(), { src: URL.createObjectURL(blob) }),
      sheet.getContext('2d').getImageData(0, 0, 20, 20),
      { data: rgb, width: 2, height: 2, format: 'rgb', stride: 8 },
      `data:image/svg+xml,${encodeURIComponent(svg)}`,
      new troupe.ImageContent({ source: blob }),
    ];
    const show = (props, x, y) =>
      new troupe.Actor(stage, { content: new troupe.ImageContent(props), x, y, width: 40, height: 40 }).content;
    const contents = sources.map((source, index) => show({ source }, 40 * index, 0));
    frame.close();
    rgb.fill(0);
    show({ source: sheet, frame: [10, 0, 10, 10] }, 0, 100);
    show({ source: swatches([['white']], 4), tint: '#ff000080' }, 50, 100);
    const changing = swatches([['red']], 4);
    const changed = show({ source: changing }, 100, 100);
    await Promise.all(contents.map(({ ready }) => ready));
    stage.tick(0);
    changing.getContext('2d').drawImage(swatches([['blue']], 4), 0, 0);
    changed.invalidate();
    stage.tick(0);
  });
  const pixels = await screenshot(page, 'content-sources');
  for (let x = 0; x < 360; x += 40) {
    expect([pixels.at(x + 2, 2), pixels.at(x + 37, 2), pixels.at(x + 2, 37)], `at ${x}`).toEqual([RED, GREEN, BLUE]);
  }
  expect([pixels.at(0, 100), pixels.at(39, 139), pixels.at(120, 120)]).toEqual([GREEN, GREEN, BLUE]);
  expect(pixels.at(70, 120)).toEqual([255, 127, 127]);
});

test('a video element is followed frame by frame', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { open } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open({ clock: 'auto' });
    const context = document.createElement('canvas').getContext('2d');
    context.fillStyle = 'red';
    setInterval(() => context.fillRect(0, 0, 300, 150), 30);
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      srcObject: context.canvas.captureStream(),
    });
    new troupe.Actor(stage, { content: new troupe.ImageContent({ source: video }) });
    window.paintWith = (color) => Object.assign(context, { fillStyle: color });
    await video.play();
  });
  const strongest = async () => (await screenshot(page, 'content-video')).at(290, 140).map((byte) => byte > 128);
  await expect.poll(strongest, { timeout: 20_000 }).toEqual([true, false, false]);
  await page.evaluate(() => void paintWith('blue'));
  await expect.poll(strongest, { timeout: 20_000 }).toEqual([false, false, true]);
});

test('a missing, corrupt or closed image sends error, and the scene goes on', async () => {
  const page = await openPage();
  expectError(page, /404/);
  const errors = await page.evaluate(async () => {
    const { open, quarters } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open();
    const png = await quarters(10).convertToBlob();
    const bitmap = await createImageBitmap(png);
    const errors = [];
    const contents = ['/missing.png', png.slice(0, 30), bitmap].map((source, index) => {
      const content = new troupe.ImageContent({ source });
      content.on('error', ({ code, message }) => errors.splice(index, 0, `${code} ${message}`));
      return new troupe.Actor(stage, { content, width: 50, height: 50 }).content;
    });
    bitmap.close();
    const mover = new troupe.Actor(stage, { content: new troupe.ImageContent({ source: quarters(10) }), y: 100 });
    mover.animate({ x: 100 }, { duration: 100 });
    await Promise.all(contents.map(({ ready }) => ready));
    stage.tick(100);
    await null;
    return errors.sort();
  });
  expect(errors).toEqual([
    expect.stringMatching(/^load-failed An image cannot be read/),
    expect.stringMatching(/^load-failed An image did not load/),
    expect.stringMatching(/^load-failed The image "\/missing.png".*404/),
  ]);
  const pixels = await screenshot(page, 'content-errors');
  expect([pixels.at(5, 5), pixels.at(105, 105)]).toEqual([WHITE, RED]);
});

test('images and canvases are drawn in a worker', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const { quarters } = await importModule('/tests/browser/content/scene.ts');
    const url = URL.createObjectURL(await quarters(20).convertToBlob());
    const worker = new Worker('/tests/browser/content/worker.ts', { type: 'module' });
    const offscreen = canvas.transferControlToOffscreen();
    worker.postMessage({ canvas: offscreen, url }, [offscreen]);
    await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
  });
  // A worker's picture reaches the screen apart from its messages.
  const colors = async () => {
    const { at } = await screenshot(page, 'content-worker');
    return [at(30, 10), at(110, 20), at(130, 20)];
  };
  await expect.poll(colors).toEqual([GREEN, BLACK, WHITE]);
});
