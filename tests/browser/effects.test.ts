import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

/** A white manual stage as `stage`, and `box(parent, x, y, props)` for a 60 px square. */
async function openStage(options = {}) {
  const page = await openPage({ width: 400, height: 200, ...options });
  await page.evaluate(async () => {
    window.stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    window.box = (parent, x, y, props) => new troupe.Actor(parent, { x, y, width: 60, height: 60, ...props });
    window.pixel = (x, y) => [...stage.readPixels({ x, y, width: 1, height: 1 }).data.subarray(0, 3)];
  });
  return page;
}

function expectNear(pixel, expected, tolerance = 3) {
  const off = Math.max(...expected.map((channel, i) => Math.abs(pixel[i] - channel)));
  expect(off, `${pixel} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

test('blur, brightness and contrast match the CSS filters, in list order', async () => {
  const page = await openStage();
  const filters = ['blur(2px)', 'blur(12px)', 'brightness(1.6) contrast(0.6)', 'contrast(0.6) brightness(1.6)'];
  await page.evaluate((filters) => {
    const { BlurEffect, BrightnessContrastEffect: Tone } = troupe;
    const effects = [
      [new BlurEffect({ radius: 2 })],
      [new BlurEffect({ radius: 12 })],
      [new Tone({ brightness: 1.6, contrast: 0.6 })],
      [new Tone({ contrast: 0.6 }), new Tone({ brightness: 1.6 })],
    ];
    for (const [i, filter] of filters.entries()) {
      box(box(stage, 20 + 100 * i, 20, { backgroundColor: '#c84020', effects: effects[i] }), 10, 10, {
        width: 20,
        backgroundColor: '#2060b0',
        height: 20,
      });
      const div = document.body.appendChild(document.createElement('div'));
      div.style = `position:fixed;left:${20 + 100 * i}px;top:120px;width:60px;height:60px;background:#c84020;filter:${filter}`;
      div.appendChild(document.createElement('div')).style =
        'position:absolute;inset:10px 30px 30px 10px;background:#2060b0';
    }
    stage.tick(0);
  }, filters);
  const { at } = await screenshot(page, 'css-filters');
  // CSS lets a browser's three box blurs be 3% off the Gaussian on each axis, so it is compared along one at a time.
  for (let x = 0; x < 400; x += 3) for (const y of [10, 40, 60]) expectNear(at(x, y), at(x, y + 100), x < 200 ? 8 : 2);
  // At a corner, the Gaussian itself: 1.5 and 2.5 px inside two edges, it covers Φ(0.75) × Φ(1.25).
  expectNear(
    at(21, 22),
    [0xc8, 0x40, 0x20].map((channel) => 255 + (channel - 255) * 0.7734 * 0.8944),
    2,
  );
});

test('a translucent group is flattened on request, and only while that matters', async () => {
  const page = await openStage();
  const seen = await page.evaluate(() => {
    const group = box(stage, 10, 10, { backgroundColor: 'red', opacity: 0.5 });
    box(group, 20, 20, { backgroundColor: 'blue' });
    const look = (props) => {
      group.set(props);
      stage.tick(0);
      return pixel(50, 50);
    };
    return [
      look({ offscreenRedirect: 'never' }),
      look({ offscreenRedirect: 'always' }),
      look({ offscreenRedirect: 'for-opacity' }),
      look({ overlaps: false }),
    ];
  });
  expectNear(seen[0], [128, 64, 191]);
  expectNear(seen[1], [128, 128, 255]);
  expectNear(seen[2], [128, 128, 255]);
  expectNear(seen[3], [128, 64, 191]);
});

test('a flattened subtree is painted again only when it changes', async () => {
  const page = await openStage();
  const paints = await page.evaluate(async () => {
    let count = 0;
    const blur = new troupe.BlurEffect({ name: 'soft' });
    const group = box(stage, 10, 10, { effects: [blur] });
    const child = box(group, 0, 0, { backgroundColor: 'red' });
    child.on('paint-before', () => count++);
    const steps = [
      () => {},
      () => group.set({ x: 50, opacity: 0.5 }),
      () => group.getEffect('soft').set({ radius: 6 }),
      () => box(stage, 0, 0, { backgroundColor: 'blue' }).lower(),
      () => child.set({ x: 5 }),
    ];
    return steps.map((step) => {
      step();
      stage.tick(16);
      return count;
    });
  });
  expect(paints).toEqual([1, 1, 1, 1, 2]);
});

test('flattening keeps the picture, also of children in perspective and at a fractional pixel ratio', async () => {
  const page = await openStage({ pixelRatio: 1.5 });
  const worst = await page.evaluate(() => {
    const group = box(stage, 40, 40, { backgroundColor: 'teal', cornerRadius: 10 });
    box(group, 80, 0, { backgroundColor: 'gold', rotationY: 50, z: 20 });
    box(group, 180, 20, { backgroundColor: 'navy', rotation: 20 });
    const plain = stage.readPixels().data;
    group.offscreenRedirect = 'always';
    return stage.readPixels().data.reduce((most, value, i) => Math.max(most, Math.abs(value - plain[i])), 0);
  });
  expect(worst).toBeLessThanOrEqual(2);
});

test('a shader effect has uniforms, and a compile error names the line of its source', async () => {
  const page = await openStage();
  const result = await page.evaluate(() => {
    const source =
      'uniform vec3 ink; uniform float edge;\nvec4 effect(vec2 uv) { return uv.x < edge ? vec4(ink, 1) : actor(uv); }';
    const actor = box(stage, 0, 0, { backgroundColor: 'red' });
    const effect = actor.addEffect(new troupe.ShaderEffect({ source, uniforms: { ink: [0, 1, 0], edge: 0.25 } }));
    const before = [pixel(10, 30), pixel(20, 30)];
    effect.uniforms.edge = 0.5;
    let error = null;
    try {
      effect.source = 'vec4 effect(vec2 uv) {\n  vec4 color = actor(uv);\n  return colour;\n}';
    } catch ({ code, message }) {
      error = { code, message };
    }
    return { before, after: pixel(20, 30), error, kept: effect.source === source };
  });
  expect(result).toMatchObject({
    before: [
      [0, 255, 0],
      [255, 0, 0],
    ],
    after: [0, 255, 0],
    kept: true,
  });
  expect(result.error.code).toBe('shader');
  expect(result.error.message).toMatch(/line 3: .*colour/);
});

test('painters and custom effects paint around an actor, or in its place', async () => {
  const page = await openStage();
  const seen = await page.evaluate(() => {
    const fill = (painter, x, color) => painter.fillRect({ x, y: 0, width: 30, height: 60 }, { color });
    class Striped extends troupe.Actor {
      paint(painter) {
        fill(painter, 0, painter.forClone ? 'black' : 'lime');
      }
    }
    const striped = new Striped(stage, { width: 60, height: 60, backgroundColor: 'red', paintOverhang: 20 });
    box(striped, 20, 0, { width: 20, backgroundColor: 'blue' });
    striped.on('paint-before', (painter) => fill(painter, 50, 'yellow'));
    striped.on('paint-after', (painter) => painter.fillRect({ x: 0, y: 50, width: 60, height: 10 }, { color: 'aqua' }));
    new troupe.Clone(stage, { source: striped, y: 100 });
    class Framed extends troupe.Effect {
      skip = false;
      paint(painter, paintActor) {
        fill(painter, -10, 'blue');
        if (!this.skip) paintActor();
        fill(painter, 40, 'lime');
      }
    }
    const effect = box(stage, 200, 0, { backgroundColor: 'red' }).addEffect(new Framed({ overhang: 10 }));
    box(stage, 300, 0).on('paint-after', (painter) =>
      painter.useGl((gl) => {
        gl.colorMask(false, true, true, false);
        gl.scissor(300, 140, 60, 60);
        gl.clearColor(0, 0, 0, 0);
        gl.clear(gl.COLOR_BUFFER_BIT);
      }),
    );
    const row = (...xs) => xs.map((x) => pixel(x, 10));
    const framed = row(195, 210, 245, 265);
    effect.skip = true;
    effect.queueRedraw();
    return {
      own: row(10, 25, 55, 70),
      over: pixel(25, 55),
      clone: pixel(10, 110),
      framed,
      skipped: row(210, 230),
      raw: pixel(330, 10),
    };
  });
  const [red, lime, blue] = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ];
  expect(seen).toEqual({
    own: [lime, blue, red, [255, 255, 0]],
    over: [0, 255, 255],
    clone: [0, 0, 0],
    framed: [blue, red, lime, lime],
    skipped: [blue, [255, 255, 255]],
    raw: red,
  });
});

test('a clone shows a hidden or unparented source at its own size, with its clip and effects, and follows it', async () => {
  const page = await openStage();
  const seen = await page.evaluate(() => {
    const { Clone, DesaturateEffect } = troupe;
    const hidden = box(stage, 300, 100, { visible: false, opacity: 0.1, rotation: 30, clipToAllocation: true });
    const part = box(hidden, 30, 0, { backgroundColor: 'red' });
    new Clone(stage, { source: hidden, width: 120, height: 30 });
    const loose = box(stage.world, 0, 0, { backgroundColor: 'lime', effects: [new DesaturateEffect()] });
    const natural = new Clone(stage, { source: loose, x: 200 });
    const first = [pixel(55, 15), pixel(65, 15), pixel(125, 15), pixel(65, 35), pixel(255, 55)];
    part.backgroundColor = 'blue';
    loose.width = 80;
    const second = [pixel(65, 15), pixel(275, 55), natural.width];
    hidden.destroy();
    return { first, second, gone: pixel(65, 15) };
  });
  const [white, grey] = [
    [255, 255, 255],
    [150, 150, 150],
  ];
  expect(seen).toEqual({
    first: [white, [255, 0, 0], white, white, grey],
    second: [[0, 0, 255], grey, 80],
    gone: white,
  });
});

test('the overlay outlines paint volumes and shows the damage', async () => {
  const page = await openStage();
  await page.evaluate(() => {
    box(stage, 30, 30, { backgroundColor: 'navy', effects: [new troupe.BlurEffect({ radius: 4 })] });
    const mover = box(stage, 200, 30, { backgroundColor: 'navy' });
    troupe.setPaintOverlay(stage, { volumes: true, damage: true });
    stage.tick(0);
    mover.x = 300;
    stage.tick(0);
  });
  const { at } = await screenshot(page, 'paint-overlay');
  expect([at(18, 60), at(200, 60), at(150, 60)]).toEqual([
    [0, 255, 128],
    [255, 0, 64],
    [255, 255, 255],
  ]);
});

test('an effect is told whether its actor, or an effect before it, has changed', async () => {
  const told = await (await openPage()).evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual' });
    const actor = new troupe.Actor(stage, { width: 20, height: 20 });
    const child = new troupe.Actor(actor, { width: 9, height: 9, backgroundColor: 'red' });
    const told = [];
    class Spy extends troupe.Effect {
      paint(painter, paintActor) {
        told.push(painter.actorChanged);
        paintActor();
      }
    }
    const [before, spy] = [actor.addEffect(new troupe.BlurEffect()), actor.addEffect(new Spy())];
    const redraw = () => spy.queueRedraw();
    for (const edit of [redraw, redraw, () => child.set({ x: 3 }), redraw, () => before.set({ radius: 5 })]) {
      edit();
      stage.tick(16);
    }
    return told;
  });
  expect(told).toEqual([true, false, true, false, true]);
});

/** The mean difference between the top and the bottom half of a screenshot, in each of some columns of equal width. */
function halvesDiffer({ width, height, at }, columns) {
  const sums = Array(columns).fill(0);
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height / 2; y++) {
      const below = at(x, y + height / 2);
      for (const [channel, value] of at(x, y).entries())
        sums[Math.floor((x * columns) / width)] += Math.abs(value - below[channel]);
    }
  }
  return sums.map((sum) => sum / ((3 * width * height) / 2 / columns));
}

test.each(['drop-shadow', 'backdrop-filter'])('random scenes match the CSS %s', async (kind) => {
  const page = await openStage({ width: 960, height: 240 });
  await page.evaluate(async (kind) => {
    const random = (await importModule('/tests/browser/reference.ts')).seeded(3);
    const whole = (min, max) => Math.round(random(min, max));
    const color = (alpha) => `rgba(${whole(0, 255)},${whole(0, 255)},${whole(0, 255)},${alpha})`;
    /** Makes a box both as an actor and as an element. */
    const both = ([actor, element], props, css = '') => {
      const { x = 0, y = 0, width = 120, height = 120, cornerRadius = 0, backgroundColor = 'transparent' } = props;
      const div = element.appendChild(document.createElement('div'));
      div.style = `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px;border-radius:${cornerRadius}px;background:${backgroundColor};${css}`;
      return [new troupe.Actor(actor, { width, height, ...props }), div];
    };
    const look = (alpha) => ({
      x: whole(5, 50),
      y: whole(5, 50),
      width: whole(20, 65),
      height: whole(20, 65),
      cornerRadius: whole(0, 10),
      backgroundColor: color(alpha),
    });
    for (let column = 0; column < 8; column++) {
      const cell = both(
        [stage, document.body],
        { x: 120 * column, backgroundColor: 'white', clipToAllocation: true },
        'top:120px;overflow:hidden',
      );
      if (kind === 'drop-shadow') {
        const shadow = { x: whole(-9, 9), y: whole(-9, 9), blur: column, color: color(0.8) };
        const css = `filter:drop-shadow(${shadow.x}px ${shadow.y}px ${shadow.blur}px ${shadow.color})`;
        const group = both(cell, { effects: [new troupe.DropShadowEffect(shadow)] }, css);
        for (const alpha of [1, 0.5]) both(group, look(alpha));
      } else {
        for (let count = 0; count < 5; count++) both(cell, look(1));
        const radius = 1 + 2 * column;
        const glass = {
          ...look(0.2),
          x: 20,
          y: 25,
          width: 80,
          height: 70,
          effects: [new troupe.BackdropBlurEffect({ radius })],
        };
        both(both(cell, glass, `backdrop-filter:blur(${radius}px)`), { ...look(1), width: 9, height: 9 });
      }
    }
    stage.tick(0);
  }, kind);
  const means = halvesDiffer(await screenshot(page, `css-${kind}`), 8);
  expect(Math.max(...means), `${means}`).toBeLessThan(1);
});

test('rotated tiles show no seams if their parent is drawn offscreen', async () => {
  const page = await openPage({ width: 100, height: 100 });
  const brightest = await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const map = new troupe.Actor(stage, { x: 50, y: -20, rotation: 37, offscreenRedirect: 'always' });
    for (let at = 0; at < 100; at++) {
      const place = { x: 11 * (at % 10), y: 11 * Math.floor(at / 10) };
      new troupe.Actor(map, { ...place, width: 11, height: 11, backgroundColor: 'black' });
    }
    for (const ms of [16, 16]) stage.tick(ms);
    return Math.max(...stage.readPixels([35, 35, 40, 40]).data.filter((_, at) => at % 4 === 0));
  });
  expect(brightest).toBe(0);
});
