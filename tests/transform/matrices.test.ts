import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { Actor } from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';
import { referenceMatrix, referencePoint } from './reference.ts';

const between = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((eighths) => eighths / 8);
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const matrix = fc
  .tuple(between(-1, 1), between(-20, 20), fc.constantFrom([0, 0, 1], [1, 2, 0]))
  .map(([angle, shift, axis]) => mat4.translate([], mat4.fromRotation([], angle, axis), [shift, 3, 0]));
const flat = some({
  x: between(0, 100),
  y: between(0, 100),
  pivot: fc.tuple(between(0, 1), between(0, 1)),
  scaleX: between(-1.25, 1.25),
  scaleY: between(0.5, 1.25),
  rotation: between(-720, 720),
  translationX: between(-30, 30),
  translationY: between(-30, 30),
  opacity: between(0, 1),
});
const outOfPlane = some({
  z: between(-40, 40),
  pivotZ: between(-10, 10),
  scaleZ: between(0.5, 1.25),
  rotationX: between(-180, 180),
  rotationY: between(-180, 180),
  translationZ: between(-20, 20),
  transform: fc.option(matrix, { freq: 2 }),
  childTransform: fc.option(matrix, { freq: 2 }),
});
const props = fc.oneof(
  flat,
  flat,
  fc.tuple(flat, outOfPlane).map(([a, b]) => ({ ...a, ...b })),
);
const steps = fc.array(fc.tuple(fc.nat(), props), { minLength: 1, maxLength: 25 });

/** The matrix and opacity that the GPU is given for an actor. */
function drawnTransform({ $world: world, entity }) {
  const opacity = world.kernels.readWorldTransform(entity);
  return [...world.Matrices.values.subarray(0, 16), opacity];
}

function expectReference(actor) {
  const expected = [...referenceMatrix(actor), actor.paintOpacity];
  const errors = drawnTransform(actor).map((value, i) => Math.abs(value - expected[i]));
  expect(Math.max(...errors.splice(12, 3)), 'translation').toBeLessThan(0.01);
  expect(Math.max(...errors)).toBeLessThan(1e-4);
  for (const [corner, vertex] of actor.stageVertices().entries()) {
    const seen = referencePoint(actor, corner & 1 ? 40 : 0, corner & 2 ? 30 : 0);
    expect(Math.hypot(vertex.x - seen.x, vertex.y - seen.y)).toBeLessThan(0.05);
  }
}

test('world transforms and stage vertices agree with gl-matrix on random trees, and after random edits', async () => {
  // The stage is so large, with the tree in its middle, that nothing is culled.
  const stage = await headless({ width: 4000, height: 3000 });
  fc.assert(
    fc.property(steps, steps, (made, edits) => {
      const actors = [new Actor(stage, { x: 1900, y: 1400, width: 40, height: 30 })];
      for (const [parent, own] of made)
        actors.push(new Actor(actors[parent % actors.length], { width: 40, height: 30, ...own }));
      stage.tick(0);
      actors.forEach(expectReference);
      for (const [i, [target, own]] of edits.entries()) {
        actors[1 + (target % made.length)].set(own);
        if (i % 3 === 0) stage.tick(0);
      }
      stage.tick(0);
      actors.forEach(expectReference);
      actors[0].destroy();
    }),
    { seed: 2, numRuns: 100 },
  );
});

test('points map to the stage and back, and to an ancestor', async () => {
  const stage = await headless();
  const parent = new Actor(stage, { x: 100, y: 50, scale: 2 });
  const actor = new Actor(parent, { x: 10, y: 20, width: 40, height: 30, rotation: 90 });
  expect(actor.localToStage(5, 0)).toEqual({ x: 120, y: 100 });
  expect(actor.localToAncestor(parent, 5, 0, 7)).toEqual({ x: 10, y: 25, z: 7 });
  actor.rotationY = 40;
  const seen = referencePoint(actor, 12, 8);
  expect(actor.stageToLocal(seen.x, seen.y)).toEqual({ x: expect.closeTo(12, 3), y: expect.closeTo(8, 3) });
  actor.scaleX = 0;
  expect(actor.stageToLocal(1, 1)).toBeNull();
  expectRefusal(() => parent.localToAncestor(actor, 0, 0), 'not-a-child');
  expectRefusal(() => actor.localToStage(Number.NaN, 0), 'invalid-value', 'x');
});
