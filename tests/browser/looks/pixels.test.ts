import { expect, test } from 'vitest';
import { openPage } from '../harness/index.ts';

/** A page with a white `stage`, and `pixel(x, y)`, which draws a frame and reads one colour of it. */
async function openStage() {
  const page = await openPage({ width: 200, height: 100 });
  await page.evaluate(async () => {
    window.stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    window.pixel = (x, y) => {
      const { data, width } = stage.readPixels();
      return [...data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)];
    };
  });
  return page;
}

test("a tint multiplies one sprite's content, and lasts while its frames are swapped", async () => {
  const seen = await (await openStage()).evaluate(() => {
    const source = { width: 2, height: 1, data: Uint8Array.of(255, 255, 255, 255, 100, 200, 50, 255) };
    const frame = (x, tint = 'white') => new troupe.ImageContent({ source, frame: [x, 0, 1, 1], tint });
    const [white, green, red] = [frame(0), frame(1), frame(0, '#ff8000')];
    const hero = new troupe.Actor(stage, { width: 20, height: 20, content: white, tint: '#ff8000' });
    new troupe.Actor(stage, { x: 20, width: 20, height: 20, content: white });
    const shown = (content) => hero.set({ content }) && pixel(10, 10);
    return [pixel(30, 10), shown(white), shown(green), shown(red)];
  });
  expect(seen).toEqual([
    [255, 255, 255],
    [255, 128, 0],
    [100, 100, 0],
    [255, 64, 0],
  ]);
});

test('blend modes are inherited, also by clones and through effects, and adding stays in the batch', async () => {
  const seen = await (await openStage()).evaluate(() => {
    const { Actor, BlurEffect, Clone } = troupe;
    stage.backgroundColor = '#804020';
    const square = { width: 20, height: 20, backgroundColor: '#404080' };
    const group = new Actor(stage);
    const inheriting = new Actor(group, square);
    new Actor(group, { ...square, x: 20, blendMode: 'normal' });
    group.blendMode = 'add';
    const found = { plain: [pixel(10, 10), pixel(30, 10)] };
    group.x = 1;
    stage.tick(0);
    found.drawCalls = stage.stats.drawCalls;
    new Clone(stage, { source: group, y: 30 });
    new Clone(stage, { source: inheriting, y: 60, blendMode: 'screen' });
    found.cloned = [pixel(10, 10), pixel(10, 40), pixel(30, 40), pixel(10, 70)];
    group.set({ blendMode: 'multiply', effects: [new BlurEffect({ radius: 1 })] });
    found.blurred = pixel(10, 10);
    // In an image of its own, an actor has nothing to multiply by.
    group.blendMode = 'normal';
    inheriting.blendMode = 'multiply';
    found.isolated = pixel(10, 10);
    return found;
  });
  const [own, added] = [
    [64, 64, 128],
    [192, 128, 160],
  ];
  expect(seen).toEqual({
    plain: [added, own],
    drawCalls: 1,
    cloned: [added, added, own, [160, 112, 144]],
    blurred: [32, 16, 16],
    isolated: own,
  });
});

test('a one-sided actor hides its subtree while it faces away, also inside an effect', async () => {
  const seen = await (await openStage()).evaluate(() => {
    const box = { width: 40, height: 40, pivot: [0.5, 0.5] };
    const card = new troupe.Actor(stage, { ...box, x: 80, y: 30 });
    new troupe.Actor(card, { ...box, backgroundColor: 'blue', backfaceVisible: false, rotationY: 180 });
    new troupe.Actor(new troupe.Actor(card, { ...box, backfaceVisible: false }), { ...box, backgroundColor: 'red' });
    const sides = () => [0, 150, 30].map((rotationY) => card.set({ rotationY }) && pixel(100, 50).join());
    return [sides(), card.addEffect(new troupe.BlurEffect({ radius: 1 })) && sides()];
  });
  expect(seen).toEqual(Array(2).fill(['255,0,0', '0,0,255', '255,0,0']));
});

test('a shadow meets a box at any offset, shows while the box is out of view, and is cut by a clip around it', async () => {
  const seen = await (await openStage()).evaluate(() => {
    const look = { y: 10, width: 20.3, height: 20, backgroundColor: 'black', boxShadow: '0 0 0 5px black' };
    const card = new troupe.Actor(stage, look);
    const row = (x) => card.set({ x }) && Array.from({ length: 26 }, (_, at) => pixel(18 + at, 20)[0]);
    const lightest = Math.max(...[20.2, 20.5, 20.7].flatMap(row));
    card.set({ x: -900, boxShadow: '1000px 0 red' });
    for (let frame = 0; frame < 6; frame++) pixel(0, 0);
    const thrown = pixel(110, 20);
    new troupe.Actor(stage, { width: 105, height: 50, clipToAllocation: true }).addChild(card);
    return { lightest, thrown, clipped: [pixel(102, 20), pixel(110, 20)] };
  });
  expect(seen).toEqual({
    lightest: 0,
    thrown: [255, 0, 0],
    clipped: [
      [255, 0, 0],
      [255, 255, 255],
    ],
  });
});

test('a clone follows a hidden source whose blend mode changes', async () => {
  const seen = await (await openStage()).evaluate(() => {
    const source = new troupe.Actor(stage, { width: 20, height: 20, backgroundColor: 'red', visible: false });
    new troupe.Clone(stage, { source });
    return ['normal', 'add'].map((blendMode) => source.set({ blendMode }) && pixel(10, 10).join());
  });
  expect(seen).toEqual(['255,0,0', '255,255,255']);
});

test('shadows and ellipses are one draw call, and look the same in a clone, in 3D and after a lost context', async () => {
  const found = await (await openStage()).evaluate(async () => {
    const card = new troupe.Actor(stage, {
      x: 20,
      y: 20,
      width: 60,
      height: 60,
      cornerRadius: [20, 4],
      pivot: [0.5, 0.5],
    });
    card.set({ backgroundGradient: 'linear-gradient(gold, teal)', boxShadow: '0 4px 10px, inset 0 0 6px red' });
    const look = { fill: 'conic-gradient(red, blue)', stroke: 'green', strokeWidth: 8, lineCap: 'round', sweep: 250 };
    new troupe.Ellipse(card, { x: 12, y: 12, width: 36, height: 30, ...look });
    const half = (left) => {
      const { data } = stage.readPixels();
      return data.filter((_, at) => (at >> 2) % 200 >= 100 === left > 0);
    };
    const first = half(0);
    const drawCalls = stage.stats.drawCalls;
    const mean = (other) => first.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0) / first.length;
    const blank = mean(half(100));
    new troupe.Clone(stage, { source: card, x: 120, y: 20 });
    const cloned = mean(half(100));
    const turned = mean(card.set({ rotationY: 0.01 }) && half(0));
    card.rotationY = 0;
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const after = (name) =>
      new Promise((done) => canvas.addEventListener(name, () => setTimeout(done), { once: true }));
    extension.loseContext();
    await after('webglcontextlost');
    extension.restoreContext();
    await after('webglcontextrestored');
    return { drawCalls, blank, worst: Math.max(cloned, turned, mean(half(0))) };
  });
  expect(found.drawCalls).toBe(1);
  expect(found.blank).toBeGreaterThan(20);
  expect(found.worst).toBeLessThan(0.1);
});
