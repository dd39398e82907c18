import fc from 'fast-check';
import { expect, test } from 'vitest';
import { color, ellipse } from '../../looks/samples.ts';
import { openPage } from '../harness/index.ts';
import { mismatches, PAGE, pagesOf } from './grid.ts';

/** Runs in the page. */
function drawOnCanvas(cases) {
  const picture = reference.appendChild(document.createElement('canvas'));
  const context = Object.assign(picture, { width: innerWidth, height: innerHeight }).getContext('2d');
  for (const { x, y, width, height, startAngle, sweep, fill, stroke, strokeWidth, lineCap, rotation } of cases) {
    const [start, end] = [startAngle - 90, startAngle - 90 + sweep].map((degrees) => (degrees * Math.PI) / 180);
    const arc = new Path2D();
    arc.ellipse(0, 0, width / 2, height / 2, 0, start, end, sweep < 0);
    const pie = new Path2D(arc);
    if (Math.abs(sweep) < 360) pie.lineTo(0, 0);
    else arc.closePath();
    context.setTransform(new DOMMatrix().translate(x + width / 2, y + height / 2).rotate(rotation));
    Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: strokeWidth, lineCap });
    if (fill) context.fill(pie);
    if (stroke) context.stroke(arc);
  }
}

/** Runs in the page. */
function drawEllipses(cases) {
  for (const props of cases) new troupe.Ellipse(stage, { pivot: [0.5, 0.5], ...props });
}

test("random ellipses match the browser's 2D canvas", async () => {
  const paints = { fill: fc.option(color, { freq: 3 }), stroke: fc.option(color, { freq: 5 }) };
  const cases = pagesOf(fc.record({ ...ellipse, ...paints, rotation: fc.constantFrom(0, 0, 25, 100) }), 3);
  expect(await mismatches(await openPage(PAGE), 'ellipses', cases, drawOnCanvas, drawEllipses)).toEqual([]);
}, 600_000);
