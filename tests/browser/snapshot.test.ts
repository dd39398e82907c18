import { expect, test } from 'vitest';
import { openPage } from './harness/index.ts';

test('a snapshot shows what a canvas of that size would, and changes nothing', async () => {
  const page = await openPage({ width: 160, height: 100, fonts: ['Cousine'] });
  const found = await page.evaluate(async () => {
    const { fill } = await importModule('/tests/browsers/guest-scene.ts');
    const decode = async (file) => {
      const bitmap = await createImageBitmap(await file);
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      return context.getImageData(0, 0, bitmap.width, bitmap.height);
    };
    const same = (a, b) =>
      a.width === b.width && a.height === b.height && a.data.every((byte, at) => Math.abs(byte - b.data[at]) <= 2);
    const reference = async (pixelRatio) => {
      const canvas = new OffscreenCanvas(160, 100);
      const stage = await troupe.createStage({ canvas, clock: 'manual', pixelRatio, backgroundColor: 'white' });
      fill(stage);
      return stage.readPixels();
    };
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    fill(stage);
    const before = stage.readPixels();
    const found = {
      stage: same(await decode(stage.snapshot()), before),
      finer: same(await decode(stage.snapshot({ pixelRatio: 2 })), await reference(2)),
      area: same(await decode(stage.snapshot(null, { area: [10, 20, 30, 999] })), stage.readPixels([10, 20, 30, 999])),
    };

    // The whole scene, as a hidden actor that is turned and far off the screen, and is destroyed right after the call.
    const group = new troupe.Actor(stage, {
      x: -5000,
      width: 160,
      height: 100,
      rotation: 30,
      opacity: 0.5,
      visible: false,
    });
    fill(group.set({ backgroundColor: 'white' }));
    const file = stage.snapshot(group);
    group.destroy();
    const flat = await decode(file);
    // The page's turn is seen in perspective on the stage alone.
    const isCompared = (at) => (at >> 2) % 160 < 60;
    found.hidden =
      flat.width === 160 && flat.data.every((byte, at) => !isCompared(at) || Math.abs(byte - before.data[at]) <= 2);

    const card = stage.children[0];
    const around = await decode(stage.snapshot(card, { area: [-10, -10, 60, 60] }));
    const pixel = ({ data, width }, x, y) => [...data.slice(4 * (y * width + x), 4 * (y * width + x + 1))];
    found.around = [around.width, pixel(around, 2, 2), pixel(around, 20, 20)];
    const jpeg = await stage.snapshot(card, { type: 'image/jpeg', quality: 1, area: [-40, -40, 80, 80] });
    found.jpeg = [jpeg.type, pixel(await decode(jpeg), 2, 2)];
    const inFrame = [];
    const probe = new troupe.Actor(stage, { width: 1, height: 1 });
    probe.on('paint-after', () => void inFrame.push(stage.snapshot(card)));
    stage.tick();
    probe.destroy();
    found.inFrame = (await decode(inFrame[0])).width;

    const other = await troupe.createStage();
    const calls = [
      () => other.snapshot(),
      () => stage.snapshot(other),
      () => stage.snapshot(group),
      () => stage.snapshot(card, { scale: 2 }),
      () => stage.snapshot(card, { type: 'image/gif' }),
      () => stage.snapshot(card, { area: [0, 0, 0, 0] }),
      () => stage.snapshot(card, { area: [0, 0, 1e5, 1e5], pixelRatio: 3 }),
    ];
    found.refusals = [];
    for (const call of calls) found.refusals.push(await call().catch(({ code }) => code));
    found.unchanged = stage.pixelRatio === 1 && same(stage.readPixels(), before);
    return found;
  });
  expect(found).toEqual({
    stage: true,
    finer: true,
    area: true,
    hidden: true,
    around: [60, [0, 0, 0, 0], [255, 0, 0, 136]],
    jpeg: ['image/jpeg', [255, 255, 255, 255]],
    inFrame: 40,
    refusals: [
      'unsupported',
      'wrong-stage',
      'destroyed',
      'unknown-property',
      'invalid-value',
      'invalid-value',
      'limit',
    ],
    unchanged: true,
  });
});
