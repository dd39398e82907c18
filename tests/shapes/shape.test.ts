import { Actor, loadScript, Shape } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const SQUARE = 'M 20 20 H 80 V 80 H 20 Z';
const LINE = 'M 20 50 H 120';
const linear = { duration: 100, easing: 'linear' };

/** A 1 for each point at which an actor is picked, and a 0 for each other. */
const hits = (actor, points) => points.map(([x, y]) => Number(actor.stage.actorAt(x, y, 'all') === actor)).join('');

test('a new shape has no fill and no stroke, and is not picked', async () => {
  const shape = new Shape(await headless(), { path: SQUARE });
  expect(shape).toMatchObject({ fill: null, stroke: null, strokeWidth: 1, lineCap: 'butt', lineJoin: 'miter' });
  expect(shape).toMatchObject({
    fillRule: 'nonzero',
    dash: [],
    strokeStart: 0,
    strokeEnd: 1,
    viewBox: null,
    path: SQUARE,
  });
  expect(
    hits(shape, [
      [50, 50],
      [20, 50],
    ]),
  ).toBe('00');
  expect(
    hits(shape.set({ fill: 'transparent' }), [
      [50, 50],
      [10, 50],
    ]),
  ).toBe('10');
});

test.each([
  [
    'a hole by nonzero',
    { path: `${SQUARE} M 40 40 H 60 V 60 H 40 Z`, fill: 'red' },
    [
      [30, 50],
      [50, 50],
    ],
    '11',
  ],
  [
    'a hole by evenodd',
    { path: `${SQUARE} M 40 40 H 60 V 60 H 40 Z`, fill: 'red', fillRule: 'evenodd' },
    [
      [30, 50],
      [50, 50],
    ],
    '10',
  ],
  [
    'an open contour',
    { path: 'M 20 20 H 80 V 80', fill: 'red' },
    [
      [52, 48],
      [48, 52],
    ],
    '10',
  ],
  // The circle's edge crosses the diagonal at 50 + 30 / √2 = 71.21.
  [
    'a circle',
    { path: 'M 20 50 a 30 30 0 0 0 60 0 a 30 30 0 0 0 -60 0', fill: 'red' },
    [
      [71.1, 71.1],
      [71.3, 71.3],
    ],
    '10',
  ],
  [
    'a stroke outside the box',
    { path: SQUARE, stroke: 'red' },
    [
      [89, 50],
      [91, 50],
      [71, 50],
      [69, 50],
    ],
    '1010',
  ],
  [
    'a miter',
    { path: SQUARE, stroke: 'red' },
    [
      [84, 84],
      [86.5, 86.5],
      [89, 89],
      [11, 11],
    ],
    '1111',
  ],
  [
    'a round join',
    { path: SQUARE, stroke: 'red', lineJoin: 'round' },
    [
      [84, 84],
      [86.5, 86.5],
      [89, 89],
    ],
    '110',
  ],
  [
    'a bevel',
    { path: SQUARE, stroke: 'red', lineJoin: 'bevel' },
    [
      [84, 84],
      [86.5, 86.5],
      [89, 89],
    ],
    '100',
  ],
  [
    'a butt cap',
    { path: LINE, stroke: 'red' },
    [
      [21, 50],
      [12, 50],
      [12, 58],
    ],
    '100',
  ],
  [
    'a round cap',
    { path: LINE, stroke: 'red', lineCap: 'round' },
    [
      [21, 50],
      [12, 50],
      [12, 58],
    ],
    '110',
  ],
  [
    'a square cap',
    { path: LINE, stroke: 'red', lineCap: 'square' },
    [
      [12, 50],
      [12, 58],
      [9, 50],
    ],
    '110',
  ],
  [
    'a dot',
    { path: 'M 50 50 z', stroke: 'red', lineCap: 'round' },
    [
      [42, 50],
      [58, 50],
      [58, 58],
    ],
    '110',
  ],
  [
    'dashes',
    { path: LINE, stroke: 'red', dash: [10], dashOffset: 5 },
    [
      [24, 50],
      [26, 50],
      [36, 50],
    ],
    '101',
  ],
  [
    'a part of two contours',
    { path: `${LINE} M 20 90 H 120`, stroke: 'red', strokeStart: 0.25, strokeEnd: 0.6 },
    [
      [69, 50],
      [71, 50],
      [39, 90],
      [41, 90],
    ],
    '0110',
  ],
  [
    'dashes that stay in place',
    { path: LINE, stroke: 'red', dash: [10], strokeStart: 0.25 },
    [
      [44, 50],
      [46, 50],
      [51, 50],
      [61, 50],
    ],
    '0101',
  ],
  ['no length', { path: LINE, stroke: 'red', lineCap: 'round', strokeEnd: 0 }, [[20, 50]], '0'],
  [
    'a centred view box',
    { path: 'M 1 1 h 2 v 2 h -2 z', viewBox: '1 1 2 2', width: 100, height: 40, fill: 'red' },
    [
      [29, 20],
      [31, 20],
      [69, 39],
      [71, 20],
    ],
    '0110',
  ],
  [
    'a turned shape',
    { path: LINE, stroke: 'red', x: 100, rotation: 90 },
    [
      [50, 70],
      [70, 50],
    ],
    '10',
  ],
  [
    'a hit area',
    { path: LINE, stroke: 'red', hitArea: [0, 0, 30, 30] },
    [
      [10, 10],
      [70, 50],
    ],
    '10',
  ],
])('picking follows %s', async (_, props, points, expected) => {
  expect(hits(new Shape(await headless(), { strokeWidth: 20, ...props }), points)).toBe(expected);
});

test('picking and the paint volume follow a view box that layout resizes, before any frame', async () => {
  const stage = await headless();
  const shape = new Shape(stage, { path: 'M 0 5 H 20', viewBox: [0, 0, 10, 10], width: 10, height: 10, stroke: 'red' });
  expect([
    shape.paintVolume().max.x,
    hits(shape, [
      [19, 5],
      [150, 50],
    ]),
  ]).toEqual([20.5, '10']);
  shape.set({ width: 100, height: 100 });
  expect([
    hits(shape, [
      [19, 5],
      [150, 54],
    ]),
    shape.paintVolume().max.x,
  ]).toEqual(['01', 205]);
});

test('an actor that a shape masks is picked on that shape', async () => {
  const actor = new Actor(await headless(), { width: 100, height: 100 });
  actor.mask = new Shape(actor, { path: 'M 0 0 H 100 V 100 Z', fill: 'red' });
  expect(
    hits(actor, [
      [60, 40],
      [40, 60],
    ]),
  ).toBe('10');
});

test('a shape asks for its view box in proportion, or for room for its path', async () => {
  const stage = await headless();
  const sizeOf = (props) => {
    const { width, height } = new Shape(stage, props).allocation;
    return [width, height];
  };
  // The curve reaches three quarters of the way to its control points.
  expect(sizeOf({ path: 'M 10 0 C 10 80 50 80 50 0' })).toEqual([50, 60]);
  expect([sizeOf({ viewBox: [5, 5, 30, 10] }), sizeOf({ viewBox: '5,5,30,10', width: 90 }), sizeOf({})]).toEqual([
    [30, 10],
    [90, 30],
    [0, 0],
  ]);
});

test('paints, lengths, dashes and paths animate', async () => {
  const stage = await headless();
  const shape = new Shape(stage, {
    path: 'M 0 0 Q 10 10 20 0 Z',
    fill: 'black',
    dash: [2, 4],
    viewBox: [0, 0, 10, 10],
  });
  const goal = { path: 'm 10 0 q 10 30 30 0 z', fill: 'white', stroke: 'red', strokeWidth: '1em', dash: [4, 8] };
  shape.animate({ ...goal, strokeEnd: 0, viewBox: [0, 0, 30, 10] }, linear);
  stage.tick(50);
  expect(shape).toMatchObject({ path: 'M 5 0 Q 15 20 30 0 Z', fill: '#808080', stroke: '#ff000080', strokeWidth: 8.5 });
  expect(shape).toMatchObject({ dash: [3, 6], strokeEnd: 0.5, viewBox: { width: 20 } });
  stage.tick(50);
  expect([shape.path, shape.strokeWidth]).toEqual([goal.path, 16]);

  shape.animate({ fill: 'linear-gradient(black, red)', path: LINE, stroke: null }, linear);
  stage.tick(49);
  expect(shape.path).toBe(goal.path);
  stage.tick(1);
  expect([shape.path, shape.fill]).toEqual([LINE, expect.stringMatching(/^linear-gradient\(.*#808080.*#ff8080/)]);
  stage.tick(50);
  expect(shape.stroke).toBe(null);
});

test('a scene file gives a shape', async () => {
  const stage = await headless();
  const keys = {
    path: SQUARE,
    'view-box': '0 0 100 100',
    fill: [255, 0, 0],
    'stroke-width': 3,
    'line-cap': 'round',
    dash: [1, 2],
  };
  const shape = loadScript(stage, { id: 'a', type: 'Shape', ...keys }).get('a');
  expect(shape).toMatchObject({
    path: SQUARE,
    viewBox: { width: 100 },
    fill: '#ff0000',
    strokeWidth: 3,
    lineCap: 'round',
    dash: [1, 2],
  });
  expectRefusal(
    () => loadScript(stage, { id: 'b', type: 'Shape', path: 'L 1 1' }),
    'script-invalid',
    'in "b" at path',
    'start with',
  );
});

test.each([
  ['path', 'M 0 0 L 5 5 X 3', '"X 3" after "M 0 0 L 5 5 "'],
  ['path', 'M 0 0 L 5', 'lacks a number'],
  ['path', 'M 0 0 L 1e10 0', '1000000000'],
  ['path', `M 0 0${' h 1'.repeat(25_000)}`, '100000 characters'],
  ['path', 7, 'SVG path data'],
  ['viewBox', [0, 0, 0, 10], 'above 0'],
  ['viewBox', '0 0 24', '"0 0 24 24"'],
  ['fill', 'linear-gradient(red, bleu)', '"bleu"'],
  ['stroke', 'linear-gradient(red, blue)', 'a CSS colour'],
  ['strokeWidth', -1, 'from 0'],
  ['dash', [4, -1], 'from 0'],
  ['dash', Array(65).fill(1), '64'],
  ['strokeEnd', 1.5, 'from 0 to 1'],
  ['lineJoin', 'mitre', '"miter"'],
])('a bad %s is refused, and changes nothing (%#)', async (name, value, reason) => {
  const shape = new Shape(await headless(), { name: 'icon', path: SQUARE });
  expectRefusal(() => shape.set({ x: 5, [name]: value }), 'invalid-value', '"icon"', name, reason);
  expect([shape.x, shape.path]).toEqual([0, SQUARE]);
});

test('extreme shapes give frames and picks without an error', async () => {
  const stage = await headless();
  const look = { fill: 'red', stroke: 'blue' };
  for (const props of [
    { path: 'M -1e9 -1e9 L 1e9 -1e9 L 0 1e9 Z', strokeWidth: 1e6, dash: [1e-9] },
    { path: 'M 0 0 C 1e-300 0 0 1e-300 1e-300 1e-300', dash: [1e-300], strokeStart: 0.5 },
    { path: SQUARE, scale: 1e12 },
    { path: SQUARE, scaleX: 0, scaleY: 1e4 },
    { path: SQUARE, z: 1e5, rotationY: 90 },
    { path: SQUARE, viewBox: [0, 0, 1e-6, 1e-6], width: 1e9, height: 1e9 },
    { path: SQUARE, viewBox: [0, 0, 1e9, 1e9], width: 1e-30, height: 1e-30 },
    { path: `M 0 0${' l 900 1 l -900 1'.repeat(5000)}`, dash: [300] },
  ]) {
    const shape = new Shape(stage, { ...look, ...props });
    stage.tick(16);
    expect([stage, shape]).toContain(stage.actorAt(50, 50, 'all'));
    shape.destroy();
  }
  expect(stage.errors).toEqual([]);
});
