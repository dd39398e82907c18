import { createCanvas, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { Ellipse, loadScript } from 'troupe-engine';
import { expect, test } from 'vitest';
import { runs } from '../fuzzing.ts';
import { expectRefusal, headless } from '../headless.ts';
import { ellipse, int } from './samples.ts';

test('an ellipse has its defaults, animates, loads from a scene file and refuses bad values', async () => {
  const stage = await headless();
  const ring = new Ellipse(stage, { name: 'ring' });
  expect(ring).toMatchObject({ fill: null, stroke: null, strokeWidth: 1, lineCap: 'butt', startAngle: 0, sweep: 360 });
  ring.animate({ sweep: 0, startAngle: 90, strokeWidth: 5 }, { duration: 100, easing: 'linear' });
  stage.tick(0);
  stage.tick(50);
  expect([ring.sweep, ring.startAngle, ring.strokeWidth]).toEqual([180, 45, 3]);
  expectRefusal(() => ring.set({ sweep: Number.NaN }), 'invalid-value', '"ring": sweep must be');
  const child = { type: 'Ellipse', fill: 'red', 'start-angle': 30, 'stroke-width': '1em', 'line-cap': 'round' };
  loadScript(stage, JSON.stringify({ type: 'ClutterStage', children: [child] }));
  expect(stage.lastChild).toMatchObject({ fill: '#ff0000', startAngle: 30, strokeWidth: 16, lineCap: 'round' });
});

test('an ellipse is picked where a 2D canvas paints it, also outside its box', async () => {
  const stage = await headless();
  const actor = new Ellipse(stage, { x: 20, y: 20, stroke: 'red', reactive: true });
  const context = createCanvas(120, 104).getContext('2d');
  const geometry = { ...ellipse, width: int(50, 80), height: int(45, 64), strokeWidth: int(3, 14) };
  const agrees = (props) => {
    const { width, height, startAngle, sweep, strokeWidth: lineWidth, lineCap, fill } = props;
    const arc = new Path2D();
    for (let step = 0; step <= 1000; step++) {
      const angle = ((startAngle + (sweep * step) / 1000) * Math.PI) / 180;
      arc[step ? 'lineTo' : 'moveTo'](
        20 + (width / 2) * (1 + Math.sin(angle)),
        20 + (height / 2) * (1 - Math.cos(angle)),
      );
    }
    context.clearRect(0, 0, 120, 104);
    Object.assign(context, { lineWidth, lineCap: Math.abs(sweep) < 360 ? lineCap : 'round' }).stroke(arc);
    arc.lineTo(20 + width / 2, 20 + height / 2);
    if (fill) context.fill(arc);
    const { data } = context.getImageData(0, 0, 120, 104);
    actor.set(props);
    for (let pixel = 0; pixel < 120 * 104; pixel += 7) {
      // Only where a pixel and its neighbours agree is it clear of any edge.
      const alphas = new Set([0, -1, 1, -120, 120].map((near) => data[4 * (pixel + near) + 3]));
      const isPicked = stage.actorAt((pixel % 120) + 0.5, Math.floor(pixel / 120) + 0.5) === actor;
      if (alphas.size === 1 && alphas.has(isPicked ? 0 : 255)) return false;
    }
    return true;
  };
  fc.assert(fc.property(fc.record({ ...geometry, fill: fc.constantFrom(null, 'red') }), agrees), runs(60));
});

test('an ellipse with no paint is picked as a disc, and one with no sweep is not picked', async () => {
  const stage = await headless();
  const disc = new Ellipse(stage, { width: 40, height: 40, reactive: true });
  expect([stage.actorAt(20, 20), stage.actorAt(2, 2)]).toEqual([disc, stage]);
  disc.sweep = 0;
  expect(stage.actorAt(20, 5)).toBe(stage);
});
