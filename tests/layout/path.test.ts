import { svgPathProperties } from 'svg-path-properties';
import { expect, test } from 'vitest';
import { measurePath } from '../../engine/features/constraints/measured-path.ts';
import { readPathData } from '../../engine/values/path-data.ts';

const measure = (data: string) => measurePath(readPathData(data));

const FLAGS = ['0 0', '0 1', '1 0', '1 1'];

function expectAlike(ours, theirs) {
  const length = theirs.getTotalLength();
  expect(ours.length / length).toBeCloseTo(1, 3);
  for (let step = 0; step <= 40; step++) {
    const [x, y] = ours.pointAt(step / 40);
    const expected = theirs.getPointAtLength((length * step) / 40);
    expect(Math.hypot(x - expected.x, y - expected.y), `step ${step}`).toBeLessThan(length / 1000);
  }
}

test.each([
  'M 10 10 h 30 V 80 H 0 v -5 L 7 9 l 20 20 z',
  'm10,10 20,0 0,20M100 100 150 120Zl5-5.5.5.5 1e1 2E+1',
  'M 0 0 C 100 -50 200 250 300 100 S 400 0 500 90 s 10 80 -60 70 c 0 40 -30 50 -90 20',
  'M 0 0 Q 100 200 200 0 T 400 0 t 100 50 q 30 80 -50 90',
  'M 0 0 L 50 0 S 100 100 150 0',
  'M 0 100 A 100 100 0 0 1 200 100',
  ...FLAGS.map((flags) => `M 20 30 a 70 70 0 ${flags} 90 40`),
])('%s has the length and the points that svg-path-properties gives', (data) => {
  expectAlike(measure(data), new svgPathProperties(data));
});

// The package spaces an ellipse's points by angle, not by length, so it measures a polyline through them instead.
test.each([...FLAGS.map((flags) => `M 20 30 a 120 70 25 ${flags} 90 40`), 'M 0 0 A 10 20 60 0 0 200 50'])(
  '%s is followed at an even pace',
  (data) => {
    const ellipse = new svgPathProperties(data);
    const points = Array.from({ length: 501 }, (_, i) =>
      ellipse.getPointAtLength((ellipse.getTotalLength() * i) / 500),
    );
    expectAlike(measure(data), new svgPathProperties(`M ${points.map(({ x, y }) => `${x} ${y}`).join(' L ')}`));
  },
);

test("an arc's flags need no space after them, and one with no radius is a line", () => {
  expect(measure('M0 0a50 50 0 01100 0').pointAt(0.5)).toEqual([expect.closeTo(50), expect.closeTo(-50)]);
  expect(measure('M0 0A0 5 0 0 0 30 40').length).toBeCloseTo(50);
  expect(measure('M3 4A5 5 0 1 1 3 4').pointAt(1)).toEqual([3, 4]);
});

test.each([
  ['M 010 020 L 040 060', 'M 10 20 L 40 60'],
  ['M 00 0 a50 50 0 01100 0 l 007 0', 'M 0 0 a 50 50 0 0 1 100 0 l 7 0'],
  ['M 0 0 A 050 050 00 0 1 0100 0', 'M 0 0 A 50 50 0 0 1 100 0'],
  ['M 0 0 A 050 50 0 010100 0', 'M 0 0 A 50 50 0 0 1 100 0'],
  ['M 0 0 A -50 -50 0 0 1 100 0', 'M 0 0 A 50 50 0 0 1 100 0'],
  ['M,0,0, L 30,40, z,', 'M 0 0 L 30 40 L 0 0'],
])('%s is the same path as %s', (data, plain) => {
  expectAlike(measure(data), new svgPathProperties(plain));
});

test('each move, and each command after a close, begins a subpath', () => {
  const outline = readPathData('M1 2h3v4z l5 5 m1 1').map(({ start, curves, closed }) => [
    start,
    curves.length,
    closed,
  ]);
  expect(outline).toEqual([
    [[1, 2], 3, true],
    [[1, 2], 1, false],
    [[7, 8], 0, false],
  ]);
});

test.each([
  ' ',
  'L 1 2',
  '1 2',
  'M 1',
  'M 1 2 L',
  'M 1 2 3',
  'M 1 2 z 3',
  'M 1 2 x',
  'M 1e999 0',
  'M0 0A1 1 0 2 0 1 1',
  'M0 0R1 1 2 2',
  'M . 1',
])('%j is not path data', (data) => {
  expect(readPathData(data)).toBeUndefined();
});
