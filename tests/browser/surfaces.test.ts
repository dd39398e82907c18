import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

const [WHITE, RED, BLUE, LIME, BLACK] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 0, 255],
  [0, 255, 0],
  [0, 0, 0],
];

/** A white stage with a card at (100, 20) of 200 × 160: red on its left half, and blue on its right. */
async function openCard(options = {}) {
  const page = await openPage(options);
  await page.evaluate(async () => {
    const { Actor, createStage } = troupe;
    window.stage = await createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    window.card = new Actor(stage, { name: 'card', x: 100, y: 20, width: 200, height: 160, reactive: true });
    window.left = new Actor(card, { name: 'left', width: 100, height: 160, backgroundColor: 'red', reactive: true });
    window.right = new Actor(card, {
      name: 'right',
      x: 100,
      width: 100,
      height: 160,
      backgroundColor: 'blue',
      reactive: true,
    });
    /** Whether the picture is the one that drawing all of it again gives. */
    window.isWhole = () => {
      const kept = stage.readPixels().data;
      stage.backgroundColor = 'black';
      stage.tick(0);
      stage.backgroundColor = 'white';
      return stage.readPixels().data.every((value, i) => value === kept[i]);
    };
    stage.tick(0);
  });
  return page;
}

const runOf = (pixels, y, color) =>
  Array.from({ length: pixels.width }, (_, x) => x).filter((x) => `${pixels.at(x, y)}` === `${color}`);

test('a magic lamp narrows into its icon, with live content, and picks what it shows', async () => {
  const page = await openCard();
  await page.evaluate(() => {
    window.lamp = card.addEffect(new troupe.MagicLamp({ icon: [20, 270, 20, 20], progress: 0.6 }));
    stage.tick(0);
  });
  const funnel = await screenshot(page, 'surface-funnel');
  // At q = 0.4 the top edge is at 20 + 250 × 0.4, and the bottom one at 180 + 110 × 0.4 ÷ 0.55 = 260.
  expect(runOf(funnel, 118, WHITE)).toHaveLength(400);
  expect(runOf(funnel, 262, WHITE)).toHaveLength(400);
  const widths = [125, 160, 200, 255].map((y) => 400 - runOf(funnel, y, WHITE).length);
  expect(widths).toEqual(widths.toSorted((a, b) => b - a));
  expect(widths[0]).toBeGreaterThan(130);
  expect(widths[3]).toBeLessThan(30);
  expect([funnel.at(26, 255), funnel.at(38, 255)]).toEqual([RED, BLUE]);
  expect(await page.evaluate(() => [stage.actorAt(26, 255).name, stage.actorAt(38, 255).name])).toEqual([
    'left',
    'right',
  ]);

  await page.evaluate(() => {
    left.backgroundColor = 'lime';
    stage.tick(0);
  });
  expect((await screenshot(page, 'surface-funnel-live')).at(26, 255)).toEqual(LIME);

  // One draw for the mesh and none for the card, whose image is kept; the vertices and a record are all that is sent.
  const { drawCalls, uploadedBytes, whole } = await page.evaluate(() => {
    lamp.progress = 0.3;
    stage.tick(0);
    return { ...stage.stats, whole: isWhole() };
  });
  expect([drawCalls, uploadedBytes, whole]).toEqual([1, (2 + 2) * (50 + 2) * 8 + 176, true]);
});

test.each([
  ['below', [20, 280, 10, 10]],
  ['to the right of', [380, 20, 10, 10]],
])('a spot inside a lamp whose icon is %s it is drawn and picked at its point', async (side, icon) => {
  const page = await openCard();
  const { x, y, name } = await page.evaluate((icon) => {
    const [u, v] = [0.3, 0.4];
    const box = { x: u * card.width - 6, y: v * card.height - 6, width: 12, height: 12 };
    new troupe.Actor(card, { ...box, name: 'spot', backgroundColor: 'lime', reactive: true });
    const point = card.addEffect(new troupe.MagicLamp({ icon, progress: 0.7, columns: 32 })).pointAt(u, v);
    stage.tick(0);
    return { ...point, name: stage.actorAt(point.x, point.y).name };
  }, icon);
  const picture = await screenshot(page, `surface-spot-${side.split(' ')[0]}`);
  expect([picture.at(Math.floor(x), Math.floor(y)), name]).toEqual([LIME, 'spot']);
});

test('every surface shows at each pixel what it picks there, also beyond the box and behind itself', async () => {
  const page = await openCard();
  const results = await page.evaluate(() => {
    const { Actor, DeformEffect, PageTurn, Wobbly } = troupe;
    const overflow = { x: -14, y: -10, width: 234, height: 195, backgroundColor: 'lime' };
    new Actor(card, { ...overflow, name: 'beyond', reactive: true, zIndex: -1 });
    const ridge = (height) =>
      new (class extends DeformEffect {
        deform(vertices) {
          for (let at = 0; at < vertices.length; at += 4)
            vertices[at + 2] = height * Math.max(0, 1 - Math.abs(vertices[at] - 100) / 25);
        }
      })({ columns: 201, rows: 3 });
    const colors = { left: '255,0,0', right: '0,0,255', beyond: '0,255,0' };
    const compare = (surface, props = {}, prepare = () => {}) => {
      card.set({ x: 100, y: 40, pivot: [0.5, 0.5], rotationY: 0, ...props, effects: [surface] });
      stage.tick(0);
      prepare();
      const { data, width, height } = stage.readPixels();
      // Shading only darkens, so a pixel tells its actor by which channels it has.
      const shown = (x, y) => `${[0, 1, 2].map((channel) => (data[4 * (y * width + x) + channel] > 60 ? 255 : 0))}`;
      const result = { wrong: 0, beyond: 0 };
      for (let y = 2; y < height - 2; y += 5) {
        for (let x = 2; x < width - 2; x += 5) {
          const color = shown(x, y);
          if ([-2, 2].some((by) => shown(x + by, y + by) !== color || shown(x + by, y - by) !== color)) continue;
          // A mesh ends in a clear fringe of one pixel, which picks nothing where it lies over the rest.
          const picks = (by) => (colors[stage.actorAt(x + by, y + 0.5).name] ?? '255,255,255') === color;
          if (![0.5, -1.5, 2.5].some(picks)) result.wrong++;
          if (color === colors.beyond) result.beyond++;
        }
      }
      return result;
    };
    const drag = () => {
      card.effects[0].grab(100, 40);
      for (let frame = 0; frame < 5; frame++) {
        card.set({ x: card.x + 10, y: card.y + 6 });
        stage.tick(16);
      }
    };
    return [
      compare(new Wobbly({ columns: 7, rows: 12 }), {}, drag),
      compare(new PageTurn({ progress: 0.6, angle: 35, radius: 15, backColor: 'transparent', columns: 24, rows: 20 })),
      compare(ridge(8)),
      compare(ridge(70), { rotationY: 50 }),
      compare(ridge(70), { rotationY: -50 }),
      compare(ridge(-70), { rotationY: 130 }),
    ];
  });
  expect(results.map(({ wrong }) => wrong)).toEqual([0, 0, 0, 0, 0, 0]);
  expect(Math.min(...results.map(({ beyond }) => beyond))).toBeGreaterThan(10);
});

test('a bent actor that slides, fades and grows looks as it does when it is drawn afresh', async () => {
  const page = await openCard();
  const whole = await page.evaluate(() => {
    card.addEffect(new troupe.PageTurn({ progress: 0.7, angle: 30 }));
    const changes = [
      { x: 60.5 },
      { opacity: 0.5 },
      { blendMode: 'multiply' },
      { scale: 1.3 },
      { rotationY: 20 },
      { y: 50 },
    ];
    return changes.map((change) => {
      card.set(change);
      stage.tick(16);
      stage.tick(16);
      const kept = stage.readPixels().data;
      // A change of its content has it painted again.
      left.backgroundColor = 'black';
      stage.tick(16);
      left.backgroundColor = 'red';
      return stage.readPixels().data.every((value, i) => value === kept[i]);
    });
  });
  expect(whole).toEqual([true, true, true, true, true, true]);
});

test('a turned page shows its shaded back over its front, from any side', async () => {
  const page = await openCard();
  await page.evaluate(() => {
    window.turn = card.addEffect(new troupe.PageTurn({ progress: 0.5, radius: 10, backColor: 'lime' }));
    stage.tick(0);
  });
  // The axis is at x = 200. Of the 100 pixels beyond it, 31 go around the roll and 69 lie on top.
  const turned = await screenshot(page, 'surface-page');
  expect([110, 150, 220].map((x) => turned.at(x, 100))).toEqual([RED, LIME, WHITE]);
  const [red, green] = turned.at(208, 100);
  expect(red).toBe(0);
  expect(green).toBeLessThan(210);
  expect(await page.evaluate(() => [110, 150].map((x) => stage.actorAt(x, 100).name))).toEqual(['left', 'card']);

  const colorAt = (props, turnProps, x, y = 100) =>
    page.evaluate(
      ([props, turnProps, x, y]) => {
        card.set({ pivot: [0.5, 0.5], scaleX: 1, rotationY: 0, offscreenRedirect: 'never', ...props });
        turn.set({ angle: 0, backColor: 'lime', ...turnProps });
        return [...stage.readPixels({ x, y, width: 1, height: 1 }).data.slice(0, 3)];
      },
      [props, turnProps, x, y],
    );
  expect(await colorAt({}, { angle: 180 }, 250)).toEqual(LIME);
  expect(await colorAt({}, { angle: 270 }, 250, 130)).toEqual(LIME);
  expect(await colorAt({}, { backColor: 'transparent' }, 150)).toEqual(BLUE);
  expect(await colorAt({ scaleX: -1 }, {}, 250)).toEqual(LIME);
  // From behind, the part that still lies flat is the nearer.
  expect(await colorAt({ rotationY: 180 }, {}, 250)).toEqual(RED);
  await page.evaluate(() => void card.addEffect(new troupe.DesaturateEffect({ factor: 0 })));
  expect(await colorAt({}, {}, 150)).toEqual(LIME);
  expect(await page.evaluate(() => isWhole())).toBe(true);
});

test('surfaces at rest leave the very pixels and draws of a plain actor', async () => {
  const page = await openCard({ pixelRatio: 1.5 });
  const result = await page.evaluate(() => {
    card.set({ x: 100.3, rotation: 7, opacity: 0.7 });
    const draw = () => {
      stage.queueRedraw();
      return { data: stage.readPixels().data, drawCalls: stage.stats.drawCalls };
    };
    const plain = draw();
    const { Zoom, Bounce, Glide, MagicLamp, PageTurn, Wobbly, DeformEffect } = troupe;
    card.effects = [Zoom, Bounce, Glide, MagicLamp, PageTurn, DeformEffect, Wobbly].map((Kind) => new Kind());
    for (const surface of card.effects.slice(0, -1)) surface.open({ duration: 100 });
    stage.tick(0);
    card.x = 150;
    stage.tick(50);
    const same = ({ data }) => data.every((value, i) => value === plain.data[i]);
    const during = same(draw());
    card.x = 100.3;
    stage.tick(60_000);
    const rested = draw();
    return { during, after: same(rested), extraDraws: rested.drawCalls - plain.drawCalls };
  });
  expect(result).toEqual({ during: false, after: true, extraDraws: 0 });
});

test('a wobbling actor takes along what overflows it, leaves no trail, and obeys clips and opacity', async () => {
  const page = await openCard();
  const whole = await page.evaluate(() => {
    new troupe.Actor(card, { x: 0, y: -15, width: 30, height: 15, backgroundColor: 'black' });
    window.wobbly = card.addEffect(new troupe.Wobbly());
    wobbly.grab(100, 20);
    for (let frame = 0; frame < 6; frame++) {
      card.x += 12;
      card.y += 4;
      stage.tick(16);
    }
    return isWhole();
  });
  expect(whole).toBe(true);
  // The held corner is at (172, 44), and the bottom edge trails behind.
  const wobbling = await screenshot(page, 'surface-wobbly');
  expect([wobbling.at(182, 38), wobbling.at(150, 160), wobbling.at(360, 160)]).toEqual([BLACK, RED, WHITE]);
  await page.evaluate(() => {
    new troupe.Actor(stage, { clip: [0, 0, 400, 100] }).addChild(card);
    card.opacity = 0.5;
    stage.tick(0);
  });
  const clipped = await screenshot(page, 'surface-clipped');
  expect(clipped.at(190, 101)).toEqual(WHITE);
  expect(clipped.at(190, 98)[1]).toBeCloseTo(127.5, -0.5);
});

test("a user's fold hides what lies under it, shows its wireframe, and survives a lost context", async () => {
  const page = await openCard();
  await page.evaluate(() => {
    // The left half is folded over the right one, against the order of the grid.
    class Fold extends troupe.DeformEffect {
      deform(vertices) {
        for (let at = 0; at < vertices.length; at += 4)
          if (vertices[at] < 100) vertices.set([200 - vertices[at], vertices[at + 1], 1], at);
      }
    }
    window.fold = card.addEffect(new Fold({ columns: 5, rows: 3 }));
    stage.tick(0);
  });
  const folded = await screenshot(page, 'surface-fold');
  expect([folded.at(150, 60), folded.at(270, 60)]).toEqual([WHITE, RED]);
  await page.evaluate(async () => {
    const context = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const next = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
    fold.set({ backColor: 'lime', wireframe: true });
    stage.tick(0);
    context.loseContext();
    await next('webglcontextlost');
    context.restoreContext();
    await next('webglcontextrestored');
    stage.tick(0);
  });
  const wired = await screenshot(page, 'surface-wireframe');
  expect(wired.at(270, 60)).toEqual(LIME);
  // The line between the two rows of cells is shared by two rows of pixels.
  expect(wired.at(270, 99)[0] + wired.at(270, 100)[0]).toBeGreaterThan(150);
});

test('many surfaces, with raw WebGL among them, keep their own shapes and follow later changes', async () => {
  const page = await openCard();
  const seen = await page.evaluate(() => {
    card.destroy();
    const holder = new troupe.Actor(stage);
    const lamps = ['red', 'lime', 'blue', 'black'].map((backgroundColor, index) => {
      const actor = new troupe.Actor(holder, { x: 100 * index, width: 80, height: 40, backgroundColor });
      const icon = [100 * index, 200, 80, 40];
      if (index === 1)
        new troupe.Actor(holder, { width: 400, height: 300 }).on('paint-after', (painter) =>
          painter.useGl((gl) => gl.useProgram(null)),
        );
      return actor.addEffect(new troupe.MagicLamp({ icon, stretch: 0, rows: index < 3 ? 5 : 8, progress: 0.9 }));
    });
    const at = (x, y) => [...stage.readPixels({ x, y, width: 1, height: 1 }).data.slice(0, 3)];
    stage.tick(0);
    // Without stretch, each slides down by 200 × (1 − progress).
    for (const [index, lamp] of lamps.entries()) lamp.progress = 0.75 - index / 4;
    const slid = lamps.map((_, index) => at(100 * index + 40, 70 + 50 * index));
    holder.x = 10;
    const moved = [at(5, 70), at(85, 70)];
    holder.opacity = 0;
    return { slid, moved, faded: at(40, 70), whole: isWhole() };
  });
  expect(seen).toEqual({ slid: [RED, LIME, BLUE, BLACK], moved: [WHITE, RED], faded: WHITE, whole: true });
});

test.each(['MagicLamp', 'PageTurn', 'DeformEffect'])(
  'overlapping %ss share draws, and look as they do drawn apart',
  async (kind) => {
    const page = await openCard();
    const seen = await page.evaluate((kind) => {
      card.destroy();
      /** It is too gentle to hide any of itself. */
      class Swell extends troupe.DeformEffect {
        deform(vertices) {
          for (let at = 0; at < vertices.length; at += 4)
            vertices[at + 2] = 5 * Math.sin(this.progress + vertices[at] / 20);
        }
      }
      const surfaces = Array.from({ length: 24 }, (_, index) => {
        const place = { x: 20 + 45 * (index % 8), y: 10 + 50 * (index >> 3), width: 62, height: 62 - index };
        const actor = new troupe.Actor(stage, {
          ...place,
          backgroundColor: `hsl(${15 * index} 90% 50%)`,
          opacity: 0.8,
        });
        new troupe.Actor(actor, { x: 5, y: 5, width: 10 + index, height: 10, backgroundColor: 'black' });
        const own = { PageTurn: { radius: 6, angle: 15 * index }, MagicLamp: { icon: [190, 280, 20, 20] } }[kind];
        const Kind = own ? troupe[kind] : Swell;
        return actor.addEffect(new Kind({ ...own, columns: 16, rows: 16, progress: 0.9 }));
      });
      const bend = (progress) => {
        for (const surface of surfaces) surface.progress = progress;
        stage.tick(0);
        return { drawCalls: stage.stats.drawCalls, data: stage.readPixels().data };
      };
      bend(0.8);
      bend(0.75);
      // Their copies are dropped, and the room is used again.
      surfaces[5].actor.destroy();
      surfaces.splice(5, 1);
      surfaces[9].actor.backgroundColor = 'gray';
      bend(0.6);
      const merged = bend(0.7);
      const whole = isWhole();
      // An image that is painted anew is drawn from its own texture.
      for (const { actor } of surfaces) actor.children[0].backgroundColor = 'white';
      bend(0.6);
      for (const { actor } of surfaces) actor.children[0].backgroundColor = 'black';
      const apart = bend(0.7);
      const gap = merged.data.reduce((most, value, i) => Math.max(most, Math.abs(value - apart.data[i])), 0);
      bend(0.71);
      return { merged: merged.drawCalls, apart: apart.drawCalls, gap, whole };
    }, kind);
    await screenshot(page, `surfaces-merged-${kind}`);
    expect(seen).toMatchObject({ merged: 1, apart: 46, whole: true });
    expect(seen.gap).toBeLessThanOrEqual(2);
  },
);
