import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

/** A page with a white `stage`, the functions of reference.ts as `ref`, and those of the shapes' samples as `samples`. */
async function openStage(options = {}) {
  const page = await openPage({ width: 240, height: 240, ...options });
  await page.evaluate(async () => {
    window.ref = await importModule('/tests/browser/reference.ts');
    window.samples = await importModule('/tests/browser/shape-samples.ts');
    window.stage = await ref.whiteStage(canvas);
    // The first frame sizes the canvas.
    stage.tick(0);
    window.random = ref.seeded(16);
    window.clear = () => stage.children.map((child) => child.destroy());
    /** How the stage differs from a shape on a 2D canvas, which `place` has transformed. */
    window.compare = (shape, place) => {
      const expected = ref.context2d(canvas);
      expected.scale(devicePixelRatio, devicePixelRatio);
      place?.(expected);
      samples.paintShape(expected, shape);
      return ref.compare(stage, expected);
    };
  });
  return page;
}

function expectMatches(results) {
  const means = results.map(({ mean }) => mean);
  expect(Math.max(...means), `${means}`).toBeLessThan(1);
  // Most scenes must show far more than that, or they would pass when blank.
  expect(results.filter(({ ink }) => ink > 3).length).toBeGreaterThan(results.length / 2);
}

test.each([1, 2])('random shapes match the 2D canvas, at a pixel ratio of %d', async (pixelRatio) => {
  const page = await openStage({ pixelRatio });
  const results = await page.evaluate(() =>
    Array.from({ length: 48 / devicePixelRatio }, (_, run) => {
      clear();
      const shape = samples.randomShape(random, 200);
      const turned = { x: random(40, 90), y: random(-30, 10), rotation: random(5, 35), scale: random(0.6, 1.4) };
      const zoom = random(0.8, 1.2);
      const fitted = { viewBox: [10, 5, 200, 200], width: 240, height: 200 * zoom };
      const [props, place] = [
        [{ x: 20, y: 20 }],
        [{ x: random(0, 30), y: random(0, 30), scale: random(0.6, 1.5) }],
        [turned],
        [fitted, { x: 120 - 110 * zoom, y: -5 * zoom, scale: zoom }],
      ][run % 4];
      new troupe.Shape(stage, { ...shape, ...props });
      return compare(shape, (context) => ref.place(context, place ?? props));
    }),
  );
  expectMatches(results);
});

test("picking agrees with the 2D canvas's isPointInPath and isPointInStroke", async () => {
  const page = await openStage();
  const { wrong, inside } = await page.evaluate(() => {
    const counts = { wrong: 0, inside: 0 };
    const context = ref.context2d(canvas);
    for (let run = 0; run < 30; run++) {
      clear();
      const props = samples.randomShape(random, 240);
      const [shape, path] = [new troupe.Shape(stage, props), new Path2D(props.path)];
      samples.setPen(context, props);
      const holds = (x, y) =>
        Boolean(
          (props.fill && context.isPointInPath(path, x, y, props.fillRule)) ||
            (props.stroke && context.isPointInStroke(path, x, y)),
        );
      for (let count = 0; count < 150; count++) {
        const [x, y] = [random(20, 220), random(20, 220)];
        const picked = stage.actorAt(x, y, 'all') === shape;
        // The canvas approximates curves and their lengths, so it need only agree at some point nearby.
        if (![0, -0.7, 0.7].some((dx) => [0, -0.7, 0.7].some((dy) => holds(x + dx, y + dy) === picked))) counts.wrong++;
        if (picked) counts.inside++;
      }
    }
    return counts;
  });
  expect([wrong, inside > 400]).toEqual([0, true]);
});

test('a part of a stroke is the arc of that length, with its dashes in place', async () => {
  const page = await openStage();
  const results = await page.evaluate(() =>
    Array.from({ length: 8 }, (_, run) => {
      clear();
      const pen = {
        stroke: 'navy',
        strokeWidth: 16,
        lineCap: run % 2 ? 'round' : 'butt',
        dash: run < 4 ? [] : [30, 25],
      };
      const [strokeStart, strokeEnd] = [random(0, 0.3), random(0.6, 1)];
      new troupe.Shape(stage, {
        path: 'M 220 120 a 100 100 0 0 1 -200 0 a 100 100 0 0 1 200 0 z',
        strokeStart,
        strokeEnd,
        ...pen,
      });
      const expected = Object.assign(ref.context2d(canvas), { strokeStyle: 'navy' });
      samples.setPen(expected, { ...pen, dashOffset: 200 * Math.PI * strokeStart });
      expected.arc(120, 120, 100, 2 * Math.PI * strokeStart, 2 * Math.PI * strokeEnd);
      expected.stroke();
      return ref.compare(stage, expected);
    }),
  );
  expectMatches(results);
});

test('an edge is one pixel wide at any scale, however the shape comes to be magnified', async () => {
  const page = await openStage();
  const widths = await page.evaluate(() => {
    const { Actor, Clone, Shape } = troupe;
    /** The pixels of a row that are neither white nor black. It is NaN unless the row has both. */
    const edgeWidth = () => {
      const reds = stage.readPixels([0, 120, 240, 1]).data.filter((_, at) => at % 4 === 0);
      return reds.includes(0) && reds.includes(255) ? reds.filter((red) => red > 12 && red < 243).length : 'no edge';
    };
    // The disc's leftmost point is the actor's origin.
    const disc = (parent, props) =>
      new Shape(parent, { path: 'M 0 0 a 20 20 0 0 0 40 0 a 20 20 0 0 0 -40 0', fill: 'black', ...props });
    const at = { x: 200.5, y: 120.5 };
    const ways = {
      'its own scale': (scale) => [disc(stage, at), { scale }],
      'one axis': (scale) => [disc(stage, { ...at, scaleY: 40 }), { scaleX: scale }],
      'a turned parent': (scale) => [disc(new Actor(stage, { ...at, rotation: 3 })).parent, { scale }],
      'a parent with an effect': (scale) => [
        disc(new Actor(stage, { ...at, offscreenRedirect: 'always' })).parent,
        { scale },
      ],
      'a view box': (scale) => [disc(stage, { ...at, viewBox: [0, 0, 1, 1] }), { width: scale, height: scale }],
      'a clone': (scale) => [new Clone(stage, { ...at, source: disc(stage.world) }), { scale }],
      'a mask': (scale) => {
        const black = new Actor(stage, { ...at, mask: disc(stage.world) });
        new Actor(black, { x: -50, y: -50, width: 100, height: 100, backgroundColor: 'black' });
        return [black, { scale }];
      },
      perspective: () => [disc(stage, { x: 130, y: 120 }), { z: 175 }],
    };
    const widths = {};
    for (const [name, build] of Object.entries(ways)) {
      const scales = name === 'its own scale' || name === 'a turned parent' ? [7.3, 60, 2000] : [7.3, 30];
      widths[name] = scales.map((scale) => {
        clear();
        const [actor, magnified] = build(scale);
        stage.tick(16);
        actor.set(magnified);
        return edgeWidth();
      });
    }
    return widths;
  });
  expect(Object.entries(widths).filter(([, found]) => !found.every((width) => width <= 2))).toEqual([]);
});

test('the tiles of a large shape leave no seam, and come into view as it moves', async () => {
  const page = await openStage({ width: 600, height: 400 });
  const results = await page.evaluate(() => {
    const look = {
      path: 'M 0 0 Q 60 -40 100 0 T 200 0 V 100 H 0 Z',
      fill: '#00008080',
      stroke: '#80000080',
      strokeWidth: 3,
    };
    const shape = new troupe.Shape(stage, look);
    return [
      { x: 20, y: 60, scale: 2.5, rotation: 7 },
      { x: -300, y: -50, scale: 12, rotation: 20 },
      { x: -9700, y: 200, scale: 100, rotation: 0 },
      { x: -14700, y: -1800, scale: 100, rotation: 0 },
      { x: -5000, y: -9000, scale: 100, rotation: 31 },
    ].map((place) => {
      shape.set(place);
      return compare(look, (context) => ref.place(context, place));
    });
  });
  expectMatches(results);
  // The last view lies inside the fill.
  expect(results.at(-1).worst).toBeLessThanOrEqual(2);
});

test('shapes share one draw call, and moving, turning, fading or recolouring them draws no pixels', async () => {
  const page = await openStage();
  const seen = await page.evaluate(() => {
    let drawings = 0;
    const { fill } = OffscreenCanvasRenderingContext2D.prototype;
    OffscreenCanvasRenderingContext2D.prototype.fill = function (...values) {
      drawings++;
      fill.apply(this, values);
    };
    const paths = [0, 1, 2].map(() => samples.randomPath(random, 40));
    const shapes = Array.from({ length: 90 }, (_, at) => {
      new troupe.Actor(stage, { x: 2 * at, width: 9, height: 9, backgroundColor: 'gold' });
      return new troupe.Shape(stage, {
        path: paths[at % 3],
        x: 2 * at,
        y: 90,
        rotation: at,
        fill: 'red',
        stroke: 'navy',
      });
    });
    const count = (change, frames = 1) => {
      drawings = 0;
      shapes.forEach(change);
      for (let frame = 0; frame < frames; frame++) stage.tick(16);
      return drawings;
    };
    const first = count(() => {});
    const free = [
      { translationX: 10.3 },
      { rotation: 77 },
      { rotationX: 30, rotationY: 40 },
      { rotationX: 0, rotationY: 0, opacity: 0.5 },
      { fill: 'blue', stroke: 'lime' },
      { fill: 'radial-gradient(red, blue)' },
    ].map((props) => count((shape) => shape.set(props)));
    const { drawCalls } = stage.stats;
    const zooming = count((shape) => shape.animate({ scale: 3 }, { duration: 480 }), 32);
    return { first, free, zooming, drawCalls };
  });
  expect(seen).toMatchObject({ first: 3, free: [0, 0, 0, 0, 0, 0], drawCalls: 1 });
  // Each path is drawn for the first step, for twice and four times its size, and for the end.
  expect(seen.zooming).toBeLessThanOrEqual(3 * 4);
});

test('a shape takes new colours and gradients, and holds in a clip, a clone, 3D and a restored context', async () => {
  const page = await openStage({ width: 480 });
  const results = await page.evaluate(async () => {
    const look = { path: 'M 20 20 H 200 Q 260 120 200 220 H 20 Z', fill: 'red', stroke: 'red', strokeWidth: 10 };
    const frame = new troupe.Actor(stage, { width: 240, height: 240 });
    const shape = new troupe.Shape(frame, { ...look, width: 240, height: 240 });
    stage.tick(0);
    shape.set(Object.assign(look, { fill: '#00800080', stroke: 'navy' }));
    const results = [compare(look)];
    shape.fill = 'linear-gradient(to right, gold, teal)';
    look.fill = ref.context2d(canvas).createLinearGradient(0, 0, 240, 0);
    for (const [at, color] of ['gold', 'teal'].entries()) look.fill.addColorStop(at, color);
    results.push(compare(look));
    frame.clip = [0, 50, 150, 400];
    const clipped = (context) => context.clip(new Path2D('M 0 50 h 150 v 400 H 0 z'));
    results.push(compare(look, clipped));
    await ref.loseAndRestore(canvas);
    results.push(compare(look, clipped));
    frame.visible = false;
    const clone = new troupe.Clone(stage, { source: shape, x: 200, scale: 0.3 });
    frame.set({ visible: true, opacity: 0 });
    results.push(compare(look, (context) => ref.place(context, { x: 200, scale: 0.3 })));
    clone.destroy();

    // Perspective keeps lines straight, so a polygon's picture is the polygon of its corners' pictures.
    frame.set({ opacity: 1, clip: null, x: 100, pivot: [0.5, 0.5], rotationY: 35, rotationX: 20 });
    const corners = [
      [20, 20],
      [220, 60],
      [100, 110],
      [200, 220],
      [30, 180],
    ];
    shape.set({ path: `M ${corners.join(' ')}`, fill: 'navy', stroke: null });
    const seen = corners.map(([x, y]) => shape.localToStage(x, y)).map(({ x, y }) => [x, y]);
    return [...results, compare({ path: `M ${seen.join(' ')}`, fill: 'navy' })];
  });
  await screenshot(page, 'shape-in-3d');
  expectMatches(results);
});

test('a thin line keeps an even weight when it is turned away, or shown by a small clone', async () => {
  const page = await openStage();
  const weights = await page.evaluate(() =>
    [{ rotationY: 72 }, { clone: 0.6 }, { clone: 0.3 }, { clone: 0.1 }].map(({ rotationY = 0, clone }) => {
      clear();
      const path = 'M -9 -100 L 9 100';
      const shape = new troupe.Shape(stage, { path, stroke: 'black', x: 120, y: 120, width: 1, height: 1, rotationY });
      if (clone) new troupe.Clone(stage, { source: shape, x: 40, y: 120, scale: clone });
      const squeeze = clone ?? Math.cos((rotationY * Math.PI) / 180);
      const reach = Math.round(80 * (clone ?? 1));
      // Each row that the line crosses should hold as much ink as the line is wide.
      const rows = Array.from({ length: 2 * reach }, (_, row) => {
        const reds = stage
          .readPixels([clone ? 20 : 100, 120 - reach + row, 40, 1])
          .data.filter((_, at) => at % 4 === 0);
        return reds.reduce((ink, red) => ink + 1 - red / 255, 0) / squeeze;
      });
      return [Math.min(...rows), Math.max(...rows)];
    }),
  );
  expect(
    weights.flat().filter((weight) => Math.abs(weight - 1) > 0.35),
    `${weights}`,
  ).toEqual([]);
});

test('a shape that has been zoomed and drawn on ends up with the pixels of one that never moved', async () => {
  const page = await openStage();
  const worsts = await page.evaluate(() => {
    const look = { path: samples.randomPath(random, 100), fill: 'gold', stroke: 'navy', strokeWidth: 3, rotation: 9 };
    const still = new troupe.Shape(stage, { ...look, scale: 1.7 });
    const expected = stage.readPixels().data;
    still.destroy();
    return [
      (shape, frame) => frame || shape.animate({ scale: 1.7, strokeEnd: [0, 1] }, { duration: 80 }),
      (shape, frame) => shape.set({ scale: Math.min(1.7, 1 + frame / 10) }),
    ].map((step) => {
      clear();
      const shape = new troupe.Shape(stage, look);
      for (let frame = 0; frame < 10; frame++) {
        step(shape, frame);
        stage.tick(16);
      }
      return ref.difference(stage.readPixels().data, expected).worst;
    });
  });
  expect(Math.max(...worsts)).toBeLessThanOrEqual(1);
});
