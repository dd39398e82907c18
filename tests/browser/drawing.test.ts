import { expect, test } from 'vitest';
import { openPage, screenshot } from './harness/index.ts';

const near = (pixel, expected) => expected.every((channel, i) => Math.abs(pixel[i] - channel) <= 2);

test('colours, order, opacity, transforms, corners, borders and clips are drawn in one call', async () => {
  const page = await openPage({ width: 400, height: 300 });
  const stats = await page.evaluate(async () => {
    const { Actor, createStage } = troupe;
    const stage = await createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    const box = (parent, x, y, props) => new Actor(parent, { x, y, width: 60, height: 60, ...props });
    box(box(stage, 10, 10, { backgroundColor: 'red' }), 30, 30, { backgroundColor: 'blue' });
    box(box(stage, 120, 10, { opacity: 0.5 }), 0, 0, { backgroundColor: 'black', opacity: 0.5 });
    box(stage, 210, 20, { backgroundColor: 'lime', pivot: [0.5, 0.5], rotation: 45 });
    box(stage, 310, 20, { backgroundColor: 'blue', pivot: [0.5, 0.5], rotationY: 60 });
    box(stage, 10, 120, { backgroundColor: 'red', cornerRadius: 20, borderWidth: 4, borderColor: 'blue' });
    box(box(stage, 120, 120, { clip: [0, 0, 30, 30] }), 0, 0, { backgroundColor: 'red' });
    const round = box(stage, 210, 120, { clipToAllocation: true, cornerRadius: 30 });
    box(round, -10, -10, { width: 100, height: 100, backgroundColor: 'blue' });
    const turned = box(stage, 310, 120, { clipToAllocation: true, pivot: [0.5, 0.5], rotation: 45 });
    box(box(turned, 0, 0, { clip: [-50, -50, 80, 200] }), -50, -50, {
      width: 200,
      height: 200,
      backgroundColor: 'red',
    });
    box(stage, 10, 220, { backgroundColor: 'red', visible: false });
    stage.tick(0);
    return stage.stats;
  });
  const { at } = await screenshot(page, 'drawing');
  const [red, blue, white] = [
    [255, 0, 0],
    [0, 0, 255],
    [255, 255, 255],
  ];
  expect([at(10, 10), at(9, 10), at(50, 50), at(99, 99), at(100, 99)]).toEqual([red, white, blue, blue, white]);
  expect(near(at(150, 40), [191, 191, 191])).toBe(true);
  expect([at(240, 12), at(212, 22)]).toEqual([[0, 255, 0], white]);
  expect([at(340, 50), at(315, 50), at(365, 50)]).toEqual([blue, white, white]);
  expect([at(11, 121), at(40, 121), at(40, 124), at(40, 150)]).toEqual([white, blue, red, red]);
  expect([at(149, 149), at(150, 149), at(149, 150)]).toEqual([red, white, white]);
  expect([at(240, 150), at(240, 122), at(213, 123), at(240, 118)]).toEqual([blue, blue, white, white]);
  expect([at(330, 140), at(350, 160), at(312, 122), at(40, 250)]).toEqual([red, white, white, white]);
  expect(stats).toMatchObject({ drawCalls: 1, frames: 1 });
});

test('a floor that runs behind the eye is clipped there, not mirrored', async () => {
  const page = await openPage({ width: 400, height: 300 });
  await page.evaluate(async () => {
    const stage = await troupe.createStage({ canvas, clock: 'manual', backgroundColor: 'white' });
    new troupe.Actor(stage, { x: 150, y: 200, width: 100, height: 2000, rotationX: 90, backgroundColor: 'blue' });
    stage.tick(0);
  });
  const { at } = await screenshot(page, 'behind-the-eye');
  const [blue, white] = [
    [0, 0, 255],
    [255, 255, 255],
  ];
  // Its sides run from (150, 200) and (250, 200) straight away from the centre, at 45°.
  expect([at(200, 205), at(200, 298), at(70, 290), at(50, 290)]).toEqual([blue, blue, blue, white]);
  expect([at(200, 195), at(200, 140), at(200, 5)]).toEqual([white, white, white]);
});

test('an interface compiles no further shader when a part of it scrolls, flips or glows', async () => {
  const page = await openPage({ width: 200, height: 200 });
  const counts = await page.evaluate(async () => {
    const { Actor, createStage } = troupe;
    const stage = await createStage({ canvas, clock: 'manual' });
    const gl = canvas.getContext('webgl2');
    let programs = 0;
    gl.linkProgram = (program) => {
      programs++;
      WebGL2RenderingContext.prototype.linkProgram.call(gl, program);
    };
    const list = new Actor(stage);
    const look = { width: 20, height: 20, backgroundColor: 'red', cornerRadius: 4 };
    const cards = Array.from({ length: 100 }, (_, i) => new Actor(list, { ...look, x: 2 * i, y: i }));
    const edits = [[list], [list, { y: -10 }], [cards[50], { rotationY: 40 }], [cards[60], { blendMode: 'add' }]];
    return edits.map(([actor, props = {}]) => {
      actor.set(props);
      stage.tick(16);
      return [programs, stage.stats.drawCalls];
    });
  });
  expect(counts).toEqual(Array(4).fill([1, 1]));
});
