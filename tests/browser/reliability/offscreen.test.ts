import { expect, test } from 'vitest';
import { expectError, openPage } from '../harness/index.ts';

/** A page with a `stage`, and `textureBytes()` for the storage of the textures that it has made and not deleted. */
async function openStage() {
  const page = await openPage({ width: 160, height: 160 });
  await page.evaluate(async () => {
    window.stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const gl = canvas.getContext('webgl2');
    const { texStorage2D, deleteTexture } = gl;
    const sizes = new Map();
    gl.texStorage2D = (...values) => {
      sizes.set(gl.getParameter(gl.TEXTURE_BINDING_2D), 4 * values[3] * values[4]);
      texStorage2D.apply(gl, values);
    };
    gl.deleteTexture = (texture) => {
      sizes.delete(texture);
      deleteTexture.call(gl, texture);
    };
    window.textureBytes = () => [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
  });
  return page;
}

test('a clone of a flattened actor looks the same whichever other clones have been drawn', async () => {
  const page = await openStage();
  const differing = await page.evaluate(() => {
    const look = { width: 30, height: 30, backgroundColor: 'black', cornerRadius: 12 };
    const source = new troupe.Actor(stage, { ...look, offscreenRedirect: 'always' });
    const clone = new troupe.Clone(stage, { source, x: 40, width: 36, height: 36 });
    const alone = stage.readPixels([40, 0, 40, 40]).data;
    new troupe.Clone(stage, { source, y: 60, width: 66, height: 66 });
    stage.tick(0);
    clone.queueRedraw();
    return stage.readPixels([40, 0, 40, 40]).data.filter((byte, at) => byte !== alone[at]).length;
  });
  expect(differing).toBe(0);
});

test('small and large clones of a flattened actor move without painting it again', async () => {
  const page = await openStage();
  const paints = await page.evaluate(() => {
    const source = new troupe.Actor(stage, { width: 20, height: 20, offscreenRedirect: 'always' });
    const clones = [10, 20, 80].map((side) => new troupe.Clone(stage, { source, y: 30, width: side, height: side }));
    let paints = 0;
    source.on('paint-after', () => paints++);
    stage.tick(0);
    const first = paints;
    for (const clone of clones) clone.x = 10;
    stage.tick(0);
    return [first > 0, paints - first];
  });
  expect(paints).toEqual([true, 0]);
});

test('offscreen images stay within a gibibyte, all are drawn, and later ones are sharp again', async () => {
  const page = await openStage();
  const seen = await page.evaluate(() => {
    const pixel = (x, y) => [...stage.readPixels([x, y, 1, 1]).data];
    // A corner and a far dot span each image, so that there is little to fill. At full size they would take 2.4 GiB.
    const add = (x, backgroundColor) => {
      const actor = new troupe.Actor(stage, { x, width: 100, height: 100, backgroundColor });
      new troupe.Actor(actor, { x: 4000, y: 4000, width: 1, height: 1, backgroundColor });
      return actor.set({ offscreenRedirect: 'always' });
    };
    const actors = Array.from({ length: 40 }, (_, at) => add(0, at < 39 ? 'red' : 'blue'));
    const [last, bytes] = [pixel(50, 50), textureBytes()];
    for (const actor of actors) actor.destroy();
    stage.tick(0);
    add(20, 'black');
    return { last, bytes, edge: [pixel(19, 50), pixel(20, 50)] };
  });
  expect(seen.bytes).toBeGreaterThan(2 ** 29);
  expect(seen.bytes).toBeLessThanOrEqual(2 ** 30);
  expect(seen.last).toEqual([0, 0, 255, 255]);
  expect(seen.edge).toEqual([
    [255, 255, 255, 255],
    [0, 0, 0, 255],
  ]);
});

test('frames that are cut short give their images back', async () => {
  const page = await openStage();
  expectError(page, /at most 100000 clones/);
  const [first, later] = await page.evaluate(() => {
    const { Actor, Clone } = troupe;
    // Clones count even where they show nothing.
    let source = new Actor(stage.world, { width: 9, height: 9 });
    const leaves = new Actor(stage.world, { width: 9, height: 9, backgroundColor: 'red' });
    for (let count = 0; count < 320; count++) new Clone(leaves, { source });
    source = leaves;
    const flat = new Actor(stage, { offscreenRedirect: 'always' });
    for (let count = 0; count < 320; count++) new Clone(flat, { source });
    return [0, 1].map(() => {
      flat.queueRedraw();
      stage.tick(0);
      return textureBytes();
    });
  });
  expect(later).toBe(first);
});

test('a painter may destroy the stage from inside flattened actors, which leaves a clear canvas and no texture', async () => {
  const page = await openStage();
  const left = await page.evaluate(async () => {
    const look = { width: 50, height: 50, backgroundColor: 'red' };
    const outer = new troupe.Actor(stage, { ...look, effects: [new troupe.BlurEffect()] });
    const inner = new troupe.Actor(outer, { ...look, effects: [new troupe.BlurEffect()] });
    inner.on('paint-after', () => stage.destroy());
    stage.tick(0);
    await null;
    const gl = canvas.getContext('webgl2');
    const pixel = new Uint8Array(4);
    gl.readPixels(25, 135, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return { bytes: textureBytes(), error: gl.getError(), pixel: [...pixel] };
  });
  expect(left).toEqual({ bytes: 0, error: 0, pixel: [0, 0, 0, 0] });
});

test('a flattened clone is still drawn after more frames than layers may nest deep', async () => {
  const page = await openStage();
  const pixel = await page.evaluate(() => {
    const source = new troupe.Actor(stage.world, { width: 9, height: 9, backgroundColor: 'red' });
    const clone = new troupe.Clone(stage, { source, offscreenRedirect: 'always' });
    for (let frame = 0; frame < 700; frame++) {
      clone.x = frame % 2;
      stage.tick(16);
    }
    return [...stage.readPixels([4, 4, 1, 1]).data];
  });
  expect(pixel).toEqual([255, 0, 0, 255]);
});

test('an effect that a painter changes, and that changes again before the next frame, shows its last value', async () => {
  const page = await openStage();
  const pixel = await page.evaluate(() => {
    const effect = new troupe.DesaturateEffect();
    new troupe.Actor(stage, { width: 9, height: 9 }).on('paint-after', () => effect.set({ factor: 0.5 }), {
      once: true,
    });
    new troupe.Actor(stage, { width: 9, height: 9, backgroundColor: 'red', effects: [effect] });
    stage.tick(0);
    effect.factor = 0;
    return [...stage.readPixels([4, 4, 1, 1]).data];
  });
  expect(pixel).toEqual([255, 0, 0, 255]);
});

test('a blurred actor turns with one image, which is the one that any angle would give', async () => {
  const page = await openStage();
  const { differing, paints } = await page.evaluate(() => {
    const look = { x: 80, y: 80, width: 20, height: 20, scale: 2, backgroundColor: 'black' };
    const actor = new troupe.Actor(stage, { ...look, effects: [new troupe.BlurEffect()] });
    let [differing, paints] = [0, 0];
    actor.on('paint-after', () => paints++);
    stage.tick(0);
    for (let rotation = 7; rotation <= 84; rotation += 7) {
      const kept = actor.set({ rotation }).stage.readPixels().data;
      actor.queueRedraw();
      differing += stage.readPixels().data.filter((byte, at) => byte !== kept[at]).length;
    }
    return { differing, paints };
  });
  expect([differing, paints]).toEqual([0, 13]);
});

test('an effect may remove the effects under it while it paints', async () => {
  const page = await openStage();
  const pixel = await page.evaluate(() => {
    class Stripping extends troupe.Effect {
      paint(_, paintActor) {
        this.actor.effects = [];
        paintActor();
      }
    }
    const effects = [new troupe.DesaturateEffect(), new Stripping()];
    new troupe.Actor(stage, { width: 9, height: 9, backgroundColor: 'red', effects });
    stage.tick(0);
    return [...stage.readPixels([4, 4, 1, 1]).data];
  });
  expect(pixel).toEqual([255, 0, 0, 255]);
});

test('a second paint listener shows at once, and goes when it is removed', async () => {
  const page = await openStage();
  const pixels = await page.evaluate(() => {
    const actor = new troupe.Actor(stage, { width: 9, height: 9 });
    const paint = (color) => actor.on('paint-after', (painter) => painter.fillRect([0, 0, 9, 9], { color }));
    const read = () => [...stage.readPixels([4, 4, 1, 1]).data.subarray(0, 3)];
    paint('red');
    const first = read();
    const stop = paint('blue');
    const second = read();
    stop();
    return [first, second, read()].join(' ');
  });
  expect(pixels).toBe('255,0,0 0,0,255 255,0,0');
});
