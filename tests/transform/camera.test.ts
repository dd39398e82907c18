import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { headless } from '../headless.ts';

test('the field of view sets the eye’s distance, and leaves the plane z = 0 alone', async () => {
  const stage = await headless({ width: 400, height: 400 });
  const near = new Actor(stage, { x: 250, y: 200, z: 100, width: 20, height: 20, reactive: true });
  expect([stage.fieldOfView, stage.actorAt(310, 210)]).toEqual([60, stage]);
  // At 90° the eye is 200 px away, so what is half as far looks twice as large.
  stage.fieldOfView = 90;
  expect(near.localToStage(0, 0).x).toBeCloseTo(300, 3);
  expect(near.localToStage(0, 0, -100).x).toBeCloseTo(250, 3);
  expect(stage.actorAt(310, 210)).toBe(near);
  expect(() => stage.set({ fieldOfView: 180 })).toThrow(/fieldOfView must be a finite number from 1 to 179/);
});
