import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

/** A page with a white `stage`, the functions of reference.ts as `ref`, and `box` to make an actor with a random look. */
async function openStage(options = {}) {
  const page = await openPage({ width: 160, height: 120, ...options });
  await page.evaluate(async () => {
    window.ref = await importModule('/tests/browser/reference.ts');
    window.stage = await ref.whiteStage(canvas);
    // The first frame sizes the canvas.
    stage.tick(0);
    window.random = ref.seeded(16);
    window.clear = () => stage.children.map((child) => child.destroy());
    window.pixel = (x, y) => [...stage.readPixels([x, y, 1, 1]).data.subarray(0, 3)];
    window.randomBox = (reach, alpha = 1) => ({
      x: random(0, reach),
      y: random(0, reach / 2),
      width: random(40, 90),
      height: random(30, 70),
      rotation: random(2, 40),
      cornerRadius: random(0, 15),
      backgroundColor: `rgba(${[0, 0, 0].map(() => Math.floor(random(0, 200)))},${alpha})`,
    });
    window.paintBox = (context, box) => {
      context.save();
      ref.place(context, box);
      context.beginPath();
      context.roundRect(0, 0, box.width, box.height, box.cornerRadius ?? 0);
      context.fillStyle = box.backgroundColor;
      context.fill();
      context.restore();
    };
    window.blank = () => {
      const context = ref.context2d(canvas);
      context.scale(devicePixelRatio, devicePixelRatio);
      return context;
    };
    window.lay = (context, { canvas: above }) => {
      context.resetTransform();
      context.drawImage(above, 0, 0);
    };
  });
  return page;
}

function expectMatches(results) {
  expect(Math.max(...results.map(({ mean }) => mean))).toBeLessThan(1);
  // Most scenes must show far more than that, or they would pass when blank.
  expect(results.filter(({ ink }) => ink > 3).length).toBeGreaterThan(results.length / 2);
}

test.each([1, 2])("masks match the 2D canvas's destination-in, at a pixel ratio of %d", async (pixelRatio) => {
  const page = await openStage({ pixelRatio });
  const results = await page.evaluate(() =>
    Array.from({ length: 18 }, (_, run) => {
      clear();
      const frame = { x: random(10, 30), y: random(0, 10), rotation: random(-10, 10), scale: random(0.8, 1.3) };
      const parts = [randomBox(50), randomBox(50, 0.6)];
      const holes = [randomBox(50, 0.7), randomBox(70)];
      const opacity = run % 2 ? 1 : 0.8;
      const actor = new troupe.Actor(stage, { ...frame, opacity });
      const mask = new troupe.Actor([actor, stage, stage.world][run % 3]);
      for (const part of parts) new troupe.Actor(actor, part);
      for (const hole of holes) new troupe.Actor(mask, hole);
      actor.mask = mask;
      stage.tick(0);
      // The mask moves after the first frame, as it would in an animation.
      mask.x = 5;

      const [content, alpha, expected] = [blank(), blank(), blank()];
      ref.place(content, frame);
      if (mask.parent !== stage) ref.place(alpha, frame);
      alpha.translate(5, 0);
      for (const part of parts) paintBox(content, part);
      for (const hole of holes) paintBox(alpha, hole);
      content.globalCompositeOperation = 'destination-in';
      lay(content, alpha);
      expected.globalAlpha = opacity;
      lay(expected, content);
      return ref.compare(stage, expected);
    }),
  );
  expectMatches(results);
});

test('a mask fades, changes and moves without painting the content again, and may be shared, blurred and masked', async () => {
  const page = await openStage();
  const seen = await page.evaluate(() => {
    const { Actor, BlurEffect } = troupe;
    const look = { width: 60, height: 60, backgroundColor: 'black' };
    const [left, right] = [0, 80].map((x) => new Actor(stage, { ...look, x }));
    const mask = new Actor(stage.world, { ...look, width: 30 });
    left.mask = right.mask = mask;
    let paints = 0;
    left.on('paint-after', () => paints++);
    const greys = (change) => {
      change();
      return [15, 45, 95, 125].map((x) => Math.round(pixel(x, 30)[0] / 32));
    };
    const steps = [
      greys(() => {}),
      greys(() => mask.set({ x: 30 })),
      greys(() => mask.set({ opacity: 0.5 })),
      greys(() => mask.set({ opacity: 1, backgroundColor: '#ff000040' })),
      greys(() => mask.set({ backgroundColor: 'red', x: 15.5, width: 60, effects: [new BlurEffect({ radius: 4 })] })),
      greys(() => mask.set({ mask: new Actor(mask, { ...look, x: 15 }) })),
      // In the tree, the mask lies where it is, which is nowhere near the actor on the right.
      greys(() => left.addChild(mask)),
      greys(() => mask.set({ x: -35 })),
      greys(() => mask.destroy()),
    ];
    return { steps, paints };
  });
  expect(seen.steps.map((greys) => greys.join(''))).toEqual('0808 8080 8484 8686 4040 8080 8088 0888 0000'.split(' '));
  // It is painted at first, and when it gains and loses a child.
  expect(seen.paints).toBe(3);
});

test('a mask in the plane of the stage cuts an actor that is turned out of it where the mask is seen', async () => {
  const page = await openStage();
  const { mean, ink } = await page.evaluate(() => {
    const look = { x: 20, y: 10, width: 120, height: 100, pivot: [0.5, 0.5], rotationY: 40, backgroundColor: 'navy' };
    const actor = new troupe.Actor(stage, look);
    const hole = { x: 60, y: 5, width: 50, height: 70, rotation: 20, cornerRadius: 10, backgroundColor: 'red' };
    actor.mask = new troupe.Actor(stage, hole);
    const [topLeft, topRight, bottomLeft, bottomRight] = actor.stageVertices();
    const expected = blank();
    paintBox(expected, { ...hole, backgroundColor: 'navy' });
    expected.beginPath();
    for (const { x, y } of [topLeft, topRight, bottomRight, bottomLeft]) expected.lineTo(x, y);
    expected.globalCompositeOperation = 'destination-in';
    expected.fill();
    return ref.compare(stage, expected);
  });
  expect([mean < 1, ink > 20], `${mean} and ${ink}`).toEqual([true, true]);
});

test("drop shadows match the 2D canvas's shadows", async () => {
  const page = await openStage();
  const results = await page.evaluate(() =>
    Array.from({ length: 16 }, (_, run) => {
      clear();
      const parts = [randomBox(70), randomBox(70, 0.5)];
      const [x, y] = [0, 0].map(() => Math.round(random(-12, 12)));
      const shadow = { x, y, blur: run % 4 ? random(1, 9) : 0, color: randomBox(0, 0.7).backgroundColor };
      const actor = new troupe.Actor(stage, { effects: [new troupe.DropShadowEffect(shadow)] });
      for (const part of parts) new troupe.Actor(actor, part);
      // The parts may leave the view, and still cast their shadow into it.
      const content = ref.context2d({ width: 300, height: 300 });
      content.translate(70, 70);
      for (const part of parts) paintBox(content, part);
      const expected = Object.assign(blank(), { shadowOffsetX: x, shadowOffsetY: y, shadowColor: shadow.color });
      expected.shadowBlur = 2 * shadow.blur;
      expected.drawImage(content.canvas, -70, -70);
      return ref.compare(stage, expected);
    }),
  );
  expectMatches(results);
});

test('glass blurs nothing while a surface bends it, and blurs again afterwards', async () => {
  const page = await openStage();
  const greys = await page.evaluate(() => {
    const { Actor, BackdropBlurEffect, PageTurn } = troupe;
    const behind = new Actor(stage, { width: 50, height: 100, backgroundColor: 'black' });
    const turn = new PageTurn({ progress: 0.9, radius: 5 });
    const effects = [new BackdropBlurEffect({ radius: 10 }), turn];
    const glass = new Actor(stage, { x: 10, y: 10, width: 140, height: 80, effects });
    // The child gives the surface an image, which later frames present again.
    new Actor(glass, { x: 120, width: 20, height: 80, backgroundColor: 'red' });
    return [true, false, true].map((enabled) => {
      turn.enabled = enabled;
      return [50, 60].map((width) => {
        behind.width = width;
        for (const ms of [16, 16, 16]) stage.tick(ms);
        return pixel(width - 1, 50)[0];
      });
    });
  });
  const [bent, flat, bentAgain] = greys;
  expect([...bent, ...bentAgain]).toEqual([0, 0, 0, 0]);
  // The normal distribution at −0.05.
  for (const grey of flat) expect(Math.abs(grey - 255 * 0.4801)).toBeLessThan(3);
});

test('glass blurs an edge behind it into a Gaussian ramp, within its corners, its clips and its mask', async () => {
  const page = await openStage();
  const seen = await page.evaluate(() => {
    const { Actor, BackdropBlurEffect } = troupe;
    new Actor(stage, { width: 80, height: 100, backgroundColor: 'black' });
    const frame = new Actor(stage, { width: 160, height: 60 });
    const effects = [new BackdropBlurEffect({ radius: 10 })];
    const glass = new Actor(frame, { x: 30, y: 10, width: 100, height: 80, cornerRadius: 40, effects });
    const greys = (points) => points.map(([x, y]) => pixel(x, y)[0]);
    const ramp = greys([59, 69, 79, 89, 99].map((x) => [x, 50]));
    const outside = greys([
      [79, 8],
      [79, 92],
      [58, 10],
    ]);
    const corners = [[0, 40, 40, 40], [40, 0, 40, 40], 40].map(
      (cornerRadius) => glass.set({ cornerRadius }) && pixel(58, 10)[0] > 0,
    );
    const both = () =>
      greys([
        [79, 30],
        [79, 70],
      ]).map((grey) => Math.round(grey / 61));
    const steps = [both()];
    for (const change of [
      () => frame.set({ clipToAllocation: true }),
      () => frame.set({ clipToAllocation: false }) && glass.set({ clip: [0, 40, 100, 40], cornerRadius: 0 }),
      () => glass.set({ clip: null, opacity: 0.5 }),
      () => glass.set({ opacity: 1, mask: new Actor(glass, { width: 100, height: 40, backgroundColor: 'red' }) }),
    ]) {
      change();
      steps.push(both());
    }
    return { ramp, outside, corners, steps: steps.map((pair) => pair.join('')) };
  });
  // The normal distribution at −2.05, −1.05, −0.05, 0.95 and 1.95.
  for (const [at, share] of [0.0202, 0.1469, 0.4801, 0.8289, 0.9744].entries()) {
    expect(Math.abs(seen.ramp[at] - 255 * share)).toBeLessThan(3);
  }
  expect(seen.corners).toEqual([true, false, false]);
  expect([seen.outside, seen.steps]).toEqual([
    [0, 0, 0],
    ['22', '20', '02', '11', '20'],
  ]);
});

test('masks, shadows and glass look the same in a clone, offscreen and after a lost context', async () => {
  const page = await openStage({ width: 320 });
  const results = await page.evaluate(async () => {
    const { Actor, BackdropBlurEffect, Clone, DropShadowEffect } = troupe;
    const scene = new Actor(stage, { width: 160, height: 120, backgroundColor: 'ivory', clipToAllocation: true });
    const masked = new Actor(scene, { ...randomBox(40), rotation: 0, x: 10, y: 10 });
    masked.mask = new Actor(masked, randomBox(20));
    new Actor(scene, { ...randomBox(90), effects: [new DropShadowEffect({ x: 5, y: 5 })] });
    new Actor(scene, { ...randomBox(50, 0.2), effects: [new BackdropBlurEffect({ radius: 4 })] });
    const half = (x) => stage.readPixels([x, 0, 160, 120]).data;
    const original = half(0);
    new Clone(stage, { source: scene, x: 160 });
    const results = [ref.difference(half(160), original)];
    await ref.loseAndRestore(canvas);
    results.push(ref.difference(half(0), original), ref.difference(half(160), original));
    scene.offscreenRedirect = 'always';
    return [...results, ref.difference(half(0), original)];
  });
  await screenshot(page, 'masks-shadows-glass');
  for (const { worst } of results) expect(worst).toBeLessThanOrEqual(3);
});
