import fc from 'fast-check';
import { Actor, Box, Point, Rect, Size, Vertex, Volume } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const rect = (x, y, width, height) => Object.freeze({ x, y, width, height });

test('points, vertices and sizes compare, measure and interpolate', () => {
  expect(Point.distance({ x: 1, y: 1 }, { x: 4, y: 5 })).toBe(5);
  expect(Vertex.distance({ x: 0, y: 0, z: 1 }, { x: 2, y: 3, z: 7 })).toBe(7);
  expect([0, 0.25].map((tolerance) => Point.equals({ x: 1, y: 2 }, { x: 1, y: 2.25 }, tolerance))).toEqual([
    false,
    true,
  ]);
  expect(Point.equals({ x: 1, y: 2 }, rect(1, 2, 3, 4))).toBe(true);
  expect(Vertex.equals({ x: 1, y: 2, z: 3 }, { x: 1, y: 2, z: 4 })).toBe(false);
  expect(Size.equals({ width: 3, height: 4 }, rect(1, 2, 3, 4))).toBe(true);
  expect(Point.interpolate({ x: 0, y: 10 }, { x: 10, y: 20 }, 1.5)).toEqual({ x: 15, y: 25 });
  expect(Vertex.interpolate({ x: 0.1, y: 0, z: 0 }, { x: 0.3, y: 0, z: 8 }, 1)).toEqual({ x: 0.3, y: 0, z: 8 });
  expect(Size.interpolate({ width: 0, height: 4 }, { width: 8, height: 0 }, 0.25)).toEqual({ width: 2, height: 3 });
});

test('a negative size reaches left or up', () => {
  const flipped = rect(10, 20, -4, -6);
  expect(Rect.normalize(flipped)).toEqual(rect(6, 14, 4, 6));
  expect(Rect.equals(flipped, rect(6, 14, 4, 6))).toBe(true);
  expect([Rect.center(flipped), Rect.area(flipped)]).toEqual([{ x: 8, y: 17 }, 24]);
  expect(Rect.offset(flipped, 1, 2)).toEqual(rect(7, 16, 4, 6));
  expect(Rect.interpolate(flipped, rect(0, 0, 8, 8), 0.5)).toEqual(rect(3, 7, 6, 7));
});

test('a rectangle contains its edges, but rectangles that only touch do not intersect', () => {
  const square = rect(0, 0, 10, 10);
  const others = [{ x: 10, y: 0 }, { x: 10.1, y: 0 }, square, rect(5, 5, 6, 1), rect(5, 5, -5, -5)];
  expect(others.map((other) => Rect.contains(square, other))).toEqual([true, false, true, false, true]);
  expect(Rect.intersection(square, rect(10, 0, 5, 5))).toBeNull();
  expect(Rect.intersection(square, rect(6, -2, 10, 5))).toEqual(rect(6, 0, 4, 3));
  expect(Rect.union(square, rect(6, -2, 10, 5))).toEqual(rect(0, -2, 16, 12));
});

test('an inset stops at the middle, and clamping grows to whole pixels', () => {
  expect(Rect.inset(rect(0, 0, 10, 20), 2)).toEqual(rect(2, 2, 6, 16));
  expect(Rect.inset(rect(0, 0, 10, 20), 8, -1)).toEqual(rect(5, -1, 0, 22));
  expect(Rect.clampToPixels(rect(-0.5, 1.75, 1, 0.5))).toEqual(rect(-1, 1, 2, 2));
});

test('the intersection’s area is the count of the cells in both, and the union holds both', () => {
  const side = fc.integer({ min: -6, max: 6 });
  const rects = fc.tuple(side, side, side, side).map((sides) => rect(...sides));
  const covers = ({ x, y, width, height }, u, v) => (u - x) * (u - x - width) < 0 && (v - y) * (v - y - height) < 0;
  const property = fc.property(rects, rects, (a, b) => {
    let cells = 0;
    for (let u = -12.5; u < 13; u++) for (let v = -12.5; v < 13; v++) cells += covers(a, u, v) && covers(b, u, v);
    const both = Rect.intersection(a, b);
    expect(both ? Rect.area(both) : 0).toBe(cells);
    expect([a, b].every((each) => Rect.contains(Rect.union(a, b), each))).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test('a box bounds an actor’s vertices, and converts to a rectangle and back', async () => {
  const stage = await headless();
  const actor = new Actor(stage, { x: 100, y: 100, width: 40, height: 20, rotation: 90 });
  expect(Box.equals(Box.fromVertices(actor.stageVertices()), { x1: 80, y1: 100, x2: 100, y2: 140 }, 0.001)).toBe(true);
  expect(Box.toRect({ x1: 5, y1: 1, x2: 2, y2: 3 })).toEqual(rect(2, 1, 3, 2));
  expect(Box.fromRect(rect(2, 1, 3, 2))).toEqual({ x1: 2, y1: 1, x2: 5, y2: 3 });
  const mixed = Box.interpolate({ x1: 0, y1: 0, x2: 2, y2: 2 }, { x1: 2, y1: 4, x2: 6, y2: 8 }, 0.5);
  expect(mixed).toEqual({ x1: 1, y1: 2, x2: 4, y2: 5 });
});

test('a shape or an amount that is not finite numbers is refused', () => {
  expectRefusal(
    () => Rect.area({ x: 0, y: 0, w: 1, h: 1 }),
    'invalid-value',
    'width must be a finite number, not undefined',
  );
  expectRefusal(() => Point.distance(null, { x: 0, y: 0 }), 'invalid-value', 'A point', 'null');
  expectRefusal(() => Rect.offset(rect(0, 0, 1, 1), 1), 'invalid-value', 'dy');
  expectRefusal(() => Box.fromVertices([]), 'invalid-value', 'at least one');
});

test('boxes combine, measure and round, with their edges in either order', () => {
  const box = (x1, y1, x2, y2) => Object.freeze({ x1, y1, x2, y2 });
  const [a, b] = [box(0, 0, 10, 20), box(30, 25, 5, 5)];
  expect(Box.union(a, b)).toEqual(box(0, 0, 30, 25));
  expect(Box.union(box(0.1, 0.1, 0.7, 0.7), box(0.2, 0.2, 0.3, 0.3))).toEqual(box(0.1, 0.1, 0.7, 0.7));
  expect([Box.intersection(a, b), Box.intersection(a, box(10, 0, 15, 5))]).toEqual([box(5, 5, 10, 20), null]);
  const inside = [{ x: 10, y: 20 }, { x: 10.5, y: 2 }, box(8, 8, 2, 2), b].map((other) => Box.contains(a, other));
  expect(inside).toEqual([true, false, true, false]);
  expect([Box.area(b), Box.center(b)]).toEqual([500, { x: 17.5, y: 15 }]);
  for (const clamp of [Box.clamp, Box.clampToPixels]) expect(clamp(box(3.2, -0.5, 1.5, 4))).toEqual(box(1, -1, 4, 4));
  expectRefusal(() => Box.union(a, { x1: 0 }), 'invalid-value', 'y1');
  expectRefusal(() => Box.contains(a, null), 'invalid-value');
});

test('the union of paint volumes holds both actors, and is unknown if either is', async () => {
  const stage = await headless();
  const painted = { width: 10, height: 10, backgroundColor: 'red' };
  const [a, b] = [new Actor(stage, { ...painted, x: 5 }), new Actor(stage, { ...painted, x: 40, y: -3, z: 8 })];
  expect(Volume.union(a.paintVolume(stage), b.paintVolume(stage))).toEqual({
    min: { x: 5, y: -3, z: 0 },
    max: { x: 50, y: 10, z: 8 },
  });
  expect(Volume.union(a.paintVolume(), null)).toBeNull();
  const points = [
    { x: 4, y: 1 },
    { x: 2, y: 3, z: -1 },
  ];
  expect(Volume.fromVertices(points)).toEqual({ min: { x: 2, y: 1, z: -1 }, max: { x: 4, y: 3, z: 0 } });
  expectRefusal(() => Volume.union(a.paintVolume(), { min: { x: 0, y: 0, z: 0 } }), 'invalid-value');
  expectRefusal(() => Volume.fromVertices([]), 'invalid-value');
});
