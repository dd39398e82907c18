import { expect, test } from 'vitest';
import { openPage } from '../harness/index.ts';

test('a press arrives although the pointer cannot be captured, as under a pointer lock', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas });
    window.presses = 0;
    stage.on('pointerdown', () => presses++);
    canvas.setPointerCapture = () => {
      throw new DOMException('The pointer is locked', 'InvalidStateError');
    };
  });
  await page.mouse.click(20, 20);
  expect(await page.evaluate(() => presses)).toBe(1);
});

test.each(['horizontal-tb', 'vertical-rl'])(
  'in %s writing, the canvas keeps its box’s device pixels when it moves',
  async (mode) => {
    const page = await openPage();
    await page.evaluate(async (writingMode) => {
      Object.assign(canvas.style, { position: 'absolute', left: 0, width: '100.25px', height: '50px', writingMode });
      await troupe.createStage({ canvas });
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      // From 0.375 to 100.625, which snap to 0 and 101.
      canvas.style.left = '0.375px';
    }, mode);
    await expect.poll(() => page.evaluate(() => [canvas.width, canvas.height])).toEqual([101, 50]);
  },
);

test('pixel buffers, row lengths and samplers that a painter leaves behind spoil nothing', async () => {
  const page = await openPage();
  const pixel = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    const untidy = (gl) => {
      for (const target of [gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_PACK_BUFFER]) gl.bindBuffer(target, gl.createBuffer());
      gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 3);
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 2);
      for (let unit = 0; unit < 16; unit++) gl.bindSampler(unit, gl.createSampler());
    };
    new troupe.Actor(stage, { width: 9, height: 9 }).on('paint-after', (painter) => painter.useGl(untidy));
    stage.tick(0);
    const source = { data: new Uint8Array([0, 0, 255, 255]), width: 1, height: 1 };
    new troupe.Actor(stage, { x: 20, width: 9, height: 9, content: new troupe.ImageContent({ source }) });
    return [...stage.readPixels([24, 4, 1, 1]).data];
  });
  expect(pixel).toEqual([0, 0, 255, 255]);
});

test('the winding and the pack settings that a painter leaves behind spoil nothing', async () => {
  const page = await openPage({ width: 60, height: 60 });
  const differing = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    const effects = [new troupe.PageTurn({ progress: 0.6, radius: 5 })];
    new troupe.Actor(stage, { width: 50, height: 50, backgroundColor: 'red', effects });
    const tidy = stage.readPixels().data;
    const untidy = (gl) => {
      gl.frontFace(gl.CW);
      for (const name of [gl.PACK_ROW_LENGTH, gl.PACK_SKIP_PIXELS, gl.PACK_SKIP_ROWS]) gl.pixelStorei(name, 3);
    };
    stage.on('paint-before', (painter) => painter.useGl(untidy));
    return stage.readPixels().data.filter((byte, at) => byte !== tidy[at]).length;
  });
  expect(differing).toBe(0);
});

test('a canvas whose context was opened without keeping its picture is refused', async () => {
  const page = await openPage();
  const refusal = await page.evaluate(() => {
    canvas.getContext('webgl2');
    return troupe.createStage({ canvas }).then(String, ({ code, message }) => `${code}: ${message}`);
  });
  expect(refusal).toMatch(/^unsupported: .*getContext/);
});

test('flat values come from the first vertex where the browser says that the last is slower', async () => {
  const page = await openPage();
  const modes = await page.evaluate(async () => {
    const modes = [];
    const extension = { FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d, provokingVertexWEBGL: (mode) => modes.push(mode) };
    WebGL2RenderingContext.prototype.getExtension = (name) => (name === 'WEBGL_provoking_vertex' ? extension : null);
    await troupe.createStage({ canvas });
    return modes;
  });
  expect(modes).toEqual([0x8e4d]);
});

test('an image that was last drawn before the context was lost is freed without a WebGL error', async () => {
  const page = await openPage();
  const error = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    const content = new troupe.ImageContent({ source: new ImageData(4, 4) });
    new troupe.Actor(stage, { width: 9, height: 9, content });
    stage.tick(0);
    const gl = canvas.getContext('webgl2');
    const extension = gl.getExtension('WEBGL_lose_context');
    const after = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
    extension.loseContext();
    await after('webglcontextlost');
    extension.restoreContext();
    await after('webglcontextrestored');
    gl.getError();
    stage.destroy();
    return gl.getError();
  });
  expect(error).toBe(0);
});

/** A page whose stage lists in `heard` how its presses begin and end. */
async function openPresses() {
  const page = await openPage();
  await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas });
    window.heard = [];
    for (const type of ['pointerdown', 'pointerup', 'pointercancel']) stage.on(type, () => heard.push(type));
  });
  await page.mouse.move(20, 20);
  return page;
}

test('a press whose release a menu has swallowed is cancelled by the next move', async () => {
  const page = await openPresses();
  await page.evaluate(() => addEventListener('pointerup', (event) => event.stopPropagation(), true));
  await page.mouse.click(20, 20);
  await page.mouse.move(40, 20);
  await expect.poll(() => page.evaluate(() => heard)).toEqual(['pointerdown', 'pointercancel']);
});

test('a press whose pointer another element captures is cancelled', async () => {
  const page = await openPresses();
  await page.evaluate(() => {
    document.body.onpointerdown = ({ pointerId }) => document.body.setPointerCapture(pointerId);
  });
  await page.mouse.down();
  await page.mouse.move(40, 20);
  await expect.poll(() => page.evaluate(() => heard)).toEqual(['pointerdown', 'pointercancel']);
});

test('every class works in a browser that compiles WebAssembly only asynchronously', async () => {
  const page = await openPage();
  const x = await page.evaluate(async () => {
    // Chrome before 115 refuses this on the main thread, above 4 kB.
    const refuse = () => {
      throw new RangeError('WebAssembly.Compile is disallowed on the main thread');
    };
    for (const name of ['Module', 'Instance']) WebAssembly[name] = new Proxy(WebAssembly[name], { construct: refuse });
    const stage = await troupe.createStage({ canvas, clock: 'manual', layout: new troupe.BinLayout() });
    const actor = new troupe.Actor(stage, {
      width: 100,
      height: 10,
      effects: [new troupe.PageTurn({ progress: 0.5 })],
    });
    stage.tick(16);
    return actor.allocation.x;
  });
  expect(x).toBe(150);
});
