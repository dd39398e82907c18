// A stage in a context that it does not own. The reference is the same scene on a canvas of its own.
import { expect, test } from 'vitest';
import { openPage, screenshot } from '../browser/harness/index.ts';

const HOSTS = [
  { antialias: false },
  { antialias: true, stencil: true },
  { alpha: false, antialias: true },
  { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true },
  { premultipliedAlpha: false, antialias: false },
  { antialias: false, format: 'RGBA8', samples: 4 },
  { antialias: false, format: 'RGBA8', samples: 0 },
];

test('a stage looks the same whatever the attributes, the state and the framebuffer of its host', async () => {
  const page = await openPage({ width: 640, height: 200, fonts: ['Cousine'] });
  await page.evaluate(async (hosts) => {
    const { fill, disturb, clear } = await importModule('/tests/browsers/guest-scene.ts');
    canvas.remove();
    document.body.style.background = 'white';
    const place = () =>
      document.body.appendChild(
        Object.assign(document.createElement('canvas'), {
          width: 160,
          height: 100,
          style: 'float: left; width: 160px; height: 100px',
        }),
      );
    fill(await troupe.createStage({ canvas: place(), backgroundColor: '#0f03' })).x = 20;
    for (const { format, samples, ...attributes } of hosts) {
      const gl = place().getContext('webgl2', attributes);
      const framebuffer = format ? gl.createFramebuffer() : null;
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      if (format) {
        const storage = gl.createRenderbuffer();
        gl.bindRenderbuffer(gl.RENDERBUFFER, storage);
        gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, gl[format], 160, 100);
        gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, storage);
      }
      disturb(gl);
      const [under, over] = [
        await troupe.createStage({ gl, backgroundColor: '#0f03' }),
        await troupe.createStage({ gl }),
      ];
      const mover = fill(over);
      // The last frame has no change, and must still be drawn.
      for (const x of [5, 20, 20]) {
        mover.x = x;
        clear(gl, attributes.alpha === false ? [1, 1, 1, 1] : [0, 0, 0, 0]);
        for (const stage of [under, over]) {
          disturb(gl);
          stage.tick(16);
        }
      }
      if (gl.getParameter(gl.FRAMEBUFFER_BINDING) !== framebuffer) throw new Error('Another framebuffer is bound.');
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
      if (format) gl.blitFramebuffer(0, 0, 160, 100, 0, 0, 160, 100, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      // WebKitGTK shows every canvas as premultiplied, but copies one as its attributes say.
      if (attributes.premultipliedAlpha === false) {
        place().getContext('2d').drawImage(gl.canvas, 0, 0);
        gl.canvas.remove();
      }
      if (gl.getError()) throw new Error(`A WebGL error with ${JSON.stringify(attributes)}`);
    }
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }, HOSTS);
  const { at } = await screenshot(page, 'guests');
  expect(at(125, 20)).toEqual([0, 128, 128]);
  for (const [index, host] of HOSTS.entries()) {
    const [left, top] = [160 * ((index + 1) % 4), 100 * ((index + 1) >> 2)];
    // Over what is translucent, a backdrop's blur adds to it, so that differs over an opaque host.
    const isCompared = (x, y) => host.alpha !== false || x < 60 || x >= 120 || y < 40;
    let worst = 0;
    for (let pixel = 0; pixel < 160 * 100; pixel++) {
      const [x, y] = [pixel % 160, Math.floor(pixel / 160)];
      if (isCompared(x, y))
        worst = Math.max(worst, ...at(x, y).map((channel, i) => Math.abs(channel - at(left + x, top + y)[i])));
    }
    expect.soft(worst, JSON.stringify(host)).toBeLessThanOrEqual(3);
  }
});

test("outside its ticks, a stage changes none of the host's state, pixels or size", async () => {
  const page = await openPage({ fonts: ['Cousine'] });
  const found = await page.evaluate(async () => {
    const { fill, disturb, clear, stateOf } = await importModule('/tests/browsers/guest-scene.ts');
    const gl = canvas.getContext('webgl2', { preserveDrawingBuffer: true });
    const markup = canvas.outerHTML;
    const changes = [];
    const steps = {
      create: async () => {
        window.stage = await troupe.createStage({ gl });
        fill(stage);
      },
      shader: () =>
        stage.children[0].addEffect(new troupe.ShaderEffect({ source: 'vec4 effect(vec2 uv) { return actor(uv); }' })),
      read: () => (window.pixel = [...stage.readPixels({ x: 125, y: 20, width: 1, height: 1 }).data]),
      snapshot: () => stage.snapshot(stage.children[0]),
      destroy: () => stage.destroy(),
    };
    clear(gl, [0, 0, 1, 1]);
    for (const [name, step] of Object.entries(steps)) {
      disturb(gl);
      const before = stateOf(gl);
      await step();
      if (stateOf(gl).some((value, index) => value !== before[index])) changes.push(name);
    }
    const refusals = [];
    const own = await troupe.createStage({ canvas: document.createElement('canvas') });
    for (const options of [
      { gl: canvas },
      { gl, canvas },
      { gl, clock: 'auto' },
      { offscreen: true },
      { gl: own.canvas.getContext('webgl2') },
    ]) {
      refusals.push(await troupe.createStage(options).catch(({ code }) => code));
    }
    own.on('error', ({ code }) => refusals.push(code));
    new troupe.Actor(own, { content: new troupe.TextureContent({ texture: gl.createTexture(), width: 4, height: 4 }) });
    own.tick();
    return { changes, pixel, refusals, error: gl.getError(), untouched: canvas.outerHTML === markup };
  });
  const refusals = [...Array(4).fill('invalid-value'), 'in-use', 'unsupported'];
  expect(found).toEqual({ changes: [], pixel: [0, 128, 128, 255], refusals, error: 0, untouched: true });
  expect((await screenshot(page, 'guest-untouched')).at(160, 40)).toEqual([0, 0, 255]);
});

test('a stage that passes input through finds its actors under a turned canvas, and leaves the rest to the page', async () => {
  const page = await openPage();
  await page.evaluate(async () => {
    window.log = [];
    const link = Object.assign(document.createElement('button'), {
      onclick: (event) => log.push(`page ${event.isTrusted}`),
    });
    link.style.cssText = 'position: fixed; inset: 0; width: 400px; height: 300px';
    canvas.before(link);
    canvas.style.cssText =
      'position: fixed; width: 200px; height: 100px; border: 10px solid; rotate: 180deg; zoom: 1.5';
    const stage = await troupe.createStage({ canvas, passThrough: true });
    const actor = new troupe.Actor(stage, { width: 50, height: 50, reactive: true });
    actor.on('pointerup', ({ stageX, stageY }) =>
      log.push(`stage ${Math.round(stageX / 5)} ${Math.round(stageY / 5)}`),
    );
  });
  for (const [x, y] of [
    [285, 150],
    [50, 50],
    [285, 120],
  ])
    await page.mouse.click(x, y);
  await expect.poll(() => page.evaluate(() => log)).toEqual(['stage 4 2', 'page true', 'stage 4 6']);
});
