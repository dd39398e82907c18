import { Actor, CanvasContent, ImageContent } from 'troupe-engine';
import { expect, test, vi } from 'vitest';
import { toRgba } from '../../engine/features/content/raw-pixels.ts';
import { expectRefusal, headless } from '../headless.ts';

const bytes = (width, height) => ({ data: new Uint8Array(4 * width * height), width, height });
const sizeOf = ({ allocation }) => [allocation.width, allocation.height];

test('an actor asks for the size of its image, its frame or its canvas', async () => {
  const stage = await headless();
  const image = new ImageContent({ source: bytes(40, 20) });
  const actor = new Actor(stage, { content: image });
  expect(sizeOf(actor)).toEqual([40, 20]);
  expect(actor.preferredWidth()).toEqual({ min: 0, natural: 40 });
  image.density = 2;
  expect(sizeOf(actor)).toEqual([20, 10]);
  image.set({ density: 1, frame: { x: 30, y: 5, width: 100, height: 8 } });
  expect(sizeOf(actor)).toEqual([10, 8]);
  image.set({ frame: null, source: bytes(7, 9) });
  expect([...sizeOf(actor), image.width, image.height]).toEqual([7, 9, 7, 9]);
  const canvas = new CanvasContent({ width: 30, height: 50 });
  actor.content = canvas;
  expect(sizeOf(actor)).toEqual([30, 50]);
  canvas.width = 60;
  stage.tick(16);
  expect(sizeOf(actor)).toEqual([60, 50]);
  actor.content = null;
  expect(sizeOf(actor)).toEqual([0, 0]);
});

test('keepAspectRatio gives the other side, and a set width and height win', async () => {
  const stage = await headless();
  const content = new ImageContent({ source: bytes(40, 20) });
  const actors = [{ width: 100 }, { height: 100 }, { width: 10, height: 70 }].map(
    (size) => new Actor(stage, { content, ...size }),
  );
  expect(actors.map(sizeOf).join(' ')).toBe('100,20 40,100 10,70');
  content.keepAspectRatio = true;
  expect(actors.map(sizeOf).join(' ')).toBe('100,50 200,100 10,70');
  actors[1].height = 30;
  expect(sizeOf(actors[1])).toEqual([60, 30]);
});

test('one content serves two stages, and outlives one of them', async () => {
  const stages = [await headless(), await headless()];
  const content = new ImageContent({ source: bytes(4, 4) });
  const actors = stages.map((stage) => new Actor(stage, { content }));
  for (const stage of stages) stage.tick(0);
  stages[0].destroy();
  content.source = bytes(6, 2);
  stages[1].tick(0);
  expect(sizeOf(actors[1])).toEqual([6, 2]);
});

test("an actor that reuses a destroyed one's id has no content", async () => {
  const stage = await headless();
  const content = new ImageContent({ source: bytes(4, 4) });
  const first = new Actor(stage, { content });
  first.destroy();
  const second = new Actor(stage);
  content.source = bytes(9, 9);
  expect([second.entity, second.content, ...sizeOf(second)]).toEqual([first.entity, null, 0, 0]);
});

test('notify:content carries the new content', async () => {
  const actor = new Actor(await headless());
  const seen = [];
  actor.on('notify:content', (content) => seen.push(content));
  const content = new CanvasContent();
  actor.content = content;
  actor.content = content;
  actor.content = null;
  expect(seen).toEqual([content, null]);
});

test('loaded comes after the constructor returns, and only for the last source', async () => {
  const image = new ImageContent({ source: bytes(1, 1) });
  const widths = [];
  image.on('loaded', () => widths.push(image.width));
  const first = image.ready;
  image.source = bytes(2, 2);
  expect(await first).toBe(true);
  expect(widths).toEqual([2]);
});

test('a URL fails outside a browser, also for a content that shares it', async () => {
  const image = new ImageContent({ source: 'card.png' });
  const sharer = new ImageContent({ source: image });
  const errors = [];
  for (const content of [image, sharer]) content.on('error', (error) => errors.push(error.code));
  expect([await image.ready, await sharer.ready]).toEqual([false, false]);
  expect(errors).toEqual(['unsupported', 'unsupported']);
  expect(image.error.message).toContain('card.png');
});

test('rows of RGB and RGBA bytes are read by their stride', () => {
  const data = Uint8Array.from([1, 2, 3, 4, 99, 5, 6, 7, 8]);
  expect([...toRgba({ data, width: 1, height: 2, stride: 5 }, '')]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect([...toRgba({ data, width: 1, height: 2, stride: 5, format: 'rgb' }, '')]).toEqual([
    1, 2, 3, 255, 5, 6, 7, 255,
  ]);
});

test('bad input is refused, and changes nothing', async () => {
  const stage = await headless();
  const image = new ImageContent({ source: bytes(4, 4) });
  const refused = (props, ...parts) =>
    expectRefusal(() => image.set({ tint: 'red', ...props }), 'invalid-value', ...parts);
  refused({ source: { ...bytes(2, 2), height: 3 } }, 'at least 24 bytes', 'not 16');
  refused({ source: { ...bytes(2, 2), stride: 7 } }, 'source.stride', 'at least 8');
  refused({ source: { ...bytes(2, 2), width: 1e6 } }, 'source.width', '16384');
  refused({ source: { data: [1, 2, 3, 4], width: 1, height: 1 } }, 'Uint8Array');
  refused({ source: 5 }, 'a URL');
  refused({ gravity: 'centre' }, 'Did you mean "center"');
  refused({ frame: [0, 0, -1, 2] }, 'frame');
  refused({ slice: [1, 2, 3, 4, 5] }, 'slice');
  expect([image.width, image.tint]).toEqual([4, '#ffffff']);
  expectRefusal(() => new Actor(stage, { content: 'card.png' }), 'invalid-value', 'an ImageContent');
  expectRefusal(() => new CanvasContent().invalidate([1, 2]), 'invalid-value', 'area');
  expectRefusal(() => stage.set({ textureBudget: -1 }), 'invalid-value', 'textureBudget');
  expect(stage.children).toEqual([]);
});

test("a content's properties animate on the clock of a stage that shows it", async () => {
  const stage = await headless();
  const content = new ImageContent({ source: bytes(40, 20), tint: '#000000' });
  const actor = new Actor(stage, { content });
  content.animate({ tint: '#c80000', density: 3 }, { duration: 100, easing: 'linear' });
  stage.tick(50);
  expect([content.tint, ...sizeOf(actor)]).toEqual(['#640000', 20, 10]);
});

test('stepping through frames of one size measures no actor again', async () => {
  const stage = await headless();
  const content = new ImageContent({ source: bytes(40, 20), frame: [0, 0, 10, 10] });
  new Actor(stage, { content });
  stage.tick(0);
  const relayouts = vi.spyOn(content, '$queueRelayout');
  content.frame = [10, 0, 10, 10];
  expect(relayouts).toHaveBeenCalledTimes(0);
  content.frame = [10, 0, 20, 10];
  expect(relayouts).toHaveBeenCalledTimes(1);
});

test('an actor follows a source that was resized while nothing showed it, and then goes back to its size', async () => {
  const stage = await headless();
  const source = { data: new Uint8Array(800), width: 10, height: 10 };
  const content = new ImageContent({ source });
  const resize = (width) => {
    source.width = width;
    content.invalidate();
  };
  resize(20);
  const actor = new Actor(stage, { content });
  expect(actor.width).toBe(20);
  resize(10);
  expect(actor.width).toBe(10);
});
