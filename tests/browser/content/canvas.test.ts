import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';

test('a canvas is drawn when it is invalidated, resized or rescaled, and not otherwise', async () => {
  const page = await openPage();
  const log = await page.evaluate(async () => {
    const { open } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open();
    const log = {};
    let draws = [];
    const step = (name, change, frames = 1) => {
      change();
      for (let i = 0; i < frames; i++) stage.tick(20);
      log[name] = draws.join(' ');
      draws = [];
    };
    const draw = ({ context, width, height }) => draws.push(`${width}x${height}@${context.getTransform().a}`);
    const content = new troupe.CanvasContent({ draw });
    const actor = new troupe.Actor(stage, { content, width: 40, height: 20 });
    const twin = new troupe.Actor(stage, { content, width: 40, height: 20 });
    step('shared', () => {});
    step('moved', () => actor.set({ x: 9, rotation: 5, opacity: 0.5 }));
    step('invalidated twice', () => [content.invalidate(), content.invalidate()]);
    step('resized', () => [twin.destroy(), actor.set({ width: 60 })]);
    step('rescaled', () => stage.set({ pixelRatio: 2 }));
    step('growing', () => actor.animate({ width: 160 }, { duration: 400 }), 19);
    step('grown', () => {}, 20);
    const row = new troupe.Actor(stage, { layout: new troupe.BoxLayout(), width: 160, height: 20 });
    step('in a row', () => row.addChild(actor.set({ width: 'auto', xExpand: true })));
    step('row growing', () => row.animate({ width: 300 }, { duration: 400, easing: 'linear' }), 19);
    step('row grown', () => {}, 20);
    step('hidden', () => [row.set({ visible: false }), content.invalidate()]);
    step('shown', () => row.set({ visible: true }));
    step('own size', () => content.set({ width: 10, height: 10 }));
    step('stretched', () => row.set({ width: 100 }));
    return log;
  });
  expect(log).toEqual({
    shared: '40x20@1',
    moved: '',
    'invalidated twice': '40x20@1',
    resized: '60x20@1',
    rescaled: '60x20@2',
    growing: '',
    grown: '160x20@2',
    'in a row': '',
    'row growing': '',
    'row grown': '300x20@2',
    hidden: '',
    shown: '300x20@2',
    'own size': '10x10@2',
    stretched: '',
  });
});

test('invalidating an area redraws and uploads that area alone', async () => {
  const page = await openPage({ pixelRatio: 2 });
  const result = await page.evaluate(async () => {
    const { open, watchTextures } = await importModule('/tests/browser/content/scene.ts');
    const seen = watchTextures();
    const stage = await open();
    let [color, last] = ['red', null];
    const content = new troupe.CanvasContent();
    content.on('draw', ({ context, width, height, area }) => {
      context.fillStyle = color;
      context.fillRect(0, 0, width, height);
      last = area;
    });
    new troupe.Actor(stage, { content, width: 400, height: 300 });
    stage.tick(0);
    [color, seen.uploaded] = ['rgb(0 0 255 / 0.2)', 0];
    content.invalidate({ x: 100, y: 50, width: 30, height: 20 });
    stage.tick(0);
    return { last, uploaded: seen.uploaded };
  });
  expect(result).toEqual({ last: { x: 100, y: 50, width: 30, height: 20 }, uploaded: 60 * 40 });
  const pixels = await screenshot(page, 'canvas-area');
  expect([pixels.at(200, 100), pixels.at(259, 139)]).toEqual(Array(2).fill([204, 204, 255]));
  expect([pixels.at(199, 100), pixels.at(260, 139), pixels.at(259, 140)]).toEqual(Array(3).fill([255, 0, 0]));
});

test('a drawing may throw, destroy its actor, change an image or ask for the next frame', async () => {
  const page = await openPage();
  const result = await page.evaluate(async () => {
    const { open, swatches } = await importModule('/tests/browser/content/scene.ts');
    const stage = await open();
    const result = { errors: [], frames: 0 };
    stage.on('error', ({ message }) => result.errors.push(message));
    const show = (x, draw) =>
      new troupe.Actor(stage, { content: new troupe.CanvasContent({ draw }), x, width: 20, height: 20 });
    show(0, () => {
      throw new Error('out of ink');
    });
    const image = new troupe.Actor(stage, { x: 60, content: new troupe.ImageContent() }).content;
    const doomed = show(20, () => doomed.destroy());
    const { content } = show(40, ({ context }) => {
      context.fillRect(0, 0, 20, 20);
      result.frames++;
      image.source = swatches([[`rgb(${result.frames} 0 0)`]], 20);
      content.invalidate();
    });
    for (let i = 0; i < 3; i++) stage.tick(16);
    return result;
  });
  expect(result).toEqual({ errors: ['out of ink'], frames: 3 });
  const pixels = await screenshot(page, 'canvas-listeners');
  expect(pixels.at(70, 10)).toEqual([3, 0, 0]);
  expect([pixels.at(30, 10), pixels.at(50, 10)]).toEqual([
    [255, 255, 255],
    [0, 0, 0],
  ]);
});

test('a stage with a canvas comes to rest', async () => {
  const page = await openPage();
  const awake = await page.evaluate(async () => {
    const stage = await (await importModule('/tests/browser/content/scene.ts')).open();
    const content = new troupe.CanvasContent({ draw: ({ context }) => context.fillRect(0, 0, 9, 9) });
    new troupe.Actor(stage, { content, width: 20, height: 20 }).animate({ width: 40 }, { duration: 50 });
    for (let i = 0; i < 7; i++) stage.tick(16);
    return stage.$world.awake;
  });
  expect(awake).toBe(false);
});
